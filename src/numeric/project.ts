import { clamp, filled, indices } from './vector.js';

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
  const x = filled(target.length);
  const free = indices(x.length);
  let count = free.length;
  let remaining = total;
  while (count > 0) {
    let shift = remaining;
    for (let k = 0; k < count; k++) shift -= target[free[k]];
    shift /= count;
    let added = 0;
    for (let k = 0; k < count; k++) {
      const i = free[k];
      x[i] = clamp(target[i] + shift, lower[i], upper[i]);
      added += x[i] - (target[i] + shift);
    }
    if (added === 0) break;
    for (let k = count - 1; k >= 0; k--) {
      const i = free[k];
      if ((x[i] - (target[i] + shift)) * Math.sign(added) <= 0) continue;
      remaining -= x[i];
      free[k] = free[--count];
    }
  }
  return x;
}
