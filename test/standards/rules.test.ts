import { describe, expect, test } from 'vitest';
import { analyse, check, parseScenario, rate, solve } from '../../src/index.js';
import { kindFromName } from '../../src/standards/caseKinds.js';
import { strengthCombinations, totalCombinations } from '../../src/standards/combinations.js';
import { specOf } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';
import { checksOf, JOIST, lineLoads, ruled } from '../support/ruled.js';

const STEEL = {
  length: '6 m',
  material: 'S355',
  section: 'IPE 300',
  loads: { dead: '3 kN/m', live: '4 kN/m' },
};
const pins = (...places) => places.map((at) => ({ type: 'pin', at: `${at} m` }));
const faultsOf = (scenario) => {
  try {
    parseScenario(JSON.stringify(scenario));
  } catch (error) {
    return error.message;
  }
  return 'no fault';
};

describe('combinations', () => {
  const rulesOf = (standard, ...kinds) => ({
    standard,
    serviceClass: 1,
    actions: kinds.map((kind) => ({ kind })),
  });
  const listed = (combinations) => combinations.map(({ factors }) => factors.join(' ')).toSorted();

  test('EN lets each kind lead, and any be absent', () => {
    const variable = ['0 0', '1.5 0', '0 1.5', '1.5 0.9', '0.75 1.5'];
    const expected = ['1', '1.35'].flatMap((dead) => variable.map((rest) => `${dead} ${rest}`));
    expect(listed(strengthCombinations(rulesOf('EN', 'dead', 'snow', 'wind')))).toEqual(
      expected.toSorted(),
    );
  });

  test('wood creeps under the quasi-permanent share', () => {
    expect(listed(totalCombinations(rulesOf('EN', 'dead', 'live'), 0.6))).toEqual([
      '1.6 0',
      '1.6 1.18',
    ]);
  });

  test.each(['EN', 'US ASD', 'US LRFD'])(
    'under %s, winds act one at a time, and roof live load never with snow',
    (standard) => {
      const all = strengthCombinations(rulesOf(standard, 'wind', 'wind', 'roofLive', 'snow'));
      expect(all.filter(({ factors: [a, b, roof, snow] }) => a * b + roof * snow > 0)).toEqual([]);
      expect([0, 1, 2, 3].map((c) => all.some(({ factors }) => factors[c] > 0))).toEqual([
        true,
        true,
        true,
        true,
      ]);
    },
  );

  test.each([
    [
      'dead',
      ['G', 'permanent', 'Dead load', 'superimposed dead', 'self-weight', 'G2', 'roof dead', 'DL'],
    ],
    ['live', ['Q', 'imposed', 'Live loads', 'floor_live', 'LL', 'Imposed, category D']],
    ['roofLive', ['Lr', 'roof live', 'roofLive', 'Imposed (roof)']],
    ['snow', ['S', 'Snow drift', 'Snow, W side']],
    ['wind', ['Wind uplift', 'W2', 'Wind N/S', 'Wind SW']],
    [
      undefined,
      [
        'piano',
        'D+L',
        'S+W',
        'DL + Wind',
        'G+snow',
        'Wind/S',
        'Wind + SW',
        'Dead + LL',
        'roof terrace imposed',
        'dead + live',
        'quasi-permanent',
        'variable',
        'roof',
        'window',
        'no snow',
        'uplift',
      ],
    ],
  ])('the kind %s is read from plain names alone', (kind, names) => {
    expect(names.map(kindFromName)).toEqual(names.map(() => kind));
  });
});

