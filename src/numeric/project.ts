import { clamp, indices } from './vector.js';

export interface Bounds {
  lower: readonly number[];
  upper: readonly number[];
}

/**
 * The point nearest to `target` that lies within the bounds and adds up to `total`. Shift all parts
 * alike, pin those on the side that overshoots more, and repeat (Bitran and Hax).
 */
export function project(
  target: readonly number[],
  { lower, upper }: Bounds,
  total: number,
): number[] {
  const x = target.slice();
  let free = indices(x.length);
  let remaining = total;
  while (free.length > 0) {
    let shift = remaining;
    for (const i of free) shift -= target[i];
    shift /= free.length;
    let added = 0;
    for (const i of free) {
      x[i] = clamp(target[i] + shift, lower[i], upper[i]);
      added += x[i] - (target[i] + shift);
    }
    if (added === 0) break;
    free = free.filter((i) => {
      const pinned = (x[i] - (target[i] + shift)) * added > 0;
      if (pinned) remaining -= x[i];
      return !pinned;
    });
  }
  return x;
}
