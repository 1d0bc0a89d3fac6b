// The largest μ of B·x = μ·K·x, for symmetric banded matrices with K positive definite. By Sylvester's law,
// μK − B has positive pivots exactly when μ lies above every eigenvalue. That bounds the largest from above,
// and a Rayleigh quotient bounds it from below.

import { weakMemo } from './memo.js';

/** The lower band, row after row: entry (i, j) is at i·width + j − i + width − 1. */
export interface BandMatrix {
  size: number;
  /** The entries of a row up to its diagonal, that included. */
  width: number;
  entries: Float64Array;
}

export const bandMatrix = (size: number, width: number): BandMatrix => ({
  size,
  width,
  entries: new Float64Array(size * width),
});

/** Entry (i, j) is at this plus j. */
export const rowStart = (width: number, i: number): number => (i + 1) * (width - 1);

/** Σ weight·matrix, of matrices of one shape. */
export function weightedSum(terms: [weight: number, matrix: BandMatrix][]): BandMatrix {
  const total = bandMatrix(terms[0][1].size, terms[0][1].width);
  for (const [weight, { entries }] of terms)
    if (weight !== 0)
      for (let i = 0; i < entries.length; i++) total.entries[i] += weight * entries[i];
  return total;
}

/** The Cholesky factor of μK − B, with the reciprocals of its diagonal, into `factor`. False if a pivot is not positive. */
function factorise(B: BandMatrix, K: BandMatrix, mu: number, factor: Float64Array): boolean {
  const { size, width, entries: k } = K;
  const b = B.entries;
  for (let i = 0; i < size; i++) {
    const row = rowStart(width, i);
    const first = Math.max(0, i - width + 1);
    for (let j = first; j <= i; j++) {
      const other = rowStart(width, j);
      let rest = mu * k[row + j] - b[row + j];
      for (let m = first; m < j; m++) rest -= factor[row + m] * factor[other + m];
      if (j < i) factor[row + j] = rest * factor[other + j];
      else if (rest > 0) factor[row + j] = 1 / Math.sqrt(rest);
      else return false;
    }
  }
  return true;
}

/** In place. */
function solve({ size, width }: BandMatrix, factor: Float64Array, x: Float64Array): void {
  for (let i = 0; i < size; i++) {
    const row = rowStart(width, i);
    let rest = x[i];
    for (let j = Math.max(0, i - width + 1); j < i; j++) rest -= factor[row + j] * x[j];
    x[i] = rest * factor[row + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = rowStart(width, i);
    x[i] *= factor[row + i];
    for (let j = Math.max(0, i - width + 1); j < i; j++) x[j] -= factor[row + j] * x[i];
  }
}

function multiply({ size, width, entries }: BandMatrix, x: Float64Array): Float64Array {
  const y = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    const row = rowStart(width, i);
    let total = entries[row + i] * x[i];
    for (let j = Math.max(0, i - width + 1); j < i; j++) {
      total += entries[row + j] * x[j];
      y[j] += entries[row + j] * x[i];
    }
    y[i] += total;
  }
  return y;
}

function inner(x: Float64Array, y: Float64Array): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += x[i] * y[i];
  return total;
}

export const quadraticForm = (A: BandMatrix, x: Float64Array): number => inner(x, multiply(A, x));

/** A cache of the room for a factor, since large arrays are slow to make. */
const workspace = weakMemo((K: BandMatrix) => new Float64Array(K.entries.length));

/** Whether μ is proved to lie above every eigenvalue. */
export const isAboveAll = (B: BandMatrix, K: BandMatrix, mu: number): boolean =>
  factorise(B, K, mu, workspace(K));

/** Bisection ends at this relative width. The Rayleigh quotient is by then far closer. */
const BRACKET = 1e-5;

export interface Eigenpair {
  value: number;

  vector: Float64Array;
}

/** Undefined if no eigenvalue lies above `least`, which must be positive. */
export function largestEigenvalue(
  B: BandMatrix,
  K: BandMatrix,
  least: number,
): Eigenpair | undefined {
  const factor = workspace(K);
  if (factorise(B, K, least, factor)) return undefined;

  let [lo, hi, value] = [least, Infinity, -Infinity];
  // A start with no symmetry, so that it has a part in every mode.
  let vector: Float64Array = new Float64Array(K.size).map((_, i) => ((i * i) % 17) - 6);
  let Kx = multiply(K, vector);
  function inverseIteration(): void {
    solve(K, factor, Kx);
    const next = multiply(K, Kx);
    const norm = Math.sqrt(inner(Kx, next));
    for (let i = 0; i < next.length; i++) {
      Kx[i] /= norm;
      next[i] /= norm;
    }
    vector = Kx;
    Kx = next;
  }

  for (let trial = Math.max(1, 2 * least); hi > (1 + BRACKET) * lo;) {
    if (!Number.isFinite(trial)) throw new Error('The stiffness matrix is not positive definite.');
    if (factorise(B, K, trial, factor)) {
      inverseIteration();
      inverseIteration();
      value = quadraticForm(B, vector);
      [lo, hi] = [Math.max(lo, value), trial];
      // Once the quotient leads, it is much nearer to the eigenvalue than the last trial was.
      trial = lo === value ? lo + Math.min(hi - lo, lo) / 64 : Math.sqrt(lo * hi);
    } else {
      lo = trial;
      trial = hi === Infinity ? 8 * lo : Math.sqrt(lo * hi);
    }
  }
  // The last trials may have failed, which leaves the vector behind the bracket.
  factorise(B, K, hi, factor);
  inverseIteration();
  return { value: Math.max(quadraticForm(B, vector), value), vector };
}
