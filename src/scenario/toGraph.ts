import type { Graph } from '../problems/path/graph.js';
import { shortestRoutes } from '../problems/path/shortest.js';
import { formatNumber } from '../units/format.js';
import { quote } from '../units/quote.js';
import type { Findings } from './error.js';
import { hintFor, nameFinder } from './names.js';
import { toUncertain } from './toUncertain.js';
import type { PathScenarioV3 } from './format.js';

export function toGraph(scenario: PathScenarioV3, findings: Findings): Graph {
  const nodes = [...new Set(scenario.edges.flatMap(({ from, to }) => [String(from), String(to)]))];
  const find = nameFinder(nodes);
  const [from, to] = (['from', 'to'] as const).map((key) => {
    const name = String(scenario[key]);
    if (find(name) < 0)
      findings.fault(
        [key],
        `No edge touches ${quote(name)}, so there is no route. ${hintFor(name, nodes)}`,
      );
    return find(name);
  });
  if (from === to) findings.fault(['to'], 'The route ends where it starts. Give another node.');
  const graph: Graph = {
    problem: 'path',
    name: scenario.name ?? 'Untitled graph',
    description: scenario.description ?? '',
    nodes,
    edges: scenario.edges.map((edge, e) => ({
      from: find(String(edge.from)),
      to: find(String(edge.to)),
      weight: toUncertain(edge.weight, Number, ['edges', e, 'weight'], findings),
    })),
    from,
    to,
    penalty: scenario.penalty,
  };
  if (findings.faults.length > 0) return graph;
  const surest = shortestRoutes(graph)(graph.edges.map(({ weight }) => weight.cuts[0].max))
    .remaining[from];
  if (surest === Infinity) {
    findings.fault(
      ['to'],
      `${quote(nodes[to])} is unreachable: no route leads there from ${quote(nodes[from])}. Edges are one-way; add one, or reverse one.`,
    );
  } else if (graph.penalty >= -surest) {
    findings.fault(
      ['penalty'],
      `The penalty is too mild: it must lie below minus the length of the surest route. Give less than ${formatNumber(-surest, 6)}.`,
    );
  }
  return graph;
}
