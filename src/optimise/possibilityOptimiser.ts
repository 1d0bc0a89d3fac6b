// A continuous problem under possibility.
import { gainSpan, type Design } from '../decision/core/design.js';
import { alphaCut, possibilityOfFailure, possibilityOfHolding } from '../decision/core/levels.js';
import type { Model } from '../decision/models/model.js';
import type { ContinuousProblem } from '../decision/core/problem.js';
import { lazy } from '../numeric/memo.js';
import { possibilityDesigns } from './best/boxDesigns.js';
import { frontierRivals, levelFrontier } from './best/frontier.js';
import { dominanceTolerance, type Optimiser, type Verdict } from './optimiser.js';
import { possibilitySet } from './ranges/possibilitySet.js';
import { searchRival } from './rivals/rivalSearch.js';

export function possibilityOptimiser(
  problem: ContinuousProblem,
  model: Model,
): Omit<Optimiser, 'boldest'> {
  const best = possibilityDesigns(problem, model);
  const tolerance = lazy(() => dominanceTolerance(gainSpan(problem.space), problem.penalty));
  const frontier = lazy(() => levelFrontier(problem));

  async function judge(x: Design, aim: 'first' | 'strongest' | 'edge'): Promise<Verdict> {
    const strongest = aim === 'strongest';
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
        thorough: aim === 'edge',
        strongest,
      });
      return {
        ...found,
        exact: found.rival !== undefined && (strongest || problem.linear !== undefined),
      };
    }
    const preference = (z: Design): number => prefer(z, 'proved');
    const limits = problem.limitsOf(x);
    const { rival, settled } = await test({
      design: x,
      possibility: possibilityOfHolding(problem, limits),
      failure: () => possibilityOfFailure(problem, limits),
      tolerance: tolerance(),
      incumbent: { design: maximin, margin: preference(maximin) },
      strongest,
      brief: aim === 'edge',
      preference,
    });
    return rival.margin > tolerance() ? { rival, exact: true } : { exact: settled };
  }

  const verdict: Optimiser['verdict'] = (x, strongest) =>
    judge(x, strongest ? 'strongest' : 'first');

  const maximalSet: Optimiser['maximalSet'] = (onProgress) =>
    possibilitySet(problem, {
      best,
      verdict,
      edgeVerdict: (x) => judge(x, 'edge'),
      frontier: frontier(),
      tolerance: tolerance(),
      onProgress,
    });

  return Object.assign(best, {
    verdict,
    maximalSet,
    closest: () => problem.closest(alphaCut(problem, 1)),
  });
}
