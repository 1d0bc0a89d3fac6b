import { highsSolver } from './highs.js';
import type { LpSolver } from './lp.js';
import { simplex } from './simplex.js';

/** Up to this many rows the dense simplex beats a call into HiGHS; `npm run bench` shows by how much. */
const FEW_ROWS = 24;

export async function solverFor(rowCount: number): Promise<LpSolver> {
  return rowCount <= FEW_ROWS ? simplex : highsSolver();
}
