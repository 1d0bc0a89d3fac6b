// A continuous problem under intervals.
import { axis, type Design } from '../decision/core/design.js';
import type { ContinuousProblem } from '../decision/core/problem.js';
import { SLACK } from '../numeric/tolerances.js';
import { dot, type Range } from '../numeric/vector.js';
import { intervalOptimum } from './best/boxDesigns.js';
import type { BestDesigns, MaximalDesigns, Maximality, Verdict } from './optimiser.js';
import { intervalSet } from './ranges/maximalSet.js';
import { intervalVerdict } from './rivals/intervalVerdict.js';
import type { Methods } from './underEachModel.js';

function intervalMaximality(problem: ContinuousProblem, best: BestDesigns): Maximality {
  const { space, linear, whole } = problem;
  const size = (z: Design): number => dot(space.gain.map(Math.abs), z);
  const verdict = (x: Design, proof = false): Promise<Verdict> =>
    intervalVerdict(problem, best, x, { proof, size });

  async function maximalSet(onProgress?: (fraction: number) => void): Promise<MaximalDesigns> {
    const safest = (await best.maximin())!;
    const anchors = [safest, (await best.maximax()) ?? safest];
    if (!linear) {
      const floor = problem.gain(safest) - SLACK * size(safest);
      return intervalSet(problem, { verdict, anchors, floor, onProgress });
    }
    // The set is a polytope, and a linear program gives each end of each range.
    const gainRange = anchors.map(problem.gain) as Range;
    const within = { floor: gainRange[0], box: whole, reach: 'somewhere' as const };
    const ranges: Range[] = [];
    for (const [done, group] of space.likes.entries()) {
      const [i] = group;
      const end = async (sign: number): Promise<number> =>
        ((await linear.extreme(axis(space, i, sign), within)) ?? safest)[i];
      const range: Range = [await end(-1), await end(1)];
      for (const j of group) ranges[j] = [...range];
      onProgress?.(done / space.likes.length);
    }
    return { gainRange, ranges, bounds: ranges.map((range) => [...range]), exact: true };
  }

  return { verdict, maximalSet };
}

export const intervalMethods = (problem: ContinuousProblem): Omit<Methods, 'boldest'> => ({
  optimum: (goal) => intervalOptimum(problem, goal),
  closest: () => problem.closest(problem.whole),
  maximality: (best) => intervalMaximality(problem, best),
});
