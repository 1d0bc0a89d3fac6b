import { SLACK } from '../numeric/tolerances.js';
import type { Box } from './box.js';

/** Σ weights[i]·c[terms[i]] ≤ bound, scaled so that an excess of 1 is as large as the limit. */
export interface Row {
  /** Rows on the same coefficients share one `terms` array; other rows have none in common. */
  terms: readonly number[];
  weights: number[];
  bound: number;
  /** What the weights and bound were divided by, where that depends on the design. */
  size?: number;
}

function excessAt({ terms, weights, bound }: Row, positive: number[], negative: number[]): number {
  let total = 0;
  for (let i = 0; i < terms.length; i++) {
    total += weights[i] * (weights[i] > 0 ? positive : negative)[terms[i]];
  }
  return total - bound;
}

export function worstExcess(row: Row, box: Box): number {
  return excessAt(row, box.hi, box.lo);
}

export function bestExcess(row: Row, box: Box): number {
  return excessAt(row, box.lo, box.hi);
}

/** The corner of the box at which the excess is greatest. A number that is not in the row stands at its low end. */
export function worstCorner({ terms, weights }: Row, { lo, hi }: Box): number[] {
  const corner = lo.slice();
  for (let i = 0; i < terms.length; i++) if (weights[i] > 0) corner[terms[i]] = hi[terms[i]];
  return corner;
}

/** The most that a plane of these slopes rises from a point of the box. */
export function greatestRise(
  slopes: readonly number[],
  point: readonly number[],
  { lo, hi }: Box,
): number {
  let rise = 0;
  for (let k = 0; k < slopes.length; k++)
    rise += slopes[k] * ((slopes[k] > 0 ? hi : lo)[k] - point[k]);
  return rise;
}

/** The largest excess of `z` at the points of the box where `x` holds: a continuous knapsack. */
function worstWhileHolding(z: Row, x: Row, { lo, hi }: Box): number {
  let excess = -z.bound;
  let overshoot = -x.bound;
  const retreats: { relief: number; price: number }[] = [];
  for (let i = 0; i < z.terms.length; i++) {
    const k = z.terms[i];
    const high = z.weights[i] > 0;
    excess += z.weights[i] * (high ? hi[k] : lo[k]);
    overshoot += x.weights[i] * (high ? hi[k] : lo[k]);
    const relief = (high ? x.weights[i] : -x.weights[i]) * (hi[k] - lo[k]);
    if (relief > 0) retreats.push({ relief, price: Math.abs(z.weights[i] / x.weights[i]) });
  }
  if (overshoot <= 0) return excess;
  for (const { relief, price } of retreats.sort((a, b) => a.price - b.price)) {
    excess -= price * Math.min(relief, overshoot);
    overshoot -= relief;
    if (overshoot <= 0) break;
  }
  return excess;
}

/** The largest excess of z, but at least `floor`. The search ends at the first that is above `enough`. */
function largestExcess(
  z: readonly Row[],
  x: readonly Row[],
  box: Box,
  floor: number,
  enough: number,
): number {
  let most = floor;
  let tightest = 0;
  for (const row of z) {
    let excess = worstExcess(row, box);
    // The row of x that held back the last row of z most is the likeliest to settle this one.
    for (let j = 0, first = tightest; j < x.length && excess > most; j++) {
      const r = (first + j) % x.length;
      if (x[r].terms !== row.terms) continue;
      const held = worstWhileHolding(row, x[r], box);
      if (held < excess) [excess, tightest] = [held, r];
    }
    most = Math.max(most, excess);
    if (most > enough) break;
  }
  return most;
}

/**
 * How far design z can exceed its limit at a point of the box where design x holds, given that there
 * is such a point. Exact when each coefficient is in one row; otherwise never too small.
 */
export function worstWhereHolds(z: readonly Row[], x: readonly Row[], box: Box): number {
  return largestExcess(z, x, box, -1, Infinity);
}

/** Whether that is a failure, which is quicker to tell. */
export function failsWhereHolds(z: readonly Row[], x: readonly Row[], box: Box): boolean {
  return largestExcess(z, x, box, SLACK, SLACK) > SLACK;
}
