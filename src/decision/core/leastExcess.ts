// The point of a box where the highest of some failure modes is lowest, by Kelley's cutting planes. That is
// exact where the excess is convex in the numbers, as a determinate beam's is under exact loads. Elsewhere a
// plane is lowered if it passes above the best point, and the search draws in around that point.
import { CONVERGED } from '../../numeric/tolerances.js';
import { bestBy, blend, clamp } from '../../numeric/vector.js';
import { bestCorner, lowestPoint } from '../../uncertainty/planes.js';
import { clampToBox, pointBox, type Box } from '../../uncertainty/box.js';
import { worstExcess, type Row } from '../../uncertainty/row.js';
import type { FailureMode, LimitState, ModeKey } from './limitState.js';

/** Kelley's method gains a digit in about five planes. */
const MOST_ROUNDS = 80;
/** With many modes and numbers there are fewer rounds: this many of both together, but never under 5. */
const MOST_WORK = 20_000;
/** The oldest planes are dropped past this many for each mode, and so many besides. */
const KEPT_PLANES = { each: 2, besides: 60 };
/** Each pass takes in the modes that were left out and turn out to be above the rest. */
const MOST_PASSES = 4;

/** Another design's modes, as far as this design has them, at one point. */
export function modesAt(
  limits: readonly LimitState[],
  keys: readonly ModeKey[],
  point: number[],
): FailureMode[] {
  const box = pointBox(point);
  return keys.flatMap((key) => limits[key.limit]?.follow(key, box) ?? []);
}

export interface Least {
  excess: number;
  point: number[];
}

/** The search stops early once the excess is at most `enough`. */
export function leastExcess(
  keys: readonly FailureMode[],
  box: Box,
  enough = -Infinity,
  start?: number[],
): Least {
  if (keys.length === 0) return { excess: -1, point: box.lo };
  let point = start ?? bestCorner(bestBy(keys, ({ excess }) => excess).tangent(), box);
  let best: Least = { excess: Infinity, point };
  let region = box;
  let planes: Row[] = [];
  let floor = -Infinity;
  const rounds = clamp(MOST_WORK / (keys.length * box.lo.length), 5, MOST_ROUNDS);
  for (let round = 0; round < rounds; round++) {
    const here = pointBox(point);
    const modes = keys.map((key) => key.within(here));
    const top = bestBy(modes, ({ excess }) => excess);
    if (top.excess < best.excess) best = { excess: top.excess, point };
    if (best.excess <= enough) break;
    const atBest = pointBox(best.point);
    // One mode at the corner that suits it best needs no program.
    if (
      round === 0 &&
      worstExcess(top.tangent(), pointBox(bestCorner(top.tangent(), box))) >=
        best.excess - CONVERGED
    )
      break;
    planes.push(...modes.filter(({ excess }) => excess > floor).map((mode) => mode.tangent()));
    let lowered = false;
    planes = planes.slice(-KEPT_PLANES.besides - KEPT_PLANES.each * keys.length).map((row) => {
      const above = worstExcess(row, atBest) - best.excess;
      if (above <= CONVERGED) return row;
      lowered = true;
      return { ...row, bound: row.bound + 2 * above };
    });
    if (lowered && best.point !== point) {
      const shrunk = (end: number[]): number[] => clampToBox(blend(best.point, end, 0.5), box);
      region = { lo: shrunk(region.lo), hi: shrunk(region.hi) };
    }
    const lowest = lowestPoint(planes, region);
    if (!lowest) break;
    ({ point, excess: floor } = lowest);
    if (best.excess - floor <= CONVERGED * Math.max(0.1, 1 + best.excess)) break;
  }
  return best;
}

/** The least utilisation of one limit that is found in the box, from the corner that suits its worst mode and from these points. */
export function leastUtilisation(
  limit: LimitState,
  worst: FailureMode,
  box: Box,
  starts: number[][],
): number {
  const keys = new Map<number, FailureMode>();
  const topAt = (point: number[], floor: number): number => {
    const modes = limit.modes(pointBox(point), floor);
    for (const mode of modes) keys.set(mode.id, mode);
    return 1 + modes[0].excess;
  };
  const from = [...starts, bestCorner(worst.tangent(), box)].map((point) => ({
    point,
    value: topAt(point, Infinity),
  }));
  let least = Math.min(...from.map(({ value }) => value));
  for (let { point } of from.sort((a, b) => a.value - b.value).slice(0, 2)) {
    for (let pass = 0; pass < MOST_PASSES && least > CONVERGED; pass++) {
      const found = leastExcess([...keys.values()], box, -Infinity, point);
      const value = topAt((point = found.point), 1 + found.excess);
      least = Math.min(least, value);
      if (value <= 1 + found.excess + CONVERGED) break;
    }
  }
  return least;
}
