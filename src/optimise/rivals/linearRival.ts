// F(α, β): the rival of highest gain that holds on all of B(α), and wherever x holds in B(β).
// By LP duality the second says that for some λ ≥ 0, with d_k = w_k(z) − λ·w_k(x),
//   λ·bound + Σ_k max(d_k·lo_k, d_k·hi_k) ≤ bound.
// Each maximum is written d_k·lo_k + s_k, with s_k ≥ 0 and s_k ≥ d_k·(hi_k − lo_k).
import { hasUnitRows, type Design } from '../../decision/core/design.js';
import type { Lp, LpRow } from '../../numeric/lp.js';
import { memo } from '../../numeric/memo.js';
import { filled, indices } from '../../numeric/vector.js';
import type { Box } from '../../uncertainty/box.js';
import { bestExcess } from '../../uncertainty/row.js';
import { isExact } from '../../uncertainty/uncertain.js';
import { holdingRows, lpRowAt, rowAt, type LinearSystem } from '../linearSystem.js';

export interface RivalLp {
  rowCount: number;
  /** Without `joint`, only the first condition. The design is the leading variables. */
  at(safe: Box, joint?: Box): Lp;
}

export function rivalLp(system: LinearSystem, x: Design): RivalLp {
  const { space, coefficients, inequalities } = system;
  const n = x.length;
  let columnCount = n;
  const duals = inequalities
    .map((inequality) => {
      const own = rowAt(inequality, x);
      const uncertain = indices(own.terms.length).filter(
        (i) => !isExact(coefficients[own.terms[i]].number),
      );
      // Where x has no weight, d_k cannot be negative, and the maximum is at the high end.
      const split = uncertain.filter((i) => own.weights[i] > 0);
      return { inequality, own, uncertain, split };
    })
    .filter(({ uncertain }) => uncertain.length > 0)
    .map((one) => {
      const lambda = columnCount;
      columnCount += 1 + one.split.length;
      return { ...one, lambda };
    });
  const extra = columnCount - n;
  const wide = {
    gain: space.gain.concat(filled(extra)),
    lower: space.lower.concat(filled(extra)),
    upper: space.upper.concat(filled(extra, Infinity)),
  };
  const design = indices(n);
  // Branch and bound meets each level in many cells.
  const dual = memo(dualRows);
  const plain = memo((safe: Box) =>
    space.linearRows
      .concat(holdingRows(system, safe, 'everywhere'))
      .map(({ values, min, max }): LpRow => ({ columns: design, values, min, max })),
  );

  function dualRows(box: Box): LpRow[] {
    const rows: LpRow[] = [];
    const ends = box.hi.slice();
    for (const { inequality, own, split, lambda } of duals) {
      for (const i of split) ends[own.terms[i]] = box.lo[own.terms[i]];
      const { values, max } = lpRowAt(inequality, ends, n);
      const columns = design.concat(lambda);
      values.push(Math.max(0, -bestExcess(own, box)));
      split.forEach((i, s) => {
        const { variables, factors, constant } = inequality.weights[i];
        const width = box.hi[own.terms[i]] - box.lo[own.terms[i]];
        columns.push(lambda + 1 + s);
        values.push(1);
        rows.push({
          columns: variables.concat(lambda, lambda + 1 + s),
          values: factors.map((factor) => factor * width).concat(-own.weights[i] * width, -1),
          min: -Infinity,
          max: -constant * width,
        });
      });
      rows.push({ columns, values, min: -Infinity, max });
    }
    return rows;
  }

  return {
    rowCount: space.linearRows.length + inequalities.length + extra,
    at(safe, joint) {
      const { gain, lower, upper } = joint ? wide : space;
      return {
        gain,
        lower,
        upper,
        rows: joint ? plain(safe).concat(dual(joint)) : plain(safe),
        unitRows: hasUnitRows(space),
      };
    },
  };
}
