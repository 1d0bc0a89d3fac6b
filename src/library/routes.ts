// The answers of each model to a shortest-path problem.
import type { Design } from '../decision/space.js';
import { intervalModel } from '../models/interval.js';
import type { Model, ModelName } from '../models/model.js';
import { possibilityModel } from '../models/possibility.js';
import { memoAsync } from '../numeric/memo.js';
import { extent, sum, type Range } from '../numeric/vector.js';
import type { Watch } from '../numeric/watch.js';
import { MOST_ROUTES, routesWithin } from '../path/enumerate.js';
import type { Graph } from '../path/graph.js';
import { pathProbability } from '../path/probability.js';
import { nodesOf, pathProblem, routeOf } from '../path/problem.js';
import { boxAt } from '../uncertainty/box.js';
import { appraisal } from './analysis.js';
import type { Question } from './answers.js';
import type { Assessment, MaximalSet, ModelSolution } from './types.js';

export function routeSolver(
  graph: Graph,
  watch: Watch,
): (name: ModelName, question: Question) => Promise<ModelSolution> {
  const problem = pathProblem(graph, watch);
  const interval = intervalModel(problem);
  const { lo, hi } = boxAt(problem.coefficients, 0);
  // Eq. 18: a route is maximal when at its best it is no longer than the surest route at its worst.
  const survivors = memoAsync(async () =>
    routesWithin(graph, lo, -problem.gain((await interval.maximin())!)),
  );
  const candidates = async (): Promise<number[][]> => [
    ...(await survivors()).routes,
    routeOf((await interval.maximin())!),
  ];

  function assess(model: Model, x: Design): Assessment {
    const route = routeOf(x);
    const length = [lo, hi].map((weights) => sum(route.map((e) => weights[e]))) as Range;
    return {
      path: nodesOf(graph, route),
      ...appraisal(problem, x, model.chances(x)),
      response: { length },
    };
  }

  async function maximalSet(name: ModelName, best: Design[]): Promise<MaximalSet> {
    const { routes, capped } =
      name === 'interval' ? await survivors() : { routes: best.map(routeOf), capped: false };
    const paths = new Map(
      routes.map((route) => nodesOf(graph, route)).map((path) => [JSON.stringify(path), path]),
    );
    const sorted = [...paths.keys()].sort().map((key) => paths.get(key)!);
    return {
      gainRange: extent(best.map(problem.gain)),
      paths: sorted,
      capped,
      cap: MOST_ROUTES,
      exact: name === 'interval' && !capped,
    };
  }

  return async (name, { criteria, reliability }) => {
    const model =
      name === 'interval'
        ? interval
        : name === 'possibility'
          ? possibilityModel(problem)
          : pathProbability(problem, candidates);
    const maximin = (await model.maximin())!;
    const solution: ModelSolution = { status: 'ok', method: model.exact ? 'exact' : 'search' };
    if (criteria.includes('maximin')) solution.maximin = assess(model, maximin);
    if (criteria.includes('maximax')) solution.maximax = assess(model, (await model.maximax())!);
    if (criteria.includes('maximal')) {
      solution.maximal = await maximalSet(name, [maximin, (await model.maximax())!]);
      if (name === 'probability') solution.maximal.capped = (await survivors()).capped;
    }
    if (reliability !== undefined) {
      solution.reliable = assess(
        model,
        (await (reliability === 0 ? interval.maximax() : model.reliable(reliability)))!,
      );
    }
    return solution;
  };
}
