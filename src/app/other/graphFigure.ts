// A graph, with its maximal routes and each model's safest bet.
import { arrow, dot, text } from '@observablehq/plot';
import type { SolveResult } from '../../api/types.js';
import { groupIndices } from '../../numeric/vector.js';
import type { Graph } from '../../problems/path/graph.js';
import type { Palette } from '../../report/palette.js';
import { MODEL_WORDS, spanText } from '../../report/words.js';
import { cutAt } from '../../uncertainty/uncertain.js';
import { formatNumber } from '../../units/format.js';
import type { Figure } from '../plots/figure.js';
import { solutionsOf } from './programFigures.js';

/** Beyond this many edges, only the best routes are drawn, and beyond half as many, no weights. */
const MOST_EDGES = 40;

const hopKey = (from: string, to: string): string => JSON.stringify([from, to]);
const hopsOf = (path: string[]): string[] => path.slice(1).map((to, i) => hopKey(path[i], to));

/** Each node goes in the column of its fewest hops from the source, and the target in the last. */
function layOut({ from, to }: Graph, edges: Graph['edges']): Map<number, [number, number]> {
  const depths = new Map([[from, 0]]);
  for (const [node, depth] of depths) {
    for (const edge of edges)
      if (edge.from === node && edge.to !== to && !depths.has(edge.to))
        depths.set(edge.to, depth + 1);
  }
  const last = Math.max(...depths.values()) + 1;
  const nodes = [...new Set(edges.flatMap((edge) => [edge.from, edge.to]))];
  const depthOf = (node: number): number => (node === to ? last : (depths.get(node) ?? last / 2));
  const places = new Map<number, [number, number]>();
  for (const column of groupIndices(nodes, depthOf)) {
    // A slight zigzag keeps an edge within a column off the nodes between its ends.
    column.forEach((i, k) =>
      places.set(nodes[i], [depthOf(nodes[i]) + (k % 2) * 0.12, -(k + 0.5) / column.length]),
    );
  }
  return places;
}

export function graphFigure(graph: Graph, solved: SolveResult, palette: Palette): Figure {
  const keyOf = ({ from, to }: Graph['edges'][number]): string =>
    hopKey(graph.nodes[from], graph.nodes[to]);
  const bets = solutionsOf(solved).map(([model, { maximin }]) => ({
    model,
    hops: new Set(hopsOf(maximin!.path!)),
  }));
  const maximal = new Set(
    solutionsOf(solved).flatMap(([, solution]) => solution.maximal!.paths!.flatMap(hopsOf)),
  );
  const whole = graph.edges.length <= MOST_EDGES;
  const edges = graph.edges.filter(
    (edge) => whole || bets.some(({ hops }) => hops.has(keyOf(edge))),
  );
  const places = layOut(graph, edges);
  const links = edges.map((edge) => {
    const [[x1, y1], [x2, y2]] = [places.get(edge.from)!, places.get(edge.to)!];
    const weight = spanText(cutAt(edge.weight, 0), formatNumber);
    return {
      key: keyOf(edge),
      x1,
      y1,
      x2,
      y2,
      x: (x1 + x2) / 2,
      y: (y1 + y2) / 2,
      weight,
      text: `${graph.nodes[edge.from]} → ${graph.nodes[edge.to]}: ${weight}`,
    };
  });
  const ends = { x1: 'x1', y1: 'y1', x2: 'x2', y2: 'y2', inset: 10 };
  const halo = { fill: palette.ink, stroke: palette.paper, strokeWidth: 5 };
  const nodes = [...places].map(([node, [x, y]]) => ({
    x,
    y,
    name: graph.nodes[node].slice(0, 24),
  }));
  const labelled = edges.length <= MOST_EDGES / 2;
  return {
    plot: {
      marginTop: 34,
      marginBottom: 16,
      marginLeft: 40,
      marginRight: 40,
      x: { axis: null },
      y: { axis: null },
      marks: [
        arrow(
          links.filter(({ key }) => !maximal.has(key)),
          { ...ends, stroke: palette.faint, strokeDasharray: '4 3' },
        ),
        arrow(
          links.filter(({ key }) => maximal.has(key)),
          { ...ends, stroke: palette.muted },
        ),
        ...bets.map(({ model, hops }, i) =>
          arrow(
            links.filter(({ key }) => hops.has(key)),
            {
              ...ends,
              bend: 7 * (i + 1),
              stroke: palette.models[model],
              strokeWidth: 2.5,
              headLength: 5,
            },
          ),
        ),
        labelled ? text(links, { x: 'x', y: 'y', text: 'weight', dy: 9, ...halo }) : null,
        dot(nodes, { x: 'x', y: 'y', r: 5, fill: palette.ink }),
        nodes.length <= MOST_EDGES
          ? text(nodes, {
              x: 'x',
              y: 'y',
              text: 'name',
              dy: -16,
              fontWeight: 600,
              fontSize: 12,
              ...halo,
            })
          : null,
      ],
    },
    spots: links,
    legend: [
      ...bets.map(({ model }) => ({
        label: `${MODEL_WORDS[model].title} maximin`,
        colour: palette.models[model],
        sign: '━',
      })),
      { label: 'on a maximal route', colour: palette.muted, sign: '─' },
      { label: 'on none', colour: palette.faint, sign: '┄' },
    ],
    note: whole
      ? 'Each edge has the range of its weight.'
      : `The graph has ${graph.edges.length} edges, so only the safest bets are drawn.`,
  };
}
