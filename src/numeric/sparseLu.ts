// The part of mathjs that solves a sparse system, in a module of its own so that it can load late.
import { create, lusolveDependencies, sluDependencies, sparseDependencies } from 'mathjs';

// mathjs takes anything within its tolerances of zero for zero, and a small load is not no load.
const math = create(
  { lusolveDependencies, sluDependencies, sparseDependencies },
  { relTol: 1e-15, absTol: 0 },
);

/** The unknowns in their own order, and partial pivoting. */
const [NATURAL_ORDER, PIVOT_THRESHOLD] = [0, 1];

/** Each column maps a row to its entry. */
export function solveColumns(columns: Map<number, number>[], right: number[]): number[] {
  const matrix = math.sparse().resize([right.length, right.length]);
  columns.forEach((column, j) => column.forEach((value, i) => matrix.set([i, j], value)));
  const factors = math.slu(matrix, NATURAL_ORDER, PIVOT_THRESHOLD);
  return (math.lusolve(factors, right).valueOf() as number[][]).map(([value]) => value);
}
