import { SLACK } from '../../numeric/tolerances.js';
import { edgesAt, type Graph } from './graph.js';
import { shortestRoutes } from './shortest.js';

export const MOST_ROUTES = 1000;
/** Cycles can hide long dead ends from the pruning, so the steps have a cap too. */
const MOST_STEPS = 5_000_000;

/** The loop-free routes that are at most `limit` long at these weights. `capped` if there may be more. */
export function routesWithin(
  graph: Graph,
  weights: number[],
  limit: number,
): { routes: number[][]; capped: boolean } {
  const { remaining } = shortestRoutes(graph)(weights);
  const via = (e: number): number => weights[e] + remaining[graph.edges[e].to];
  const leaving = edgesAt(graph, 'from').map((edges) =>
    edges.filter((e) => via(e) < Infinity).sort((a, b) => via(a) - via(b)),
  );
  const routes: number[][] = [];
  const visited = new Set([graph.from]);
  const trail = [{ node: graph.from, edge: -1, length: 0, tried: 0 }];
  for (let step = 0; trail.length > 0; step++) {
    const here = trail[trail.length - 1];
    const arrived = here.node === graph.to;
    if (step === MOST_STEPS || (arrived && routes.length === MOST_ROUTES))
      return { routes, capped: true };
    if (arrived) routes.push(trail.slice(1).map(({ edge }) => edge));
    const edge = leaving[here.node].at(here.tried++);
    if (arrived || edge === undefined || here.length + via(edge) > limit * (1 + SLACK)) {
      visited.delete(trail.pop()!.node);
    } else if (!visited.has(graph.edges[edge].to)) {
      visited.add(graph.edges[edge].to);
      trail.push({
        node: graph.edges[edge].to,
        edge,
        length: here.length + weights[edge],
        tried: 0,
      });
    }
  }
  return { routes, capped: false };
}
