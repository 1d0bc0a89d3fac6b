// A step that gives some linear constraints more slack. Its last variable is free of the others, which add up to 0.
import type { LpRow } from '../../numeric/lp.js';
import { project, type Bounds } from '../../numeric/project.js';
import { simplex } from '../../numeric/simplex.js';
import { clamp, dot, filled, sum } from '../../numeric/vector.js';

/** excess + slopes·step + scale·slack ≤ 0. */
export interface SlackRow {
  excess: number;
  slopes: number[];
  scale: number;
}

/** No slack is worth more than this. */
const AMPLE = 0.2;

export function slackOf(rows: readonly SlackRow[], step?: readonly number[]): number {
  let slack = AMPLE;
  for (const { excess, slopes, scale } of rows)
    slack = Math.min(slack, -(excess + (step ? dot(slopes, step) : 0)) / scale);
  return slack;
}

/** The step of most slack, within any further `floors` on its leading variables. */
export function bestStep(
  rows: readonly SlackRow[],
  { lower, upper }: Bounds,
  floors: readonly LpRow[] = [],
): number[] | undefined {
  const n = lower.length;
  const given = rows.map(({ excess, slopes, scale }): LpRow => ({
    values: slopes.concat(scale),
    min: -Infinity,
    max: -excess,
  }));
  return simplex({
    gain: filled(n).concat(1),
    lower: lower.concat(-Infinity),
    upper: upper.concat(AMPLE),
    rows: [
      ...given,
      ...floors.map((row) => ({ ...row, values: row.values.concat(0, 0) })),
      { values: filled(n - 1, 1).concat(0, 0), min: 0, max: 0 },
    ],
    unitRows: true,
  })?.x.slice(0, n);
}

/** Each level is sought in so many sweeps of over-relaxed projections, and then a lower one, so many times. */
const [SWEEPS, RELAXATION, LEVELS] = [150, 1.7, 8];

/**
 * A step near `from` that gains up to `rise` in slack, by the level method. With many variables the best step
 * swings from one far corner to another, and hundreds of cuts would not settle it.
 */
export function nearStep(
  rows: readonly SlackRow[],
  { lower, upper }: Bounds,
  from: readonly number[],
  rise: number,
): number[] | undefined {
  const n = lower.length - 1;
  const leading = { lower: lower.slice(0, n), upper: upper.slice(0, n) };
  const normals = rows.map(({ slopes }) => {
    const mean = sum(slopes.slice(0, n)) / n;
    // The last variable may move about n times as far as the others.
    const normal = slopes.map((slope, i) => (i < n ? slope - mean : n * slope));
    const length = dot(normal, slopes) || Infinity;
    return normal.map((value) => value / length);
  });
  const here = slackOf(rows);
  for (let count = 0; count < LEVELS; count++, rise /= 3) {
    let step = from.slice();
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      rows.forEach(({ excess, slopes, scale }, r) => {
        const over = excess + dot(slopes, step) + scale * (here + rise);
        if (over > 0) for (let i = 0; i <= n; i++) step[i] -= RELAXATION * over * normals[r][i];
      });
      step = project(step.slice(0, n), leading, 0).concat(clamp(step[n], lower[n], upper[n]));
      if (slackOf(rows, step) >= here + 0.7 * rise) return step;
    }
  }
  return undefined;
}
