import { filled } from './vector.js';

/** min ≤ Σ values[i]·x[columns[i]] ≤ max. Scale a row so that 1 is a natural size for it. */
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
export function leastExcess({ lower, upper, rows }: Omit<Lp, 'gain'>, floor: number): Lp {
  return {
    gain: filled(lower.length).concat(-1),
    lower: lower.concat(floor),
    upper: upper.concat(Infinity),
    rows: rows.map((row) => ({
      ...row,
      values: row.values.concat(row.min === -Infinity ? -1 : 0),
    })),
  };
}
