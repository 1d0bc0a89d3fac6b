import type { Problem } from '../decision/problem.js';
import type { Design } from '../decision/design.js';
import { cutOf } from '../decision/levels.js';
import { memoAsync } from '../numeric/memo.js';
import { linspace } from '../numeric/vector.js';

/** The best designs, from the most cautious at 0 to the boldest at 1. */
export type Frontier = (t: number) => Promise<Design | undefined>;

/** First those that hold on all of a shrinking box, then those that hold somewhere in a growing one. */
export function levelFrontier(problem: Problem): Frontier {
  return memoAsync((t: number) =>
    problem.finalBest(
      cutOf(problem, 1 - Math.abs(2 * t - 1)),
      t <= 0.5 ? 'everywhere' : 'somewhere',
    ),
  );
}

export async function frontierDesigns(frontier: Frontier, count = 13): Promise<Design[]> {
  const designs: Design[] = [];
  for (const t of linspace(0, 1, count)) {
    const design = await frontier(t);
    if (design) designs.push(design);
  }
  return designs;
}
