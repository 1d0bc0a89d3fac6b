// All of a design's limits together. It holds at a point when every one is met at that same point.
import type { Cancellation } from '../../numeric/cancellation.js';
import { lazy, memoAsync } from '../../numeric/memo.js';
import { SLACK } from '../../numeric/tolerances.js';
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

/** The highest excess of any limit, which tells how near a design that fails comes to holding. */
export const peakExcess = (system: SeriesSystem, box: Box, whole: Box): number =>
  highestExcess(
    system.limits().map((limit) => limit.modes(limit.always ? whole : box, Infinity)[0]),
  );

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

  const modesOf = (always: boolean, floor: number): FailureMode[] => [
    ...limits.flatMap((limit) => (limit.always === always ? limit.modes(whole, floor) : [])),
    ...known.filter(({ limit }) => limits[limit].always === always),
  ];
  const criticalModes = lazy(() => modesOf(false, CRITICAL));
  const breach = lazy(() => highestExcess(modesOf(true, 1)));
  const admissible = (): boolean => breach() <= SLACK;

  async function prove(always: boolean, box: Box): Promise<Bounded> {
    let bound = UNLOADED;
    const missed: FailureMode[] = [];
    for (const limit of limits.filter((one) => one.always === always)) {
      const proof = await limit.bound(box, cancellation, SLACK);
      const { excess } = proof.worst;
      if (excess > SLACK && excess > system.worst(box) + SLACK) missed.push(proof.worst);
      bound = Math.max(bound, proof.bound);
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
    worst(box) {
      if (!admissible()) return breach();
      const modes = criticalModes();
      return highestExcess(box === whole ? modes : modes.map((mode) => mode.within(box)));
    },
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