describe('checks', () => {
  test('a live load is patterned: two spans sag most with one of them loaded', async () => {
    const checks = await checksOf(
      ruled({
        ...STEEL,
        length: '12 m',
        supports: pins(0, 6, 12),
        material: { kind: 'steel', modulus: '210 GPa', strength: '355 MPa' },
      }),
    );
    expectClose(
      checks['deflection.variable'].most,
      (0.009151 * 4e3 * 6 ** 4) / (210e9 * 8356e-8) / (6 / 360),
      1e-3,
    );
  });

  test('an overhang takes twice its length as L, and can be waived', async () => {
    const cantilever = { ...STEEL, length: '2 m', supports: [{ type: 'fixed', at: '0 m' }] };
    const { conventional } = (await checksOf(ruled(cantilever)))['deflection.variable'];
    expectClose(conventional, (4e3 * 2 ** 4) / (8 * 210e9 * 8356e-8) / (4 / 360), 1e-3);
    const waived = { rules: { deflection: { overhang: false } } };
    expect(Object.keys(await checksOf(ruled({ ...cantilever, ...waived })))).toEqual([
      'bending',
      'shear',
      'buckling',
    ]);
    const { at } = (await checksOf(ruled({ ...STEEL, ...waived, supports: pins(0, 3) })))[
      'deflection.total'
    ];
    expect(at).toBeLessThan(3);
  });

  test('high shear lowers the bending resistance where both act', async () => {
    const section = { width: '150 mm', height: '300 mm', web: '8 mm', flange: '12 mm' };
    const loads = [{ type: 'point', force: '300 kN', at: '0.6 m' }];
    const { bending, shear } = await checksOf(ruled({ ...STEEL, section, loads, length: '1.2 m' }));
    const [Wpl, lost] = [
      150 * 12 * 288 + (8 * 276 ** 2) / 4,
      ((2 * shear.most - 1) ** 2 * 8 * 276 ** 2) / 4,
    ];
    const heavy = await checksOf(
      ruled({ ...STEEL, section, loads: [{ ...loads[0], force: '600 kN' }], length: '1.2 m' }),
    );
    expect(shear.most).toBeLessThan(0.5);
    expectClose(bending.most, (1.35 * 300e3 * 300) / (Wpl * 355), 1e-6);
    const left = Wpl - (lost * (4 * shear.most - 1) ** 2) / (2 * shear.most - 1) ** 2;
    expectClose(heavy.bending.most, (1.35 * 600e3 * 300) / (left * 355), 1e-6);
  });

  test('shear that peaks within a varying load lowers it too', async () => {
    const load = (from, to) => ({
      type: 'distributed',
      from: `${from} m`,
      to: `${to} m`,
      intensity: `${(from / 0.12 - 1) * 7250} kN/m`,
      endIntensity: `${(to / 0.12 - 1) * 7250} kN/m`,
    });
    const stub = {
      ...STEEL,
      length: '0.24 m',
      supports: [{ type: 'fixed', at: '0 m' }],
      section: { width: '100 mm', height: '200 mm', wall: '8 mm' },
    };
    const [whole, halves] = await Promise.all(
      [[load(0, 0.24)], [load(0, 0.12), load(0.12, 0.24)]].map((loads) =>
        checksOf(ruled({ ...stub, loads })),
      ),
    );
    expectClose(whole.bending.most, halves.bending.most, 1e-6);
    expect(whole.bending.status).toBe('fails');
  });

  test('a US flat bar that buckles elastically takes φ on its critical moment', async () => {
    const bar = ruled({
      standard: 'US LRFD',
      material: 'A36',
      section: { width: '0.5 in', height: '8 in' },
      length: '20 ft',
      loads: { dead: '30 plf' },
    });
    const elastic = await checksOf({
      ...bar,
      rules: undefined,
      limits: { buckling: { factors: { dead: 1.4 } } },
    });
    expectClose((await checksOf(bar)).buckling.most, elastic.buckling.most / 0.9, 1e-6);
  });

  test('bearing spreads 30 mm into the span, and the length needed just passes', async () => {
    const seated = (length) =>
      ruled({ ...JOIST, supports: pins(0, 4).map((pin) => ({ ...pin, bearingLength: length })) });
    const { bearing } = await checksOf(seated('50 mm'));
    expectClose(
      bearing.most,
      (2 * (1.35 * 300 + 1.5 * 600)) / (((1.5 * 0.8 * 2.5) / 1.3) * 45 * 80),
      1e-6,
    );
    const [{ bearingNeeded, byCase }] = (await analyse(ruled(JOIST))).reactions;
    expectClose((await checksOf(seated(`${bearingNeeded} m`))).bearing.most, 1, 1e-6);
    expectClose(
      [byCase.dead, byCase.live],
      [
        [600, 600],
        [0, 1200],
      ],
      1e-9,
      1,
    );
  });

  test.each([
    [
      'EN',
      'S355',
      { width: '400 mm', height: '400 mm', web: '10 mm', flange: '6 mm' },
      'bending',
      /class 4/,
    ],
    [
      'EN',
      'S355',
      { width: '200 mm', height: '600 mm', web: '7 mm', flange: '20 mm' },
      'shear',
      /shear buckling/,
    ],
    [
      'US ASD',
      'A992',
      { width: '400 mm', height: '400 mm', web: '10 mm', flange: '6 mm' },
      'bending',
      /flange/,
    ],
    ['US ASD', 'SPF No. 2', '2x12', 'buckling', /R_B/],
  ])(
    'under %s, a slender %s section fails with a reason, however light its load',
    async (standard, material, section, id, reason) => {
      const checks = await checksOf(
        ruled({ standard, material, section, length: '8 m', loads: { dead: '1 N/m' } }),
      );
      expect(checks[id]).toMatchObject({ status: 'fails', reason: expect.stringMatching(reason) });
    },
  );

  test('a steel tie yields on its gross area, at the strength of its thickness', async () => {
    const tie = {
      length: '3 m',
      material: 'S355',
      section: { diameter: '72 mm' },
      supports: [{ type: 'fixed', at: '0 m' }],
    };
    const { tension } = await checksOf(
      ruled({ ...tie, loads: [{ type: 'axial', force: '900 kN', at: '3 m', case: 'live' }] }),
    );
    expectClose(tension.most, (1.5 * 900e3) / (Math.PI * 36 ** 2 * 325), 1e-9);
  });

  test('in a choice of steel or wood, each option is checked as it would be alone', async () => {
    const materials = {
      steel: { grade: 'S235', costPerKg: 9 },
      wood: { grade: 'C24', costPerKg: 1 },
    };
    const segments = [
      {
        material: { oneOf: ['steel', 'wood'] },
        section: { oneOf: ['IPE 100', '45x170', '45x220', '45x245'] },
      },
    ];
    const { models } = await solve(
      { ...ruled(JOIST), materials, segments, designs: [] },
      { models: ['interval'], criteria: ['maximin'] },
    );
    const { choices, checks } = models.interval.maximin;
    const passes = async (section) =>
      Object.values(await checksOf(ruled({ ...JOIST, section }))).every(
        ({ status }) => status === 'passes',
      );
    expect([choices, await passes('45x170'), await passes('45x220')]).toEqual([
      [{ material: 'wood', section: '45x220' }],
      false,
      true,
    ]);
    const alone = await checksOf(ruled({ ...JOIST, section: '45x220' }));
    expectClose(
      checks.map(({ utilisation }) => utilisation[1]),
      Object.values(alone).map(({ most }) => most),
    );
  });
});

