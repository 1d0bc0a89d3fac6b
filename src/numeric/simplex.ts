// A dense dual simplex with bounded variables. Our commonest programs have two to ten rows and are
// solved hundreds of times for one answer, where a call into HiGHS costs far more than the pivots.
import type { Lp, LpSolution } from './lp.js';
import { equilibrate, isEquilibrated, solveScaled } from './scaling.js';
import { CANCELLATION, PIVOT, ROUNDING } from './tolerances.js';
import { clamp, filled, indices } from './vector.js';

/**
 * basic[i] = Σ rows[i][j]·nonbasic[j]. Variables 0..n−1 are the scaled columns, and n..n+m−1 the row
 * activities. Row m holds the reduced gains.
 */
interface Tableau {
  rows: number[][];
  basic: number[];
  nonbasic: number[];
  /** The value of each nonbasic variable: always one of its bounds. */
  at: number[];
  lower: number[];
  upper: number[];
  columnScale: number[];
  gainScale: number;
  unitRows: boolean;
}

/** Each variable starts at the bound that its gain favours, which is dual feasible. */
function startingTableau(lp: Lp): Tableau {
  const n = lp.gain.length;
  const columnScale = filled(n);
  const rows = lp.rows.map(({ columns, values }) => {
    const row = columns ? filled(n) : values.slice();
    if (columns) for (let k = 0; k < columns.length; k++) row[columns[k]] += values[k];
    for (let j = 0; j < n; j++) columnScale[j] = Math.max(columnScale[j], Math.abs(row[j]));
    return row;
  });
  const t: Tableau = {
    rows,
    basic: [],
    nonbasic: indices(n),
    at: filled(n),
    lower: filled(n + rows.length),
    upper: filled(n + rows.length),
    columnScale,
    gainScale: 0,
    unitRows: lp.unitRows === true,
  };
  const gain = filled(n);
  for (let j = 0; j < n; j++) {
    const scale = (columnScale[j] ||= 1);
    for (let i = 0; i < rows.length; i++) rows[i][j] /= scale;
    gain[j] = lp.gain[j] / scale;
    t.gainScale = Math.max(t.gainScale, Math.abs(gain[j]));

    t.lower[j] = lp.lower[j] * scale;
    t.upper[j] = lp.upper[j] * scale;
    t.at[j] = gain[j] > 0 ? t.upper[j] : t.lower[j];
  }
  for (let j = 0; j < n; j++) gain[j] /= t.gainScale || 1;
  for (let i = 0; i < lp.rows.length; i++) {
    t.basic.push(n + i);
    t.lower[n + i] = lp.rows[i].min;
    t.upper[n + i] = lp.rows[i].max;
  }
  rows.push(gain);
  return t;
}

function basicValue({ rows, at }: Tableau, i: number): number {
  const row = rows[i];
  let value = 0;
  for (let j = 0; j < at.length; j++) value += row[j] * at[j];
  return value;
}

/** How far basic variable `i` may be out of bounds: a share of the terms that make it up. */
function allowance({ rows, at, unitRows }: Tableau, i: number): number {
  if (unitRows) return PIVOT;
  const row = rows[i];
  let size = 0;
  for (let j = 0; j < at.length; j++) size = Math.max(size, Math.abs(row[j] * at[j]));
  return ROUNDING * size;
}

/**
 * The column that brings row `i` up by `need` (down, if negative) at the least loss, or −1 if none
 * can. Columns that would reach their other bound first are flipped there on the way.
 */
function enteringColumn(t: Tableau, i: number, need: number, cautious: boolean): number {
  const { rows, nonbasic, at, lower, upper } = t;
  const row = rows[i];
  const gain = rows[rows.length - 1];
  let remaining = Math.abs(need);
  let flipped = -1;
  for (;;) {
    let best = -1;
    let least = Infinity;
    for (let j = 0; j < row.length; j++) {
      const push = need > 0 ? row[j] : -row[j];
      const room =
        push > PIVOT ? at[j] < upper[nonbasic[j]] : push < -PIVOT && at[j] > lower[nonbasic[j]];
      if (!room) continue;
      const ratio = Math.abs(gain[j] / push);
      const steadier =
        best >= 0 &&
        (cautious ? nonbasic[j] < nonbasic[best] : Math.abs(push) > Math.abs(row[best]));
      if (ratio < least * (1 - ROUNDING) || (ratio <= least * (1 + ROUNDING) && steadier)) {
        best = j;
        least = ratio;
      }
    }
    if (best < 0) {
      // Flips across far bounds leave no digits in `remaining`, so the row is summed afresh.
      const v = t.basic[i];
      const value = basicValue(t, i);
      return (need > 0 ? lower[v] - value : value - upper[v]) > allowance(t, i) ? -1 : flipped;
    }
    const v = nonbasic[best];
    const reach = Math.abs(row[best]) * (upper[v] - lower[v]);
    if (cautious || reach >= remaining) return best;
    remaining -= reach;
    at[best] = at[best] === lower[v] ? upper[v] : lower[v];
    flipped = best;
  }
}

