import type { Design } from '../decision/core/design.js';
import type { Cancellation } from '../numeric/cancellation.js';
import { sum, type Range } from '../numeric/vector.js';
import { MOST_ROUTES } from '../problems/path/enumerate.js';
import type { Graph } from '../problems/path/graph.js';
import { pathOptimisers } from '../problems/path/optimisers.js';
import { nodesOf, pathProblem, routeOf } from '../problems/path/problem.js';
import { appraisal, type Analysis } from './analysis.js';

export async function pathAnalysis(graph: Graph, cancellation: Cancellation): Promise<Analysis> {
  const problem = pathProblem(graph, cancellation);
  const optimiser = pathOptimisers(graph, problem);
  const pathOf = (x: Design): string[] => nodesOf(graph, routeOf(x));
  const { lo, hi } = problem.whole;
  return {
    problem,
    optimiser,
    describe: (x) => ({ path: pathOf(x) }),
    async describeSet({ designs, capped }) {
      const paths = new Map(designs!.map(pathOf).map((path) => [JSON.stringify(path), path]));
      return {
        paths: [...paths.keys()].sort().map((key) => paths.get(key)!),
        capped,
        cap: MOST_ROUTES,
      };
    },
    async assess(model, x) {
      const length = [lo, hi].map((weights) => sum(routeOf(x).map((e) => weights[e]))) as Range;
      return {
        path: pathOf(x),
        ...(await appraisal(problem, optimiser(model), x)),
        response: { length },
      };
    },
  };
}
