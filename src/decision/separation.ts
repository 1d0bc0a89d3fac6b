// Whether a rival z can fail at a point of a box where a design x holds, by local search. The answer is
// exact for separate rows. Otherwise it can be too low, so no design is called dominated on it alone.
import { SLACK } from '../numeric/tolerances.js';
import { pointBox, type Box } from '../uncertainty/box.js';
import { highestPoint } from '../uncertainty/planes.js';
import { worstWhereHolds } from '../uncertainty/row.js';
import { modesAt } from './leastExcess.js';
import type { FailureMode, ModeKey } from './limitState.js';
import { highestExcess, type SeriesSystem } from './seriesSystem.js';

/** The first step lands near x's limit, and the next two move along it. */
const STEPS = 3;

/**
 * The greatest excess of one of z's modes where x holds, by sequential linear programming from the mode's
 * worst point. `mode` is where the last step was taken from. Undefined if x seems to hold nowhere.
 */
export function worstModeWhereHolds(
  z: SeriesSystem,
  key: ModeKey,
  x: SeriesSystem,
  box: Box,
): { excess: number; mode: FailureMode } | undefined {
  const limit = z.limits()[key.limit];
  let mode = limit.follow(key, box);
  let found: { excess: number; mode: FailureMode } | undefined;
  for (let step = 0; mode && step < STEPS; step++) {
    const own = modesAt(x.limits(), x.criticalModes(), mode.point);
    if (step === 0 && highestExcess(own) <= SLACK) return { excess: mode.excess, mode };
    const next = highestPoint(
      mode.tangent(),
      own.map((one) => one.tangent()),
      SLACK,
      box,
    );
    if (!next) break;
    if (step <= 1 || next.excess > found!.excess) found = { excess: next.excess, mode };
    if (step + 1 < STEPS) mode = limit.follow(key, pointBox(next.point));
  }
  return found;
}

/** How far z can exceed its limits where x holds, given that x holds somewhere in the box. */
export function excessWhereHolds(z: SeriesSystem, x: SeriesSystem, box: Box): number {
  if (z.rows && x.rows) return worstWhereHolds(z.rows, x.rows, box);
  if (!z.admissible()) return z.worst(box);
  let most = -1;
  for (const key of z.criticalModes())
    if (key.excess > most) most = Math.max(most, worstModeWhereHolds(z, key, x, box)?.excess ?? -1);
  return most;
}
