import { expect, test } from 'vitest';
import { GRADES, gradeNamed } from '../../src/catalogue/grades.js';
import { check, migrate, solve } from '../../src/index.js';
import { PRESETS } from '../../src/scenario/presets.js';
import { expectClose } from '../support/expect.js';
import { checksOf, ruled } from '../support/ruled.js';

test.each([
  ['c24', 'C24'],
  ['GL 24h', 'GL24h'],
  ['s355', 'S355'],
  ['DF-L #2', 'DF-L No. 2'],
  ['spf no 2', 'SPF No. 2'],
])('%s is the grade %s', (typed, name) => expect(gradeNamed(typed).grade.name).toBe(name));

test('every grade is found by its own name', () => {
  expect(GRADES.filter((one) => gradeNamed(one.grade.name) !== one)).toEqual([]);
});

test.each([
  [16, 355],
  [17, 345],
  [63, 335],
  [150, 295],
])('a plate %i mm thick in S355 yields at %i MPa', async (thickness, strength) => {
  const section = { width: `${thickness} mm`, height: '200 mm' };
  const { bending } = await checksOf(
    ruled({ length: '2 m', material: 'S355', section, loads: { dead: '10 kN/m' } }),
  );
  expectClose(bending.most, (1.35 * 5e6) / ((thickness * 200 ** 2) / 6) / strength, 1e-9);
});

test('a section of properties is warned of, since its thickness is not known', async () => {
  const section = {
    area: '50 cm^2',
    inertia: '8000 cm^4',
    sectionModulus: '550 cm^3',
    shearArea: '20 cm^2',
  };
  const { warnings } = await check(
    ruled({
      length: '4 m',
      material: 'S355',
      section,
      loads: { dead: '10 kN/m' },
      restraints: [{}],
    }),
  );
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('has no thickness'),
  ]);
});

test.each(['joist-sizing', 'steel-beam', 'tie-rod', 'overhang'])(
  '%s has the same answers in version 3',
  async (id) => {
    const { scenario } = PRESETS.find((preset) => preset.id === id);
    const migrated = migrate(scenario, { to: 3 });
    const [before, after] = await Promise.all(
      [scenario, migrated].map((one) => solve(one, { criteria: ['maximin'] })),
    );
    expect([migrated.version, after.models]).toEqual([3, before.models]);
  },
);

test('in version 3 a failure costs ten times the safe design, however long the catalogue', async () => {
  const joist = {
    length: '4 m',
    material: 'C24',
    loads: { dead: '0.3 kN/m', live: '0.6 kN/m' },
    restraints: [{ edge: 'top' }],
  };
  const designs = [
    { name: 'weak', lengths: ['4 m'], choices: [{ material: 'main', section: '45x95' }] },
  ];
  for (const more of [[], ['70x295']]) {
    const scenario = ruled({ ...joist, section: { oneOf: ['45x95', '45x220', ...more] }, designs });
    const [weak] = (await check(scenario)).models.interval.designs;
    expectClose(weak.lowerGain, -10 * 420 * 0.045 * 0.22 * 4);
  }
});
