// The best routes, and the maximal ones, under each model.
import type { Design } from '../../decision/core/design.js';
import { MODELS } from '../../decision/models/models.js';
import type { Problem } from '../../decision/core/problem.js';
import { memoAsync } from '../../numeric/memo.js';
import { extent } from '../../numeric/vector.js';
import { intervalDesigns, possibilityDesigns } from '../../optimise/best/boxDesigns.js';
import type { MaximalDesigns } from '../../optimise/optimiser.js';
import { underEachModel, type Optimisers } from '../../optimise/optimisers.js';
import { routesWithin } from './enumerate.js';
import type { Graph } from './graph.js';
import { pathProbability } from './probability.js';
import { decision, routeOf } from './problem.js';

export function pathOptimisers(graph: Graph, problem: Problem): Optimisers {
  const surest = async (): Promise<Design> => (await optimisers('interval').maximin())!;
  // Eq. 18: a route is maximal when at its best it is no longer than the surest route at its worst.
  const survivors = memoAsync(async () =>
    routesWithin(graph, problem.whole.lo, -problem.gain(await surest())),
  );
  const candidates = async (): Promise<number[][]> => [
    ...(await survivors()).routes,
    routeOf(await surest()),
  ];

  const optimisers: Optimisers = underEachModel(problem, (name) => {
    const model = MODELS[name](problem);
    const best =
      name === 'probability'
        ? pathProbability(problem, model, candidates)
        : (name === 'interval' ? intervalDesigns : possibilityDesigns)(problem, model);

    /** Past intervals, only the best routes are listed. */
    async function maximalSet(): Promise<MaximalDesigns> {
      const ends = [(await best.maximin())!, (await best.maximax())!];
      const { routes, capped } =
        name === 'possibility' ? { routes: [], capped: false } : await survivors();
      const designs =
        name === 'interval' ? routes.map((route) => decision(ends[0][0], route)) : ends;
      return {
        gainRange: extent(ends.map(problem.gain)),
        ranges: [],
        designs,
        capped,
        exact: name === 'interval' && !capped,
      };
    }
    return {
      ...best,
      maximalSet,
      boldest: async () => (await optimisers('interval').maximax())!,
      closest: surest,
      verdict: () => Promise.reject(new Error('A route is judged only as one of the maximal set.')),
    };
  });
  return optimisers;
}
