import FlatQueue from 'flatqueue';
import { filled } from '../../numeric/vector.js';
import { edgesAt, type Graph } from './graph.js';

export interface Routes {
  /** From each node to the target; Infinity where there is no way. */
  remaining: number[];
  /** The edges of a shortest route from the source, which must reach the target. */
  route(): number[];
}

/** Dijkstra's method, run back from the target, for any non-negative weights on the graph's edges. */
export function shortestRoutes(
  graph: Pick<Graph, 'nodes' | 'edges' | 'from' | 'to'>,
): (weights: readonly number[]) => Routes {
  const arriving = edgesAt(graph, 'to');
  return (weights) => {
    const remaining = filled(graph.nodes.length, Infinity);
    const next = filled(graph.nodes.length, -1);
    const queue = new FlatQueue<number>();
    remaining[graph.to] = 0;
    queue.push(graph.to, 0);
    while (queue.length > 0) {
      const length = queue.peekValue()!;
      const node = queue.pop()!;
      if (length > remaining[node]) continue;
      for (const e of arriving[node]) {
        const { from } = graph.edges[e];
        if (length + weights[e] >= remaining[from]) continue;
        remaining[from] = length + weights[e];
        next[from] = e;
        queue.push(from, remaining[from]);
      }
    }
    const route = (): number[] => {
      const edges: number[] = [];
      for (let node = graph.from; node !== graph.to; node = graph.edges[next[node]].to) {
        edges.push(next[node]);
      }
      return edges;
    };
    return { remaining, route };
  };
}
