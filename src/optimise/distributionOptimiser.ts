// A continuous problem under the models that rest on distributions.
import type { Design } from '../decision/core/design.js';
import type { ContinuousProblem } from '../decision/core/problem.js';
import type { DistributionModel } from '../decision/models/distribution.js';
import type { Reliability } from '../decision/models/reliability.js';
import { meetsRow } from '../numeric/lp.js';
import { lazy, memo, memoAsync, weakMemo } from '../numeric/memo.js';
import { ROUNDING, SLACK } from '../numeric/tolerances.js';
import { sum } from '../numeric/vector.js';
import { bestOfList } from './best/bestOfList.js';
import { chanceSearch, type ChanceSearch } from './best/chanceSearch.js';
import {
  dominanceTolerance,
  type BestDesigns,
  type Goal,
  type MaximalDesigns,
  type Maximality,
  type Optimum,
  type Verdict,
} from './optimiser.js';
import { rangesOf } from './ranges/ends.js';
import { anchorsOf, roughSet } from './ranges/maximalSet.js';
import { searchRival, type RivalSearch } from './rivals/rivalSearch.js';
import type { Methods } from './underEachModel.js';

/** The most verdicts spent on the maximal set, and the same times the count of numbers. Each is a search by sampling. */
const [MOST_VERDICTS, MOST_WORK] = [40, 400];

/** The ranges over the one best design and those that differ from it by a trade that changes nothing. */
function tiedRanges(problem: ContinuousProblem, x: Design, sure: boolean): MaximalDesigns {
  const { lower, upper } = problem.space;
  const { gainRange, ranges } = rangesOf(problem, [x]);
  for (const group of problem.linear?.trades?.(sure) ?? []) {
    const spare = sum(group.map((i) => x[i] - lower[i]));
    const room = sum(group.map((i) => upper[i] - x[i]));
    for (const i of group)
      ranges[i] = [Math.max(lower[i], upper[i] - room), Math.min(upper[i], lower[i] + spare)];
  }
  return { gainRange, ranges, exact: false };
}

/** The contaminated model has the probability model's searches, and so may a p-box. */
const searchCache = weakMemo((problem: ContinuousProblem) =>
  memo((reliability: Reliability) => chanceSearch(problem, reliability)),
);

/** The `simpler` models' best designs are always candidates. */
export function distributionMethods(
  problem: ContinuousProblem,
  model: DistributionModel,
  simpler: BestDesigns[],
): Omit<Methods, 'boldest'> {
  const { reliability, contamination: epsilon } = model;
  const search = searchCache(problem)(reliability);
  /** A search's steps can drift off an equality. */
  const inSpace = (x: Design | undefined): x is Design =>
    x !== undefined && problem.space.linearRows.every((row) => meetsRow(row, x, 10 * SLACK));

  async function searched(goal: Goal): Promise<(Design | undefined)[]> {
    if (epsilon === 1) return [];
    // A design that may hold earns ε on the upper side; on the lower, only one that surely holds does.
    if (goal === 'maximin') return search.optima('lower', 0);
    if (goal === 'maximax') return search.optima('upper', epsilon / (1 - epsilon));
    const { design: safest } = await optimum('maximin');
    const needed = goal / (1 - epsilon);
    if (!safest || needed >= 1) return [];
    const found = await search.assured(Math.min(1, needed * (1 + ROUNDING / 100)), safest);
    return [found, safest, ...(await search.levelGrid('lower'))];
  }

  const optimum = memoAsync(async (goal: Goal): Promise<Optimum> => {
    if (goal === 'maximax' && reliability.source.precise && epsilon === 0)
      return optimum('maximin');
    const designs: (Design | undefined)[] = [];
    for (const other of simpler) designs.push((await other.optimum(goal)).design);
    designs.push(...(await searched(goal)));
    const { design } = await bestOfList(problem, model, designs.filter(inSpace), goal);
    return { design, proved: false };
  });

  return {
    optimum,
    closest: () => problem.closest(reliability.boxFor(epsilon === 1 ? 0 : 1, 'lower')),
    maximality: (best) => distributionMaximality(problem, model, search, best),
  };
}

function distributionMaximality(
  problem: ContinuousProblem,
  model: DistributionModel,
  search: ChanceSearch,
  designs: BestDesigns,
): Maximality {
  const { maximin, maximax } = designs;
  const { precise } = model.reliability.source;
  const tolerance = lazy(() => dominanceTolerance(problem));

  /** The maximin design, then good designs in order of gain. */
  const candidates = memoAsync(async () => {
    const safest = (await maximin())!;
    const good = [...(await search.levelGrid('lower')), (await maximax()) ?? safest, safest];
    if (!precise) good.push(...(await search.levelGrid('upper')).slice(-3));
    return [safest, ...good.sort((a, b) => problem.gain(a) - problem.gain(b))];
  });

  async function verdict(x: Design, strongest = false): Promise<Verdict> {
    const prefer = model.preference(x);
    if (!model.maximinDecides) {
      const query: RivalSearch = {
        design: x,
        prefer,
        candidates: await candidates(),
        tolerance: tolerance(),
        aim: strongest ? 'strongest' : 'first',
      };
      return { ...(await searchRival(problem, query)), exact: false };
    }
    const design = (await maximin())!;
    const margin = await prefer.proved(design);
    // The maximin design comes from a search, so it can prove a design beaten, but not unbeaten.
    if (margin <= tolerance()) return { exact: false };
    return { rival: { design, margin }, exact: problem.linear !== undefined };
  }

  async function maximalSet(onProgress?: (fraction: number) => void): Promise<MaximalDesigns> {
    const best = (await maximin())!;
    if (model.maximinDecides)
      return tiedRanges(problem, best, (await model.chance(best, 'lower')).value === 1);
    const budget = Math.min(MOST_VERDICTS, MOST_WORK / problem.coefficients.length);
    const query = { ...(await anchorsOf(problem, model, designs)), verdict, onProgress };
    return roughSet(problem, query, await candidates(), budget);
  }

  return { verdict, maximalSet };
}
