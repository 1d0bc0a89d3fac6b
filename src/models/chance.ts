// The models that rest on distributions: probability, p-box, mixed, and contaminated, which is a
// probability model that gives way to the whole interval box with chance ε.
import { contestPreference, expectedGain } from '../decision/gain.js';
import { contaminate } from '../decision/previsions.js';
import type { ContinuousProblem, MaximalRanges } from '../decision/problem.js';
import type { Design } from '../decision/space.js';
import { meetsRow } from '../numeric/lp.js';
import { lazy, memoAsync } from '../numeric/memo.js';
import { bestBy, blend, clamp, sum } from '../numeric/vector.js';
import type { RandomBox, Side } from '../uncertainty/randomBox.js';
import { chanceSearch } from './chanceSearch.js';
import { exploreMaximal, rangesOf } from './explore.js';
import type { Frontier } from './frontier.js';
import { incumbent } from './incumbent.js';
import { intervalPreference } from './interval.js';
import { dominanceTolerance, type Chances, type Judge, type Model, type Verdict } from './model.js';
import { oddsOf, type Odds } from './odds.js';
import { searchRival, type Preference } from './rival.js';

export interface ChanceSetting {
  source: RandomBox;
  /** Given for the contaminated model only. */
  contamination?: number;
  /** Whether this is the probability model, under which maximal means maximin (eq. 12). */
  linear: boolean;
  /** Their best designs are always candidates. */
  interval: Model;
  possibility: Model;
}

function chancePreference(
  problem: ContinuousProblem,
  odds: Odds,
  x: Design,
  epsilon: number,
): Preference {
  const { penalty } = problem;
  const stakeX = problem.gain(x) - penalty;
  const chance = (z: Design, side: Side, fine: boolean): number =>
    fine ? odds.chance(z, side).chance : odds.rough(z, side);
  const own = [false, true].map((fine) =>
    lazy(() => ({ lower: chance(x, 'lower', fine), upper: chance(x, 'upper', fine) })),
  );
  return (z, { fine, floor }) => {
    const stakeZ = problem.gain(z) - penalty;
    const { lower, upper } = own[Number(fine)]();
    const zHolds = chance(z, 'lower', fine);
    // No preference exceeds the rise in lower gain, nor that in upper gain.
    const rise = stakeZ * zHolds - stakeX * lower;
    if (odds.source.precise) {
      if (epsilon === 0) return rise;
      const hope = contaminate(rise, stakeZ, epsilon);
      return hope <= floor
        ? hope
        : contaminate(rise, intervalPreference(problem, z, x, fine), epsilon);
    }
    if (rise <= floor) return rise;
    const ceiling = Math.min(rise, stakeZ * chance(z, 'upper', fine) - stakeX * upper);
    if (ceiling <= floor) return ceiling;
    const contest = odds.contest(z, x, { xHolds: upper, zFails: 1 - zHolds }, fine);
    return Math.min(ceiling, contestPreference(stakeZ, stakeX, contest));
  };
}

/** The ranges over the one best design and those that differ from it by a trade that changes nothing. */
function tiedRanges(problem: ContinuousProblem, x: Design, sure: boolean): MaximalRanges {
  const { lower, upper } = problem.space;
  const { gainRange, ranges } = rangesOf(problem, [x]);
  for (const group of problem.trades?.(sure) ?? []) {
    const spare = sum(group.map((i) => x[i] - lower[i]));
    const room = sum(group.map((i) => upper[i] - x[i]));
    for (const i of group) {
      ranges[i] = [Math.max(lower[i], upper[i] - room), Math.min(upper[i], lower[i] + spare)];
    }
  }
  return { gainRange, ranges, exact: problem.exact };
}

