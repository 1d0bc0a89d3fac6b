// A beam made ready for the solvers.
import {
  primaryStructure,
  structureOf,
  type PrimaryStructure,
  type Structure,
} from '../../fem/forceMethod.js';
import type { SegmentProperties } from '../../fem/member.js';
import { layoutOf, type Layout } from '../../fem/mesh.js';
import { lazy } from '../../numeric/memo.js';
import { boxAt, type Box } from '../../uncertainty/box.js';
import { withChoices, type Beam } from './model/beam.js';
import { checkOf, type Check } from './limits/check.js';
import { BeamLimit } from './limits/limitState.js';
import { numbersOf, type BeamNumbers } from './model/numbers.js';
import { segmentProperties } from './model/segments.js';

/** What no choice of section or material changes. */
export interface Setting {
  numbers: BeamNumbers;
  whole: Box;
  layout: Layout;
  primary(): PrimaryStructure;
}

/** The beam with every choice made, so that only its lengths are open. */
export interface Mechanics extends Setting {
  beam: Beam;
  properties: SegmentProperties[];
  checks(): Check[];
  structureOf(lengths: readonly number[]): Structure;
  limitStates(lengths: readonly number[]): BeamLimit[];
}

export function settingOf(beam: Beam): Setting {
  const numbers = numbersOf(beam);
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
  const checks = lazy(() =>
    beam.limits.map((limit, index) => checkOf(beam, numbers, layout.bays, limit, index)),
  );
  return {
    numbers,
    whole,
    layout,
    primary,
    beam,
    properties,
    checks,
    structureOf: (lengths) => structureOf(primary(), properties, lengths),
    limitStates(lengths) {
      const structure = structureOf(primary(), properties, lengths);
      return checks().map((check) => new BeamLimit(check, structure));
    },
  };
}
