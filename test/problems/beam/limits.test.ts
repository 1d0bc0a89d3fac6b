// Several limits at once, on any supports: their chances, and the designs and rivals that are found.
import { expect, test } from 'vitest';
import { createCancellation, inTurn } from '../../../src/numeric/cancellation.js';
import { randomDesign } from '../../../src/decision/core/design.js';
import { linearLimit } from '../../../src/decision/core/linearLimit.js';
import { MODEL_NAMES } from '../../../src/decision/models/model.js';
import { MODELS } from '../../../src/decision/models/models.js';
import { seriesSystem } from '../../../src/decision/core/seriesSystem.js';
import { check, solve } from '../../../src/index.js';
import { blend } from '../../../src/numeric/vector.js';
import { lengthSpace } from '../../../src/problems/beam/search/space.js';
import { boxAt, convert } from '../../../src/uncertainty/box.js';
import { distributionOf } from '../../../src/uncertainty/distribution.js';
import { trapezoid } from '../../../src/uncertainty/uncertain.js';
import { anyBeam, tightened } from '../../support/beams.js';
import { between, open, reference2, specOf, times, total } from '../../support/cases.js';
import { expectAlways, expectClose } from '../../support/expect.js';
import { sampledPoint, utilisationsAt } from '../../support/mechanics.js';
import { rivalBeam } from '../../support/rivals.js';

const holdsAt = (beam, x, point) => Math.max(...utilisationsAt(beam, x, point)) <= 1 + 1e-7;

async function doubtful(random, usage, options) {
  const loose = anyBeam(random, { spans: 2, count: 3, strengths: true, ...options });
  const x = randomDesign(lengthSpace(specOf(loose)), random);
  const scenario = await tightened(loose, x, usage, options?.always);
  return { x, scenario, beam: specOf(scenario), analysis: await open(scenario) };
}

test('the probability of meeting dependent limits agrees with plain Monte Carlo', async () => {
  let telling = 0;
  await expectAlways(4, async (random) => {
    const { x, beam, analysis } = await doubtful(random, between(random, 1.6, 2.2));
    const laws = analysis.problem.coefficients.map(({ number, form }) => [
      form,
      distributionOf(number),
    ]);
    const draws = times(1200, () =>
      holdsAt(
        beam,
        x,
        laws.map(([form, { quantile }]) => convert(form, quantile(random()))),
      ),
    );
    const { lower, error } = await analysis.optimiser('probability').chances(x);
    expect(Math.abs(draws.filter(Boolean).length / 1200 - lower)).toBeLessThan(
      4 * Math.sqrt((lower * (1 - lower)) / 1200) + error + 1e-3,
    );
    expect(error).toBeLessThan(0.01);
    telling += Number(lower > 0.02 && lower < 0.98);
  });
  expect(telling).toBeGreaterThan(1);
});

test('two copies of a row that holds with 0.6 hold with 0.6', async () => {
  const coefficients = [{ number: trapezoid(0, [0, 1], 1), form: 'plain', treatAs: 'probability' }];
  const whole = boxAt(coefficients, 0);
  const context = { whole, cancellation: createCancellation() };
  const row = { terms: [0], weights: [1], bound: 0.6 };
  const system = seriesSystem([linearLimit(row, 0), linearLimit(row, 1)], context);
  const model = MODELS.probability({ ...context, coefficients, limitsOf: () => system });
  expectClose((await model.chance([], 'lower')).value, 0.6, 1e-8);
});

test('a repeated limit changes nothing, under any model', async () => {
  const once = reference2('two-spans');
  once.limits = { deflection: 'L/310' };
  const twice = {
    ...once,
    limits: { deflection: [{ max: 'L/310' }, { max: 'L/310', name: 'again' }] },
  };
  const [a, b] = [await open(once), await open(twice)];
  for (const model of MODEL_NAMES) {
    const [first, second] = await inTurn([a, b], ({ optimiser, designs }) =>
      optimiser(model).chances(designs[1].design),
    );
    expectClose(
      [second.lower, second.upper],
      [first.lower, first.upper],
      1e-9 + (first.error ?? 0),
      1,
    );
  }
  expectClose(
    b.problem.gain(await b.optimiser('interval').maximin()),
    a.problem.gain(await a.optimiser('interval').maximin()),
    1e-6,
  );
});

