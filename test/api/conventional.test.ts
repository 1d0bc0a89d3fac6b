// The usual calculation, against closed forms and against going through the designs one by one.
import { expect, test } from 'vitest';
import { check, solve } from '../../src/index.js';
import { between, limitedBeam, randomBar, reference, withDesigns } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';

const HEIGHTS = [140, 160, 180, 200, 220, 240];
const joist = (live = 2) => ({
  version: 2,
  length: '8 m',
  supports: ['0 m', '4 m', '8 m'].map((at) => ({ type: 'pin', at })),
  section: { oneOf: HEIGHTS.map((h) => ({ width: '100 mm', height: `${h} mm` })) },
  loads: [{ type: 'distributed', intensity: `${live} kN/m`, case: 'live' }],
  loadCases: { live: { scale: { min: 0, max: 1 }, bySpan: true } },
  limits: { deflection: '10 mm', stress: true },
  materials: {
    timber: {
      modulus: { min: '7 GPa', likely: ['10 GPa', '12 GPa'], max: '15 GPa' },
      strength: { min: '12 MPa', likely: '30 MPa', max: '40 MPa' },
      density: '420 kg/m^3',
    },
  },
  segments: [{ material: 'timber' }],
});

/** With one span loaded δ = 0.00915 wL⁴/EI, and with both M = wL²/8. */
const byHand = (w, h) => [
  (0.0091506 * w * 4 ** 4) / (11e9 * ((0.1 * h ** 3) / 12)) / 0.01,
  (w * 4 ** 2) / 8 / ((0.1 * h ** 2) / 6) / 12e6,
];

test('it takes the worst pattern, the least strength and the middle of the likely moduli', () =>
  expectAlways(6, async (random) => {
    const live = between(random, 1, 7);
    const { models } = await solve(joist(live), { criteria: ['conventional'] });
    const height = HEIGHTS.find((h) => Math.max(...byHand(1000 * live, h / 1000)) <= 1);
    for (const { conventional, maximin, maximax } of Object.values(models)) {
      expect([maximin, maximax]).toEqual([undefined, undefined]);
      expect(conventional?.choices[0].section.height).toBe(height && `${height} mm`);
      if (!height) continue;
      const utilisations = conventional.checks.map((one) => one.conventional);
      expectClose(utilisations, byHand(1000 * live, height / 1000), 1e-4);
    }
  }));

test('it is null where no design passes it, and is given where only it has an answer', async () => {
  const of = async (live) =>
    (await solve(joist(live), { criteria: ['conventional'] })).models.interval;
  expect(await of(9)).toMatchObject({ status: 'noSafeDesign', conventional: null });
  expect(await of(5)).toMatchObject({
    status: 'noSafeDesign',
    conventional: { lowerProbability: 0, upperProbability: 1 },
  });
});

test('it is not among the default criteria, and only a beam or a bar has it', async () => {
  expect((await solve(joist())).models.interval).not.toHaveProperty('conventional');
  await expect(solve(reference('toy'), { criteria: ['conventional'] })).rejects.toThrow(
    /Only a beam or a bar/,
  );
});

test('the six-segment bar sits right on its limit, with no assurance', async () => {
  const { models } = await solve(reference('six-segment-tie'), {
    criteria: ['maximin', 'conventional'],
  });
  const { conventional, maximin, method } = models.possibility;
  expectClose(conventional.checks[0].conventional, 1);
  expectClose(conventional.lowerProbability, 0, 1e-6, 1);
  expect(conventional.gain).toBeGreaterThan(maximin.gain);
  expect(method).toBe('exact');
});

test('no reported design that passes it gains more, and check agrees with solve', () =>
  expectAlways(6, async (random) => {
    const scenario = random() < 0.5 ? randomBar(random) : await limitedBeam(random);
    const criteria = ['maximin', 'maximax', 'conventional'];
    const { models } = await solve(scenario, { criteria });
    const { conventional } = models.interval;
    const passes = (design) => design?.checks.every((one) => one.conventional <= 1 + 1e-9);
    const others = Object.values(models).flatMap(({ maximin, maximax }) => [maximin, maximax]);
    for (const { gain } of others.filter(passes))
      expect(conventional.gain).toBeGreaterThanOrEqual(gain - 1e-9 * Math.abs(gain));
    if (!conventional) return;
    expect(passes(conventional)).toBe(true);
    const checked = await check(withDesigns(scenario, [conventional.lengths]), {
      models: ['interval'],
    });
    const [{ checks }] = checked.models.interval.designs;
    expectClose(checks[0].conventional, conventional.checks[0].likely, 1e-6);
  }));
