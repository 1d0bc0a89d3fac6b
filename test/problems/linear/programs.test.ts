import { describe, expect, test } from 'vitest';
import { check, solve } from '../../../src/index.js';
import { programPicture } from '../../../src/studies/pictures.js';
import { linearProblem } from '../../../src/optimise/linearProblem.js';
import { programSystem } from '../../../src/problems/linear/programSystem.js';
import { possibilityModel } from '../../../src/decision/models/possibility.js';
import { highsSolver } from '../../../src/numeric/highs.js';
import { blend } from '../../../src/numeric/vector.js';
import { createCancellation } from '../../../src/numeric/cancellation.js';
import { continuousOptimisers } from '../../../src/optimise/optimisers.js';
import { PRESETS } from '../../../src/scenario/presets.js';
import { between, faultsOf, open, reference, specOf, times } from '../../support/cases.js';
import { expectAlways, expectClose } from '../../support/expect.js';
import { randomProgram } from '../../support/others.js';

describe('the toy problem', () => {
  function toy(random) {
    const a = between(random, 1, 5);
    const c = a + between(random, 0.5, 6);
    const b = c + between(random, 0.5, 4);
    const L = between(random, -6, 0.4);
    const constraints = [{ terms: { x: 1 }, atMost: { min: a, likely: c, max: b } }];
    return {
      a,
      b,
      c,
      L,
      scenario: {
        version: 1,
        problem: 'linear',
        variables: { x: { gain: 1, min: 0.5, max: b + 1 } },
        constraints,
        penalty: L,
      },
    };
  }

  test('a narrow peak at a cut is found under a harsh penalty', async () => {
    const atMost = { min: 2, likely: 3.5, max: 4, cuts: [{ level: 2e-4, min: 3, max: 4 }] };
    const { models } = await solve({
      version: 1,
      problem: 'linear',
      variables: { x: { gain: 1, min: 1, max: 4 } },
      constraints: [{ terms: { x: 1 }, atMost }],
      penalty: -1000,
    });
    expectClose(models.possibility.maximin.lowerGain, 3 - 2e-4 * 1003, 1e-6);
  });

  test('under intervals: sections 4.1 and 4.2', () =>
    expectAlways(30, async (random) => {
      const { a, b, scenario } = toy(random);
      const { maximin, maximal } = (await solve(scenario, { models: ['interval'] })).models
        .interval;
      expectClose(
        [maximin.values.x, maximal.gainRange, maximal.valueRanges.x],
        [a, [a, b], [a, b]],
      );
    }));

  test('under probability: section 3', () =>
    expectAlways(30, async (random) => {
      const { a, b, L, scenario } = toy(random);
      scenario.constraints[0].atMost.distribution = { type: 'uniform' };
      const x = Math.max(a, (L + b) / 2);
      const { maximin } = (await solve(scenario, { models: ['probability'] })).models.probability;
      expectClose(maximin.lowerGain - L, ((x - L) * (b - x)) / (b - a), 1e-5);
      expectClose(maximin.values.x, x, 3e-3);
    }));

  test('under possibility: section 5.1, and the maximal range of eqs. 27 and 28', () =>
    expectAlways(20, async (random) => {
      const { a, b, c, L, scenario } = toy(random);
      const mu = (L + c) / 2;
      const lowest = mu >= a ? L + ((c - mu) * (mu - L)) / (c - a) : a;
      // Eq. 28, with the test's tolerance: the most by which any z < c beats an x ≥ c.
      const epsilon = 1e-4 * (b + 0.5);
      const beaten = (x) => {
        const p = (b - x) / (b - c);
        const at = (level) =>
          (p + 1 - Math.max(p, level)) * (a + level * (c - a) - L) - p * (x - L);
        return Math.max(at(p), at(Math.min(1, Math.max(p, (1 + p - (a - L) / (c - a)) / 2))));
      };
      const highest = times(20_000, (i) => c + ((b - c) * i) / 20_000).findLast(
        (x) => beaten(x) <= epsilon,
      );
      const { maximin, maximal } = (await solve(scenario, { models: ['possibility'] })).models
        .possibility;
      expectClose(maximin.values.x, Math.max(a, mu), 1e-4);
      expectClose(maximal.gainRange, [lowest, highest], 1e-3, b);

      const designs = [lowest - 3 * epsilon, lowest, highest - epsilon, highest + 0.01].map(
        (x) => ({ name: 'x', values: { x } }),
      );
      const verdicts = (await check({ ...scenario, designs }, { models: ['possibility'] })).models
        .possibility.designs;
      expect(verdicts.map(({ maximal: kept, exact }) => kept && exact)).toEqual([
        false,
        true,
        true,
        false,
      ]);
    }));
});

