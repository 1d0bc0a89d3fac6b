// A continuous problem under possibility.
import { gainSpan, type Design } from '../decision/design.js';
import { cutOf, possibilityOfFailure, possibilityOfHolding } from '../decision/levels.js';
import type { Model } from '../decision/models/model.js';
import type { ContinuousProblem, Reach } from '../decision/problem.js';
import { lazy, memoAsync } from '../numeric/memo.js';
import { possibilityDesigns } from './boxDesigns.js';
import { frontierDesigns, levelFrontier } from './frontier.js';
import { exploreMaximal } from './maximalRanges.js';
import {
  dominanceTolerance,
  type MaximalDesigns,
  type Optimiser,
  type Verdict,
} from './optimiser.js';
import { searchRival } from './rivalSearch.js';

/** The most verdicts spent on the maximal set, and their cost, which grows faster than the square of the count of numbers. */
const MOST_VERDICTS = { exact: 400, searched: 100 };
const MOST_WORK = 400_000;

/** Every design with the lower gain of the maximin, or the upper gain of the maximax, is maximal too. */
async function tiedExtremes(
  problem: ContinuousProblem,
  [safest, boldest]: Design[],
  direction: number[],
): Promise<Design[]> {
  const tie = (
    x: Design,
    levelOf: typeof possibilityOfFailure,
    reach: Reach,
  ): Promise<Design | undefined> | undefined =>
    problem.linear?.extreme(direction, {
      floor: problem.gain(x),
      box: cutOf(problem, levelOf(problem, problem.limitsOf(x))),
      reach,
    });
  return [
    await tie(safest, possibilityOfFailure, 'everywhere'),
    await tie(boldest, possibilityOfHolding, 'somewhere'),
  ].filter((x) => x !== undefined);
}

export function possibilityOptimiser(
  problem: ContinuousProblem,
  model: Model,
): Omit<Optimiser, 'boldest'> {
  const best = possibilityDesigns(problem, model);
  const tolerance = lazy(() => dominanceTolerance(gainSpan(problem.space), problem.penalty));
  const frontier = lazy(() => levelFrontier(problem));
  const good = memoAsync(() => frontierDesigns(frontier()));

  async function verdict(x: Design, strongest = false): Promise<Verdict> {
    const prefer = model.preference(x);
    const maximin = (await best.maximin())!;
    const test = problem.linear?.dominanceTest;
    if (!test) {
      const candidates = [maximin, ...(await good())];
      const found = await searchRival(problem, {
        design: x,
        prefer,
        candidates,
        tolerance: tolerance(),
        strongest,
      });
      return {
        ...found,
        exact: found.rival !== undefined && (strongest || problem.linear !== undefined),
      };
    }
    const preference = (z: Design): number => prefer(z, 'proved');
    const { rival, settled } = await test({
      design: x,
      possibility: possibilityOfHolding(problem, problem.limitsOf(x)),
      tolerance: tolerance(),
      incumbent: { design: maximin, margin: preference(maximin) },
      strongest,
      preference,
    });
    return rival.margin > tolerance() ? { rival, exact: true } : { exact: settled };
  }

  async function maximalSet(onProgress?: (fraction: number) => void): Promise<MaximalDesigns> {
    const safest = (await best.maximin())!;
    const anchors = [safest, (await best.maximax()) ?? safest];
    const budget = Math.min(
      MOST_VERDICTS[problem.linear ? 'exact' : 'searched'],
      MOST_WORK / problem.coefficients.length ** 2,
    );
    const ties =
      budget >= 1
        ? (direction: number[]): Promise<Design[]> => tiedExtremes(problem, anchors, direction)
        : undefined;
    return exploreMaximal(problem, {
      verdict,
      anchors,
      ties,
      frontier: frontier(),
      budget,
      onProgress,
    });
  }

  return Object.assign(best, {
    verdict,
    maximalSet,
    closest: () => problem.closest(cutOf(problem, 1)),
  });
}
