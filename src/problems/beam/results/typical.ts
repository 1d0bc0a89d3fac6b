import { project } from '../../../numeric/project.js';
import { filled } from '../../../numeric/vector.js';
import { likelyPoint, pointBox } from '../../../uncertainty/box.js';
import type { Beam } from '../beam.js';
import { mechanicsOf } from '../mechanics.js';
import { lengthSpace } from '../search/space.js';

/**
 * Each limit's utilisation, with segments as equal as their bounds allow, at the likely moduli and
 * strengths and the largest load scales. `picks` makes the beam's choices.
 */
export function typicalUtilisations(beam: Beam, picks?: number[]): number[] {
  const { numbers, whole, limitStates } = mechanicsOf(beam, picks);
  const lengths = project(filled(beam.segments.length), lengthSpace(beam), beam.length);
  const point = likelyPoint(numbers.coefficients).map((value, k) => {
    if (numbers.labels[k].of !== 'load') return value;
    return whole.hi[k] >= -whole.lo[k] ? whole.hi[k] : whole.lo[k];
  });
  return limitStates(lengths).map((limit) => limit.modes(pointBox(point), Infinity)[0].value);
}
