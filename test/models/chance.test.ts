import { expect, test } from 'vitest';
import { inTurn } from '../../src/numeric/cancellation.js';
import { randomDesign } from '../../src/decision/core/design.js';
import { reliabilityOf } from '../../src/decision/models/reliability.js';
import { check, solve } from '../../src/index.js';
import { blend } from '../../src/numeric/vector.js';
import { distributionOf } from '../../src/uncertainty/distribution.js';
import { randomBox } from '../../src/uncertainty/randomBox.js';
import {
  limitedBeam,
  open,
  pick,
  randomBar,
  reference,
  specOf,
  times,
  withDesigns,
  limitOf,
} from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';
import { respond } from '../support/mechanics.js';
import { leastDifference } from '../support/oracles.js';

const distributions = true;
const MODELS = ['probability', 'pbox', 'contaminated', 'mixed'];

/** A design whose chance is usually neither 0 nor 1. */
async function doubtful({ problem, optimiser }, random) {
  const sure = (await optimiser('possibility').maximin()) ?? randomDesign(problem.space, random);
  return blend(
    blend(sure, (await optimiser('possibility').maximax()) ?? sure, random()),
    randomDesign(problem.space, random),
    0.1,
  );
}

test('lower ≤ upper, and the p-box and the contaminated model bracket the probability', () =>
  expectAlways(40, async (random) => {
    const analysis = await open(randomBar(random, { distributions }));
    const x = await doubtful(analysis, random);
    const [precise, ...others] = await inTurn([...MODELS, 'interval'], (model) =>
      analysis.optimiser(model).chances(x),
    );
    expect(precise.lower).toBe(precise.upper);
    for (const { lower, upper } of others) expect(lower).toBeLessThanOrEqual(upper);
    for (const { lower, upper } of others.toSpliced(2, 1))
      expect(lower - 2e-5 <= precise.lower && precise.lower <= upper + 2e-5).toBe(true);
  }));

test.each([
  [0, 'probability'],
  [1, 'interval'],
])('contamination of %d gives the %s answer', (contamination, model) =>
  expectAlways(10, async (random) => {
    const scenario = { ...randomBar(random, { distributions }), contamination };
    const { contaminated, [model]: plain } = (
      await solve(scenario, { models: ['contaminated', model], criteria: ['maximin', 'maximax'] })
    ).models;
    expect(contaminated.status).toBe(plain.status);
    if (plain.maximin)
      expectClose(
        [contaminated.maximin.lowerGain, contaminated.maximax.upperGain],
        [plain.maximin.lowerGain, plain.maximax.upperGain],
        1e-9,
        1,
      );
  }),
);

test.each(['interval', 'possibility', 'probability', 'pbox'])(
  'a mixed random box of %s numbers equals that model',
  (kind) =>
    expectAlways(15, async (random) => {
      const scenario = randomBar(random, { distributions });
      for (const material of Object.values(scenario.materials)) material.treatAs = kind;
      const analysis = await open(scenario);
      const x = await doubtful(analysis, random);
      const { lower, upper } = await analysis.optimiser(kind).chances(x);
      const { fine } = reliabilityOf(
        analysis.problem,
        randomBox(analysis.problem.coefficients, 'mixed'),
      );
      expectClose([fine(x, 'lower'), fine(x, 'upper')], [lower, upper], 1e-7, 1);
      expect(await analysis.optimiser('mixed').chances(x)).toEqual({ lower, upper });
    }),
);

test.each([
  ['bar', randomBar],
  ['beam', limitedBeam],
])('the probability for a %s agrees with Monte Carlo through the finite elements', (_, make) =>
  expectAlways(5, async (random) => {
    const scenario = await make(random, { distributions });
    const beam = specOf(scenario);
    const analysis = await open(scenario);
    const x = await doubtful(analysis, random);
    const laws = beam.materials.map(({ modulus }) => distributionOf(modulus));
    const holds = times(4000, () => {
      const batch = laws.map(({ quantile }) => quantile(random()));
      const moduli = beam.segments.map(({ material }) =>
        beam.materials[material].oneBatch ? batch[material] : laws[material].quantile(random()),
      );
      return Math.abs(respond(beam, x, moduli).peak.value) <= limitOf(beam);
    });
    const { lower, error = 0 } = await analysis.optimiser('probability').chances(x);
    expect(Math.abs(holds.filter(Boolean).length / 4000 - lower)).toBeLessThan(
      4 * Math.sqrt((lower * (1 - lower)) / 4000) + 1e-3 + error,
    );
  }),
);

