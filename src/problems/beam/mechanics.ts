// A beam with its limits, made ready for the solvers.
import { primaryStructure, structureOf } from '../../fem/forceMethod.js';
import { layoutOf } from '../../fem/mesh.js';
import { lazy } from '../../numeric/memo.js';
import { boxAt } from '../../uncertainty/box.js';
import { beamNumbers, type Beam } from './beam.js';
import { prepareLimit } from './limits/fixedModuli.js';
import type { BeamLimit } from './limits/kind.js';

import { withChoices } from './model/beam.js';
import type { Meshed, Prepared, Setting } from './model/prepared.js';
import { segmentProperties } from './model/segments.js';

export interface Mechanics extends Prepared {
  beam: Beam;
  meshed(lengths: readonly number[]): Meshed;
  limitStates(lengths: readonly number[]): BeamLimit[];
}

export function settingOf(beam: Beam): Setting {
  const numbers = beamNumbers(beam);
  const layout = layoutOf(beam);
  return {
    numbers,
    whole: boxAt(numbers.coefficients, 0),
    layout,
    primary: lazy(() => primaryStructure(layout)),
  };
}

export function mechanicsOf(
  open: Beam,
  picks: readonly number[] = open.choices.map(() => 0),
  setting = settingOf(open),
): Mechanics {
  const { numbers, whole, layout, primary } = setting;
  const beam = withChoices(open, picks);
  const properties = beam.segments.map((segment, i) =>
    segmentProperties(beam, segment, numbers.indexOf('modulus', i, segment.material)),
  );
  const limits = lazy(() =>
    beam.limits.map((limit, index) => prepareLimit(limit, mechanics, index)),
  );
  const mechanics: Mechanics = {
    numbers,
    whole,
    layout,
    primary,
    beam,
    properties,
    meshed: (lengths) => ({ lengths, structure: structureOf(primary(), properties, lengths) }),
    limitStates(lengths) {
      const design = mechanics.meshed(lengths);
      return limits().map((of) => of(design));
    },
  };
  return mechanics;
}
