// HiGHS's tolerances are absolute. So it gets a scaled program, and its answer is then checked in
// relative terms. What it cannot settle goes to the dense simplex.
import type { Basis, Highs, Model, ModelData } from 'highs';
import { meetsRow, NO_BOUND, type Lp, type LpSolution, type LpSolver } from './lp.js';
import { retrying } from './memo.js';
import { equilibrate, solveScaled, type Scaling } from './scaling.js';
import { simplex } from './simplex.js';
import { CANCELLATION, CONVERGED, SLACK } from './tolerances.js';
import { clamp, filled, indices } from './vector.js';

/** HiGHS drops entries up to `small_matrix_value`, and refuses those from `large_matrix_value` on. */
const SMALL = 1e-12;
const LARGE = 1e15;
/** It takes a bound from `infinite_bound` on for none. This is the least value that it allows. */
const INFINITE = 1e15;
/** The largest tableau that the dense simplex takes over. */
const MOST_CELLS = 1e7;

export class SolverLoadError extends Error {
  override name = 'SolverLoadError';
}

async function load(): Promise<{ highs: Highs; model: Model }> {
  const highs = await (await import('highs')).default();
  const model = highs.createModel();
  model.options.set({
    output_flag: false,
    presolve: 'off',
    primal_feasibility_tolerance: CONVERGED,
    dual_feasibility_tolerance: CONVERGED,
    small_matrix_value: SMALL,
    large_matrix_value: LARGE,
    infinite_bound: INFINITE,
  });
  return { highs, model };
}

/** HiGHS is a large download, so it is fetched when first needed, and again if that failed. */
export const runtime = retrying(() =>
  load().catch((cause: unknown) => {
    throw new SolverLoadError('The solver for large problems, HiGHS, could not be loaded.', {
      cause,
    });
  }),
);

/** Undefined if HiGHS would refuse it. No cost is above 1, so none reaches `infinite_cost`. */
export function modelData(highs: Highs, lp: Lp, gainScale: number): ModelData | undefined {
  const all = indices(lp.gain.length);
  const starts = [0];
  const columns: number[] = [];
  const values: number[] = [];
  for (const row of lp.rows) {
    if (row.min >= INFINITE || row.max <= -INFINITE) return undefined;
    (row.columns ?? all).forEach((column, k) => {
      if (Math.abs(row.values[k]) <= SMALL) return;
      columns.push(column);
      values.push(row.values[k]);
    });
    starts.push(columns.length);
  }
  if (values.some((value) => Math.abs(value) >= LARGE)) return undefined;
  if (lp.lower.some((least) => least >= INFINITE)) return undefined;
  const size = { numCols: all.length, numRows: lp.rows.length };
  return {
    ...size,
    sense: highs.constants.objectiveSense.maximize,
    colCost: lp.gain.map((gain) => gain / gainScale),
    colLower: lp.lower,
    colUpper: lp.upper,
    rowLower: lp.rows.map((row) => row.min),
    rowUpper: lp.rows.map((row) => row.max),
    matrix: { format: 'csr', ...size, starts, indices: columns, values },
  };
}

type Outcome = 'optimal' | 'infeasible' | 'unsettled';

/**
 * What each model status proves. No program of ours is unbounded, so that means that a far bound was
 * taken for none. An empty model's rows go unchecked, and we set no limits or targets.
 */
export const OUTCOMES: Record<keyof Highs['constants']['modelStatus'], Outcome> = {
  optimal: 'optimal',
  infeasible: 'infeasible',
  unboundedOrInfeasible: 'unsettled',
  unbounded: 'unsettled',
  empty: 'unsettled',
  notSet: 'unsettled',
  loadError: 'unsettled',
  modelError: 'unsettled',
  presolveError: 'unsettled',
  solveError: 'unsettled',
  postsolveError: 'unsettled',
  objectiveBound: 'unsettled',
  objectiveTarget: 'unsettled',
  timeLimit: 'unsettled',
  iterationLimit: 'unsettled',
  solutionLimit: 'unsettled',
  interrupted: 'unsettled',
  unknown: 'unsettled',
};

