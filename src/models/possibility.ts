// Nested boxes B(α) that shrink as a uniform level α rises (the paper's section 5).
import { contestPreference, nestedContest } from '../decision/gain.js';
import { failing, holding } from '../decision/levels.js';
import type { ContinuousProblem, Problem, Reach } from '../decision/problem.js';
import type { Design } from '../decision/space.js';
import { bestTradeoff, type Offer } from '../decision/tradeoff.js';
import { lazy, memoAsync } from '../numeric/memo.js';
import { crossing } from '../numeric/roots.js';
import { boxAt, type Box } from '../uncertainty/box.js';
import { failsWhereHolds, SLACK, worstWhereHolds } from '../uncertainty/row.js';
import { exploreMaximal } from './explore.js';
import { frontierDesigns, levelFrontier } from './frontier.js';
import { incumbent } from './incumbent.js';
import { dominanceTolerance, type ImprovableModel, type Judge, type Verdict } from './model.js';
import { searchRival, type Preference } from './rival.js';

export function possibilityModel(problem: Problem): ImprovableModel {
  const { coefficients, penalty } = problem;
  const thoroughness = problem.exact ? { gap: 2e-3, polish: 1e-11 } : { gap: 2e-2, polish: 2e-5 };

  /** Maximises (1 − α)·(F(α) − L) for the maximin, and p·(F(p) − L) for the maximax. */
  async function bestLevel(reach: Reach): Promise<Design | undefined> {
    const offer = (t: number, item: Box, design: Design | undefined): Offer<Box> => ({
      chance: 1 - t,
      stake: design ? problem.gain(design) - penalty : 0,
      item,
    });
    const best = await bestTradeoff((t) => {
      const box = boxAt(coefficients, reach === 'everywhere' ? t : 1 - t);
      const design = problem.best(box, reach);
      return design instanceof Promise
        ? design.then((found) => offer(t, box, found))
        : offer(t, box, design);
    }, thoroughness);
    return best && problem.evenBest(best.item, reach);
  }

  return {
    exact: true,
    chances(x) {
      const limit = problem.constraint(x);
      const lower = 1 - failing(problem, limit);
      return { lower, upper: lower > 0 ? 1 : holding(problem, limit) };
    },
    ...incumbent(
      problem,
      () => bestLevel('everywhere'),
      (x) => 1 - failing(problem, problem.constraint(x)),
    ),
    maximax: memoAsync(() => bestLevel('somewhere')),
    reliable: (assurance) => problem.evenBest(boxAt(coefficients, 1 - assurance), 'everywhere'),
  };
}

/** The preference of any rival over x (eq. 23). */
export function possibilisticPreference(problem: Problem, x: Design): Preference {
  const own = problem.constraint(x);
  const p = holding(problem, own);
  const stakeX = problem.gain(x) - problem.penalty;
  return (z, { fine, floor }) => {
    const rival = problem.constraint(z);
    const alpha = failing(problem, rival);
    const given = (beta: number): number =>
      contestPreference(problem.gain(z) - problem.penalty, stakeX, nestedContest(p, alpha, beta));
    if (Math.min(alpha, p) === 0 || given(0) <= floor) return given(0);
    const [rowsZ, rowsX] = [rival.rows(fine), own.rows(fine)];
    // One row each has a smooth excess to follow; many rows are quicker to ask for a yes or a no.
    const apart = (level: number): number => {
      const box = boxAt(problem.coefficients, level);
      return problem.exact
        ? worstWhereHolds(rowsZ, rowsX, box) - SLACK
        : Number(failsWhereHolds(rowsZ, rowsX, box)) - 0.5;
    };
    return given(
      crossing(apart, 0, Math.min(alpha, p), problem.exact ? 1e-12 : fine ? 1e-6 : 1e-4),
    );
  };
}

/** Every design with the lower gain of the maximin, or the upper gain of the maximax, is maximal too. */
async function tiedExtremes(
  problem: ContinuousProblem,
  [safest, boldest]: Design[],
  direction: number[],
): Promise<Design[]> {
  const tie = (
    x: Design,
    levelOf: typeof failing,
    reach: Reach,
  ): Promise<Design | undefined> | undefined =>
    problem.extreme?.(direction, {
      floor: problem.gain(x),
      box: boxAt(problem.coefficients, levelOf(problem, problem.constraint(x))),
      reach,
    });
  return [
    await tie(safest, failing, 'everywhere'),
    await tie(boldest, holding, 'somewhere'),
  ].filter((x) => x !== undefined);
}

export function possibilityJudge(problem: ContinuousProblem): Judge {
  const model = possibilityModel(problem);
  const tolerance = lazy(() => dominanceTolerance(problem));
  const frontier = levelFrontier(problem);
  const candidates = memoAsync(async () => [
    (await model.maximin())!,
    ...(await frontierDesigns(frontier)),
  ]);

  async function verdict(x: Design, strongest = false): Promise<Verdict> {
    const prefer = possibilisticPreference(problem, x);
    if (!problem.challenge) {
      const search = {
        design: x,
        prefer,
        candidates: await candidates(),
        tolerance: tolerance(),
        strongest,
      };
      const rival = await searchRival(problem, search);
      return { rival, exact: rival !== undefined };
    }
    const preference = (z: Design): number => prefer(z, { fine: true, floor: -Infinity });
    const maximin = (await model.maximin())!;
    const { rival, settled } = await problem.challenge({
      design: x,
      possibility: holding(problem, problem.constraint(x)),
      tolerance: tolerance(),
      incumbent: { design: maximin, margin: preference(maximin) },
      strongest,
      preference,
    });
    return rival.margin > tolerance() ? { rival, exact: true } : { exact: settled };
  }

  return {
    ...model,
    verdict,
    async maximalRanges(onProgress) {
      const anchors = [(await model.maximin())!, (await model.maximax())!];
      // A verdict's cost grows faster than the square of the number of coefficients.
      const budget = Math.min(
        problem.exact ? 400 : 100,
        400_000 / problem.coefficients.length ** 2,
      );
      const ties =
        budget >= 1
          ? (direction: number[]): Promise<Design[]> => tiedExtremes(problem, anchors, direction)
          : undefined;
      return exploreMaximal(problem, { verdict, anchors, ties, frontier, budget, onProgress });
    },
    closest: () => problem.closest(boxAt(problem.coefficients, 1)),
  };
}
