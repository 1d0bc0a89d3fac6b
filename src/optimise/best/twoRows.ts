// The bar's program has a fixed total and one more row, so at an optimum only two lengths are off
// their bounds. From one level to the next they are mostly the same two, which takes one pass to check.
import type { Design, Space } from '../../decision/core/design.js';
import type { LpRow, LpSolver } from '../../numeric/lp.js';
import { CANCELLATION } from '../../numeric/tolerances.js';

/** The optimum with the same two free variables as `vertex`, if that is feasible and still optimal. */
function sameBasis(
  { gain, lower, upper }: Space,
  { values: a, max }: LpRow,
  vertex: Design,
): Design | undefined {
  let [i, j] = [-1, -1];
  let used = 0;
  for (let k = 0; k < vertex.length; k++) {
    used += a[k] * vertex[k];
    if (vertex[k] === lower[k] || vertex[k] === upper[k]) continue;
    if (j >= 0) return undefined;
    if (i < 0) i = k;
    else j = k;
  }
  if (j < 0) return undefined;
  // The price of the row makes both free variables equally good, and no other may then gain by moving.
  const price = (gain[i] - gain[j]) / (a[i] - a[j]);
  const shift = (max - used) / (a[i] - a[j]);
  const [first, second] = [vertex[i] + shift, vertex[j] - shift];
  if (!(
    price > 0 &&
    first > lower[i] &&
    first < upper[i] &&
    second > lower[j] &&
    second < upper[j]
  ))
    return undefined;
  const tolerance = CANCELLATION * Math.abs(gain[i] - gain[j]);
  for (let k = 0; k < vertex.length; k++) {
    const reduced = gain[k] - gain[i] - price * (a[k] - a[i]);
    if (reduced > tolerance ? vertex[k] < upper[k] : reduced < -tolerance && vertex[k] > lower[k])
      return undefined;
  }
  const x = vertex.slice();
  x[i] = first;
  x[j] = second;
  return x;
}

/** The design of highest gain under one row, for a space with a fixed total. */
export function twoRowSolver(space: Space, solve: LpSolver): (row: LpRow) => Design | undefined {
  const { gain, lower, upper, linearRows } = space;
  let last: Design | undefined;
  return (row) => {
    const x =
      (last && sameBasis(space, row, last)) ??
      solve({ gain, lower, upper, rows: [linearRows[0], row], unitRows: true })?.x;
    last = x ?? last;
    return x;
  };
}
