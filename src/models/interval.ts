// One box: all that is known is that each number lies in its interval (the paper's section 4).
import { contestPreference, nestedContest } from '../decision/gain.js';
import type { ContinuousProblem, MaximalRanges, Problem } from '../decision/problem.js';
import { axis, type Design } from '../decision/space.js';
import { memoAsync } from '../numeric/memo.js';
import { dot, type Range } from '../numeric/vector.js';
import { boxAt } from '../uncertainty/box.js';
import { SLACK, failsWhereHolds } from '../uncertainty/row.js';
import { exploreMaximal } from './explore.js';
import { levelFrontier } from './frontier.js';
import { incumbent } from './incumbent.js';
import type { ImprovableModel, Judge, Verdict } from './model.js';

export function intervalModel(problem: Problem): ImprovableModel {
  const box = boxAt(problem.coefficients, 0);
  const { maximin, consider } = incumbent(
    problem,
    () => problem.evenBest(box, 'everywhere'),
    (x) => Number(problem.constraint(x).worst(box) <= SLACK),
  );
  return {
    exact: true,
    chances(x) {
      const limit = problem.constraint(x);
      const lower = Number(limit.worst(box) <= SLACK);
      return { lower, upper: lower || Number(limit.best(box) <= SLACK) };
    },
    maximin,
    consider,
    maximax: memoAsync(() => problem.evenBest(box, 'somewhere')),
    reliable: () => maximin(),
  };
}

/** The least of G_z − G_x over the whole box. */
export function intervalPreference(problem: Problem, z: Design, x: Design, fine: boolean): number {
  const box = boxAt(problem.coefficients, 0);
  const [rival, own] = [problem.constraint(z), problem.constraint(x)];
  const xHolds = own.best(box) <= SLACK;
  const zFails = rival.worst(box) > SLACK;
  const both = xHolds && zFails && failsWhereHolds(rival.rows(fine), own.rows(fine), box);
  return contestPreference(
    problem.gain(z) - problem.penalty,
    problem.gain(x) - problem.penalty,
    nestedContest(Number(xHolds), Number(zFails), Number(both)),
  );
}

export function intervalJudge(problem: ContinuousProblem): Judge {
  const model = intervalModel(problem);
  const { space, extreme } = problem;
  const box = boxAt(problem.coefficients, 0);

  /** Eq. 18: x is maximal when it holds somewhere, and gains at least what the maximin design does. */
  async function verdict(x: Design): Promise<Verdict> {
    const design = (await model.maximin())!;
    const holds = model.chances(x).upper > 0;
    const margin = problem.gain(design) - (holds ? problem.gain(x) : problem.penalty);
    const rounding = SLACK * dot(space.gain.map(Math.abs), design);
    return holds && margin <= rounding
      ? { exact: problem.exact }
      : { rival: { design, margin }, exact: true };
  }

  async function maximalRanges(onProgress?: (fraction: number) => void): Promise<MaximalRanges> {
    const anchors = [(await model.maximin())!, (await model.maximax())!];
    if (!extreme) {
      return exploreMaximal(problem, {
        verdict,
        anchors,
        frontier: levelFrontier(problem),
        budget: 2000,
        onProgress,
      });
    }
    const gainRange = anchors.map(problem.gain) as Range;
    const ranges: Range[] = [];
    for (const [done, group] of space.likes.entries()) {
      const [i] = group;
      const end = async (sign: number): Promise<number> =>
        ((await extreme(axis(space, i, sign), { floor: gainRange[0], box, reach: 'somewhere' })) ??
          anchors[0])[i];
      const range: Range = [await end(-1), await end(1)];
      for (const j of group) ranges[j] = [...range];
      onProgress?.(done / space.likes.length);
    }
    return { gainRange, ranges, exact: true };
  }

  return { ...model, verdict, maximalRanges, closest: () => problem.closest(box) };
}
