// How wood sits on each support, and what it can bear there.

import type { Element } from '../../../../fem/element.js';
import type { Support } from '../../../../fem/member.js';
import { elementsAt } from '../../../../fem/mesh.js';
import type { Resistance, Seating } from '../../../../standards/resistance.js';
import type { Combination } from '../../../../standards/rules.js';
import { isWood, type BeamModel } from '../../model/beam.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import { rulesFor, strengthAt, subjectOf } from './subjects.js';

function seatingOf(
  { supports, length: total }: BeamModel,
  { at }: Support,
  length: number,
): Seating {
  const others = supports
    .filter((other) => other.at !== at)
    .map((other) => Math.abs(other.at - at));
  return { length, beyond: [at, total - at], spacing: Math.min(...others) };
}

/** The resistance of the weakest wood that meets a support, on this length. Undefined where there is none. */
export function bearingResistance(
  prepared: Prepared,
  { structure }: Meshed,
  support: Support,
  length: number,
  combination: Combination,
  point: readonly number[],
): (Resistance & { element: Element }) | undefined {
  const { beam, layout } = prepared;
  const wooden = elementsAt(structure, support.at)
    .map((e) => structure.elements[e])
    .filter(({ segment }) => {
      const material = beam.materials[beam.segments[segment].material];
      return isWood(material) && material.bearingStrength;
    });
  const resistances = wooden.map((element) => {
    const segment = beam.segments[element.segment];
    const situation = { segment, bay: layout.bays[element.bay], sign: 1, combination };
    const subject = subjectOf(
      beam,
      situation,
      'bearingStrength',
      strengthAt(prepared, element.segment, 'bearingStrength', point),
    );
    const { value, lines } = rulesFor(beam, segment).bearing!(
      subject,
      seatingOf(beam, support, length),
    );
    return { value, lines, element };
  });
  return resistances.sort((a, b) => a.value - b.value)[0];
}
