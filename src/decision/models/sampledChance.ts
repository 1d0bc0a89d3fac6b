// The chance that limits which are not linear, or which share numbers, are all met at once. The tangent
// planes of the main failure modes have chances that convolution gives without sampling. Randomised
// quasi-Monte Carlo then estimates only what they get wrong, with its samples drawn around the design points.
import { memo } from '../../numeric/memo.js';
import { probit } from '../../numeric/normal.js';
import { quasiRandom } from '../../numeric/random.js';
import { SLACK, TAIL } from '../../numeric/tolerances.js';
import { clamp, cumulative, dot, filled, indices, sum } from '../../numeric/vector.js';
import type { RandomBox, Side } from '../../uncertainty/randomBox.js';
import { bestExcess, worstExcess } from '../../uncertainty/row.js';
import type { SeriesSystem } from '../core/seriesSystem.js';
import { boxAtNormals, type DesignPoint } from './designPoint.js';

export interface Estimate {
  chance: number;
  /** A 99% bound. */
  error: number;
}

/** Independent runs, whose spread gives the error, and Student's t at 99.5% for them. */
export const RUNS = 8;
const T_99 = 3.5;
/** An event that no sample shows may still be this many samples' worth, at 99%: −ln 0.01. */
const UNSEEN = 4.6;
/** The samples in each run are doubled from the first count until the error is small enough, up to the last. */
const [FIRST, LAST] = [64, 1024];
/** Small enough: both of these, absolute and as a share of the chance of failing. */
const GOAL = { absolute: 1e-3, relative: 0.05 };
/** An error above this would show in a whole percentage, and is worth this many times the samples. */
const COARSE = { error: 5e-3, more: 4 };
/** This share of the samples is not shifted, so that no weight exceeds its inverse. */
const UNSHIFTED = 1 / 8;
/** A mode correlated more than this with a likelier one adds little to it, and is left to the samples. */
const ALIKE = 0.5;

/** By dimension, count and run: a uniform number that picks the shift, and then standard normal ones. */
const samples = memo((dimension: number) =>
  memo((count: number) =>
    indices(RUNS).map((run) =>
      quasiRandom(dimension + 1, count, run).map((u) =>
        u.map((value, k) => (k ? probit(value) : value)),
      ),
    ),
  ),
);

/** `failures` has each design point's own chance of failing. */
export function sampledChance(
  system: SeriesSystem,
  source: RandomBox,
  side: Side,
  points: readonly DesignPoint[],
  failures: readonly number[],
): Estimate {
  const controls: number[] = [];
  for (const m of indices(points.length).sort((a, b) => failures[b] - failures[a]))
    if (controls.every((other) => dot(points[m].direction, points[other].direction) < ALIKE))
      controls.push(m);
  const known = sum(controls.map((m) => failures[m]));
  const dimension = points[0].direction.length;
  const shifts = [
    filled(dimension),
    ...points.map(({ direction, distance }) =>
      direction.map((share) => share * Math.max(0, distance)),
    ),
  ];
  const total = sum(failures.map((failure) => failure + TAIL));
  const shares = [
    UNSHIFTED,
    ...failures.map((failure) => ((1 - UNSHIFTED) * (failure + TAIL)) / total),
  ];
  const edges = cumulative(shares);
  const halfSquares = shifts.map((shift) => dot(shift, shift) / 2);
  const planeExcess = side === 'lower' ? worstExcess : bestExcess;

  function residual(sample: readonly number[]): number {
    const shift =
      shifts[
        Math.min(
          edges.findLastIndex((edge) => edge <= sample[0]),
          points.length,
        )
      ];
    const u = shift.map((value, k) => value + sample[k + 1]);
    const box = boxAtNormals(source, u);
    let count = Number(
      (side === 'lower' ? system.worst(box) : system.best(box, SLACK).excess) > SLACK,
    );
    for (const m of controls) count -= Number(planeExcess(points[m].row, box) > SLACK);
    // The likelihood ratio of the mixture that the sample came from.
    return (
      count &&
      count / sum(shifts.map((one, m) => shares[m] * Math.exp(dot(one, u) - halfSquares[m])))
    );
  }

  // Far from a precise model, each sample is a search of its own.
  const most = source.precise ? LAST : LAST / 4;
  const sums = filled(RUNS);
  for (let [from, to] = [0, FIRST]; ; [from, to] = [to, 2 * to]) {
    const runs = samples(dimension)(to > LAST ? COARSE.more * LAST : LAST);
    for (let run = 0; run < RUNS; run++)
      for (let i = from; i < to; i++) sums[run] += residual(runs[run][i]);
    const mean = sum(sums) / (RUNS * to);
    const spread = Math.sqrt(sum(sums.map((one) => (one / to - mean) ** 2)) / (RUNS * (RUNS - 1)));
    const failure = clamp(known + mean, TAIL, 1);
    const error = Math.max(T_99 * spread, (UNSEEN * Math.min(1, 2 * failure)) / (RUNS * to));
    const allowed = source.precise && error > COARSE.error ? COARSE.more * most : most;
    if (to >= allowed || error <= Math.min(GOAL.absolute, GOAL.relative * failure))
      return { chance: 1 - failure, error };
  }
}
