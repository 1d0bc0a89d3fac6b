// Symmetric positive definite matrices with two diagonals beside the main one. A search solves some
// hundred thousand of these, each in far less time than one call into a general library takes.

/** Entry (i, i + d) is at PENTADIAGONAL·i + d. */
export const PENTADIAGONAL = 3;

/** Overwrites the matrix with its LDLᵀ factors: D on the diagonal, and Lᵀ beside it. */
export function factorise(a: number[]): number[] {
  for (let i = 0; i < a.length; i += PENTADIAGONAL) {
    const first = a[i + 1];
    const second = a[i + 2];
    a[i + 1] = first / a[i];
    a[i + 2] = second / a[i];
    if (i + 3 < a.length) {
      a[i + 3] -= first * a[i + 1];
      a[i + 4] -= first * a[i + 2];
    }
    if (i + 6 < a.length) a[i + 6] -= second * a[i + 2];
  }
  return a;
}

/** Overwrites `x`, the right-hand side, with the solution. */
export function substitute(factors: readonly number[], x: number[]): number[] {
  const n = x.length;
  for (let i = 1; i < n; i++)
    x[i] -= factors[3 * i - 2] * x[i - 1] + (i > 1 ? factors[3 * i - 4] * x[i - 2] : 0);
  for (let i = n - 1; i >= 0; i--) {
    x[i] /= factors[3 * i];
    if (i + 1 < n) x[i] -= factors[3 * i + 1] * x[i + 1];
    if (i + 2 < n) x[i] -= factors[3 * i + 2] * x[i + 2];
  }
  return x;
}