/** A power of two near the median bound of the equilibrated rows, or failing those of the variables. */
function typicalSize(lp: Lp, { rows, columns }: Scaling): number {
  const sizes = (bounds: readonly number[], scales: number[]): number[] =>
    bounds
      .map((bound, i) => (Math.abs(bound) < NO_BOUND ? Math.abs(bound) / scales[i] : 0))
      .filter((size) => size > 0);
  const ofRows = sizes(
    lp.rows.map(({ min, max }) => (max === Infinity ? min : max)),
    rows,
  );
  const all = ofRows.length > 0 ? ofRows : sizes(lp.upper, columns);
  return 2 ** Math.round(Math.log2(all.sort((a, b) => a - b)[all.length >> 1] ?? 1));
}

/** Whether every row is met, and no variable with a gain of its own could earn more by moving. */
function isOptimal({ gain, lower, upper, rows }: Lp, { x, duals }: LpSolution): boolean {
  if (!rows.every((row) => meetsRow(row, x, CONVERGED))) return false;
  const reduced = gain.slice();
  const sizes = filled(gain.length);
  rows.forEach(({ columns, values }, i) => {
    for (let k = 0; duals[i] !== 0 && k < values.length; k++) {
      const j = columns ? columns[k] : k;
      reduced[j] -= duals[i] * values[k];
      sizes[j] += Math.abs(duals[i] * values[k]);
    }
  });
  return reduced.every(
    (rate, j) =>
      gain[j] === 0 ||
      Math.abs(rate) <= 10 * SLACK * sizes[j] ||
      x[j] === (rate > 0 ? upper : lower)[j],
  );
}

/** A solver that starts each program from the basis of its last one of the same size. */
export async function highsSolver(): Promise<LpSolver> {
  const { highs, model } = await runtime();
  const outcomes = new Map<number, Outcome>(
    Object.entries(highs.constants.modelStatus).map(([name, code]) => [
      code,
      OUTCOMES[name as keyof typeof OUTCOMES],
    ]),
  );
  const bases = new Map<string, Basis>();
  let outcome: Outcome;

  function run(): Outcome {
    try {
      return outcomes.get(model.run().modelStatus) ?? 'unsettled';
    } catch {
      // The error statuses arrive as exceptions.
      return 'unsettled';
    }
  }

  /** Leaves in `outcome` why there is no solution. */
  const attempt: LpSolver = (lp) => {
    const gainScale = lp.gain.reduce((most, gain) => Math.max(most, Math.abs(gain)), 0) || 1;
    const size = `${lp.rows.length}×${lp.gain.length}`;
    const data = modelData(highs, lp, gainScale);
    outcome = 'unsettled';
    if (!data) return undefined;
    model.passModel(data);
    if (bases.has(size)) model.setBasis(bases.get(size));
    outcome = run();
    if (outcome === 'unsettled') {
      model.clearSolver();
      outcome = run();
    }
    if (outcome !== 'optimal') return undefined;
    bases.set(size, model.getBasis());
    const { colValue, rowDual } = model.getSolution();
    return {
      x: Array.from(colValue, (value, j) =>
        clamp(Math.abs(value) < CANCELLATION ? 0 : value, lp.lower[j], lp.upper[j]),
      ),
      duals: Array.from(rowDual, (dual) => dual * gainScale),
    };
  };

  function checked(lp: Lp): LpSolution | undefined {
    const scaling = equilibrate(lp);
    const at = (size: number): LpSolution | undefined => {
      const [columns, rows] = [scaling.columns, scaling.rows].map((scales) =>
        scales.map((scale) => scale * size),
      );
      const solution = solveScaled(lp, { columns, rows }, attempt);
      if (!solution || isOptimal(lp, solution)) return solution;
      outcome = 'unsettled';
      return undefined;
    };
    const size = typicalSize(lp, scaling);
    const first = at(size);
    if (first) return first;
    // Too fine a scale can only lose a solution, and too coarse a scale only admit a wrong one.
    const refused = outcome === 'infeasible';
    const second = at(refused ? size * 2 ** 12 : size / 2 ** 12);
    if (refused) outcome = 'infeasible';
    return second;
  }

  return (lp) => {
    const solution = lp.unitRows ? attempt(lp) : checked(lp);
    if (solution || outcome === 'infeasible') return solution;
    if (lp.rows.length * lp.gain.length <= MOST_CELLS) return simplex(lp);
    throw new Error('HiGHS could not solve a linear program accurately.');
  };
}
