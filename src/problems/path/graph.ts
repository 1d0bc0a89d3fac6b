// A shortest-path scenario as plain data, already checked. Nodes are indices into `nodes`.
import type { Uncertain } from '../../uncertainty/uncertain.js';

export interface Graph {
  problem: 'path';
  name: string;
  description: string;
  nodes: string[];
  edges: { from: number; to: number; weight: Uncertain }[];
  from: number;
  to: number;
  penalty: number;
}

/** For each node, the indices of the edges that leave it (`from`) or reach it (`to`). */
export function edgesAt(
  { nodes, edges }: Pick<Graph, 'nodes' | 'edges'>,
  end: 'from' | 'to',
): number[][] {
  const lists = nodes.map((): number[] => []);
  edges.forEach((edge, e) => lists[edge[end]].push(e));
  return lists;
}