describe('properties', () => {
  const drawn = (
    random,
    pick = (...options) => options[Math.floor(random() * options.length)],
  ) => ({
    made: pick(
      ['EN', 'C24', '70x220'],
      ['EN', 'S275', 'IPE 200'],
      ['US ASD', 'DF-L No. 2', '2-2x10'],
      ['US ASD', 'A992', 'W8x18'],
      ['US LRFD', 'A992', 'W8x18'],
    ),
    supports: pick(pins(0, 6), pins(0, 4.5), pins(0, 3.5, 6), pins(1, 5), [
      { type: 'fixed', at: '0 m' },
      ...pins(5),
    ]),
    restraints: pick([], [{ edge: 'top' }], [{ at: '2 m' }], [{ every: '1.5 m', edge: 'top' }]),
    intensities: [0, 1, 2].map(() => Math.ceil(30 * random())),
    added: pick(['live 2', 1], ['snow', 1], ['wind', -1], ['wind', 1], ['roof live', 1]),
  });
  const scenarioOf = ({ made: [standard, material, section], supports, restraints }, loads) =>
    ruled({ standard, material, section, supports, restraints, loads, length: '6 m' });

  test('a further variable case never lowers a utilisation, and buckling is never below bending', () =>
    expectAlways(15, async (random) => {
      const beam = drawn(random);
      const {
        intensities: [dead, live, more],
        added: [name, sign],
      } = beam;
      const loads = { dead: `${dead / 10} kN/m`, live: `${live / 10} kN/m` };
      const before = await checksOf(scenarioOf(beam, loads));
      const after = await checksOf(
        scenarioOf(beam, { ...loads, [name]: `${(sign * more) / 10} kN/m` }),
      );
      for (const [id, { most }] of Object.entries(before))
        expect(after[id].most).toBeGreaterThanOrEqual(most * (1 - 1e-6));
      expect(after.buckling.most).toBeGreaterThanOrEqual(after.bending.most * (1 - 1e-9));
      expect(after.buckling.bound).toBeLessThanOrEqual(after.buckling.most * 1.001);
    }));

  test('each check is the worst of its patterns, written out as dead loads', () =>
    expectAlways(8, async (random) => {
      const beam = drawn(random);
      const made = ['EN', 'S275', 'IPE 200'];
      const [dead, live] = beam.intensities.map((tenths) => tenths / 10);
      const ends = [...new Set([0, ...beam.supports.map(({ at }) => parseFloat(at)), 6])];
      const most = { bending: 0, shear: 0, buckling: 0 };
      for (const gamma of [1, 1.35]) {
        for (let pattern = 0; pattern < 2 ** (ends.length - 1); pattern++) {
          const loads = ends.slice(1).map((to, b) => ({
            type: 'distributed',
            intensity: `${(gamma * dead + 1.5 * live * ((pattern >> b) & 1)) / 1.35} kN/m`,
            from: `${ends[b]} m`,
            to: `${to} m`,
          }));
          const checks = await checksOf(scenarioOf({ ...beam, made }, loads));
          for (const id of Object.keys(most)) most[id] = Math.max(most[id], checks[id].most);
        }
      }
      const checks = await checksOf(
        scenarioOf({ ...beam, made }, { dead: `${dead} kN/m`, live: `${live} kN/m` }),
      );
      for (const id of Object.keys(most)) expectClose(checks[id].most, most[id], 1e-5);
    }));

  test('where the forces hang on the moduli, the bound on buckling holds at every corner and between', async () => {
    const twoSpans = (first, second) => ({
      ...ruled({
        ...JOIST,
        length: '8 m',
        supports: pins(0, 4, 8),
        restraints: [],
        loads: { dead: '0.3 kN/m', live: '0.6 kN/m' },
      }),
      materials: {
        first: { grade: 'C24', modulus: first },
        second: { grade: 'C24', modulus: second },
      },
      segments: [
        ['first', '3 m'],
        ['second', '5 m'],
      ].map(([material, length]) => ({
        material,
        section: '45x195',
        minLength: length,
        maxLength: length,
      })),
      designs: [{ name: 'given', lengths: ['3 m', '5 m'] }],
    });
    const range = { min: '7 GPa', max: '15 GPa' };
    const { buckling } = await checksOf(twoSpans(range, range));
    const values = [];
    for (const first of [7, 11, 15])
      for (const second of [7, 11, 15])
        values.push((await checksOf(twoSpans(`${first} GPa`, `${second} GPa`))).buckling.most);
    expectClose(buckling.most, Math.max(...values), 1e-6);
    expect(buckling.bound).toBeGreaterThanOrEqual(buckling.most);
  });
});

