import { fixedTotalSpace, type Space } from '../decision/space.js';
import { groupIndices } from '../numeric/vector.js';
import type { Coefficient } from '../uncertainty/box.js';
import { gainPerMetre, type Beam } from './beam.js';

/** The beam's separate moduli: one for each segment, or one for all those of a one-batch material. */
export interface Moduli {
  /** The compliances c = 1/E. */
  coefficients: Coefficient[];
  /** The segments of each. */
  groups: number[][];
  /** Which of them each segment has. */
  ofSegment: number[];
}

export function moduliOf({ segments, materials }: Beam): Moduli {
  const groups = groupIndices(segments, ({ material }, i) =>
    materials[material].oneBatch ? -1 - material : i,
  );
  const ofSegment: number[] = [];
  const coefficients = groups.map((group, k): Coefficient => {
    for (const i of group) ofSegment[i] = k;
    const { modulus, treatAs } = materials[segments[group[0]].material];
    return { number: modulus, form: 'reciprocal', treatAs };
  });
  return { coefficients, groups, ofSegment };
}

/** The lengths that the segments may have. */
export function lengthSpace(
  beam: Pick<Beam, 'segments' | 'objective' | 'length'>,
  likes?: number[][],
): Space {
  const lower = beam.segments.map(({ minLength }) => minLength);
  const upper = beam.segments.map(({ maxLength }) => maxLength);
  return fixedTotalSpace({ gain: gainPerMetre(beam), lower, upper }, beam.length, likes);
}