function pivot({ rows, basic, nonbasic, unitRows }: Tableau, i: number, j: number): void {
  const noise = unitRows ? CANCELLATION : 10 * ROUNDING;
  const row = rows[i];
  const inverse = 1 / row[j];
  for (let k = 0; k < row.length; k++) row[k] *= -inverse;
  row[j] = inverse;
  for (let r = 0; r < rows.length; r++) {
    const other = rows[r];
    const factor = other[j];
    if (r === i || factor === 0) continue;
    other[j] = 0;
    for (let k = 0; k < row.length; k++) {
      // What cancels to rounding error is zero: left alone, it could be taken for a pivot.
      const value = other[k] + factor * row[k];
      other[k] = Math.abs(value) < noise * Math.abs(other[k]) ? 0 : value;
    }
  }
  const leaving = basic[i];
  basic[i] = nonbasic[j];
  nonbasic[j] = leaving;
}

function solutionOf(t: Tableau, lp: Lp): LpSolution {
  const n = lp.gain.length;
  const x = filled(n);
  const duals = filled(lp.rows.length);
  for (let j = 0; j < n; j++) {
    const v = t.nonbasic[j];
    if (v < n) x[v] = t.at[j] === t.lower[v] ? lp.lower[v] : lp.upper[v];
    else duals[v - n] = t.rows[lp.rows.length][j] * t.gainScale;
  }
  for (let i = 0; i < t.basic.length; i++) {
    const v = t.basic[i];
    if (v >= n) continue;
    // A row with a zero bound is met only by a true zero.
    const value = basicValue(t, i);
    const zero = !t.unitRows && Math.abs(value) <= allowance(t, i);
    x[v] = clamp(zero ? 0 : value / t.columnScale[v], lp.lower[v], lp.upper[v]);
  }
  return { x, duals };
}

class CyclingError extends Error {}

function dualSimplex(lp: Lp, attempts = 50): LpSolution | undefined {
  const t = startingTableau(lp);
  const patience = 20 + 4 * t.lower.length;
  for (let step = 0; step < attempts * patience; step++) {
    // After many steps, Bland's smallest-index rule ends any cycle.
    const cautious = step > patience;
    let leaving = -1;
    let need = 0;
    for (let i = 0; i < t.basic.length; i++) {
      const v = t.basic[i];
      const value = basicValue(t, i);
      const gap = clamp(value, t.lower[v], t.upper[v]) - value;
      if (gap === 0 || Math.abs(gap) <= allowance(t, i)) continue;
      if (leaving < 0 || (cautious ? v < t.basic[leaving] : Math.abs(gap) > Math.abs(need))) {
        leaving = i;
        need = gap;
      }
    }
    if (leaving < 0) return solutionOf(t, lp);
    const entering = enteringColumn(t, leaving, need, cautious);
    if (entering < 0) return undefined;
    t.at[entering] = (need > 0 ? t.lower : t.upper)[t.basic[leaving]];
    pivot(t, leaving, entering);
  }
  throw new CyclingError('The simplex method did not converge.');
}

export function simplex(lp: Lp): LpSolution | undefined {
  return lp.unitRows || isEquilibrated(lp)
    ? dualSimplex(lp)
    : solveScaled(lp, equilibrate(lp), dualSimplex);
}

/** For one step of a search, with `unitRows`: a program too ill-conditioned to solve soon gives no step, as an infeasible one does. */
export function simplexStep(lp: Lp): LpSolution | undefined {
  try {
    return dualSimplex(lp, 2);
  } catch (error) {
    if (error instanceof CyclingError) return undefined;
    throw error;
  }
}