describe('a frequency that may be traded', () => {
  test('has the chance of the modulus at which it is met', async () => {
    const material = {
      modulus: { min: '8 GPa', likely: '12 GPa', max: '16 GPa' },
      density: '500 kg/m^3',
    };
    const scenario = {
      ...ruled({ ...JOIST, material, loads: { dead: '0.5 kN/m' } }),
      rules: undefined,
      limits: { frequency: '7 Hz' },
    };
    const needed =
      (((2 * 7 * 4 ** 2) / Math.PI) ** 2 * (500 / 9.80665)) / ((0.045 * 0.195 ** 3) / 12) / 1e9;
    const { models } = await check(scenario, { models: ['possibility', 'probability'] });
    expectClose(models.possibility.designs[0].lowerProbability, 1 - (needed - 8) / 4, 1e-3);
    expectClose(models.probability.designs[0].lowerProbability, 1 - (needed - 8) ** 2 / 32, 1e-3);
  });
});

describe('a beam that exists', () => {
  const material = {
    kind: 'timber',
    modulus: { min: '6 GPa', max: '14 GPa' },
    strength: '16 MPa',
    shearStrength: '3 MPa',
    density: '400 kg/m^3',
  };
  const tested = (deflection, at = '2 m') =>
    ruled({
      ...JOIST,
      material,
      loadTests: [{ loads: [{ type: 'point', force: '1 kN', at: '2 m' }], at, deflection }],
    });
  const I = (0.045 * 0.195 ** 3) / 12;

  test.each([
    '5 ± 0.5 mm',
    '5 mm +/- 10%',
    '5mm +- 0.5mm',
    '(5,0 ± 0,5) mm',
    { min: '4.5 mm', max: '5.5 mm' },
  ])('a test of %j sets the moduli by PL³/48EI', async (deflection) => {
    const { utilisation } = (await checksOf(tested(deflection)))['deflection.variable'];
    const uniformOverCentral = ((5 * 600 * 4 ** 4) / 384 / ((1e3 * 4 ** 3) / 48)) * (360 / 4);
    expectClose(utilisation, [4.5e-3 * uniformOverCentral, 5.5e-3 * uniformOverCentral], 1e-6);
  });

  test.each([
    [tested('1 ± 0.1 mm'), /too stiff: floorboards/],
    [tested('30 ± 1 mm'), /too soft/],
    [tested('5 ± 0.5 mm', '4 m'), /at a support/],
    [tested('5 mm'), /has an error/],
  ])('a doubtful test is refused with its likely cause', (scenario, message) => {
    expect(faultsOf(scenario)).toMatch(message);
  });

  test('a test is read where springs make a stiffer beam move more', async () => {
    const supports = [0, 4].map((at) => ({ type: 'spring', at: `${at} m`, stiffness: '50 kN/m' }));
    // The tip sinks 10 mm with the springs, and rises by PL²a/16EI.
    const tip = (E) => `${10 - (1e3 * 1e3 * 16 * 0.5) / (16 * E * I)} mm`;
    const loadTests = [
      {
        loads: [{ type: 'point', force: '1 kN', at: '2 m' }],
        at: '4.5 m',
        deflection: { min: tip(8e9), max: tip(10e9) },
      },
    ];
    const { min, max } = specOf(ruled({ ...JOIST, length: '4.5 m', supports, material, loadTests }))
      .materials[0].modulus.cuts[0];
    expectClose([min, max], [8e9, 10e9], 1e-6);
  });

  test('a rating is where the first check reaches its limit, at the modulus that each way trusts', async () => {
    const soft = {
      ...material,
      strength: '60 MPa',
      modulus: { min: '6 GPa', likely: '10 GPa', max: '14 GPa' },
    };
    const result = await rate(
      ruled({ ...JOIST, material: soft, loads: { dead: '10 N/m', live: '0.6 kN/m' } }),
      { case: 'Live', reliability: 0.75 },
    );
    const factorAt = (E) => 4 / 360 / ((5 * 600 * 4 ** 4) / (384 * E * I));
    expectClose(
      [result.conventional, result.possibility, result.interval].map(({ factor }) => factor),
      [10e9, 7e9, 6e9].map(factorAt),
      1e-5,
    );
    expect(result).toMatchObject({
      version: 1,
      case: 'live',
      interval: { governs: 'deflection.variable' },
    });
  });

  test('a beam that fails without the case rates 0, and an unknown case is refused', async () => {
    const overloaded = ruled({ ...JOIST, loads: { dead: '5 kN/m', live: '1 kN/m' } });
    expect((await rate(overloaded, { case: 'live' })).interval.factor).toBe(0);
    await expect(rate(overloaded, { case: 'snow' })).rejects.toThrow(
      /No load is in a case called "snow"/,
    );
  });
});

