// The failure modes that a local search heeds. Scanning a design for all of them is dear, so that is done where a
// search starts and where it ends. In between, each mode's worst point is sought afresh from the last.
import type { FailureMode, LimitState, ModeKey } from '../decision/core/limitState.js';
import { pointBox, type Box } from '../uncertainty/box.js';

/** The box in which each limit must be met. */
export type Regions = (limit: LimitState) => Box;

/** A mode joins the working set from this utilisation. */
export const WORKING = 0.7;

export const isAmong = (keys: readonly ModeKey[], { limit, id }: ModeKey): boolean =>
  keys.some((key) => key.limit === limit && key.id === id);

/** The modes that matter in a design, and at least its highest. */
export function scanned(limits: LimitState[], regionOf: Regions): FailureMode[] {
  const modes = limits.flatMap((limit) => limit.modes(regionOf(limit), WORKING));
  const floor = Math.min(WORKING - 1, Math.max(...modes.map(({ excess }) => excess)));
  return modes.filter(({ excess }) => excess >= floor);
}

/** The modes of the set that a design has. `keys` is kept up to date with their worst points, and with new modes that fail. */
export function followed(limits: LimitState[], regionOf: Regions, keys: ModeKey[]): FailureMode[] {
  const modes: FailureMode[] = [];
  for (let i = 0; i < keys.length; i++) {
    const limit = limits[keys[i].limit];
    const mode = limit.follow(keys[i], regionOf(limit));
    if (mode) modes.push((keys[i] = mode));
  }
  // A part that moves into another bay has new modes, which may fail by far from the first.
  for (const limit of limits.filter(({ jumps }) => jumps)) {
    const region = regionOf(limit);
    for (const seen of limit.modes(pointBox(region.hi), 1)) {
      if (seen.excess <= 0 || isAmong(keys, seen)) continue;
      const mode = limit.follow(seen, region)!;
      keys.push(mode);
      modes.push(mode);
    }
  }
  return modes;
}
