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
