// A continuous problem under the models that rest on distributions.
import { gainSpan, type Design } from '../decision/core/design.js';
import { expectedGain } from '../decision/core/gain.js';
import type { DistributionModel } from '../decision/models/distribution.js';
import type { ContinuousProblem } from '../decision/core/problem.js';
import { meetsRow } from '../numeric/lp.js';
import { lazy, memoAsync } from '../numeric/memo.js';
import { ROUNDING, SLACK } from '../numeric/tolerances.js';
import { bestBy, blend, clamp, sum } from '../numeric/vector.js';
import type { Side } from '../uncertainty/randomBox.js';
import { chanceSearch } from './best/chanceSearch.js';
import type { Frontier } from './best/frontier.js';
import { incumbent } from './best/incumbent.js';
import { exploreMaximal, rangesOf } from './ranges/maximalRanges.js';
import {
  dominanceTolerance,
  type BestDesigns,
  type MaximalDesigns,
  type Optimiser,
  type Verdict,
} from './optimiser.js';
import { searchRival } from './rivals/rivalSearch.js';

export interface DistributionSetting {
  /** Whether this is the probability model, under which maximal means maximin (eq. 12). */
  single: boolean;
  /** Their best designs are always candidates. */
  interval: BestDesigns;
  possibility: BestDesigns;
}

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
  return { gainRange, ranges, exact: problem.linear !== undefined };
}

export function distributionOptimiser(
  problem: ContinuousProblem,
  model: DistributionModel,
  { single, interval, possibility }: DistributionSetting,
): Omit<Optimiser, 'boldest'> {
  const { chances, reliability, contamination: epsilon } = model;
  const { precise } = reliability.source;
  const search = chanceSearch(problem, reliability);
  const tolerance = lazy(() => dominanceTolerance(gainSpan(problem.space), problem.penalty));
  /** A search's steps can drift off an equality. */
  const inSpace = (x: Design | undefined): x is Design =>
    x !== undefined && problem.space.equalities.every((row) => meetsRow(row, x, 10 * SLACK));

  const bestOn = memoAsync(async (side: Side): Promise<Design | undefined> => {
    const simple = (other: BestDesigns): Promise<Design | undefined> =>
      side === 'lower' ? other.maximin() : other.maximax();
    // A design that may hold earns ε on the upper side; on the lower, only one that surely holds does.
    const optima =
      epsilon === 1
        ? []
        : await search.optima(side, side === 'upper' ? epsilon / (1 - epsilon) : 0);
    const scored = [await simple(interval), await simple(possibility), ...optima]
      .filter(inSpace)
      .map((x) => ({ x, chance: chances(x)[side] }))
      .filter(({ chance }) => chance > 0);
    return bestBy(scored, ({ x, chance }) => expectedGain(problem.gain(x), problem.penalty, chance))
      ?.x;
  });
  const { maximin, consider } = incumbent(problem, model, () => bestOn('lower'));
  const maximax = (): Promise<Design | undefined> =>
    precise && epsilon === 0 ? maximin() : bestOn('upper');

  async function reliable(assurance: number): Promise<Design | undefined> {
    const safest = await maximin();
    if (!safest) return undefined;
    const needed = assurance / (1 - epsilon);
    const found = [
      await interval.maximin(),
      await possibility.reliable(assurance),
      needed < 1
        ? await search.assured(Math.min(1, needed * (1 + ROUNDING / 100)), safest)
        : undefined,
    ];
    return bestBy(
      found.filter(inSpace).filter((x) => chances(x).lower >= assurance),
      problem.gain,
    );
  }

  /** The maximin design, then good designs in order of gain. */
  const candidates = memoAsync(async () => {
    const safest = (await maximin())!;
    const good = [...(await search.levelGrid('lower')), (await maximax()) ?? safest, safest];
    if (!precise) good.push(...(await search.levelGrid('upper')).slice(-3));
    return [safest, ...good.sort((a, b) => problem.gain(a) - problem.gain(b))];
  });
  const frontier: Frontier = async (t) => {
    const designs = (await candidates()).slice(1);
    const position = t * (designs.length - 1);
    const i = clamp(Math.floor(position), 0, designs.length - 2);
    return blend(designs[i], designs[i + 1], position - i);
  };

  async function verdict(x: Design, strongest = false): Promise<Verdict> {
    const prefer = model.preference(x);
    if (!single) {
      const query = {
        design: x,
        prefer,
        candidates: await candidates(),
        tolerance: tolerance(),
        strongest,
      };
      return { rival: (await searchRival(problem, query)).rival, exact: false };
    }
    const design = (await maximin())!;
    const margin = prefer(design, 'proved');
    return {
      rival: margin > tolerance() ? { design, margin } : undefined,
      exact: problem.linear !== undefined,
    };
  }

  async function maximalSet(onProgress?: (fraction: number) => void): Promise<MaximalDesigns> {
    const best = (await maximin())!;
    if (single) return tiedRanges(problem, best, chances(best).lower === 1);
    const budget = Math.min(MOST_VERDICTS, MOST_WORK / problem.coefficients.length);
    return exploreMaximal(problem, {
      verdict,
      anchors: [best, (await maximax()) ?? best],
      frontier,
      budget,
      onProgress,
    });
  }

  return {
    chances,
    preference: model.preference,
    provedOptimum: () => false,
    maximin,
    consider,
    maximax,
    reliable: memoAsync(reliable),
    verdict,
    maximalSet,
    closest: () => problem.closest(reliability.boxFor(epsilon === 1 ? 0 : 1, 'lower')),
  };
}