test('each limit holding somewhere is not enough: one point must meet both', async () => {
  const scale = { min: 0, likely: 0, max: 1 };
  const { models } = await check(
    {
      version: 2,
      length: '1 m',
      section: { area: '1 mm^2' },
      loads: [
        { type: 'axial', force: '1 N' },
        { type: 'axial', force: '-1 N', case: 'lift' },
      ],
      loadCases: { lift: { scale } },
      // |1 − s| ≤ 0.3 and |s| ≤ 0.3.
      limits: { elongation: [{ max: '0.3 mm' }, { max: '0.3 mm', factors: { lift: 1 } }] },
      materials: { any: { modulus: '1 GPa', costPerMetre: 1 } },
      segments: [{ material: 'any' }],
      designs: [{ name: 'one', lengths: ['1 m'] }],
    },
    { models: ['interval', 'possibility', 'probability'] },
  );
  for (const { designs } of Object.values(models)) {
    expect(designs[0].checks.map(({ status }) => status)).toEqual(['mayFail', 'mayFail']);
    expect(designs[0].upperProbability).toBe(0);
  }
});

test('each maximin holds on its cut, and no sampled design does better', () =>
  expectAlways(4, async (random) => {
    const { beam, analysis } = await doubtful(random, between(random, 0.8, 1), {
      always: random() < 0.5,
    });
    const { problem, optimiser } = analysis;
    for (const model of ['interval', 'possibility']) {
      const x = await optimiser(model).maximin();
      const { lower } = await optimiser(model).chances(x);
      const box = boxAt(problem.coefficients, 1 - lower);
      for (let i = 0; i < 25; i++) expect(holdsAt(beam, x, sampledPoint(random, box))).toBe(true);
      const stake = async (z) =>
        (problem.gain(z) - problem.penalty) * (await optimiser(model).chances(z)).lower;
      for (let i = 0; i < 30; i++) {
        const z = blend(x, randomDesign(problem.space, random, 3), random() ** 3);
        if (problem.gain(z) > problem.gain(x))
          expect(await stake(z)).toBeLessThanOrEqual((await stake(x)) - 1e-3 * problem.gain(x));
      }
    }
  }));

test('a weak segment that could never bear its stress is left out', async () => {
  const { maximin } = (
    await solve(
      {
        version: 2,
        length: '2 m',
        section: { width: '50 mm', height: '100 mm' },
        loads: [{ type: 'moment', moment: '1 kN*m', at: '2 m' }],
        limits: { stress: true },
        materials: {
          weak: { modulus: '8 GPa', strength: '11 MPa', costPerMetre: 1 },
          fair: { modulus: '8 GPa', strength: '13 MPa', costPerMetre: 2 },
          dear: { modulus: '8 GPa', strength: '30 MPa', costPerMetre: 5 },
        },
        segments: [
          { material: 'dear' },
          { material: 'weak' },
          { material: 'fair', maxLength: '1.5 m' },
          { material: 'weak' },
        ],
      },
      { models: ['interval'], criteria: ['maximin'] },
    )
  ).models.interval;
  expect([maximin.lengths[1], maximin.lengths[3]]).toEqual([0, 0]);
  expectClose(maximin.gain, -5.5);
});

test("no sampled point undercuts a continuous beam's proved margin", () =>
  expectAlways(1, async (random) => {
    const scenario = reference2('two-spans');
    const beam = specOf(scenario);
    const { problem, optimiser } = await open(scenario);
    const x = [0.3, 0.6, 2.5, 0.5, 3.1, 2];
    const { rival } = await optimiser('possibility').verdict(x, true);
    const z = rival.design;
    const earned = (design, point) =>
      holdsAt(beam, design, point) ? problem.gain(design) : problem.penalty;
    // The least difference rises with the level, so the top of each step bounds its integral from above.
    const least = times(20, (i) => {
      const box = boxAt(problem.coefficients, (i + 1) / 20);
      return Math.min(
        ...[box.hi, ...times(30, () => sampledPoint(random, box))].map(
          (point) => earned(z, point) - earned(x, point),
        ),
      );
    });
    expect(total(least) / 20).toBeGreaterThanOrEqual(rival.margin);
  }));

test('a joint stops short of a fixed support, where the stress in its segment would jump', async () => {
  const scenario = await rivalBeam(20);
  const { problem, optimiser } = await open(scenario);
  const byHand = [4.72, 0, problem.space.total - 4.72, 0];
  expect((await problem.limitsOf(byHand).bound(problem.whole)).bound).toBeLessThan(0);
  expect(problem.gain(await optimiser('interval').maximin())).toBeGreaterThan(problem.gain(byHand));
});
