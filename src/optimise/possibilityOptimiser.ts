// A continuous problem under possibility.
import type { Design } from '../decision/core/design.js';
import { alphaCut, possibilityOfFailure, possibilityOfHolding } from '../decision/core/levels.js';
import type { ContinuousProblem, RivalAim } from '../decision/core/problem.js';
import type { Model } from '../decision/models/model.js';
import { lazy } from '../numeric/memo.js';
import { possibilityOptimum } from './best/boxDesigns.js';
import { frontierRivals } from './best/frontier.js';
import {
  dominanceTolerance,
  type BestDesigns,
  type Maximality,
  type Optimiser,
  type Verdict,
} from './optimiser.js';
import { anchorsOf, possibilitySet } from './ranges/maximalSet.js';
import { searchRival } from './rivals/rivalSearch.js';
import type { Methods } from './underEachModel.js';

function possibilityMaximality(
  problem: ContinuousProblem,
  model: Model,
  best: BestDesigns,
): Maximality {
  const tolerance = lazy(() => dominanceTolerance(problem));

  async function judge(x: Design, aim: RivalAim): Promise<Verdict> {
    const prefer = model.preference(x);
    const maximin = (await best.maximin())!;
    const test = problem.linear?.dominanceTest;
    if (!test) {
      const candidates = [maximin, ...(await frontierRivals(problem))];
      const found = await searchRival(problem, {
        design: x,
        prefer,
        candidates,
        tolerance: tolerance(),
        aim,
      });
      return {
        ...found,
        exact: found.rival !== undefined && aim === 'strongest',
      };
    }
    // For linear limits the estimate is exact.
    const preference = (z: Design): number => prefer.estimate(z, 'fine');
    const limits = problem.limitsOf(x);
    const { rival, settled } = await test({
      design: x,
      possibility: possibilityOfHolding(problem, limits),
      failure: () => possibilityOfFailure(problem, limits),
      tolerance: tolerance(),
      maximin: { design: maximin, margin: preference(maximin) },
      aim,
      preference,
    });
    return rival.margin > tolerance() ? { rival, exact: true } : { exact: settled };
  }

  const verdict: Optimiser['verdict'] = (x, strongest) =>
    judge(x, strongest ? 'strongest' : 'first');

  const maximalSet: Optimiser['maximalSet'] = async (onProgress) =>
    possibilitySet(problem, {
      ...(await anchorsOf(problem, model, best)),
      verdict,
      edgeVerdict: (x) => judge(x, 'edge'),
      onProgress,
    });

  return { verdict, maximalSet };
}

export const possibilityMethods = (
  problem: ContinuousProblem,
  model: Model,
): Omit<Methods, 'boldest'> => ({
  optimum: (goal) => possibilityOptimum(problem, goal),
  closest: () => problem.closest(alphaCut(problem, 1)),
  maximality: (best) => possibilityMaximality(problem, model, best),
});
