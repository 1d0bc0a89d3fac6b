// Random linear programs and graphs.
import { between, times } from './cases.js';

export function uncertain(random, likely) {
  return { min: likely * between(random, 0.6, 1), likely, max: likely * between(random, 1, 2) };
}

export function randomProgram(random, variables, rows) {
  const each = (make) => Object.fromEntries(times(variables, (i) => [`x${i}`, make()]));
  return {
    version: 1,
    problem: 'linear',
    variables: each(() => ({ gain: between(random, 1, 5), max: 10 })),
    constraints: times(rows, () => ({
      terms: each(() => uncertain(random, between(random, 0.5, 3))),
      atMost: uncertain(random, between(random, 10, 20)),
    })),
    penalty: -0.1,
  };
}

/** A chain from the first node to the last, and further edges at random, which may make cycles. */
export function randomGraph(random, nodes, edges) {
  const pairs = new Map(times(nodes - 1, (i) => [`${i} ${i + 1}`, [i, i + 1]]));
  while (pairs.size < edges) {
    const [from, to] = times(2, () => Math.floor(random() * nodes));
    if (from !== to) pairs.set(`${from} ${to}`, [from, to]);
  }
  return {
    version: 1,
    problem: 'path',
    from: 'n0',
    to: `n${nodes - 1}`,
    edges: [...pairs.values()].map(([from, to]) => ({
      from: `n${from}`,
      to: `n${to}`,
      weight: uncertain(random, between(random, 1, 2) * Math.abs(to - from) ** 0.9),
    })),
    penalty: -4 * nodes,
  };
}
