// Constraints that are linear in the design for fixed coefficients, and in the coefficients for a
// fixed design: Σ_k w_k(x)·c_k ≤ bound. Every w_k is non-negative, so high coefficients are the worst.
import type { Reach } from '../decision/core/problem.js';
import type { Design, Space } from '../decision/core/design.js';
import type { LpRow } from '../numeric/lp.js';
import { filled } from '../numeric/vector.js';
import type { Box, Coefficient } from '../uncertainty/box.js';
import type { Row } from '../uncertainty/row.js';

/** w(x) = constant + Σ factors[i]·x[variables[i]]. */
export interface Weight {
  variables: number[];
  factors: number[];
  constant: number;
}

export interface Inequality {
  /** Its coefficients, which no other inequality has. */
  terms: number[];
  weights: Weight[];
  bound: number;
}

export interface LinearSystem {
  space: Space;
  coefficients: Coefficient[];
  inequalities: Inequality[];
  penalty: number;
  /**
   * Given where the inequalities have no natural size: the magnitude of each coefficient. A design's
   * excess is then measured against the largest of its terms.
   */
  magnitudes?: number[];
}

function weightAt({ variables, factors, constant }: Weight, x: Design): number {
  let weight = constant;
  for (let i = 0; i < variables.length; i++) weight += factors[i] * x[variables[i]];
  return weight;
}

/** An inequality at a fixed design: a row in the coefficients. */
export function rowAt({ terms, weights, bound }: Inequality, x: Design): Row {
  return { terms, weights: weights.map((weight) => weightAt(weight, x)), bound };
}

/** The same, scaled so that its largest term is 1. */
export function relativeRowAt(inequality: Inequality, x: Design, magnitudes: number[]): Row {
  const { terms, weights, bound } = rowAt(inequality, x);
  const size =
    weights.reduce(
      (most, weight, i) => Math.max(most, weight * magnitudes[terms[i]]),
      Math.abs(bound),
    ) || 1;
  return { terms, weights: weights.map((weight) => weight / size), bound: bound / size, size };
}

/** An inequality at fixed coefficients: a row in the `count` variables of the design. */
export function lpRowAt(
  { terms, weights, bound }: Inequality,
  c: readonly number[],
  count: number,
): LpRow & { values: number[] } {
  const values = filled(count);
  let max = bound;
  for (let k = 0; k < terms.length; k++) {
    const { variables, factors, constant } = weights[k];
    const coefficient = c[terms[k]];
    for (let i = 0; i < variables.length; i++) values[variables[i]] += factors[i] * coefficient;
    max -= constant * coefficient;
  }
  return { values, min: -Infinity, max };
}

/** The rows that make a design hold in the box. */
export function holdingRows(
  { inequalities, space }: LinearSystem,
  box: Box,
  reach: Reach,
): LpRow[] {
  const c = reach === 'everywhere' ? box.hi : box.lo;
  return inequalities.map((inequality) => lpRowAt(inequality, c, space.gain.length));
}
