// The shortest path as a decision problem (the paper's section 2.1). A decision is a route with a
// promised length. It gains minus the promise, and holds when the route is no longer than promised.
import type { Problem, Reach } from '../decision/problem.js';
import type { Design } from '../decision/space.js';
import { separateRows } from '../linear/problem.js';
import { filled } from '../numeric/vector.js';
import { rest, type Watch } from '../numeric/watch.js';
import type { Box } from '../uncertainty/box.js';
import type { Row } from '../uncertainty/row.js';
import type { Graph } from './graph.js';
import { shortestRoutes } from './shortest.js';

/** A design is the promise, followed by the route's edges. */
export const decision = (promise: number, route: number[]): Design => [promise, ...route];
export const routeOf = (x: Design): number[] => x.slice(1);

export function routeRow(route: number[], promise: number, size: number): Row {
  return { terms: route, weights: filled(route.length, 1 / size), bound: promise / size };
}

export function nodesOf(graph: Graph, route: number[]): string[] {
  return [graph.from, ...route.map((e) => graph.edges[e].to)].map((node) => graph.nodes[node]);
}

export function pathProblem(graph: Graph, watch: Watch): Problem {
  const shortest = shortestRoutes(graph);
  async function best(box: Box, reach: Reach): Promise<Design> {
    await rest(watch);
    const { remaining, route } = shortest(reach === 'everywhere' ? box.hi : box.lo);
    return decision(remaining[graph.from], route());
  }
  return {
    coefficients: graph.edges.map(({ weight }) => ({
      number: weight,
      form: 'plain',
      treatAs: 'interval',
    })),
    penalty: graph.penalty,
    watch,
    exact: true,
    gain: ([promise]) => 0 - promise,
    constraint: (x) => separateRows([routeRow(routeOf(x), x[0], x[0] || 1)]),
    best,
    evenBest: best,
  };
}