export function chanceJudge(problem: ContinuousProblem, setting: ChanceSetting): Judge {
  const { source, contamination: epsilon = 0, linear, interval, possibility } = setting;
  const odds = oddsOf(problem, source);
  const search = chanceSearch(problem, odds);
  const tolerance = lazy(() => dominanceTolerance(problem));

  function chances(x: Design): Chances {
    const trusted = odds.chances(x);
    if (epsilon === 0) return trusted;
    const vacuous = interval.chances(x);
    const [lower, upper] = (['lower', 'upper'] as const).map((side) =>
      contaminate(trusted[side], vacuous[side], epsilon),
    );
    return { ...trusted, lower, upper };
  }

  /** A climb's steps can drift off an equality. */
  const inSpace = (x: Design): boolean =>
    problem.space.equalities.every((row) => meetsRow(row, x, 1e-8));

  const bestOn = memoAsync(async (side: Side): Promise<Design | undefined> => {
    const simple = (model: Model): Promise<Design | undefined> =>
      side === 'lower' ? model.maximin() : model.maximax();
    // A design that may hold earns ε on the upper side; on the lower, only one that surely holds does.
    const peaks =
      epsilon === 1 ? [] : await search.peaks(side, side === 'upper' ? epsilon / (1 - epsilon) : 0);
    const designs = [await simple(interval), await simple(possibility), ...peaks].filter(
      (x) => x !== undefined,
    );
    const scored = designs
      .filter(inSpace)
      .map((x) => ({ x, chance: chances(x)[side] }))
      .filter(({ chance }) => chance > 0);
    const score = ({ x, chance }: { x: Design; chance: number }): number =>
      expectedGain(problem.gain(x), problem.penalty, chance);
    return scored.length > 0 ? bestBy(scored, score).x : undefined;
  });
  const { maximin, consider } = incumbent(
    problem,
    () => bestOn('lower'),
    (x) => chances(x).lower,
  );
  const maximax = (): Promise<Design | undefined> =>
    source.precise && epsilon === 0 ? maximin() : bestOn('upper');

  async function reliable(assurance: number): Promise<Design | undefined> {
    const safest = await maximin();
    if (!safest) return undefined;
    const needed = assurance / (1 - epsilon);
    const found = [
      await interval.maximin(),
      await possibility.reliable(assurance),
      needed < 1 ? await search.assured(needed * (1 + 1e-14), safest) : undefined,
    ];
    const fit = found.filter(
      (x): x is Design => x !== undefined && inSpace(x) && chances(x).lower >= assurance,
    );
    return fit.length > 0 ? bestBy(fit, problem.gain) : undefined;
  }

  /** The maximin design, then good designs in order of gain. */
  const candidates = memoAsync(async () => {
    const good = [...(await search.ladder('lower')), (await maximax())!, (await maximin())!];
    if (!source.precise) good.push(...(await search.ladder('upper')).slice(-3));
    return [(await maximin())!, ...good.sort((a, b) => problem.gain(a) - problem.gain(b))];
  });
  const frontier: Frontier = async (t) => {
    const designs = (await candidates()).slice(1);
    const position = t * (designs.length - 1);
    const i = clamp(Math.floor(position), 0, designs.length - 2);
    return blend(designs[i], designs[i + 1], position - i);
  };

  async function verdict(x: Design, strongest = false): Promise<Verdict> {
    const prefer = chancePreference(problem, odds, x, epsilon);
    if (!linear) {
      const rival = await searchRival(problem, {
        design: x,
        prefer,
        candidates: await candidates(),
        tolerance: tolerance(),
        strongest,
      });
      return { rival, exact: false };
    }
    const design = (await maximin())!;
    const margin = prefer(design, { fine: true, floor: -Infinity });
    return { rival: margin > tolerance() ? { design, margin } : undefined, exact: problem.exact };
  }

  async function maximalRanges(onProgress?: (fraction: number) => void): Promise<MaximalRanges> {
    const best = (await maximin())!;
    if (linear) return tiedRanges(problem, best, chances(best).lower === 1);
    const budget = Math.min(40, 400 / problem.coefficients.length);
    return exploreMaximal(problem, {
      verdict,
      anchors: [best, (await maximax())!],
      frontier,
      budget,
      onProgress,
    });
  }

  const closest = (): Promise<Design> =>
    problem.closest(odds.boxFor(epsilon === 1 ? 0 : 1, 'lower'));
  return {
    exact: false,
    chances,
    maximin,
    consider,
    maximax,
    reliable: memoAsync(reliable),
    verdict,
    maximalRanges,
    closest,
  };
}
