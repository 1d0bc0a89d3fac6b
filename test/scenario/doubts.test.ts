// Input that would pass a beam for the wrong reason, if it were taken in silence.
import { expect, test } from 'vitest';
import { check, migrate, rate } from '../../src/index.js';
import { ratingTable } from '../../src/report/rating.js';
import { sourceOf } from '../../src/scenario/sources.js';
import { withGrade } from '../../src/scenario/materials.js';
import { display } from '../../src/units/display.js';
import { readMeasurement } from '../../src/units/measurement.js';
import { specOf } from '../support/cases.js';
import { expectClose } from '../support/expect.js';
import { checksOf, JOIST, ruled } from '../support/ruled.js';

const WOOD = { kind: 'timber', modulus: '9 GPa', density: '450 kg/m^3' };
const byHand = (rest) => ({ ...ruled({ ...JOIST, ...rest }), rules: undefined });

const warningsOf = async (scenario) =>
  ((await check(scenario, { models: ['interval'] })).warnings ?? [])
    .map(({ field, message }) => `${field}: ${message}`)
    .join('\n');

test.each([
  [ruled(JOIST), /^$/],
  [ruled({ ...JOIST, loads: { dead: '0.3 N/m', live: '0.6 N/m' } }), /^rules: .* times under/],
  [ruled({ ...JOIST, section: { width: '45 m', height: '195 m' } }), /^rules: .* times under/],
  [ruled({ ...JOIST, loads: { dead: '300 kN/m' } }), /^rules: .* times over/],
  [
    ruled({
      ...JOIST,
      standard: 'US ASD',
      material: { ...WOOD, strength: '14 MPa', shearStrength: '3 MPa' },
    }),
    /look like characteristic values/,
  ],
  [byHand({ limits: { stress: { strengthFactor: 1.5 } } }), /safety factor of 1.5, give 0.667/],
  [
    byHand({
      loads: { live: '0.6 kN/m' },
      loadCases: { live: { scale: 1 } },
      limits: { deflection: { max: 'L/250', factors: { dead: 1 } }, stress: true },
    }),
    /counts none of the loads/,
  ],
])('a doubtful input is warned of: %#', async (scenario, warning) => {
  expect(await warningsOf(scenario)).toMatch(warning);
});

test('a brace that is given by its width holds as one point, and not as a clamp', async () => {
  const braced = (restraint) =>
    ruled({
      length: '12 m',
      material: 'S355',
      section: 'IPE 300',
      loads: { dead: '3 kN/m' },
      restraints: [restraint],
    });
  const [point, stretch, clamp] = await Promise.all(
    [{ at: '6 m' }, { from: '5.98 m', to: '6.02 m' }, { at: '6 m', Clamped: true }].map(
      async (restraint) => (await checksOf(braced(restraint))).buckling.most,
    ),
  );
  expectClose(stretch, point, 1e-9);
  expect(clamp).toBeLessThan(0.8 * point);
});

test('rules take L as the span under any version of the format', async () => {
  const first = ruled({
    ...JOIST,
    version: 1,
    length: '8 m',
    supports: [0, 4, 8].map((at) => ({ type: 'pin', at: `${at} m` })),
    objective: { type: 'mass' },
  });
  const [own, migrated] = [await checksOf(first), await checksOf(migrate(first, { to: 3 }))];
  expectClose(own['deflection.total'].most, migrated['deflection.total'].most, 1e-9);
});

test('a rating is the same however its load was typed', async () => {
  const rated = async (live, system) => {
    const scenario = ruled({ ...JOIST, loads: { dead: '0.3 kN/m', live } });
    const result = await rate(scenario, { case: 'live' });
    return ratingTable(scenario, specOf(scenario), result, display(system)).rows.at(-1)[1];
  };
  const plain = await rated('1.6 kN/m', 'SI');
  expect(plain).toMatch(/^0\.\d+ kN\/m$/);
  expect(await rated('0.6 kN/m + 1 kN/m', 'SI')).toBe(plain);
  expectClose(parseFloat(await rated('1600 N/m', 'US')), 68.52 * parseFloat(plain), 5e-3);
});

test('a bearing strength that was edited is not credited to the standard', () => {
  const edited = withGrade('C24', { bearingStrength: '9 MPa' }, 'beam');
  expect(sourceOf(edited)).toContain('Bearing strength: as entered.');
});

test('a measurement with a blank percentage has no error of zero', () => {
  expect(readMeasurement('4.5 mm ± %').problem).toMatch(/size or a percentage/);
});
