// Sparse linear systems. mathjs solves them, and loads only when the first is met.
import { retrying } from './memo.js';
import { filled } from './vector.js';

/** An entry of a matrix. Those at one place add up. */
export interface Triplet {
  row: number;
  column: number;
  value: number;
}

export type SparseSolver = (entries: readonly Triplet[], right: readonly number[]) => number[];

/** Ruiz's method: each pass divides every row and column by the root of its largest entry. */
const EQUILIBRATIONS = 6;

/** Scales that bring the largest entry of every row and column near 1, so that pivots do not depend on units. */
function equilibrate(entries: readonly Triplet[], size: number): [number[], number[]] {
  const scales: [number[], number[]] = [filled(size, 1), filled(size, 1)];
  for (let pass = 0; pass < EQUILIBRATIONS; pass++) {
    const largest = [filled(size), filled(size)];
    for (const { row, column, value } of entries) {
      const scaled = Math.abs(value) * scales[0][row] * scales[1][column];
      largest[0][row] = Math.max(largest[0][row], scaled);
      largest[1][column] = Math.max(largest[1][column], scaled);
    }
    for (const axis of [0, 1])
      for (let i = 0; i < size; i++) scales[axis][i] /= Math.sqrt(largest[axis][i]);
  }
  return scales;
}

export const loadSparseSolver = retrying(async (): Promise<SparseSolver> => {
  const { solveColumns } = await import('./sparseLu.js');
  return (entries, right) => {
    const [rows, columns] = equilibrate(entries, right.length);
    const matrix = right.map(() => new Map<number, number>());
    for (const { row, column, value } of entries)
      matrix[column].set(row, (matrix[column].get(row) ?? 0) + value * rows[row] * columns[column]);
    const scaled = right.map((value, i) => value * rows[i]);
    return solveColumns(matrix, scaled).map((value, j) => value * columns[j]);
  };
});
