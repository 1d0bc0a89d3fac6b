import { expect, test } from 'vitest';
import { check, solve } from '../../../src/index.js';
import { faultsOf, reference, times, total } from '../../support/cases.js';
import { expectAlways, expectClose } from '../../support/expect.js';
import { randomGraph } from '../../support/others.js';

function allRoutes(graph, trail = [], node = graph.from) {
  if (node === graph.to) return [trail];
  const onward = graph.edges.filter(
    ({ from, to }) => from === node && to !== graph.from && trail.every((edge) => edge.to !== to),
  );
  return onward.flatMap((edge) => allRoutes(graph, [...trail, edge], edge.to));
}
const lengthAt = (route, key) => total(route.map(({ weight }) => weight[key]));

test('small graphs agree with enumeration', () =>
  expectAlways(40, async (random) => {
    const graph = randomGraph(random, 6, 14);
    const routes = allRoutes(graph);
    const surest = Math.min(...routes.map((route) => lengthAt(route, 'max')));
    graph.penalty = -surest * (1.01 + random() ** 2);
    const { interval, possibility } = (await solve(graph)).models;
    expectClose(interval.maximin.gain, -surest);
    const kept = routes
      .filter((route) => lengthAt(route, 'min') <= surest)
      .map((route) => [graph.from, ...route.map(({ to }) => to)].join());
    expect(interval.maximal.paths.map(String).sort()).toEqual(kept.sort());
    expect(interval.maximal).toMatchObject({ exact: true, capped: false });

    // Along one route the value is a parabola in the level.
    const values = routes.map((route) => {
      const [stake, rise] = [
        -lengthAt(route, 'max') - graph.penalty,
        lengthAt(route, 'max') - lengthAt(route, 'likely'),
      ];
      const level = Math.min(1, Math.max(0, (rise - stake) / (2 * rise)));
      return (1 - level) * (stake + level * rise);
    });
    expectClose(possibility.maximin.lowerGain - graph.penalty, Math.max(...values), 1e-7);
  }));

test('under probability the best route and promise are the closed form', async () => {
  const uniform = (min, max) => ({ min, max, distribution: { type: 'uniform' } });
  const edges = [
    { from: 's', to: 't', weight: uniform(9, 11) },
    { from: 's', to: 'm', weight: uniform(1, 13) },
    { from: 'm', to: 't', weight: 1 },
  ];
  const graph = { version: 1, problem: 'path', from: 's', to: 't', edges, penalty: -12 };
  const { maximin, reliable } = (await solve(graph, { models: ['probability'], reliability: 0.9 }))
    .models.probability;
  // (12 − T)·(T − 2)/12 peaks at T = 7.
  expect([maximin.path, reliable.path]).toEqual([
    ['s', 'm', 't'],
    ['s', 't'],
  ]);
  expectClose([maximin.lowerGain, reliable.gain], [-12 + 25 / 12, -10.8], 1e-7);
  expectClose(maximin.gain, -7, 1e-3);
});

test('the list of routes says when it hits its cap', async () => {
  const edges = times(12, (i) =>
    ['a', 'b'].flatMap((way) => [
      { from: `${i}`, to: `${way}${i}`, weight: { min: 1, max: 2 } },
      { from: `${way}${i}`, to: `${i + 1}`, weight: 0 },
    ]),
  ).flat();
  const { maximal } = (
    await solve({ version: 1, problem: 'path', from: '0', to: '12', edges, penalty: -30 })
  ).models.interval;
  expect(maximal).toMatchObject({ capped: true, cap: 1000, exact: false });
  expect(maximal.paths).toHaveLength(1000);
});

test('bad graphs are refused by field', async () => {
  const routes = reference('routes');
  expect(faultsOf({ ...routes, from: 't', to: 's' }).to).toMatch(/"s" is unreachable/);
  expect(faultsOf({ ...routes, to: 'z' }).to).toMatch(/No edge touches "z"/);
  expect(
    faultsOf({ ...routes, edges: [{ from: 's', to: 't', weight: { min: -1, max: 2 } }] })[
      'edges[0].weight.min'
    ],
  ).toMatch(/cannot be negative/);
  expect(faultsOf({ ...routes, penalty: -29 }).penalty).toMatch(/less than -29/);
  await expect(solve(routes, { models: ['mixed'] })).rejects.toThrow(
    /"mixed" is not a model that a path problem supports/,
  );
  await expect(check(routes)).rejects.toThrow(/no designs to check/);
});
