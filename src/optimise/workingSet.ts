// The failure modes that a local search heeds. Scanning a design for all of them is dear, so that is done where a
// search starts and where it ends. In between, each mode's worst point is sought afresh from the last.
import type { FailureMode, LimitState, ModeKey } from '../decision/core/limitState.js';
import { AGREEMENT } from '../numeric/tolerances.js';
import { pointBox, type Box } from '../uncertainty/box.js';

/** The box in which each limit must be met. */
export type Regions = (limit: LimitState) => Box;

/** A mode joins the working set from this utilisation. */
const WORKING = 0.7;
/** The most times that a search is taken up again with the modes that it missed. */
export const MOST_EXCHANGES = 6;

/** The modes that matter in a design, and at least its highest. */
export function scanned(limits: LimitState[], regionOf: Regions): FailureMode[] {
  const modes = limits.flatMap((limit) => limit.modes(regionOf(limit), WORKING));
  const floor = Math.min(WORKING - 1, Math.max(...modes.map(({ excess }) => excess)));
  return modes.filter(({ excess }) => excess >= floor);
}

/** The state of one search: each mode as it was last seen. */
export class WorkingSet {
  modes: FailureMode[];

  constructor(modes: readonly FailureMode[]) {
    this.modes = modes.slice();
  }

  has({ limit, id }: ModeKey): boolean {
    return this.modes.some((mode) => mode.limit === limit && mode.id === id);
  }

  add(modes: readonly FailureMode[]): void {
    this.modes.push(...modes);
  }

  /** Moves on to another design, and gives the modes that it has. */
  follow(limits: LimitState[], regionOf: Regions): FailureMode[] {
    const { modes } = this;
    const present: FailureMode[] = [];
    for (let i = 0; i < modes.length; i++) {
      const limit = limits[modes[i].limit];
      const mode = limit.follow(modes[i], regionOf(limit));
      if (mode) present.push((modes[i] = mode));
    }
    // A part that moves into another bay has new modes, which may fail by far from the first.
    for (const limit of limits.filter(({ jumps }) => jumps)) {
      const region = regionOf(limit);
      for (const seen of limit.modes(pointBox(region.hi), 1)) {
        if (seen.excess <= 0 || this.has(seen)) continue;
        const mode = limit.follow(seen, region)!;
        modes.push(mode);
        present.push(mode);
      }
    }
    return present;
  }

  /** Drops the modes that have fallen well away, and one of any two that have come to the same worst case. */
  prune(): void {
    const floor = Math.min(WORKING ** 1.5 - 1, Math.max(...this.modes.map(({ excess }) => excess)));
    const distinct = new Map(
      this.modes.map((mode) => [
        `${mode.limit} ${mode.id} ${Math.round(mode.excess / AGREEMENT)}`,
        mode,
      ]),
    );
    this.modes = [...distinct.values()].filter(({ excess }) => excess >= floor);
  }
}