test.each([
  ['bar', randomBar, 16],
  ['beam', limitedBeam, 3],
])(
  'no simpler answer, and no sampled design, beats the maximin or the reliable %s',
  (_, make, runs) =>
    expectAlways(runs, async (random) => {
      const analysis = await open(await make(random, { distributions }));
      const { problem, optimiser, assess } = analysis;
      const name = pick(random, MODELS);
      const assurance = pick(random, [0.5, 0.9, 0.999]);
      const [best, reliable] = [
        await optimiser(name).maximin(),
        await optimiser(name).reliable(assurance),
      ];
      const simpler = [
        await optimiser('interval').maximin(),
        await optimiser('possibility').maximin(),
      ].filter(Boolean);
      const top = best ? (await assess(name, best)).lowerGain : problem.penalty;
      for (const x of simpler)
        expect(top).toBeGreaterThanOrEqual((await assess(name, x)).lowerGain);
      if (reliable)
        expect((await assess(name, reliable)).lowerProbability).toBeGreaterThanOrEqual(assurance);
      for (let i = 0; i < (problem.linear ? 120 : 20); i++) {
        const x = blend(
          [best, reliable][i % 2] ?? (await doubtful(analysis, random)),
          randomDesign(problem.space, random, 3),
          random() ** 3,
        );
        const { gain, lowerGain, lowerProbability } = await assess(name, x);
        expect(lowerGain).toBeLessThanOrEqual(top + 1e-3 * Math.max(1, Math.abs(top)));
        if (lowerProbability >= assurance)
          expect(gain).toBeLessThanOrEqual(
            problem.gain(reliable) + 1e-3 * Math.max(1, Math.abs(gain)),
          );
      }
    }),
);

test('the search repeats exactly', async () => {
  const run = () => solve(reference('chance-tie'), { models: ['pbox'], criteria: ['maximin'] });
  expect(await run()).toEqual(await run());
});

test('only a rival under probability is exact, and a p-box rival dominates in a Monte Carlo run', () =>
  expectAlways(1, async (random) => {
    const scenario = reference('chance-tie');
    const best = (await solve(scenario, { models: ['probability'], criteria: ['maximin'] })).models
      .probability.maximin;
    const { models } = await check(
      withDesigns(scenario, [best.lengths, [1.2, 0.2, 0.5, 0.8, 0.1, 0.2]]),
      { models: MODELS },
    );
    expect(MODELS.map((model) => models[model].designs[0].maximal)).toEqual([
      true,
      true,
      true,
      true,
    ]);
    // The maximin comes from a search, so only a design that it beats has a proof.
    expect(MODELS.some((model) => models[model].designs[0].exact)).toBe(false);
    expect(models.probability.designs[1]).toMatchObject({ maximal: false, exact: true });

    const beam = specOf(scenario);
    const { lengths, rival } = models.pbox.designs[1];
    const laws = beam.materials.map(({ modulus }) =>
      ['low', 'high'].map((mean) => distributionOf(modulus, mean)),
    );
    const draws = times(3000, () => {
      const materials = beam.segments.map(({ material }) => {
        const u = random();
        const [min, max] = laws[material].map(({ quantile }) => quantile(u));
        return { modulus: { cuts: [0, 1].map((level) => ({ level, min, max })) } };
      });
      const segments = beam.segments.map((segment, i) => ({
        ...segment,
        material: i,
        costPerMetre: -segment.material,
      }));
      return leastDifference(
        { ...beam, materials, segments, objective: { type: 'cost' } },
        rival.lengths,
        lengths,
        0,
      );
    });
    const mean = draws.reduce((a, b) => a + b) / draws.length;
    expect(Math.abs(mean - rival.margin)).toBeLessThan(0.05);
    expect(mean).toBeGreaterThan(0);
  }));
