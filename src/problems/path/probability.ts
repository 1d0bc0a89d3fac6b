import type { Design } from '../../decision/core/design.js';
import type { Problem } from '../../decision/core/problem.js';
import type { DistributionModel } from '../../decision/models/distribution.js';
import { checkpoint } from '../../numeric/cancellation.js';
import { memoAsync } from '../../numeric/memo.js';
import { findRoot } from '../../numeric/roots.js';
import { SLACK } from '../../numeric/tolerances.js';
import { bestBy, sum, type Range } from '../../numeric/vector.js';
import { levelSearch } from '../../optimise/best/levelSearch.js';
import type { Searches } from '../../optimise/optimiser.js';
import { sumCdf } from '../../uncertainty/sum.js';
import { decision, routeRow } from './problem.js';

/** Under probability: the best route and promise among the given routes. */
export function pathProbability(
  problem: Problem,
  { reliability }: DistributionModel,
  routes: () => Promise<number[][]>,
): Searches['optimum'] {
  const { source } = reliability;

  function lengthOf(route: number[]): { range: Range; cdf(promise: number): number } {
    const { terms, bound } = source.sumFor(routeRow(route, 0, 1), 'lower');
    const range = [0, 1].map(
      (end) => sum(terms.map(({ support }) => support[end])) - bound,
    ) as Range;
    const cdf = terms.length > 0 ? sumCdf(terms, 64) : (): number => 1;
    return { range, cdf: (promise) => (promise >= range[1] ? 1 : cdf(promise + bound)) };
  }

  /** The shortest on average come first, so that most others are soon ruled out. */
  async function byMean(): Promise<{ route: number[]; mean: number }[]> {
    const mean = (route: number[]): number =>
      sum(route.map((e) => source.moments(e, 1, 'lower').mean));
    return (await routes())
      .map((route) => ({ route, mean: mean(route) }))
      .sort((a, b) => a.mean - b.mean);
  }

  const maximin = memoAsync(async () => {
    let best: Design | undefined;
    let floor = 0;
    for (const { route } of await byMean()) {
      await checkpoint(problem.cancellation);
      const {
        range: [least, most],
        cdf,
      } = lengthOf(route);
      const offer = await levelSearch(
        async (t) => {
          const promise = most + t * (least - most);
          return {
            chance: cdf(promise),
            stake: Math.max(0, -promise - problem.penalty),
            item: promise,
          };
        },
        { gap: 1e-2, polish: SLACK, floor },
      );
      if (offer) [best, floor] = [decision(offer.item, route), offer.chance * offer.stake];
    }
    return best;
  });

  async function reliable(assurance: number): Promise<Design> {
    const designs: Design[] = [];
    for (const route of await routes()) {
      await checkpoint(problem.cancellation);
      const { range, cdf } = lengthOf(route);
      designs.push(
        decision(
          findRoot((promise) => assurance - cdf(promise), ...range, SLACK * range[1]),
          route,
        ),
      );
    }
    // The promise is set again by the refined integration that the result is reported with.
    const best = bestBy(designs, problem.gain);
    const { range } = lengthOf(best.slice(1));
    const short = (promise: number): number =>
      assurance - reliability.fine(best.with(0, promise), 'lower');
    return best.with(0, findRoot(short, ...range, SLACK * range[1]));
  }

  return async (goal) => ({
    design: await (typeof goal === 'number' ? reliable(goal) : maximin()),
    proved: false,
  });
}
