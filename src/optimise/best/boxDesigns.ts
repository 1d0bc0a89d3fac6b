// The best designs under intervals and under possibility, for any problem that can find its best on a box.
import type { Design } from '../../decision/core/design.js';
import { alphaCut } from '../../decision/core/levels.js';
import { isLarge, type Problem, type Reach } from '../../decision/core/problem.js';
import { provedPossibilityOfFailure } from '../../decision/proof/provedLevels.js';
import type { Box } from '../../uncertainty/box.js';
import type { Goal, Optimum } from '../optimiser.js';
import { levelSearch, type Offer } from './levelSearch.js';

export const reachOf = (goal: Goal): Reach => (goal === 'maximax' ? 'somewhere' : 'everywhere');

export async function intervalOptimum(problem: Problem, goal: Goal): Promise<Optimum> {
  const design = await problem.finalBest(problem.whole, reachOf(goal));
  return { design, proved: problem.provedOptimum };
}

/** An exact F(α) is cheap, and worth polishing to rounding. One from a search is good to about five digits, and a large problem's to three. */
const THOROUGHNESS = {
  proved: { gap: 2e-3, polish: 1e-11 },
  searched: { gap: 2e-2, polish: 2e-5 },
  large: { gap: 0.1, polish: 2e-3 },
};

interface Level {
  t: number;
  design?: Design;
}

/** Past so many, as with test results, no one cut stands out. */
const MOST_KINKS = 8;

/** The levels between 0 and 1 at which some number has a cut. */
function cutLevels({ coefficients }: Problem): number[] {
  const levels = new Set<number>();
  for (const { number } of coefficients)
    for (let i = 1; i < number.cuts.length - 1; i++) levels.add(number.cuts[i].level);
  return levels.size > MOST_KINKS ? [] : [...levels];
}

/** Maximises (1 − α)·(F(α) − L) for the maximin, and p·(F(p) − L) for the maximax. */
async function bestLevel(problem: Problem, reach: Reach): Promise<Design | undefined> {
  const boxAt = (t: number): Box => alphaCut(problem, reach === 'everywhere' ? t : 1 - t);
  const offer = (t: number, design: Design | undefined): Offer<Level> => ({
    chance: 1 - t,
    stake: design ? problem.gain(design) - problem.penalty : 0,
    item: { t, design },
  });
  const { provedOptimum } = problem;
  const { gap, polish } =
    THOROUGHNESS[provedOptimum ? 'proved' : isLarge(problem) ? 'large' : 'searched'];
  const kinks = cutLevels(problem).map((level) => (reach === 'everywhere' ? level : 1 - level));
  const peakBy = (bestOn: Problem['best']): Promise<Offer<Level> | undefined> =>
    levelSearch(
      (t) => {
        const design = bestOn(boxAt(t), reach);
        return design instanceof Promise
          ? design.then((found) => offer(t, found))
          : offer(t, design);
      },
      // Under a harsh penalty, a small share of the stake would be all of the range of gains.
      { gap, polish, ofSpread: provedOptimum, kinks },
    );

  const peak = await peakBy(problem.best);
  if (!peak) return undefined;
  const proved = await problem.finalBest(boxAt(peak.item.t), reach);
  if (proved) return proved;
  // The peak rested on a design that its proof does not bear out, so each level is now proved.
  const next = isLarge(problem) ? undefined : await peakBy(problem.finalBest);
  if (next) return next.item.design;
  const design = peak.item.design!;
  const { level } = await provedPossibilityOfFailure(problem, problem.limitsOf(design));
  return level < 1 || reach === 'somewhere' ? design : undefined;
}

export async function possibilityOptimum(problem: Problem, goal: Goal): Promise<Optimum> {
  const design = await (typeof goal === 'number'
    ? problem.finalBest(alphaCut(problem, 1 - goal), 'everywhere')
    : bestLevel(problem, reachOf(goal)));
  return { design, proved: problem.provedOptimum };
}
