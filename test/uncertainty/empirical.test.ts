import { expect, test } from 'vitest';
import { check, fit, parseScenario, solve } from '../../src/index.js';
import { seeded } from '../../src/numeric/random.js';
import { distributionOf } from '../../src/uncertainty/distribution.js';
import { families } from '../../src/uncertainty/families.js';
import { specOf, times } from '../support/cases.js';
import { expectClose } from '../support/expect.js';
import { knottyBoards } from '../support/tables.js';

const fitted = (values) => fit(values.join('\n'), { unit: 'GPa' }).modulus;
const share = (values, test) => values.filter(test).length / values.length;
const dkw = (count) => Math.sqrt(Math.log(40) / (2 * count));

/** A bar of 1 m that holds when Σ length/E is at most 1/needed, with E in GPa. */
const bar = (modulus, needed, lengths = [1]) => ({
  version: 1,
  length: '1 m',
  section: { area: '1000 mm^2' },
  loads: [{ type: 'axial', force: `${needed} kN` }],
  limits: { elongation: '1 mm' },
  materials: { wood: { modulus, costPerMetre: 1, treatAs: 'pbox' } },
  segments: lengths.map(() => ({ material: 'wood' })),
  objective: { type: 'cost', failureCost: 10 },
  designs: [{ name: 'one', lengths: lengths.map((length) => `${length} m`) }],
});
const chances = async (scenario, model) => {
  const [design] = (await check(scenario, { models: [model] })).models[model].designs;
  return [design.lowerProbability, design.upperProbability];
};

test.each([3, 1, 0])(
  'a design fails as often as the specimens would, with %i decimals',
  async (decimals) => {
    const boards = knottyBoards(2524, decimals);
    const modulus = fitted(boards);
    expect(modulus.distribution).toMatchObject({
      type: 'empirical',
      mean: expect.any(Array),
      sd: expect.any(String),
    });
    expect(JSON.stringify(modulus).length).toBeLessThan(6000);
    for (const needed of [3.55, 5.25, 6.45, 8.15, 9.35, 11.25]) {
      const failing = share(boards, (value) => value < needed);
      const [holds] = await chances(bar(modulus, needed), 'probability');
      expect(Math.abs(1 - holds - failing) * 2524).toBeLessThanOrEqual(
        1.5 + 0.2 * Math.sqrt(2524 * failing * (1 - failing)),
      );
      expectClose(
        await chances(bar(modulus, needed), 'pbox'),
        [holds - dkw(2524), Math.min(1, holds + dkw(2524))],
        1e-6,
      );
    }
  },
);

test('two segments fail as often as pairs of specimens would, at the edges of the band too', async () => {
  const boards = knottyBoards(600).sort((a, b) => a - b);
  const modulus = fitted(boards);
  // The lower edge moves the stiffest ε of the specimens to the least value.
  const moved = Math.round(600 * dkw(600));
  const softened = [...times(moved, () => boards[0]), ...boards.slice(0, -moved)];
  for (const [model, values] of [
    ['probability', boards],
    ['pbox', softened],
  ]) {
    for (const needed of [5, 7.5, 10]) {
      const pairs = values.flatMap((a) => values.map((b) => 0.4 / a + 0.6 / b));
      const [holds] = await chances(bar(modulus, needed, [0.4, 0.6]), model);
      expectClose(
        holds,
        share(pairs, (compliance) => compliance <= 1 / needed),
        5e-3,
      );
    }
  }
});

test('the best design under every model is as good as a scan of the specimens finds', async () => {
  const boards = knottyBoards(2524);
  const scenario = {
    ...bar(fitted(boards), 20),
    designs: [],
    contamination: 0.05,
    segments: [{ material: 'wood' }, { material: 'steel' }],
  };
  scenario.materials.steel = { modulus: '200 GPa', costPerMetre: 6 };
  const { models } = await solve(scenario, {
    models: ['probability', 'pbox', 'contaminated', 'mixed'],
    criteria: ['maximin'],
  });
  const best = (chance) =>
    Math.max(
      ...boards.map((modulus) => {
        const wood = (1 / 20 - 1 / 200) / (1 / modulus - 1 / 200);
        const holds = share(boards, (value) => value >= modulus);
        return (holds === 1 ? 1 : chance(holds)) * (10 - wood - 6 * (1 - wood)) - 10;
      }),
    );
  const banded = best((holds) => holds - dkw(2524));
  expectClose(
    Object.values(models).map(({ maximin }) => maximin.lowerGain),
    [best((holds) => holds), banded, best((holds) => 0.95 * holds), banded],
    3e-3,
  );
});

test.each(['normal', 'lognormal', 'weibull'])('%s samples seldom lose their family', (type) => {
  const random = seeded(11);
  const { quantile } = families[type](30, 4);
  const types = times(
    40,
    () => fitted(times(300, () => quantile(random()).toFixed(1))).distribution.type,
  );
  expect(share(types, (found) => found === 'empirical')).toBeLessThanOrEqual(0.05);
});

test.each([
  [{ type: 'empirical' }, /values: This is missing/],
  [{ type: 'empirical', values: ['9 GPa', '9 GPa'] }, /all the same/],
  [{ type: 'empirical', values: ['9 GPa', '8 GPa'], ranks: [1, 5] }, /values\[1\]: .*rising order/],
  [{ type: 'empirical', values: ['8 GPa', '9 GPa'], ranks: [2, 5] }, /ranks\[0\]: /],
  [{ type: 'empirical', values: ['8 GPa', '9 GPa'], ranks: [1, 2, 3] }, /2 values and 3 ranks/],
  [{ type: 'empirical', values: ['8 GPa', '9 GPa'], confidence: 1 }, /No band is certain/],
  [{ type: 'empirical', values: ['8 MPa', '9 MPa'] }, /Almost none/],
  [{ type: 'uniform', values: ['8 GPa', '9 GPa'] }, /Only an empirical/],
])('%j is refused', (distribution, reason) =>
  expect(() =>
    parseScenario(JSON.stringify(bar({ min: '5 GPa', max: '15 GPa', distribution }, 8))),
  ).toThrow(reason),
);

test('a Gumbel distribution has the given mean and spread, and keeps its cov across a p-box', () => {
  const distribution = { type: 'gumbel', mean: ['9 GPa', '11 GPa'], cov: 0.1 };
  const { modulus } = specOf(bar({ min: '1 GPa', max: '90 GPa', distribution }, 8)).materials[0];
  for (const [which, mean] of [
    ['low', 9e9],
    ['middle', 10e9],
    ['high', 11e9],
  ]) {
    const { cdf, quantile } = distributionOf(modulus, which);
    // Of largest values: exp(−exp(−γ)) lies below the mean, and the 98% point is 2.5923 sd above it.
    expectClose(cdf(mean), 0.570376, 1e-6);
    expectClose(quantile(0.98), mean * 1.25923, 1e-5);
  }
});
