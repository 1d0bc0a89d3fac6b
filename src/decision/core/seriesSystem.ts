// All of a design's limits together. It holds at a point when every one is met at that same point.
import { lazy } from '../../numeric/memo.js';
import { SLACK } from '../../numeric/tolerances.js';
import { blend } from '../../numeric/vector.js';
import type { Box } from '../../uncertainty/box.js';
import { bestExcess, worstExcess, type Row } from '../../uncertainty/row.js';
import { leastExcess, type Least } from './leastExcess.js';
import type { FailureMode, LimitState } from './limitState.js';
import { linearLimit } from './linearLimit.js';

/**
 * The excesses here are for deciding whether a design holds: one that is well below zero may be given lower
 * than it is. A design that breaks an `always` limit has that excess in every box.
 */
export interface SeriesSystem {
  limits(): LimitState[];
  /** Given when the limits are inequalities that have no number in common. Each is then exact by itself. */
  rows?: Row[];
  /** False if it is found to break an `always` limit. */
  admissible(): boolean;
  provedAdmissible(): boolean;
  /** The greatest excess found in the box, and the least. That search may stop once it is down to `enough`. */
  worst(box: Box): number;
  best(box: Box, enough?: number): number;
  /** Proved to be at least the greatest. It is refined until it tells whether the design holds, if it can. */
  bound(box: Box): number;
  /** The failure modes that come near to failing, at their worst in the whole box. `always` limits have none. */
  criticalModes(): FailureMode[];
}

/** The excess of a design that nothing loads. */
const UNLOADED = -1;
/** A mode counts as critical from this utilisation. Below 1, so that a design nearby has the same ones. */
export const CRITICAL = 0.85;
/** A least excess under this may be a local one. */
const NEAR_MISS = 0.02;

/** A class, since a bar's search makes one for every design that it tries. */
export class SeparateRows implements SeriesSystem {
  constructor(
    readonly rows: Row[],
    private readonly whole: Box,
  ) {}

  limits(): LimitState[] {
    return this.rows.map(linearLimit);
  }

  admissible(): boolean {
    return true;
  }

  provedAdmissible(): boolean {
    return true;
  }

  worst(box: Box): number {
    let most = -Infinity;
    for (const row of this.rows) most = Math.max(most, worstExcess(row, box));
    return most;
  }

  best(box: Box): number {
    let most = -Infinity;
    for (const row of this.rows) most = Math.max(most, bestExcess(row, box));
    return most;
  }

  bound(box: Box): number {
    return this.worst(box);
  }

  criticalModes(): FailureMode[] {
    return this.limits().flatMap((limit) => limit.modes(this.whole, 0));
  }
}

export function highestExcess(modes: readonly (FailureMode | undefined)[]): number {
  let most = UNLOADED;
  for (const mode of modes) if (mode && mode.excess > most) most = mode.excess;
  return most;
}

function areSeparate(rows: (Row | undefined)[]): rows is Row[] {
  const terms = rows.flatMap((row) => row?.terms ?? []);
  return !rows.includes(undefined) && new Set(terms).size === terms.length;
}

/** `whole` is the interval box, which holds every box that is asked about. */
export function seriesSystem(limits: LimitState[], whole: Box): SeriesSystem {
  const rows = limits.map(({ row, always }) => (always ? undefined : row));
  if (areSeparate(rows)) return new SeparateRows(rows, whole);
  const required = limits.filter(({ always }) => always);
  const others = limits.filter(({ always }) => !always);
  const criticalModes = lazy(() => others.flatMap((limit) => limit.modes(whole, CRITICAL)));
  let breach: number | undefined;
  const found = (): number =>
    (breach ??= highestExcess(required.flatMap((limit) => limit.modes(whole, 1))));
  const proved = lazy(() => {
    const bounds = required.map((limit) => limit.bound(whole, SLACK));
    breach = Math.max(found(), highestExcess(bounds.map(({ worst }) => worst)));
    return Math.max(UNLOADED, ...bounds.map(({ bound }) => bound));
  });

  let wholeBound: number | undefined;
  function bound(box: Box): number {
    if (proved() > SLACK) return proved();
    let most = UNLOADED;
    for (const limit of others) {
      const { worst, bound: own } = limit.bound(box, SLACK);
      // What the proof came upon and the local search had missed is followed from now on.
      if (worst.excess > Math.max(SLACK, worstIn(box) + SLACK)) criticalModes().push(worst);
      most = Math.max(most, own);
    }
    return most;
  }
  function worstIn(box: Box): number {
    return highestExcess(criticalModes().map((mode) => limits[mode.limit].follow(mode, box)));
  }

  function leastIn(box: Box, enough?: number): number {
    const from = (start?: number[]): Least =>
      leastExcess(limits, criticalModes(), box, enough, start);
    const first = from();
    if (enough === undefined) return first.excess;
    let { excess } = first;
    // The search is local, so one that just fails to find a point where the design holds is made again.
    for (const start of [first.point, box.lo, blend(box.lo, box.hi, 0.5)])
      if (excess > enough && excess < NEAR_MISS) excess = Math.min(excess, from(start).excess);
    return excess;
  }

  return {
    limits: () => limits,
    admissible: () => found() <= SLACK,
    provedAdmissible: () => proved() <= SLACK,
    criticalModes,
    worst: (box) =>
      found() > SLACK ? found() : box === whole ? highestExcess(criticalModes()) : worstIn(box),
    best: (box, enough) => (found() > SLACK ? found() : leastIn(box, enough)),
    bound: (box) => (box === whole ? (wholeBound ??= bound(box)) : bound(box)),
  };
}
