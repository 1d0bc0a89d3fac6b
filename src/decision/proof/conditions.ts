// Conditions g(u) ≥ 0 on a cell, as Taylor models in u, which runs from −1 to 1 across each number's range.
import { simplex } from '../../numeric/simplex.js';
import { clamp, dot, filled, sum } from '../../numeric/vector.js';
import type { Box } from '../../uncertainty/box.js';
import type { Cover, SecondOrder } from '../core/limitState.js';

/** value + slopes·u. */
export interface Plane {
  value: number;
  slopes: number[];
}

/** g lies within `spread` of this plane. What it adds to the plane is `sign` times the terms of `secondOrder`. */
export interface Condition extends Plane {
  spread: number;
  /** By number, in any unit: how much of the spread is due to it. */
  errorShares: number[];
  sign: number;
  secondOrder?(): SecondOrder;
}

/** That the excess is at least `allowed`, for a cover from above (`sign` 1), or at most that, for one from below (−1). */
export function conditionsOf(cover: Cover, cell: Box, sign: number, allowed: number): Condition[] {
  const { lo, hi } = cell;
  return cover.rows.map(({ terms, weights, bound }, r) => {
    const { spread, secondOrder } = cover.curvatures?.[r] ?? { spread: 0 };
    const slopes = filled(lo.length);
    let excess = -bound;
    terms.forEach((k, i) => {
      excess += (weights[i] * (lo[k] + hi[k])) / 2;
      slopes[k] = (sign * weights[i] * (hi[k] - lo[k])) / 2;
    });
    const value = sign * (excess - allowed) - spread;
    return { value, slopes, spread, errorShares: cover.numberGaps, sign, secondOrder };
  });
}

export const wholeCell = ({ lo }: Box): Box => ({
  lo: filled(lo.length, -1),
  hi: filled(lo.length, 1),
});

export const pointOf = ({ lo, hi }: Box, place: readonly number[]): number[] =>
  place.map((u, k) =>
    u >= 1 ? hi[k] : clamp(lo[k] + ((1 + u) * (hi[k] - lo[k])) / 2, lo[k], hi[k]),
  );

export const planeAbove = ({ value, slopes, spread }: Condition): Plane => ({
  value: value + spread,
  slopes,
});

/** The part of the spread that no sum can cancel. */
const restOf = ({ spread, secondOrder }: Condition): number => (secondOrder ? 0 : spread);

export const heightAt = (condition: Condition, place: readonly number[]): number =>
  condition.value + restOf(condition) + dot(condition.slopes, place);

/** The most that a weighted sum of the conditions' tangent planes is in the cell. */
export function tangentTop(conditions: readonly Condition[], weights: readonly number[]): number {
  const tangents = conditions.map((condition) => ({ ...condition, spread: 0 }));
  const { value, slopes } = planeAboveSum(tangents, weights, conditions[0].slopes.length);
  return value + sum(slopes.map(Math.abs));
}

/** Narrows `range` to the box around where the plane is not below zero. False if that is nowhere. */
export function contract({ lo, hi }: Box, { value, slopes }: Plane): boolean {
  let top = value;
  for (let k = 0; k < slopes.length; k++) top += slopes[k] * (slopes[k] > 0 ? hi[k] : lo[k]);
  if (top < 0) return false;
  for (let k = 0; k < slopes.length; k++) {
    if (slopes[k] * (hi[k] - lo[k]) > top) lo[k] = hi[k] - top / slopes[k];
    else if (slopes[k] * (lo[k] - hi[k]) > top) hi[k] = lo[k] - top / slopes[k];
  }
  return true;
}

/** Far above any condition that matters, since an excess of 1 is as large as the limit. */
const CEILING = 1e3;

/** Where the lowest of the conditions is highest, and the multipliers that show it. Any others would be sound too. */
export function bestWeights(
  conditions: readonly Condition[],
  { lo, hi }: Box,
): { weights: number[]; place: number[]; height: number } {
  const n = lo.length;
  const solution = simplex({
    gain: filled(n).concat(1),
    lower: lo.concat(-Infinity),
    upper: hi.concat(CEILING),
    rows: conditions.map((condition) => ({
      values: condition.slopes.concat(-1),
      min: -condition.value - restOf(condition),
      max: Infinity,
    })),
    unitRows: true,
  });
  if (!solution) return { weights: filled(conditions.length), place: lo, height: CEILING };
  return {
    weights: solution.duals.map(Math.abs),
    place: solution.x.slice(0, n),
    height: solution.x[n],
  };
}

/**
 * A plane above value + slopes·u + uᵀ·M·u that touches it at the corner s which the slopes favour. With
 * u = s·(1 − v) and 0 ≤ v ≤ 2, a product v_k·v_l lies between 0 and v_k + v_l (McCormick).
 */
function cornerPlane({ value, slopes }: Plane, M: readonly number[]): Plane {
  const n = slopes.length;
  const s = slopes.map((slope) => (slope < 0 ? -1 : 1));
  const plane = { value, slopes: filled(n) };
  for (let k = 0; k < n; k++) {
    let [all, positive] = [0, 0];
    for (let l = 0; l < n; l++) {
      const term = s[k] * s[l] * M[k * n + l];
      all += term;
      if (term > 0) positive += term;
    }
    plane.value += 2 * positive - all;
    plane.slopes[k] = slopes[k] + 2 * s[k] * (all - positive);
  }
  return plane;
}

/** The plane above a weighted sum of conditions, each with its own spread. */
export function planeAboveSum(
  conditions: readonly Condition[],
  weights: readonly number[],
  n: number,
): Plane {
  const plane = { value: 0, slopes: filled(n) };
  conditions.forEach(({ value, spread, slopes }, i) => {
    if (weights[i] === 0) return;
    plane.value += weights[i] * (value + spread);
    for (let k = 0; k < n; k++) plane.slopes[k] += weights[i] * slopes[k];
  });
  return plane;
}

/** Lower planes than that, where the curvatures cancel. `gaps` shares out what is left of them by number. */
export function closerPlanes(
  conditions: readonly Condition[],
  weights: readonly number[],
  { value, slopes }: Plane,
): { planes: Plane[]; gaps: number[] } {
  const n = slopes.length;
  const gaps = filled(n);
  const terms: { model: SecondOrder; weight: number }[] = [];
  const shareOut = (gap: number, errorShares: number[]): void => {
    const each = gap / (sum(errorShares) || 1);
    for (let k = 0; k < n; k++) gaps[k] += each * errorShares[k];
  };
  conditions.forEach(({ spread, errorShares, sign, secondOrder }, i) => {
    if (weights[i] === 0) return;
    if (!secondOrder) return shareOut(weights[i] * spread, errorShares);
    value -= weights[i] * spread;
    terms.push({ model: secondOrder(), weight: sign * weights[i] });
  });
  if (terms.length === 0) return { planes: [], gaps };
  const errorShares = filled(n);
  const rest = terms[0].model.restOfSum(terms, errorShares);
  shareOut(rest, errorShares);
  value += rest;
  const M = filled(n * n);
  for (const { model, weight } of terms)
    for (let at = 0; at < M.length; at++) M[at] += weight * model.matrix[at];
  let curved = 0;
  for (let k = 0; k < n; k++) {
    for (let l = 0; l < n; l++) {
      curved += k === l ? Math.max(0, M[k * n + k]) : Math.abs(M[k * n + l]);
      gaps[k] += Math.abs(M[k * n + l]);
    }
  }
  return { planes: [cornerPlane({ value, slopes }, M), { value: value + curved, slopes }], gaps };
}
