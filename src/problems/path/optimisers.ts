// The best routes, and the maximal ones, under each model.
import type { Design } from '../../decision/core/design.js';
import type { Problem } from '../../decision/core/problem.js';
import type { AnyModel } from '../../decision/models/models.js';
import { memoAsync } from '../../numeric/memo.js';
import { extent } from '../../numeric/vector.js';
import { intervalOptimum, possibilityOptimum } from '../../optimise/best/boxDesigns.js';
import type { BestDesigns, MaximalDesigns } from '../../optimise/optimiser.js';
import { underEachModel, type Optimisers } from '../../optimise/underEachModel.js';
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

  /** Past intervals, only the best routes are listed. */
  async function maximalSet({ kind }: AnyModel, best: BestDesigns): Promise<MaximalDesigns> {
    const ends = [(await best.maximin())!, (await best.maximax())!];
    const { routes, capped } =
      kind === 'possibility' ? { routes: [], capped: false } : await survivors();
    return {
      gainRange: extent(ends.map(problem.gain)),
      ranges: [],
      designs: kind === 'interval' ? routes.map((route) => decision(ends[0][0], route)) : ends,
      capped,
      exact: kind === 'interval' && !capped,
    };
  }

  const optimisers: Optimisers = underEachModel(problem, (model) => ({
    optimum:
      model.kind === 'distribution'
        ? pathProbability(problem, model, candidates)
        : (goal) =>
            (model.kind === 'interval' ? intervalOptimum : possibilityOptimum)(problem, goal),
    boldest: async () => (await optimisers('interval').maximax())!,
    closest: surest,
    maximality: (best) => ({
      maximalSet: () => maximalSet(model, best),
      verdict: () => Promise.reject(new Error('A route is judged only as one of the maximal set.')),
    }),
  }));
  return optimisers;
}
