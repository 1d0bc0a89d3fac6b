// The point of a box where the highest of some failure modes is lowest, by Kelley's cutting planes. That is
// exact where the excess is convex in the numbers, as a determinate beam's is under exact loads. Elsewhere a
// plane is lowered if it passes above the best point, and the search draws in around that point.
import { CONVERGED } from '../numeric/tolerances.js';
import { bestBy, blend } from '../numeric/vector.js';
import { bestCorner, lowestPoint } from '../uncertainty/planes.js';
import { clampToBox, pointBox, type Box } from '../uncertainty/box.js';
import { worstExcess, type Row } from '../uncertainty/row.js';
import type { FailureMode, LimitState, ModeKey } from './limitState.js';

/** Kelley's method gains a digit in about five planes. */
const MOST_ROUNDS = 80;

export function modesAt(
  limits: readonly LimitState[],
  keys: readonly ModeKey[],
  point: number[],
): FailureMode[] {
  const box = pointBox(point);
  return keys.flatMap((key) => limits[key.limit].follow(key, box) ?? []);
}

export interface Least {
  excess: number;
  point: number[];
}

/** The search stops early once the excess is at most `enough`. */
export function leastExcess(
  limits: readonly LimitState[],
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
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const modes = modesAt(limits, keys, point);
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
    planes = planes.map((row) => {
      const above = worstExcess(row, atBest) - best.excess;
      if (above <= CONVERGED) return row;
      lowered = true;
      return { ...row, bound: row.bound + 2 * above };
    });
    if (lowered && best.point !== point) {
      const shrunk = (end: number[]): number[] => clampToBox(blend(best.point, end, 0.5), box);
      region = { lo: shrunk(region.lo), hi: shrunk(region.hi) };
    }
    ({ point, excess: floor } = lowestPoint(planes, region));
    if (best.excess - floor <= CONVERGED * Math.max(0.1, 1 + best.excess)) break;
  }
  return best;
}

/** The least utilisation of one limit that is found in the box, from the corner that suits its worst mode and from `start`. */
export function leastUtilisation(
  limit: LimitState,
  worst: FailureMode,
  box: Box,
  start: number[],
): number {
  const keys = [{ ...worst, limit: 0, tangent: () => worst.tangent() }];
  const excesses = [undefined, start].map((from) => {
    // A mode that turns out to be the highest at the point found joins the others.
    for (;;) {
      const { excess, point } = leastExcess([limit], keys, box, -Infinity, from);
      const [top] = limit.modes(pointBox(point), Infinity);
      if (top.excess <= excess + CONVERGED || keys.some(({ id }) => id === top.id))
        return top.excess;
      keys.push({ ...top, limit: 0, tangent: () => top.tangent() });
    }
  });
  return 1 + Math.min(...excesses);
}
