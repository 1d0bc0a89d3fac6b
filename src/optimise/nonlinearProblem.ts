// A problem whose limits are not linear in the design, solved by search. Its variables share a total.
import { gainSpan, type Design } from '../decision/core/design.js';
import type { ContinuousProblem, Reach } from '../decision/core/problem.js';
import { seriesSystem } from '../decision/core/seriesSystem.js';
import { memoAsync, weakMemo } from '../numeric/memo.js';
import { CONVERGED, SLACK } from '../numeric/tolerances.js';
import { dot } from '../numeric/vector.js';
import type { Box } from '../uncertainty/box.js';
import { searchedRivals } from './rivals/candidates.js';
import type { NonlinearSystem } from './best/limitProgram.js';
import { localBest } from './best/localBest.js';
import type { LocalOptimum } from './best/localSearch.js';
import { multistart, refine } from './best/multistart.js';

/** A design that its bound does not prove is given more room and solved again, so many times. */
const MOST_PROOFS = 5;

export function nonlinearProblem(
  system: NonlinearSystem,
  {
    coefficients,
    penalty,
    contamination,
    cancellation,
    effort,
    owners,
  }: Pick<
    ContinuousProblem,
    'coefficients' | 'penalty' | 'contamination' | 'cancellation' | 'effort' | 'owners'
  >,
): ContinuousProblem {
  const { space, whole } = system;
  const [least, most] = gainSpan(space);
  const search = {
    ...system,
    cancellation,
    effort,
    scale: most - least > SLACK * Math.abs(most) ? most - least : 1,
  };
  const { best: optimumOn, various } = multistart(search, coefficients);
  // Every model asks for the whole box.
  const onWhole = memoAsync((reach: Reach) => optimumOn(whole, reach));
  const optimum = (box: Box, reach: Reach): Promise<LocalOptimum> =>
    box === whole ? onWhole(reach) : optimumOn(box, reach);
  // A design's limits remember their worst cases.
  const limitsOf = weakMemo((x: Design) =>
    seriesSystem(system.limitStates(x), { whole, cancellation }),
  );

  /** Only what the bound proves is accepted. */
  async function finalBest(box: Box, reach: Reach): Promise<Design | undefined> {
    let top = await optimum(box, reach);
    for (let proofs = 1, margin = 0; top.excess <= CONVERGED; proofs++) {
      const limits = limitsOf(top.design);
      const { bound } = await (reach === 'everywhere' ? limits.bound(box) : limits.requiredBound());
      if (bound <= SLACK) return top.design;
      if (proofs === MOST_PROOFS) break;
      const open = [];
      for (const limit of limits
        .limits()
        .filter(({ always }) => always || reach === 'everywhere')) {
        const proof = await limit.bound(limit.always ? whole : box, cancellation, SLACK);
        if (proof.bound > SLACK) open.push(proof);
      }
      // Either the proof found a worse point, which joins the working set, or it could not close its gap.
      const gaps = open.map(({ worst, bound }) =>
        worst.excess > SLACK ? 0 : bound - worst.excess,
      );
      margin = Math.max(2 * margin, 1.2 * Math.max(0, ...gaps));
      top = await refine(
        search,
        { box, reach, margin },
        { point: top.point, modes: [...top.modes, ...open.map(({ worst }) => worst)] },
      );
    }
    return undefined;
  }

  const problem: ContinuousProblem = {
    space,
    coefficients,
    whole,
    penalty,
    contamination,
    cancellation,
    effort,
    owners,
    provedOptimum: false,
    gain: (x) => dot(space.gain, x),
    gainRange: () => [least, most],
    limitsOf,
    async best(box, reach) {
      const { design, excess } = await optimum(box, reach);
      return excess <= CONVERGED ? design : undefined;
    },
    finalBest,
    localOptima: various,
    localBest: (within, box, reach, start) =>
      localBest({ ...search, space: within }, box, reach, start),
    closest: async (box) => (await optimum(box, 'everywhere')).design,
    likelyRivals: (x, query) => searchedRivals(problem, system.limitStates, x, query),
  };
  return problem;
}
