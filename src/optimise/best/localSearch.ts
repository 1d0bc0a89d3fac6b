// A local optimum on one box, by the exchange method: solve with the failure modes known so far, look for
// others at the result, add them, and solve again.
import { spaceAround, withoutSlivers, type Design } from '../../decision/core/design.js';
import type { FailureMode } from '../../decision/core/limitState.js';
import { highestExcess } from '../../decision/core/seriesSystem.js';
import type { Cancellation } from '../../numeric/cancellation.js';
import type { SlpOptions } from '../../numeric/slp.js';
import { CONVERGED } from '../../numeric/tolerances.js';
import { filled } from '../../numeric/vector.js';
import { slpAlongJumps } from '../jumps.js';
import { MOST_EXCHANGES, scanned, WorkingSet } from '../workingSet.js';
import { limitProgram, regionAt, type Demand, type NonlinearSystem } from './limitProgram.js';

export interface Start {
  /** A design, and perhaps its place in the box as well. */
  point: number[];
  /** The working set. Left out, it is found at the start. */
  modes?: FailureMode[];
  /** Where the searches that led here began. */
  origin?: number[];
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

/** A search that ends this far over a limit goes back to an origin that was better, with shorter steps. */
const RETREAT = { excess: 4e-3, most: 2, shrink: 5 };

/** With `exchange`, the result is searched for modes that the working set lacks. */
export async function localOptimum(
  search: LocalSearch,
  demand: Demand,
  start: Start,
  options: SlpOptions,
  exchange: boolean,
): Promise<LocalOptimum> {
  const { space } = search;
  const n = space.gain.length;
  const size = n + (demand.reach === 'somewhere' ? demand.box.lo.length : 0);
  const modesAt = (point: number[]): FailureMode[] =>
    scanned(search.limitStates(point.slice(0, n)), regionAt(search, demand, point));
  let point = start.point.concat(filled(size - start.point.length));
  const origin = start.origin ?? point;
  let retreats = 0;
  const set = new WorkingSet(start.modes ?? modesAt(point));
  for (let round = 1; ; round++) {
    const around = { ...search, space: spaceAround(space, point) };
    const program = limitProgram(around, demand, set, search.scale);
    const moveLimit = options.moveLimit / RETREAT.shrink ** retreats;
    const top = await slpAlongJumps(
      space,
      program,
      point,
      { ...options, moveLimit },
      search.cancellation,
    );
    point = withoutSlivers(space, top.point);
    set.prune();
    const allowed =
      Math.max(top.excess, options.allowance ?? CONVERGED) + CONVERGED - demand.margin;
    const modes = exchange ? modesAt(point) : [];
    const missed = modes.filter(({ excess }) => excess > allowed);
    const excess = Math.max(top.excess, ...missed.map((mode) => mode.excess + demand.margin));

    // A known mode that was missed has a second worst point, and both are kept.
    set.add(modes.filter((mode) => missed.includes(mode) || !set.has(mode)));
    const settled = missed.length === 0 && point === top.point;
    // No slope leads back over a jump in a check. With the mode beyond it known, a search stops short of it.
    if (
      exchange &&
      excess > RETREAT.excess &&
      retreats++ < RETREAT.most &&
      highestExcess(modesAt(origin)) < excess / 2
    )
      [point, round] = [origin, 0];
    else if (settled || round === MOST_EXCHANGES)
      return {
        point,
        modes: set.modes,
        origin,
        design: point.slice(0, n),
        objective: top.objective,
        excess,
      };
  }
}
