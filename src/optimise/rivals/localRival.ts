// One local search for a rival to a design x, by the exchange method.
import type { Design } from '../../decision/core/design.js';
import type { FailureMode } from '../../decision/core/limitState.js';
import type { Iterate } from '../../numeric/slp.js';
import { DOMINANCE } from '../../numeric/tolerances.js';
import { distance } from '../../numeric/vector.js';
import { slpAlongJumps } from '../jumps.js';
import { dominanceTolerance } from '../optimiser.js';
import { MOST_EXCHANGES, scanned, WorkingSet } from '../workingSet.js';
import { rivalProgram, type Judged } from './rivalProgram.js';

/** A design, with the level α from which it is to hold. */
export interface Trial {
  design: Design;
  alpha: number;
}

export interface Reached extends Trial {
  slack: number;
  /** The trials that it took. */
  work: number;
}

export interface RivalDescent {
  /** What a unit of slack is worth, as a share of the range of gains. */
  worth: number;
  /** Whether the first rival will do. */
  first: boolean;
  mostTrials: number;
}

/** A rival is to exceed ε by this factor. */
const BEYOND = 1.02;
/** A search ends once a step promises less than this share of the slack that it has, or lacks. */
const SETTLED = 0.12;
/** One that comes within this share of the total of x would go on as the search from x did. */
const SAME = 0.02;

/** Gives the design of most slack that is met on the way from a start. The working set begins as x's own. */
export function localRivals(
  judged: Judged,
): (start: Trial, descent: RivalDescent) => Promise<Reached> {
  const { problem, design: x, possibility, limitStates } = judged;
  const { space, whole, cancellation } = problem;
  const n = x.length;
  const modesOf = (z: Design): FailureMode[] => scanned(limitStates(z), () => whole);
  const ownModes = modesOf(x);
  const epsilon = dominanceTolerance(problem);

  return async (start, { worth, first, mostTrials }) => {
    const set = new WorkingSet(ownModes);
    const program = rivalProgram(
      judged,
      { target: BEYOND * epsilon, worth: (worth * epsilon) / DOMINANCE },
      set,
    );
    let work = 0;
    function evaluate(point: number[]): Iterate {
      work++;
      return program.evaluate(point);
    }
    const cameBack = (point: number[]): boolean =>
      possibility === 1 && start.design !== x && distance(x, point) < SAME * space.total!;
    const options = {
      moveLimit: Math.min(0.1, 0.8 / n),
      steps: Math.min(mostTrials, 16 + 4 * n),
      tolerance: ({ objective: slack, point }: Iterate) =>
        first && (slack > 0 || cameBack(point)) ? Infinity : SETTLED * Math.abs(slack),
    };
    for (let round = 1, point = [...start.design, start.alpha, 0]; ; round++) {
      ({ point } = await slpAlongJumps(
        space,
        { ...program, evaluate },
        point,
        options,
        cancellation,
      ));
      const [design, alpha, slack] = [point.slice(0, n), point[n], point[n + 1]];
      // A further mode could only take slack away, so only a rival is scanned for one.
      const missed =
        slack > 0 ? modesOf(design).filter((mode) => mode.excess > 0 && !set.has(mode)) : [];
      if (missed.length === 0 || round === MOST_EXCHANGES) return { design, alpha, slack, work };
      set.add(missed);
    }
  };
}