test.each([
  [{ ...JOIST, loads: { piano: '1 kN/m' } }, /what kind of load "piano" is/],
  [{ ...JOIST, material: { modulus: '70 GPa', density: '2700 kg/m^3' } }, /write limits by hand/],
  [{ ...JOIST, standard: 'US ASD' }, /C24 is a grade of the EN standards/],
  [{ ...JOIST, standard: 'US LRFD', material: 'SPF No. 2' }, /Use the standard "US ASD"/],
  [
    {
      ...JOIST,
      standard: 'US ASD',
      material: 'SPF No. 2',
      section: { width: '5.5 in', height: '9.5 in' },
    },
    /over 4 in thick/,
  ],
  [{ ...JOIST, section: { diameter: '200 mm' } }, /rectangles only/],
  [
    { ...JOIST, supports: pins(0, 4).map((pin) => ({ ...pin, bearingLength: '20 m' })) },
    /bearingLength: This is as long as the span/,
  ],
  [
    { ...STEEL, section: { oneOf: [{ inertia: '1943 cm^4' }, 'IPE 80'], maxWidth: '50 mm' } },
    /maxWidth: .* has no width/,
  ],
  [{ ...JOIST, loads: { live: '1 kN/m' }, rules: { frequency: '8 Hz' } }, /no mass/],
  [
    {
      ...STEEL,
      section: {
        area: '50 cm^2',
        inertia: '8000 cm^4',
        sectionModulus: '550 cm^3',
        shearArea: '20 cm^2',
      },
    },
    /needs the torsion constant/,
  ],
  [
    {
      ...STEEL,
      supports: [{ type: 'fixed', at: '0 m' }],
      loads: [
        { type: 'axial', force: '9 kN', at: '6 m' },
        { type: 'axial', force: '-7 kN', at: '6 m', case: 'wind' },
      ],
    },
    /in compression/,
  ],
  [
    {
      ...STEEL,
      loads: lineLoads(
        Object.fromEntries([...'abcdefghi'].map((name) => [`live ${name}`, '1 kN/m'])),
      ),
    },
    /9 variable load cases/,
  ],
])('what the rules do not reach is refused with the cure: %#', (beam, message) => {
  expect(faultsOf(ruled(beam))).toMatch(message);
});

