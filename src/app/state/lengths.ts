// Moves of a design that keep its total and its bounds.
import type { Segment } from '../../problems/beam/model/beam.js';
import { clamp, indices, sum } from '../../numeric/vector.js';

/** Adds `amount` to the segments in `order`, each taking what its bounds allow before the next. */
function spread(segments: Segment[], x: number[], order: number[], amount: number): void {
  for (const i of order) {
    const length = clamp(x[i] + amount, segments[i].minLength, segments[i].maxLength);
    amount -= length - x[i];
    x[i] = length;
  }
}

/** Moves as much of `amount` as can be moved, from the `givers` to the `takers`. */
function transfer(
  segments: Segment[],
  lengths: number[],
  takers: number[],
  givers: number[],
  amount: number,
): number[] {
  const room = (group: number[]): number =>
    sum(group.map((i) => segments[i].maxLength - lengths[i]));
  const spare = (group: number[]): number =>
    sum(group.map((i) => lengths[i] - segments[i].minLength));
  const moved = clamp(
    amount,
    -Math.min(spare(takers), room(givers)),
    Math.min(room(takers), spare(givers)),
  );
  const x = lengths.slice();
  spread(segments, x, takers, moved);
  spread(segments, x, givers, -moved);
  return x;
}

/** Joint j is at the right end of segment j. It pushes other joints ahead of it where it must. */
export function moveJoint(
  segments: Segment[],
  lengths: number[],
  j: number,
  position: number,
): number[] {
  const all = indices(lengths.length);
  return transfer(
    segments,
    lengths,
    all.slice(0, j + 1).reverse(),
    all.slice(j + 1),
    position - sum(lengths.slice(0, j + 1)),
  );
}

/** The segments after it make up the difference, and then those before. */
export function setLength(
  segments: Segment[],
  lengths: number[],
  i: number,
  length: number,
): number[] {
  const all = indices(lengths.length);
  return transfer(
    segments,
    lengths,
    [i],
    [...all.slice(i + 1), ...all.slice(0, i).reverse()],
    length - lengths[i],
  );
}
