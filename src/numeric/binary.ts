// Programs in binary variables, by HiGHS's branch and cut.
import { modelData, runtime } from './highs.js';
import type { LpRow } from './lp.js';
import { retrying } from './memo.js';
import { SLACK } from './tolerances.js';
import { filled } from './vector.js';

/** `taken` is absent if no solution was found. `proved` tells whether that, or the optimum, is certain. */
export type BinarySolver = (
  gain: number[],
  rows: LpRow[],
) => { taken?: boolean[]; proved: boolean };

/** A count of nodes, unlike a time, gives the same answer on every machine. */
const MOST_NODES = 500;

/** It maximises. Rows must have 1 as a natural size. */
export const binarySolver = retrying(async (): Promise<BinarySolver> => {
  const { highs } = await runtime();
  const { modelStatus, variableType } = highs.constants;
  const model = highs.createModel();
  model.options.set({
    output_flag: false,
    mip_rel_gap: SLACK,
    mip_abs_gap: 0,
    mip_feasibility_tolerance: SLACK,
    mip_max_nodes: MOST_NODES,
    mip_allow_restart: false,
  });
  return (gain, rows) => {
    const lp = { gain, rows, lower: filled(gain.length), upper: filled(gain.length, 1) };
    const data = modelData(
      highs,
      lp,
      gain.reduce((most, one) => Math.max(most, Math.abs(one)), 0) || 1,
    );
    if (!data) return { proved: false };
    model.passModel({ ...data, integrality: gain.map(() => variableType.integer) });
    const status = model.run().modelStatus;
    if (status === modelStatus.infeasible) return { proved: true };
    const taken = Array.from(model.getSolution().colValue, (value) => value > 0.5);
    return {
      taken: taken.includes(true) ? taken : undefined,
      proved: status === modelStatus.optimal,
    };
  };
});
