// The reference cases of the rules, whose expected values come from a program that shares no code with ours.

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyse, check, rate, solve } from '../../src/index.js';

const folder = new URL('../reference-3/', import.meta.url);
const load = (file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8'));
const names = readdirSync(folder)
  .filter((file) => file.endsWith('.expected.json'))
  .map((file) => file.replace('.expected.json', ''));

function expectNear(actual, expected, tolerance, what) {
  expect
    .soft(Math.abs(actual - expected), `${what}: ${actual} for ${expected}`)
    .toBeLessThanOrEqual(tolerance * Math.abs(expected));
}

const cases = names.map((name) => ({
  name,
  scenario: load(`${name}.json`),
  expected: load(`${name}.expected.json`),
}));
const having = (pick) => cases.filter(({ expected }) => pick(expected));

test.each(cases)('$name has the checks of each design', async ({ scenario, expected }) => {
  const { interval, possibility } = expected.models;
  // The tables' constants of a named shape differ from those computed from its sizes.
  const named = JSON.stringify(scenario.segments).match(/"(IPE|HE|UB|W)/);

  const result = await check(scenario, { models: Object.keys(expected.models) });
  for (const [d, design] of interval.designs.entries()) {
    const { checks } = result.models.interval.designs[d];
    expect(checks).toHaveLength(design.checks.length);
    for (const { id, type, most, conventional } of design.checks) {
      const ours = checks.find((one) => (id ? one.id === id : one.type === type));
      const tolerance = named && id === 'buckling' ? 0.02 : 0.005;
      expectNear(ours.utilisation[1], most, tolerance, `${design.name}, ${id ?? type}`);
      if (conventional !== undefined)
        expectNear(
          ours.conventional,
          conventional,
          tolerance,
          `${design.name}, usual ${id ?? type}`,
        );
    }
  }
  for (const [d, { lowerProbability }] of (possibility?.designs ?? []).entries())
    expect(
      Math.abs(result.models.possibility.designs[d].lowerProbability - lowerProbability),
    ).toBeLessThan(named ? 0.1 : 0.01);
});

test.each(having(({ models }) => models.interval.maximin))(
  '$name has the best sizes',
  async ({ scenario, expected }) => {
    const { interval } = expected.models;
    const criteria = ['maximin', 'conventional'].filter((criterion) => interval[criterion]);
    const { models } = await solve(scenario, { models: ['interval'], criteria });
    for (const criterion of criteria)
      expect(models.interval[criterion].choices).toEqual(interval[criterion].choices);
  },
);

test.each(having(({ reactions }) => reactions))(
  '$name has the factored reactions',
  async ({ scenario, expected }) => {
    const { reactions } = await analyse(scenario);
    for (const [s, { factored }] of expected.reactions.entries())
      for (const end of [0, 1])
        expectNear(reactions[s].factored[end], factored[end], 0.005, `support ${s}`);
  },
);

test.each(having((expected) => expected.rate))(
  '$name has the rating',
  async ({ scenario, expected }) => {
    const result = await rate(scenario, { case: expected.rate.case });
    for (const way of ['conventional', 'interval'])
      expectNear(result[way].factor, expected.rate[way].factor, 0.005, way);
  },
);
