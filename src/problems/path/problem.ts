// The shortest path as a decision problem (the paper's section 2.1). A decision is a route with a
// promised length. It gains minus the promise, and holds when the route is no longer than promised.
import type { Problem, Reach } from '../../decision/core/problem.js';
import type { Design } from '../../decision/core/design.js';
import { SeparateRows } from '../../decision/core/seriesSystem.js';
import { filled } from '../../numeric/vector.js';
import { checkpoint, type Cancellation } from '../../numeric/cancellation.js';
import { type Box, boxAt, type Coefficient } from '../../uncertainty/box.js';
import type { Row } from '../../uncertainty/row.js';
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

export function pathProblem(graph: Graph, cancellation: Cancellation): Problem {
  const shortest = shortestRoutes(graph);
  async function best(box: Box, reach: Reach): Promise<Design> {
    await checkpoint(cancellation);
    const { remaining, route } = shortest(reach === 'everywhere' ? box.hi : box.lo);
    return decision(remaining[graph.from], route());
  }
  const coefficients = graph.edges.map(({ weight }): Coefficient => ({
    number: weight,
    form: 'plain',
    treatAs: 'interval',
  }));
  const whole = boxAt(coefficients, 0);
  return {
    coefficients,
    whole,
    penalty: graph.penalty,
    cancellation,
    provedOptimum: true,
    gain: ([promise]) => 0 - promise,
    gainRange: () => [graph.penalty, 0],
    limitsOf: (x) => new SeparateRows([routeRow(routeOf(x), x[0], x[0] || 1)], whole),
    best,
    finalBest: best,
  };
}
