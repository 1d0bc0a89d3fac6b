// All of a design's limits together. It holds at a point when every one is met at that same point.
import type { Cancellation } from '../../numeric/cancellation.js';
import { lazy, memo, memoAsync } from '../../numeric/memo.js';
import { SLACK } from '../../numeric/tolerances.js';
import type { Box } from '../../uncertainty/box.js';
import { bestExcess, worstExcess, type Row } from '../../uncertainty/row.js';
import { leastExcess, type Least } from './leastExcess.js';
import type { FailureMode, LimitState } from './limitState.js';
import { linearLimit } from './linearLimit.js';

/**
 * The excesses here are for deciding whether a design holds: one that is well below zero may be given lower
 * than it is. A design that breaks an `always` limit has the excess of the first such limit in every box.
 * Limits are worked out in their order, and only as far as an answer needs them, so the cheap ones should lead.
 */
export interface SeriesSystem {
  limits(): LimitState[];
  /** Given when the limits are inequalities that have no number in common. Each is then exact by itself. */
  rows?: Row[];
  /** False if it is found to break an `always` limit. */
  admissible(): boolean;
  /** Whether some limit is found to be exceeded in the box. */
  fails(box: Box): boolean;
  /** The greatest excess found in the box, and the least. That search may stop once it is down to `enough`. */
  worst(box: Box): number;
  best(box: Box, enough?: number): Least;
  /** The failure modes that come near to failing, at their worst in the whole box. `always` limits have none. */
  criticalModes(): FailureMode[];
  /** A bound on the greatest excess in the box, refined until it tells whether the design holds, if it can. */
  bound(box: Box): Promise<Bounded>;
  /** The same for the `always` limits alone. */
  requiredBound(): Promise<Bounded>;
}

export interface Bounded {
  bound: number;
  /** The same limits, whose searches also follow any failure that only the proof came upon. */
  system: SeriesSystem;
}

/** The excess of a design that nothing loads. */
const UNLOADED = -1;
/** A mode counts as critical from this utilisation. Below 1, so that a design nearby has the same ones. */
export const CRITICAL = 0.85;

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

  fails(box: Box): boolean {
    return this.worst(box) > SLACK;
  }

  worst(box: Box): number {
    let most = -Infinity;
    for (const row of this.rows) most = Math.max(most, worstExcess(row, box));
    return most;
  }

  best(box: Box): Least {
    let excess = -Infinity;
    const point = box.lo.slice();
    for (const row of this.rows) {
      excess = Math.max(excess, bestExcess(row, box));
      const { terms, weights } = row;
      for (let i = 0; i < terms.length; i++) if (weights[i] < 0) point[terms[i]] = box.hi[terms[i]];
    }
    return { excess, point };
  }

  criticalModes(): FailureMode[] {
    return this.limits().flatMap((limit) => limit.modes(this.whole, 0));
  }

  async bound(box: Box): Promise<Bounded> {
    return { bound: this.worst(box), system: this };
  }

  async requiredBound(): Promise<Bounded> {
    return { bound: UNLOADED, system: this };
  }
}

export function highestExcess(modes: readonly FailureMode[]): number {
  let most = UNLOADED;
  for (const { excess } of modes) if (excess > most) most = excess;
  return most;
}

/** The highest excess of any limit, which tells how near a design comes to holding; or else the first above `enough`. */
export function peakExcess(system: SeriesSystem, box: Box, whole: Box, enough = Infinity): number {
  let most = UNLOADED;
  for (const limit of system.limits()) {
    most = Math.max(most, limit.modes(limit.always ? whole : box, Infinity)[0].excess);
    if (most > enough) break;
  }
  return most;
}

function areSeparate(rows: (Row | undefined)[]): rows is Row[] {
  const terms = rows.flatMap((row) => row?.terms ?? []);
  return !rows.includes(undefined) && new Set(terms).size === terms.length;
}

/** `whole` is the interval box, which holds every box that is asked about. `known` are failures to follow too. */
export function seriesSystem(
  limits: LimitState[],
  context: { whole: Box; cancellation: Cancellation },
  known: FailureMode[] = [],
): SeriesSystem {
  const { whole, cancellation } = context;
  const rows = limits.map(({ row, always }) => (always ? undefined : row));
  if (areSeparate(rows)) return new SeparateRows(rows, whole);

  const modesOf = memo((i: number): FailureMode[] => [
    ...limits[i].modes(whole, limits[i].always ? 1 : CRITICAL),
    ...known.filter(({ limit }) => limit === i),
  ]);
  const excessIn = (modes: FailureMode[], box: Box): number =>
    highestExcess(box === whole ? modes : modes.map((mode) => mode.within(box)));
  const exceeds = (i: number, box: Box): boolean =>
    excessIn(modesOf(i), limits[i].always ? whole : box) > SLACK;
  const criticalModes = lazy(() => limits.flatMap(({ always }, i) => (always ? [] : modesOf(i))));
  const broken = lazy(() => limits.findIndex(({ always }, i) => always && exceeds(i, whole)));
  const admissible = (): boolean => broken() < 0;
  const breach = (): number => highestExcess(modesOf(broken()));

  async function prove(always: boolean, box: Box): Promise<Bounded> {
    let bound = UNLOADED;
    const missed: FailureMode[] = [];
    for (const limit of limits.filter((one) => one.always === always)) {
      const proof = await limit.bound(box, cancellation, SLACK);
      const { excess } = proof.worst;
      if (excess > SLACK && excess > system.worst(box) + SLACK) missed.push(proof.worst);
      bound = Math.max(bound, proof.bound);
      if (always && excess > SLACK) break;
    }
    const informed = missed.length > 0 && seriesSystem(limits, context, [...known, ...missed]);
    return { bound, system: informed || system };
  }

  const requiredBound = memoAsync(() => prove(true, whole));
  const wholeBound = memoAsync(() => prove(false, whole));
  const system: SeriesSystem = {
    limits: () => limits,
    admissible,
    criticalModes,
    fails: (box) => limits.some((_, i) => exceeds(i, box)),
    worst: (box) => (admissible() ? excessIn(criticalModes(), box) : breach()),
    best: (box, enough) =>
      admissible()
        ? leastExcess(criticalModes(), box, enough)
        : { excess: breach(), point: box.lo },
    requiredBound,
    async bound(box) {
      const required = await requiredBound();
      if (required.bound > SLACK) return required;
      return box === whole ? wholeBound() : prove(false, box);
    },
  };
  return system;
}
