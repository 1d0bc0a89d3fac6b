import { memo } from '../../../numeric/memo.js';
import { project } from '../../../numeric/project.js';
import { filled } from '../../../numeric/vector.js';
import { likelyPoint, pointBox } from '../../../uncertainty/box.js';
import type { Beam } from '../beam.js';
import { mechanicsOf } from '../mechanics.js';
import { lengthSpace } from '../search/space.js';

const evenLengths = (beam: Beam): number[] =>
  project(filled(beam.segments.length), lengthSpace(beam), beam.length);

/**
 * Each limit's utilisation, with segments as equal as their bounds allow, at the likely moduli and
 * strengths and the largest load scales. `picks` makes the beam's choices.
 */
export function typicalUtilisations(beam: Beam, picks?: number[]): (limit: number) => number {
  const { numbers, whole, limitStates } = mechanicsOf(beam, picks);
  const point = likelyPoint(numbers.coefficients).map((value, k) => {
    if (numbers.labels[k].of !== 'load') return value;
    return whole.hi[k] >= -whole.lo[k] ? whole.hi[k] : whole.lo[k];
  });
  const limits = limitStates(evenLengths(beam));
  return memo((k) => limits[k].modes(pointBox(point), Infinity)[0].value);
}

/** The same with the first options, at the worst point that a local search finds in the ranges. */
export function worstUtilisations(beam: Beam): number[] {
  const { whole, limitStates } = mechanicsOf(beam);
  return limitStates(evenLengths(beam)).map((limit) => limit.modes(whole, Infinity)[0].value);
}
