// A local optimum on one box, by the exchange method: solve with the failure modes known so far, look for
// others at the result, add them, and solve again.
import { spaceAround, withoutSlivers, type Design } from '../../decision/design.js';
import type { ModeKey } from '../../decision/limitState.js';
import type { Cancellation } from '../../numeric/cancellation.js';
import { slp, type SlpOptions } from '../../numeric/slp.js';
import { CONVERGED, AGREEMENT } from '../../numeric/tolerances.js';
import { filled } from '../../numeric/vector.js';
import { limitProgram, regionAt, type Demand, type NonlinearSystem } from './limitProgram.js';

export interface Start {
  /** A design, and perhaps its place in the box as well. */
  point: number[];
  /** The working set. Left out, it is found at the start. */
  keys?: ModeKey[];
}

export interface LocalOptimum extends Required<Start> {
  design: Design;
  objective: number;
  excess: number;
}

export interface LocalSearch extends NonlinearSystem {
  /** What the gain is divided by, so that tolerances are shares of its range. */
  scale: number;
  cancellation: Cancellation;
  effort?: number;
}

/** A mode joins the working set from this utilisation. */
const WORKING = 0.7;
const MOST_EXCHANGES = 6;

/** Without the modes that have fallen well away, and with one of any two that have come to the same worst case. */
function pruned(keys: (ModeKey & { excess?: number })[]): ModeKey[] {
  const floor = Math.min(WORKING ** 1.5 - 1, Math.max(...keys.map(({ excess = 0 }) => excess)));
  const distinct = new Map(
    keys.map((key) => [`${key.limit} ${key.id} ${Math.round((key.excess ?? 0) / AGREEMENT)}`, key]),
  );
  return [...distinct.values()].filter(({ excess = 0 }) => excess >= floor);
}

/** With `exchange`, the result is searched for modes that the working set lacks. */
export async function localOptimum(
  search: LocalSearch,
  demand: Demand,
  start: Start,
  options: SlpOptions,
  exchange: boolean,
): Promise<LocalOptimum> {
  const { space, scale, cancellation } = search;
  const n = space.gain.length;
  const size = n + (demand.reach === 'somewhere' ? demand.box.lo.length : 0);
  const modesAt = (point: number[]): (ModeKey & { excess: number })[] => {
    const regionOf = regionAt(search, demand, point);
    const modes = search
      .limitStates(point.slice(0, n))
      .flatMap((limit) => limit.modes(regionOf(limit), WORKING));
    const floor = Math.min(WORKING - 1, Math.max(...modes.map(({ excess }) => excess)));
    return modes.filter(({ excess }) => excess >= floor);
  };
  let point = start.point.concat(filled(size - start.point.length));
  let keys: ModeKey[] = start.keys?.slice() ?? modesAt(point);
  for (let round = 1; ; round++) {
    const program = limitProgram(
      { ...search, space: spaceAround(space, point) },
      demand,
      keys,
      scale,
    );
    const top = await slp(program, point, options, cancellation);
    point = withoutSlivers(space, top.point);
    keys = pruned(keys);
    const allowed =
      Math.max(top.excess, options.allowance ?? CONVERGED) + CONVERGED - demand.margin;
    const modes = exchange ? modesAt(point) : [];
    const missed = modes.filter(({ excess }) => excess > allowed);
    const excess = Math.max(top.excess, ...missed.map((mode) => mode.excess + demand.margin));
    const isKnown = (mode: ModeKey): boolean =>
      keys.some(({ limit, id }) => limit === mode.limit && id === mode.id);
    // A known mode that was missed has a second worst point, and both are kept.
    keys = keys.concat(modes.filter((mode) => missed.includes(mode) || !isKnown(mode)));
    if ((missed.length === 0 && point === top.point) || round === MOST_EXCHANGES)
      return { point, keys, design: point.slice(0, n), objective: top.objective, excess };
  }
}