test('a hanging rod is refused if only its lighter option is in compression', () => {
  // The lower half weighs 6 kN at 100 mm across, and 0.24 kN at 20 mm, against 1 kN upward.
  const rod = (section) =>
    ruled({
      length: '20 m',
      material: 'S275',
      section,
      supports: [{ type: 'fixed', at: '0 m' }],
      loads: [{ type: 'hangingWeight' }, { type: 'axial', force: '-1 kN', at: '10 m' }],
      designs: [],
    });
  const [heavy, light] = [{ diameter: '100 mm' }, { diameter: '20 mm' }];
  expect(specOf(rod(heavy)).limits).toHaveLength(1);
  expect(faultsOf(rod({ oneOf: [heavy, light] }))).toMatch(/in compression/);
});

test.each([
  [-1, 0],
  [-2, 1],
])('a written limit keeps the patterns of a scale from %d to %d under rules', async (min, max) => {
  const beam = ruled({
    length: '8 m',
    material: 'S275',
    section: 'IPE 200',
    supports: ['0 m', '4 m', '8 m'].map((at) => ({ type: 'pin', at })),
    loads: { live: '2 kN/m' },
    loadCases: { live: { scale: { min, max }, bySpan: true } },
    limits: { deflection: '10 mm' },
  });
  const [own, plain] = [await checksOf(beam), await checksOf({ ...beam, rules: undefined })];
  expectClose(own.deflection.most, plain.deflection.most, 1e-6);
});
