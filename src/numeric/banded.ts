import { filled } from './vector.js';

/** A square system whose entries lie within `band` of the diagonal. */
export interface BandedSystem {
  set(row: number, column: number, value: number): void;
  /** Gaussian elimination with partial pivoting. It uses up the system and `right`. */
  solve(right: number[]): number[];
}

export function bandedSystem(size: number, band: number): BandedSystem {
  // Row swaps widen the upper band to twice its size.
  const a = filled(size * (3 * band + 1));
  const at = (row: number, column: number): number => row * 3 * band + column + band;
  return {
    set(row, column, value) {
      a[at(row, column)] = value;
    },
    solve(right) {
      for (let k = 0; k < size; k++) {
        const lastRow = Math.min(size - 1, k + band);
        const lastColumn = Math.min(size - 1, k + 2 * band);
        let p = k;
        for (let i = k + 1; i <= lastRow; i++) {
          if (Math.abs(a[at(i, k)]) > Math.abs(a[at(p, k)])) p = i;
        }
        if (a[at(p, k)] === 0) throw new Error('The system of equations is singular.');
        for (let j = k; j <= lastColumn; j++) {
          const held = a[at(k, j)];
          a[at(k, j)] = a[at(p, j)];
          a[at(p, j)] = held;
        }
        [right[k], right[p]] = [right[p], right[k]];
        for (let i = k + 1; i <= lastRow; i++) {
          const factor = a[at(i, k)] / a[at(k, k)];
          if (factor === 0) continue;
          for (let j = k; j <= lastColumn; j++) a[at(i, j)] -= factor * a[at(k, j)];
          right[i] -= factor * right[k];
        }
      }
      for (let k = size - 1; k >= 0; k--) {
        for (let j = k + 1; j <= Math.min(size - 1, k + 2 * band); j++) {
          right[k] -= a[at(k, j)] * right[j];
        }
        right[k] /= a[at(k, k)];
      }
      return right;
    },
  };
}
