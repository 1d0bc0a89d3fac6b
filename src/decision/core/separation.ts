// Whether a rival z can fail at a point of a box where a design x holds, by local search. The answer is
// exact for separate rows. Otherwise it can be too low, so no design is called dominated on it alone.
import { CONVERGED, SLACK } from '../../numeric/tolerances.js';
import { weakMemo } from '../../numeric/memo.js';
import { areEqual, blend } from '../../numeric/vector.js';
import { clampToBox, pointBox, type Box } from '../../uncertainty/box.js';
import { highestPoint, lowestPoint } from '../../uncertainty/planes.js';
import { worstWhereHolds } from '../../uncertainty/row.js';
import { modesAt } from './leastExcess.js';
import type { FailureMode, LimitState, ModeKey } from './limitState.js';
import { highestExcess, type SeriesSystem } from './seriesSystem.js';

/** One of z's modes at a point where x holds, or all but holds. */
export interface Separation {
  mode: FailureMode;
  /** Its excess, corrected to first order for the way from that point to x's limit. */
  excess: number;
}

/** The first step lands near x's limit, and the others move along it. Three are usual. */
const MOST_STEPS = 9;
/** A point counts as on x's limit within this excess. */
const ON_LIMIT = 1e-3;
/** The search ends once a step promises less than this share of the excess. */
const SETTLED = 0.02;
/** A step heeds so many of x's modes, of those within this much of failing. */
const HEEDED = { count: 6, within: 0.2 };

/** One rival after another is worst at the same few corners. */
const modeCache = weakMemo<SeriesSystem, { point: number[]; modes: FailureMode[] }[]>(() => []);
const KEPT_POINTS = 12;

/** Those of x's modes that can fail at all, at one point. */
export const failingModesAt = (x: SeriesSystem, point: number[]): FailureMode[] => {
  const cache = modeCache(x);
  const known = cache.find((one) => areEqual(one.point, point));
  if (known) return known.modes;
  const here = pointBox(point);
  const modes = x.criticalModes().flatMap((mode) => (mode.excess > 0 ? mode.within(here) : []));
  if (cache.unshift({ point, modes }) > KEPT_POINTS) cache.pop();
  return modes;
};

/** The one record that outlives a search. Proofs fill it, by design: where it holds and a rival was shown to fail, unseen by the local search. Later searches start there too. */
export const counterexamplesOf = weakMemo<SeriesSystem, ModeKey[]>(() => []);

/** The greatest excess of a mode of z where x holds, by sequential linear programming. Undefined if x seems to hold nowhere. */
function climb(
  z: readonly LimitState[],
  start: FailureMode,
  x: SeriesSystem,
  box: Box,
  isWorst: boolean,
): Separation | undefined {
  const [limit, key] = [z[start.limit], start];
  let mode: FailureMode | undefined = start;
  let best: Separation | undefined;
  let last: Separation | undefined;
  let region = box;
  for (let step = 0; mode && step < MOST_STEPS; step++) {
    const all = failingModesAt(x, mode.point);
    const breach = highestExcess(all);
    if (step === 0 && isWorst && breach <= SLACK) return { mode, excess: mode.excess };
    const own = all
      .filter(({ excess }) => excess > Math.min(0, breach) - HEEDED.within)
      .sort((a, b) => b.excess - a.excess)
      .slice(0, HEEDED.count);
    const planes = own.map((one) => one.tangent());
    const next = highestPoint(mode.tangent(), planes, 0, region);
    if (!next) {
      // The tangents meet x's limit nowhere, so first look for a point where it holds.
      const lowest = lowestPoint(planes, region);
      if (!lowest || lowest.excess > (1 - SETTLED) * breach) break;
      mode = limit.follow(key, pointBox(lowest.point));
      continue;
    }
    // The Lagrangian, in which the curvatures of two like designs cancel.
    let [excess, off] = [mode.excess, breach];
    own.forEach((one, j) => {
      excess -= next.multipliers[j] * one.excess;
      off = Math.max(off, -next.multipliers[j] * one.excess);
    });
    const near = off <= ON_LIMIT;
    const before = last;
    last = { mode, excess };
    const attained = near ? last : breach <= SLACK ? { mode, excess: mode.excess } : undefined;
    if (attained && attained.excess > (best?.excess ?? -Infinity)) best = attained;
    const promise = next.excess - excess;
    if (near && promise <= Math.max(CONVERGED, SETTLED * Math.abs(excess))) break;
    let { point } = next;
    if (step > 1 && before && excess <= before.excess + SETTLED * promise) {
      // The steps swing from corner to corner, so the greatest lies between.
      const centre = blend(mode.point, before.mode.point, 0.5);
      region = { lo: blend(centre, region.lo, 0.4), hi: blend(centre, region.hi, 0.4) };
      point = centre;
    }
    mode = limit.follow(key, pointBox(point));
  }
  return best ?? last;
}

/** The same from the worst point of one of z's critical modes. Undefined too if that is no higher than `floor`. */
export function worstModeWhereHolds(
  z: readonly LimitState[],
  key: FailureMode,
  x: SeriesSystem,
  box: Box,
  floor: number,
): Separation | undefined {
  const inside = clampToBox(key.point, box) === key.point;
  const mode = inside ? key : z[key.limit].follow(key, box);
  return mode && mode.excess > floor ? climb(z, mode, x, box, true) : undefined;
}

/** The same from each of x's counterexamples. */
export const nearCounterexamples = (
  z: readonly LimitState[],
  x: SeriesSystem,
  box: Box,
): Separation[] =>
  counterexamplesOf(x).flatMap((key) => {
    const [mode] = modesAt(z, [key], clampToBox(key.point, box));
    return (mode && climb(z, mode, x, box, false)) ?? [];
  });

/** How far z can exceed its limits where x holds, given that x holds somewhere in the box. */
export function excessWhereHolds(z: SeriesSystem, x: SeriesSystem, box: Box): number {
  if (z.rows && x.rows) return worstWhereHolds(z.rows, x.rows, box);
  if (!z.admissible()) return z.worst(box);
  let most = Math.max(-1, ...nearCounterexamples(z.limits(), x, box).map(({ excess }) => excess));
  for (const key of z.criticalModes())
    if (key.excess > most)
      most = Math.max(most, worstModeWhereHolds(z.limits(), key, x, box, most)?.excess ?? -1);
  return most;
}
