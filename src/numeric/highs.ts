import type { Basis, Highs, Model, ModelData } from 'highs';
import type { Lp, LpSolver } from './lp.js';
import { lazy } from './memo.js';
import { clamp, indices } from './vector.js';

/** HiGHS is a large download, so it is fetched when first needed. One native model is reused. */
const runtime = lazy(async (): Promise<{ highs: Highs; model: Model }> => {
  const highs = await (await import('highs')).default();
  const model = highs.createModel();
  model.options.set({
    output_flag: false,
    presolve: 'off',
    primal_feasibility_tolerance: 1e-10,
    dual_feasibility_tolerance: 1e-10,
    small_matrix_value: 1e-12,
  });
  return { highs, model };
});

function modelData(highs: Highs, lp: Lp, gainScale: number): ModelData {
  const all = indices(lp.gain.length);
  const starts = [0];
  const columns: number[] = [];
  const values: number[] = [];
  for (const row of lp.rows) {
    (row.columns ?? all).forEach((column, k) => {
      if (Math.abs(row.values[k]) <= 1e-12) return;
      columns.push(column);
      values.push(row.values[k]);
    });
    starts.push(columns.length);
  }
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

/** A solver that starts each program from the basis of its last one of the same size. */
export async function highsSolver(): Promise<LpSolver> {
  const { highs, model } = await runtime();
  const { optimal, infeasible, unboundedOrInfeasible } = highs.constants.modelStatus;
  const settled: number[] = [optimal, infeasible, unboundedOrInfeasible];
  const bases = new Map<string, Basis>();
  return (lp) => {
    const gainScale = lp.gain.reduce((most, gain) => Math.max(most, Math.abs(gain)), 0) || 1;
    const size = `${lp.rows.length}×${lp.gain.length}`;
    model.passModel(modelData(highs, lp, gainScale));
    if (bases.has(size)) model.setBasis(bases.get(size));
    let status: number = model.run().modelStatus;
    if (!settled.includes(status)) {
      model.clearSolver();
      status = model.run().modelStatus;
    }
    if (!settled.includes(status)) throw new Error(`HiGHS stopped with status ${status}.`);
    if (status !== optimal) return undefined;
    bases.set(size, model.getBasis());
    const { colValue, rowDual } = model.getSolution();
    return {
      x: Array.from(colValue, (value, j) => clamp(value, lp.lower[j], lp.upper[j])),
      duals: Array.from(rowDual, (dual) => dual * gainScale),
    };
  };
}
