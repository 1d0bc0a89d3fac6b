import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, solve } from '../../../src/index.js';
import { programSystem } from '../../../src/problems/linear/programSystem.js';
import { blend } from '../../../src/numeric/vector.js';
import { faultsOf, open, specOf, times } from '../../support/cases.js';
import { command } from '../../support/command.js';
import { expectAlways, expectClose } from '../../support/expect.js';
import { awkwardProgram, inOtherUnits } from '../../support/scaled.js';

const program = (variables, constraints, rest = {}) => ({
  version: 1,
  problem: 'linear',
  variables,
  constraints,
  penalty: -1,
  ...rest,
});

test.each([
  ['lp-zero-row', 400_000],
  ['lp-never-holds', 44_728_594],
])('%s gives %d from the command, and it holds, by either solver', async (name, gain) => {
  const file = `test/faults/${name}.json`;
  const scenario = JSON.parse(readFileSync(file, 'utf8'));
  // Idle rows send it to HiGHS.
  scenario.constraints.push(...times(30, (i) => ({ terms: { a: 1 }, atMost: 1e9 + i })));
  for (const { models } of [
    JSON.parse(command(['solve', file, '--json']).stdout),
    await solve(scenario, { models: ['interval', 'possibility', 'probability'] }),
  ]) {
    for (const { maximin } of Object.values(models)) {
      expectClose(maximin.lowerGain, gain, 2e-8);
      expect(maximin.lowerProbability).toBe(1);
    }
  }
});

test.each([
  ['interval', 'the dense simplex', 150, 5, 5, 1e-8],
  ['interval', 'HiGHS', 30, 9, 28, 1e-8],
  ['possibility', 'the dense simplex', 40, 4, 4, 1e-6],
  ['possibility', 'HiGHS', 4, 6, 26, 1e-6],
  ['probability', 'the dense simplex', 15, 3, 3, 1e-3],
])('%s answers by %s do not depend on units', (model, _, runs, n, m, tolerance) =>
  expectAlways(runs, async (random) => {
    const plain = awkwardProgram(random, n, m);
    const { scenario, units, money } = inOtherUnits(random, plain);
    const criteria = ['maximin', 'maximax', ...(model === 'interval' ? ['maximal'] : [])];
    const expected = (await solve(plain, { models: [model], criteria })).models[model];
    const actual = (await solve(scenario, { models: [model], criteria })).models[model];
    expect(actual.status).toBe(expected.status);
    if (expected.status !== 'ok') return;
    expect(actual.maximin.lowerProbability).toBeGreaterThan(0);
    expectClose(actual.maximin.lowerGain / money, expected.maximin.lowerGain, tolerance, 10);
    expectClose(actual.maximax.upperGain / money, expected.maximax.upperGain, tolerance, 10);
    for (const [name, range] of Object.entries(expected.maximal?.valueRanges ?? {})) {
      const found = actual.maximal.valueRanges[name].map((value) => value / units[name]);
      expectClose(found, range, 1e-6, 1);
    }
  }),
);

test.each([
  ['the dense simplex', 25, 3, 3],
  ['HiGHS', 4, 7, 9],
])('verdicts by %s do not depend on units', async (_, runs, n, m) => {
  const seen = new Set();
  await expectAlways(runs, async (random) => {
    const plain = awkwardProgram(random, n, m);
    const { optimiser, describe } = await open(plain);
    const ends = [
      await optimiser('possibility').maximin(),
      await optimiser('possibility').maximax(),
    ];
    if (!ends[0]) return;
    const boldest = await optimiser('interval').maximax();
    plain.designs = [ends[0], blend(...ends, random()), blend(ends[1], boldest, random())].map(
      (x, i) => ({ name: `d${i}`, ...describe(x) }),
    );
    const verdicts = async (scenario) =>
      Object.values((await check(scenario, { models: ['interval', 'possibility'] })).models)
        .flatMap(({ designs }) => designs)
        .map(({ maximal, exact, upperProbability }) => [maximal, exact, upperProbability > 0]);
    const expected = await verdicts(plain);
    expect(await verdicts(inOtherUnits(random, plain).scenario)).toEqual(expected);
    for (const [maximal] of expected) seen.add(maximal);
  });
  expect(seen.size).toBe(2);
});

