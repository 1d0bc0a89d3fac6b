import { expect, test } from 'vitest';
import { check, solve } from '../../src/index.js';
import { CHECK_SETS, withCheckSet } from '../../src/scenario/checkSets.js';
import { COMMON_MATERIALS, materialEntry } from '../../src/scenario/materials.js';
import { PRESETS } from '../../src/scenario/presets.js';
import { edited, faultsOf, reference, specOf, warningsOf } from '../support/cases.js';
import { expectClose } from '../support/expect.js';

const common = (name) => COMMON_MATERIALS.find((material) => material.name === name);
const setOf = (id) => CHECK_SETS.find((set) => set.id === id);
const span = (material, section = { width: '50 mm', height: '200 mm' }) => ({
  version: 2,
  length: '4 m',
  section,
  supports: [
    { type: 'pin', at: '0 m' },
    { type: 'roller', at: '4 m' },
  ],
  loads: [
    { type: 'distributed', intensity: '0.3 kN/m' },
    { type: 'distributed', intensity: '0.8 kN/m', case: 'live' },
  ],
  limits: { deflection: 'L/300' },
  materials: { one: material },
  segments: [{ material: 'one' }],
});

// The factors on the dead and the live load, and then the divisor of the span or the factor on the strength.
test.each([
  [
    'en-timber',
    [
      [0, 1, 360],
      [1 + 0.6, 1 + 0.3 * 0.6, 250],
    ],
    [
      [1.35, 1.5, 0.8 / 1.3],
      [1.35, 0, 0.6 / 1.3],
    ],
  ],
  [
    'en-steel',
    [
      [0, 1, 360],
      [1, 1, 250],
    ],
    [[1.35, 1.5, 1]],
  ],
  [
    'us-steel',
    [
      [0, 1, 360],
      [1, 1, 240],
    ],
    [
      [1.2, 1.6, 0.9],
      [1.4, 0, 0.9],
    ],
  ],
  [
    'us-timber',
    [
      [0, 1, 360],
      [1, 1, 240],
    ],
    [
      [1, 1, 1],
      [1, 0, 0.9],
    ],
  ],
])('%s gives the utilisations of a hand calculation', async (id, deflections, strengths) => {
  const material = {
    modulus: '10 GPa',
    strength: '20 MPa',
    shearStrength: '3 MPa',
    costPerMetre: 1,
  };
  const scenario = {
    ...withCheckSet(span(material), setOf(id)),
    designs: [{ name: 'a', lengths: ['4 m'] }],
  };
  const { models } = await check(scenario, { models: ['interval'] });
  const w = (dead, live) => 300 * dead + 800 * live;
  const [EI, W, A] = [(1e10 * 0.05 * 0.2 ** 3) / 12, (0.05 * 0.2 ** 2) / 6, 0.01];
  expectClose(
    models.interval.designs[0].checks.map(({ likely }) => likely),
    [
      ...deflections.map(
        ([dead, live, divisor]) => (5 * w(dead, live) * 4 ** 4) / (384 * EI) / (4 / divisor),
      ),
      ...strengths.map(
        ([dead, live, factor]) => (w(dead, live) * 4 ** 2) / 8 / W / (20e6 * factor),
      ),
      ...strengths.map(([dead, live, factor]) => (1.5 * w(dead, live) * 2) / A / (3e6 * factor)),
    ],
    // The timber factors are rounded down to three digits.
    id === 'en-timber' ? 1.2e-3 : 1e-6,
  );
});

test.each(CHECK_SETS)('$id sizes a span from its own material and sections', async (set) => {
  const result = await solve(
    withCheckSet(span(materialEntry(common(set.material)), set.section), set),
    { criteria: ['maximin'] },
  );
  expect([result.warnings, result.models.interval.status]).toEqual([undefined, 'ok']);
});

test('a set leaves no load out, waits for a live load, and suits a bar', () => {
  const [base, set] = [span(materialEntry(common('timber C24'))), setOf('en-timber')];
  const inCase = (name) => withCheckSet(edited(base, { 'loads.1.case': name }), set);
  expect([
    warningsOf(inCase('snow')),
    specOf(inCase('snow')).limits[2].combinations[0].factors,
  ]).toEqual([[], [1.35, 1.5]]);
  expect(warningsOf(inCase('Dead'))).toEqual([
    expect.stringMatching(/No load is in the case "live"/),
  ]);
  const tie = edited(reference('six-segment-tie'), {
    'materials.cheap.strength': '200 MPa',
    'materials.stiff.strength': '300 MPa',
  });
  expect(specOf(withCheckSet(tie, setOf('en-steel'))).limits.map(({ type }) => type)).toEqual([
    'elongation',
    'stress',
  ]);
});

test.each(COMMON_MATERIALS)(
  '$name reads without a warning, alike in SI and US units',
  (material) => {
    const [si, us] = ['SI', 'US'].map((units) => {
      const scenario = span(materialEntry(material, units));
      expect(warningsOf(scenario)).toEqual([]);
      const { modulus, strength, shearStrength, density } = specOf(scenario).materials[0];
      return [
        density,
        ...[modulus, strength, shearStrength].map((number) => number?.cuts[0].min ?? 0),
      ];
    });
    expectClose(us, si, 1e-2);
  },
);

test('US grades are written as they are tabulated', () => {
  expect(materialEntry(common('steel A992'))).toMatchObject({
    modulus: { likely: '29000 ksi' },
    strength: '50 ksi',
  });
  expect(materialEntry(common('Douglas fir-larch No. 2'))).toMatchObject({
    modulus: { likely: '1600 ksi' },
    strength: '900 psi',
    shearStrength: '180 psi',
  });
});

test("a timber's bending strength is not offered for tension", () => {
  const wood = materialEntry(common('timber C24'), 'SI', 'bar');
  const tie = {
    ...span(wood),
    supports: undefined,
    loads: [{ type: 'axial', force: '9 kN' }],
    limits: { stress: true },
  };
  expect(Object.keys(faultsOf(tie))).toEqual(['materials.one.strength']);
});

test.each(['joist-sizing', 'two-span-floor', 'steel-beam', 'steel-beam-us', 'hanging-rod'])(
  'in the preset %s the two models differ, though a failure costs five times the price',
  async (name) => {
    const { scenario } = PRESETS.find(({ id }) => id === name);
    const { interval, possibility } = (await solve(scenario, { criteria: ['maximin'] })).models;
    expect(specOf(scenario).penalty / interval.maximin.gain).toBeGreaterThanOrEqual(5);
    expect(possibility.maximin.gain / interval.maximin.gain).toBeLessThan(0.96);
  },
);

test('a span in millimetres that is read as metres is warned of at the length', () => {
  const { scenario } = PRESETS.find(({ id }) => id === 'two-span-floor');
  const supports = ['0 m', '4800 m', '4803.8 m'].map((at) => ({ type: 'pin', at }));
  const slip = { ...scenario, length: '4803.8 m', supports, objective: undefined };
  expect(String(warningsOf(slip))).toMatch(/length: Span 1 is 4800 m long.*mean 4800 mm/);
});
