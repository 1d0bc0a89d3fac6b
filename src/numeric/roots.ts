import { CANCELLATION } from './tolerances.js';

/**
 * Where `f` stops being positive between `low` and `high`, for an `f` that does so once: `low` if it
 * never is positive, `high` if it always is. The point returned is on the side where f ≤ 0.
 */
export function findRoot(
  f: (t: number) => number,
  low = 0,
  high = 1,
  tolerance = CANCELLATION,
): number {
  let above = f(low);
  if (!(above > 0)) return low;
  let below = f(high);
  if (below > 0) return high;
  // The Illinois method. Every fourth step bisects, which bounds the work on flat stretches.
  let lastSide = 0;
  for (let step = 1; high - low > tolerance && step < 240; step++) {
    const secant = low + ((high - low) * above) / (above - below);
    const t =
      step % 4 === 0 || !Number.isFinite(secant)
        ? (low + high) / 2
        : Math.min(high - tolerance / 2, Math.max(low + tolerance / 2, secant));
    const value = f(t);
    if (value > 0) {
      if (lastSide > 0) below /= 2;
      low = t;
      above = value;
      lastSide = 1;
    } else {
      if (lastSide < 0) above /= 2;
      high = t;
      below = value;
      lastSide = -1;
    }
  }
  return high;
}

/** The share of an interval that the golden section cuts off. */
export const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** Where a function with one peak is highest, which may be at an end. */
export function goldenSection(
  f: (t: number) => number,
  from: number,
  to: number,
  tolerance: number,
): number {
  let [near, far, peak] = [from, to, from + GOLDEN * (to - from)];
  let height = f(peak);
  while (Math.abs(far - near) > tolerance) {
    const t = peak + GOLDEN * (far - peak);
    const value = f(t);
    if (value > height) {
      near = peak;
      peak = t;
      height = value;
    } else {
      far = near;
      near = t;
    }
  }
  return f(from) >= height ? from : f(to) >= height ? to : peak;
}
