import { filled } from './vector.js';

/** min ≤ Σ values[i]·x[columns[i]] ≤ max. */
export interface LpRow {
  /** Absent: every column, in order. */
  columns?: readonly number[];
  values: readonly number[];
  min: number;
  max: number;
}

/** Maximise gain·x. A variable must be bounded on the side that its gain favours. */
export interface Lp {
  gain: readonly number[];
  lower: readonly number[];
  upper: readonly number[];
  rows: readonly LpRow[];
  /**
   * Promises that 1 is a natural size for every row, which is then met to an absolute tolerance, and
   * sooner. Otherwise the program may be in any units, and a row's size is that of its terms.
   */
  unitRows?: boolean;
}

/** A bound from here on, such as 1e20, stands for none. It is kept to, but says nothing of scale. */
export const NO_BOUND = 1e15;

/** Whether x meets the row, to within a share of the size of its terms. */
export function meetsRow(
  { columns, values, min, max }: LpRow,
  x: readonly number[],
  share: number,
): boolean {
  let [total, size] = [0, 0];
  for (let k = 0; k < values.length; k++) {
    const term = values[k] * x[columns ? columns[k] : k];
    total += term;
    size = Math.max(size, Math.abs(term));
  }
  return Math.max(min - total, total - max) <= share * Math.max(size, Math.abs(total));
}

export interface LpSolution {
  x: number[];
  /** For each row, the gain from one more unit of its activity. */
  duals: number[];
}

/** Returns undefined when the program is infeasible. */
export type LpSolver = (lp: Lp) => LpSolution | undefined;

/**
 * The program that lowers the largest excess over the rows with only a `max`, down to `floor` at most.
 * That excess is one more variable, the last. Every row must be given in full.
 */
export function minimaxProgram(
  { lower, upper, rows, unitRows }: Omit<Lp, 'gain'>,
  floor: number,
): Lp {
  return {
    gain: filled(lower.length).concat(-1),
    lower: lower.concat(floor),
    upper: upper.concat(Infinity),
    rows: rows.map((row) => ({
      ...row,
      values: row.values.concat(row.min === -Infinity ? -1 : 0),
    })),
    unitRows,
  };
}
