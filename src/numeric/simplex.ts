// A dense dual simplex with bounded variables. Our commonest programs have two to ten rows and are
// solved hundreds of times for one answer, where a call into HiGHS costs far more than the pivots.
import type { Lp, LpSolution } from './lp.js';
import { equilibrate, isEquilibrated, solveScaled } from './scaling.js';
import { CANCELLATION, PIVOT, ROUNDING } from './tolerances.js';
import { clamp, filled } from './vector.js';

/**
 * basic[i] = Σ entries[i·n + j]·nonbasic[j]. Variables 0..n−1 are the scaled columns, and n..n+m−1 the row
 * activities. Row m holds the reduced gains.
 */
interface Tableau {
  n: number;
  m: number;
  entries: Float64Array;
  basic: Int32Array;
  nonbasic: Int32Array;
  /** The value of each nonbasic variable: always one of its bounds. */
  at: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  columnScale: Float64Array;
  gainScale: number;
  unitRows: boolean;
}

function emptyTableau(n: number, m: number): Tableau {
  return {
    n,
    m,
    entries: new Float64Array((m + 1) * n),
    basic: new Int32Array(m),
    nonbasic: new Int32Array(n),
    at: new Float64Array(n),
    lower: new Float64Array(n + m),
    upper: new Float64Array(n + m),
    columnScale: new Float64Array(n),
    gainScale: 0,
    unitRows: false,
  };
}

/** Making a tableau takes as long as solving it, so programs up to this size all use the same one in turn. */
const SHARED = { n: 256, m: 64 };
const shared = emptyTableau(SHARED.n, SHARED.m);

/** Each variable starts at the bound that its gain favours, which is dual feasible. */
function startingTableau(lp: Lp): Tableau {
  const n = lp.gain.length;
  const m = lp.rows.length;
  const t = n <= SHARED.n && m <= SHARED.m ? shared : emptyTableau(n, m);
  const { entries, columnScale, lower, upper } = t;
  for (let i = 0; i < m; i++) {
    const { columns, values, min, max } = lp.rows[i];
    const row = i * n;
    for (let j = 0; j < n; j++) entries[row + j] = columns ? 0 : values[j];
    if (columns) for (let k = 0; k < columns.length; k++) entries[row + columns[k]] += values[k];
    t.basic[i] = n + i;
    lower[n + i] = min;
    upper[n + i] = max;
  }
  const gain = m * n;
  let gainScale = 0;
  for (let j = 0; j < n; j++) {
    let scale = 0;
    for (let k = j; k < gain; k += n)
      if (Math.abs(entries[k]) > scale) scale = Math.abs(entries[k]);
    columnScale[j] = scale ||= 1;
    for (let k = j; k < gain; k += n) entries[k] /= scale;
    entries[gain + j] = lp.gain[j] / scale;
    gainScale = Math.max(gainScale, Math.abs(entries[gain + j]));
    lower[j] = lp.lower[j] * scale;
    upper[j] = lp.upper[j] * scale;
    t.at[j] = entries[gain + j] > 0 ? upper[j] : lower[j];
    t.nonbasic[j] = j;
  }
  for (let j = 0; j < n; j++) entries[gain + j] /= gainScale || 1;
  t.n = n;
  t.m = m;
  t.gainScale = gainScale;
  t.unitRows = lp.unitRows === true;
  return t;
}

function basicValue({ n, entries, at }: Tableau, i: number): number {
  let value = 0;
  for (let j = 0; j < n; j++) value += entries[i * n + j] * at[j];
  return value;
}

/** How far basic variable `i` may be out of bounds: a share of the terms that make it up. */
function allowance({ n, entries, at, unitRows }: Tableau, i: number): number {
  if (unitRows) return PIVOT;
  let size = 0;
  for (let j = 0; j < n; j++) size = Math.max(size, Math.abs(entries[i * n + j] * at[j]));
  return ROUNDING * size;
}

/**
 * The column that brings row `i` up by `need` (down, if negative) at the least loss, or −1 if none
 * can. Columns that would reach their other bound first are flipped there on the way.
 */
function enteringColumn(t: Tableau, i: number, need: number, cautious: boolean): number {
  const { n, entries, nonbasic, at, lower, upper } = t;
  const row = i * n;
  const gain = t.m * n;
  let remaining = Math.abs(need);
  let flipped = -1;
  for (;;) {
    let best = -1;
    let least = Infinity;
    for (let j = 0; j < n; j++) {
      const push = need > 0 ? entries[row + j] : -entries[row + j];
      const room =
        push > PIVOT ? at[j] < upper[nonbasic[j]] : push < -PIVOT && at[j] > lower[nonbasic[j]];
      if (!room) continue;
      const ratio = Math.abs(entries[gain + j] / push);
      const steadier =
        best >= 0 &&
        (cautious ? nonbasic[j] < nonbasic[best] : Math.abs(push) > Math.abs(entries[row + best]));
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
    const reach = Math.abs(entries[row + best]) * (upper[v] - lower[v]);
    if (cautious || reach >= remaining) return best;
    remaining -= reach;
    at[best] = at[best] === lower[v] ? upper[v] : lower[v];
    flipped = best;
  }
}

function pivot({ n, m, entries, basic, nonbasic, unitRows }: Tableau, i: number, j: number): void {
  const noise = unitRows ? CANCELLATION : 10 * ROUNDING;
  const row = i * n;
  const inverse = 1 / entries[row + j];
  for (let k = 0; k < n; k++) entries[row + k] *= -inverse;
  entries[row + j] = inverse;
  for (let other = 0; other <= m * n; other += n) {
    const factor = entries[other + j];
    if (other === row || factor === 0) continue;
    entries[other + j] = 0;
    for (let k = 0; k < n; k++) {
      // What cancels to rounding error is zero: left alone, it could be taken for a pivot.
      const before = entries[other + k];
      const value = before + factor * entries[row + k];
      entries[other + k] = Math.abs(value) < noise * Math.abs(before) ? 0 : value;
    }
  }
  const leaving = basic[i];
  basic[i] = nonbasic[j];
  nonbasic[j] = leaving;
}

function solutionOf(t: Tableau, lp: Lp): LpSolution {
  const { n, m } = t;
  const x = filled(n);
  const duals = filled(m);
  for (let j = 0; j < n; j++) {
    const v = t.nonbasic[j];
    if (v < n) x[v] = t.at[j] === t.lower[v] ? lp.lower[v] : lp.upper[v];
    else duals[v - n] = t.entries[m * n + j] * t.gainScale;
  }
  for (let i = 0; i < m; i++) {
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
  const patience = 20 + 4 * (t.n + t.m);
  for (let step = 0; step < attempts * patience; step++) {
    // After many steps, Bland's smallest-index rule ends any cycle.
    const cautious = step > patience;
    let leaving = -1;
    let need = 0;
    for (let i = 0; i < t.m; i++) {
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
