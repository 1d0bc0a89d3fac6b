// Linear programs over a box, whose rows are planes in the numbers.
import { minimaxProgram, type LpRow } from '../numeric/lp.js';
import { simplex, simplexStep } from '../numeric/simplex.js';
import { CONVERGED } from '../numeric/tolerances.js';
import { dot, filled } from '../numeric/vector.js';
import { pointBox, type Box } from './box.js';
import { worstCorner, worstExcess, type Row } from './row.js';

export const bestCorner = (row: Row, { lo, hi }: Box): number[] =>
  worstCorner(row, { lo: hi, hi: lo });

/** The variables are each number's place within its range, from 0 to 1. */
function inShares(row: Row, { lo, hi }: Box): LpRow {
  const values = filled(lo.length);
  row.terms.forEach((k, i) => (values[k] = row.weights[i] * (hi[k] - lo[k])));
  return { values, min: -Infinity, max: -worstExcess(row, pointBox(lo)) };
}

const atShares = (shares: readonly number[], { lo, hi }: Box): number[] =>
  lo.map((least, k) => (shares[k] === 1 ? hi[k] : least + shares[k] * (hi[k] - least)));

/** Where the highest of these planes is lowest, if that can be found. */
export function lowestPoint(
  planes: readonly Row[],
  box: Box,
): { excess: number; point: number[] } | undefined {
  const n = box.lo.length;
  // What lies many spans away adds nothing but tiny pivots.
  const rows = planes
    .map((row) => inShares(row, box))
    .map((row) => ({
      ...row,
      values: row.values.map((value) => (Math.abs(value) < CONVERGED ? 0 : value)),
    }));
  const solution = simplexStep({
    ...minimaxProgram({ lower: filled(n), upper: filled(n, 1), rows }, -2),
    unitRows: true,
  });
  return solution && { excess: solution.x[n], point: atShares(solution.x, box) };
}

/** Where one plane is highest among the points at which none of the others exceeds `allowed`, if there are any. */
export function highestPoint(
  plane: Row,
  others: readonly Row[],
  allowed: number,
  box: Box,
): { excess: number; point: number[]; multipliers: number[] } | undefined {
  const n = box.lo.length;
  const { values: gain, max } = inShares(plane, box);
  const rows = others.map((row) => inShares({ ...row, bound: row.bound + allowed }, box));
  const solution = simplex({ gain, lower: filled(n), upper: filled(n, 1), rows, unitRows: true });
  if (!solution) return undefined;
  const { x, duals } = solution;
  return { excess: dot(gain, x) - max, point: atShares(x, box), multipliers: duals.map(Math.abs) };
}
