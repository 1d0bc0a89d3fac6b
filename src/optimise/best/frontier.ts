import {
  isLarge,
  type ContinuousProblem,
  type Problem,
  type Reach,
} from '../../decision/core/problem.js';
import type { Design } from '../../decision/core/design.js';
import { alphaCut } from '../../decision/core/levels.js';
import { memoAsync, weakMemo } from '../../numeric/memo.js';
import { linspace } from '../../numeric/vector.js';
import type { Box } from '../../uncertainty/box.js';

/** The best designs, from the most cautious at 0 to the boldest at 1. */
export type Frontier = (t: number) => Promise<Design | undefined>;

/** The best design on a box, as a start or a rival. One from a search is spared a proof, which can take seconds. */
export const candidateOn = async (
  problem: Problem,
  box: Box,
  reach: Reach,
): Promise<Design | undefined> =>
  (problem.provedOptimum ? problem.finalBest : problem.best)(box, reach);

/** First those that hold on all of a shrinking box, then those that hold somewhere in a growing one. All who ask share them. */
export const levelFrontier = weakMemo((problem: Problem): Frontier =>
  memoAsync((t: number) =>
    candidateOn(
      problem,
      alphaCut(problem, 1 - Math.abs(2 * t - 1)),
      t <= 0.5 ? 'everywhere' : 'somewhere',
    ),
  ),
);

export async function frontierDesigns(frontier: Frontier, count = 13, end = 1): Promise<Design[]> {
  const designs: Design[] = [];
  for (const t of linspace(0, end, count)) {
    const design = await frontier(t);
    if (design) designs.push(design);
  }
  return designs;
}

/** Past this many variables, each design of the frontier costs more than a search for rivals. */
const MOST_VARIABLES = 24;

/** Those that are worth trying as rivals. The bolder half fail at the likely values, and so beat nothing. */
export async function frontierRivals(problem: ContinuousProblem): Promise<Design[]> {
  const costly =
    !problem.linear && (isLarge(problem) || problem.space.gain.length > MOST_VARIABLES);
  return costly ? [] : frontierDesigns(levelFrontier(problem), 7, 0.5);
}
