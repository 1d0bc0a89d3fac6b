// Takes the units out of a linear program. Every factor is a power of two, so no digit is lost.
import type { Lp, LpRow, LpSolver } from './lp.js';
import { filled } from './vector.js';

/** The solver sees x[j] / columns[j], and row i divided by rows[i]. */
export interface Scaling {
  columns: number[];
  rows: number[];
}

const MOST_PASSES = 30;

/** Whether every entry is near enough to 1 already. */
export function isEquilibrated({ rows }: Lp): boolean {
  for (const { values } of rows) {
    for (let k = 0; k < values.length; k++) {
      const size = Math.abs(values[k]);
      if (size > 1e2 || (size < 1e-3 && size > 0)) return false;
    }
  }
  return true;
}

/** Brings the entries near 1, by least squares in their logarithms (Curtis and Reid). */
export function equilibrate(lp: Lp): Scaling {
  const { gain, rows } = lp;
  if (isEquilibrated(lp)) return { columns: filled(gain.length, 1), rows: filled(rows.length, 1) };
  const logs = rows.map(({ values }) => values.map((value) => Math.log2(Math.abs(value))));
  const columnLogs = filled(gain.length);
  const rowLogs = filled(rows.length);
  for (let pass = 0, change = Infinity; pass < MOST_PASSES && change > 0.25; pass++) {
    const totals = filled(gain.length);
    const counts = filled(gain.length);
    rows.forEach(({ columns, values }, i) => {
      let [total, count] = [0, 0];
      for (let k = 0; k < values.length; k++) {
        if (values[k] === 0) continue;
        total += logs[i][k] + columnLogs[columns ? columns[k] : k];
        count++;
      }
      rowLogs[i] = total / (count || 1);
      for (let k = 0; k < values.length; k++) {
        if (values[k] === 0) continue;
        const j = columns ? columns[k] : k;
        totals[j] += rowLogs[i] - logs[i][k];
        counts[j]++;
      }
    });
    change = 0;
    for (let j = 0; j < gain.length; j++) {
      const next = totals[j] / (counts[j] || 1);
      change = Math.max(change, Math.abs(next - columnLogs[j]));
      columnLogs[j] = next;
    }
  }
  const power = (log: number): number => 2 ** Math.round(log);
  return { columns: columnLogs.map(power), rows: rowLogs.map(power) };
}

/** Solves the scaled program, and gives its solution in the original units. */
export function solveScaled(lp: Lp, scaling: Scaling, solve: LpSolver): ReturnType<LpSolver> {
  // A bound that stands for none must stay clear of overflow.
  const bound = (value: number, j: number): number =>
    value === Infinity ? value : Math.min(value / scaling.columns[j], 1e200);
  const solution = solve({
    gain: lp.gain.map((gain, j) => gain * scaling.columns[j]),
    lower: lp.lower.map(bound),
    upper: lp.upper.map(bound),
    rows: lp.rows.map(({ columns, values, min, max }, i): LpRow => {
      const size = scaling.rows[i];
      return {
        columns,
        values: values.map(
          (value, k) => (value * scaling.columns[columns ? columns[k] : k]) / size,
        ),
        min: min / size,
        max: max / size,
      };
    }),
  });
  return (
    solution && {
      x: solution.x.map((value, j) => (value === 1e200 ? lp.upper[j] : value * scaling.columns[j])),
      duals: solution.duals.map((dual, i) => dual / scaling.rows[i]),
    }
  );
}