test("a bar written as a linear program gives the bar's interval answer", async () => {
  const names = times(6, (i) => `x${i}`);
  const each = (make) => Object.fromEntries(names.map((name, i) => [name, make(i % 2)]));
  const program = {
    version: 1,
    problem: 'linear',
    variables: each((cheap) => ({ gain: cheap, min: 0.1, max: 3 })),
    constraints: [
      { terms: each(() => 1), equals: 3 },
      {
        terms: each((cheap) =>
          cheap ? { min: 1e8 / 65e9, max: 1e8 / 20e9 } : { min: 1e8 / 215e9, max: 1e8 / 180e9 },
        ),
        atMost: 3.5e-3,
      },
    ],
    penalty: 0.2,
  };
  const [linear, bar] = await Promise.all(
    [program, reference('six-segment-tie')].map(
      async (scenario) => (await solve(scenario, { models: ['interval'] })).models.interval,
    ),
  );
  expectClose(
    [linear.maximin.gain, linear.maximal.gainRange, Object.values(linear.maximal.valueRanges)],
    [bar.maximin.gain, bar.maximal.gainRange, bar.maximal.lengthRanges],
  );
});

test('with several rows, no sampled rival beats a maximal design, nor any sampled design the best', async () => {
  let survivors = 0;
  await expectAlways(15, async (random) => {
    const { problem, optimiser, assess } = await open(randomProgram(random, 3, 3));
    const ends = [
      await optimiser('possibility').maximin(),
      await optimiser('possibility').maximax(),
    ];
    const { lower, upper } = problem.space;
    const anywhere = () => lower.map((least, i) => least + random() ** 2 * (upper[i] - least));
    const near = (x) => blend(x, anywhere(), random() ** 4);
    const x = blend(...ends, random());
    if (!(await optimiser('possibility').verdict(x)).rival) {
      survivors++;
      const prefer = possibilityModel(problem).preference(x);
      const tolerance = 1e-4 * problem.gain(problem.space.upper);
      for (const z of times(300, () => near(blend(x, ends[0], random()))))
        expect(prefer.estimate(z, 'fine')).toBeLessThanOrEqual(tolerance);
    }
    const best = await optimiser('probability').maximin();
    const top = (await assess('probability', best)).lowerGain;
    for (const z of times(60, () => near(best)))
      expect((await assess('probability', z)).lowerGain).toBeLessThan(top * 1.001);
  });
  expect(survivors).toBeGreaterThan(3);
});

test('the possibilistic ranges nearly reach those of a grid of exact verdicts', async () => {
  const { scenario } = PRESETS.find(({ id }) => id === 'product-mix');
  const { dots } = await programPicture(await open(scenario), specOf(scenario), []);
  const { valueRanges } = (await solve(scenario, { models: ['possibility'] })).models.possibility
    .maximal;
  Object.values(valueRanges).forEach(([least, most], i) => {
    expect(least).toBeLessThan(Math.min(...dots.map((dot) => dot[i])) + 0.25);
    expect(most).toBeGreaterThan(Math.max(...dots.map((dot) => dot[i])) - 0.25);
  });
});

test('HiGHS and the dense simplex lead to the same maximin', () =>
  expectAlways(8, async (random) => {
    const system = programSystem(specOf(randomProgram(random, 8, 8)));
    const gains = [];
    for (const solver of [undefined, await highsSolver()]) {
      const problem = await linearProblem(system, createCancellation(), { solver });
      const model = continuousOptimisers(problem)('possibility');
      const x = await model.maximin();
      gains.push((problem.gain(x) - problem.penalty) * (await model.chances(x)).lower);
    }
    expectClose(gains[0], gains[1], 1e-8);
  }));

test('bad programs are refused by field', async () => {
  const mix = reference('product-mix');
  const withRow = (row) => faultsOf({ ...mix, constraints: [row] });
  expect(withRow({ terms: { aa: 1 }, atMost: 1 })['constraints[0].terms.aa']).toMatch(
    /no variable called "aa".*"a"/,
  );
  expect(
    withRow({ terms: { a: { min: 1, max: 2 } }, equals: 1 })['constraints[0].terms.a'],
  ).toMatch(/equality takes exact/);
  expect(withRow({ terms: { a: 1 }, equals: { min: 1, max: 2 } })['constraints[0].equals']).toMatch(
    /equality takes an exact/,
  );
  expect(withRow({ terms: { a: 1 }, equals: 11 }).constraints).toMatch(/meet all the equalities/);
  expect(withRow({ terms: { a: 1 } })['constraints[0]']).toMatch(/exactly one of/);
  expect(faultsOf({ ...mix, penalty: 0 }).penalty).toMatch(/less than 0/);
  await expect(solve(mix, { models: ['pbox'] })).rejects.toThrow(
    /"pbox" is not a model that a linear problem supports/,
  );
});
