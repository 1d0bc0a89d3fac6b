import { expect, test } from 'vitest';
import { check, ScenarioError, solve } from '../../src/index.js';
import { MODEL_NAMES } from '../../src/decision/models/model.js';
import { PRESETS } from '../../src/scenario/presets.js';
import { randomBar, reference } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';

const tie = reference('six-segment-tie');

test.each(PRESETS)(
  'the preset $id solves, to plain data and without a warning',
  async ({ id, scenario }) => {
    const result = await solve(scenario, { criteria: ['maximin', 'maximax'] });
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect([result.warnings, result.models.possibility.status]).toEqual([undefined, 'ok']);
    expect(result.models.interval.status).toBe(id === 'no-safe-design' ? 'noSafeDesign' : 'ok');
  },
);

test('naming fewer criteria leaves the others out', async () => {
  const { models } = await solve(tie, { models: ['possibility'], criteria: ['maximax'] });
  expect(Object.keys(models.possibility)).toEqual(['status', 'method', 'maximax']);
});

test.each(MODEL_NAMES)('under %s, certain cases give the ordinary optimum', async (model) => {
  const under = async (scenario) =>
    (await solve(scenario, { models: [model], reliability: 1 })).models[model];
  const exact = await under(reference('exact-moduli'));
  expectClose(
    [exact.maximin.lowerGain, exact.reliable.gain, exact.maximal.gainRange[1]],
    [4 / 3, 4 / 3, 4 / 3],
    1e-7,
  );
  const chance = reference('chance-tie');
  expectClose((await under({ ...chance, limits: { elongation: '1 m' } })).maximin.lowerGain, 2.7);
  expect(await under({ ...chance, limits: { elongation: '1 mm' } })).toMatchObject({
    status: 'noSafeDesign',
    reliable: null,
  });
  expectClose(
    (await under({ ...chance, loads: [{ type: 'axial', force: '0 N' }] })).maximin.lowerGain,
    2.7,
  );
});

test('compression, and a wall at the other end, give the same answer', async () => {
  const turned = {
    ...tie,
    loads: [{ type: 'axial', force: '-50 kN' }],
    supports: [{ type: 'fixed', at: '3 m' }],
  };
  const [a, b] = await Promise.all(
    [tie, turned].map(
      async (scenario) =>
        (await solve(scenario, { criteria: ['maximin'] })).models.possibility.maximin,
    ),
  );
  expectClose([b.lengths, b.response.elongation], [a.lengths, a.response.elongation]);
});

test('progress rises to 1', async () => {
  const fractions = [];
  await solve(tie, { onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect([fractions.length > 10, fractions.at(-1)]).toEqual([true, 1]);
});

test('a signal cancels a long solve from a timer', () =>
  expectAlways(1, async (random) => {
    const scenario = {
      ...randomBar(random, { count: 200, distributions: true }),
      limits: { elongation: '4 mm' },
    };
    await expect(
      solve(scenario, { models: MODEL_NAMES, signal: AbortSignal.timeout(20) }),
    ).rejects.toMatchObject({ name: 'TimeoutError' });
    await expect(check(tie, { signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    });
  }));

test.each([
  { models: ['fuzzy'] },
  { criteria: ['best'] },
  { reliability: 95 },
  { reliability: NaN },
])('%j is bad input', (options) => expect(solve(tie, options)).rejects.toThrow(ScenarioError));