test('the ranges that a search finds do not depend on units', () =>
  expectAlways(4, async (random) => {
    const plain = awkwardProgram(random, 2, 2);
    const { scenario, units } = inOtherUnits(random, plain);
    const [expected, actual] = await Promise.all(
      [plain, scenario].map(
        async (each) => (await solve(each, { models: ['possibility'] })).models,
      ),
    );
    for (const [name, range] of Object.entries(expected.possibility.maximal?.valueRanges ?? {})) {
      const found = actual.possibility.maximal.valueRanges[name].map((end) => end / units[name]);
      expectClose(found, range, 1e-2, 1);
    }
  }));

test('a bound that stands for none loosens no limit and no verdict', async () => {
  const variables = { x: { gain: 1, max: 1e20 }, y: { gain: 0, max: 1e20 } };
  const constraints = [
    { terms: { x: 1, y: -1 }, atMost: 0 },
    { terms: { x: 1 }, atMost: { min: 4, likely: 6, max: 1e20 } },
    { terms: { x: 1 }, atMost: 8 },
  ];
  const designs = [
    [1e-3, 0.999e-3],
    [5, 5],
    [1, 1],
  ].map(([x, y], i) => ({ name: `d${i}`, values: { x, y } }));
  const scenario = program(variables, constraints, { designs });
  const judged = (await check(scenario, { models: ['possibility'] })).models.possibility.designs;
  expectClose(
    judged.map(({ lowerProbability }) => lowerProbability),
    [0, 0.5, 1],
    1e-7,
  );
  expect(judged.map(({ maximal }) => maximal)).toEqual([false, true, false]);
  const { interval } = (await solve(scenario, { models: ['interval'], reliability: 0 })).models;
  expectClose(interval.maximal.valueRanges.x, [4, 8]);
  expectClose(interval.maximal.valueRanges.y, [4, 1e20]);
  expect(interval.reliable.values.x).toBe(1e20);
});

test.each([0, 30])(
  'a variable that only its far bound holds reaches it, beside %d rows',
  async (idle) => {
    const scenario = program({ x: { gain: 1, max: 1e20 }, y: { gain: 1, max: 1e20 } }, [
      { terms: { y: 4 }, atMost: 1e-3 },
      ...times(idle, (i) => ({ terms: { y: 1, x: -1 }, atMost: i })),
    ]);
    const { values } = (await solve(scenario, { models: ['interval'] })).models.interval.maximin;
    expectClose([values.x, values.y], [1e20, 2.5e-4]);
  },
);

test('a far bound on a cost loosens no verdict, and one that swamps the gains is warned of', async () => {
  const covering = (max) =>
    program(
      { x: { gain: -1, max } },
      [{ terms: { x: 1 }, atLeast: { min: 4, likely: 5, max: 6 } }],
      {
        penalty: -2 * max,
        designs: [6, 7].map((x) => ({ name: `${x}`, values: { x } })),
      },
    );
  const { models, warnings } = await check(covering(1e6));
  expect(models.possibility.designs.map(({ maximal }) => maximal)).toEqual([true, false]);
  expect(warnings).toBeUndefined();
  const far = await solve(covering(1e20), { models: ['interval'] });
  expectClose(far.models.interval.maximal.valueRanges.x, [4, 6]);
  expect(far.warnings).toMatchObject([{ field: 'variables.x.max' }]);
});

test("a design's equality is judged by the size of its terms", () => {
  const faults = (x, y) =>
    faultsOf(
      program(
        { x: { gain: 1, max: 1e10 }, y: { gain: 1, max: 1e10 } },
        [{ terms: { x: 3, y: -1 }, equals: 0 }],
        {
          designs: [{ name: 'mine', values: { x, y } }],
        },
      ),
    );
  expect(faults(333_333_333.33, 1e9)).toEqual({});
  expect(faults(1e-7, 1e-7)['designs[0].values']).toMatch(/break an equality/);
});

test('rows share no uncertain number, even when written alike, so their chances multiply', async () => {
  const row = { terms: { x: 1 }, atMost: { min: 0, max: 2, distribution: { type: 'uniform' } } };
  const scenario = program({ x: { gain: 1, max: 2 } }, [row, row], {
    designs: [{ name: 'mine', values: { x: 1 } }],
  });
  const terms = programSystem(specOf(scenario)).inequalities.flatMap((each) => each.terms);
  expect(new Set(terms).size).toBe(terms.length);
  const { designs } = (await check(scenario, { models: ['probability'] })).models.probability;
  expectClose(designs[0].lowerProbability, 0.25, 1e-7);
});
