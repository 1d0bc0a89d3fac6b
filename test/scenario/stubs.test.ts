import { expect, test } from 'vitest';
import { solve } from '../../src/index.js';
import { warningsOf } from '../support/cases.js';

/** A span of 4 m, with these overhangs in mm. */
const withStubs = (left, right, deflection, more) => ({
  version: 2,
  length: `${left + 4000 + right} mm`,
  section: { family: 'IPE' },
  supports: [
    { type: 'pin', at: `${left} mm` },
    { type: 'roller', at: `${left + 4000} mm` },
  ],
  loads: [{ type: 'distributed', intensity: '10 kN/m' }],
  limits: { deflection },
  materials: { steel: { modulus: '210 GPa', density: '7850 kg/m^3' } },
  segments: [{ material: 'steel' }],
  ...more,
});
const sized = async (scenario) =>
  (await solve(scenario, { models: ['interval'], criteria: ['maximin'] })).models.interval.maximin
    .choices[0].section;

test.each([
  [0, 100, 'L/360', 'last'],
  [0, 100, { max: 'L/360', overhang: '2L/360' }, 'last'],
  [400, 0, { max: 'L/360', overhang: '2L/360' }, 'first'],
])('stubs of %i and %i mm under %j are said to govern, and the cure works', async (...given) => {
  const [left, right, limit, end] = given;
  const [warning, ...others] = warningsOf(withStubs(left, right, limit));
  expect(others).toEqual([]);
  expect(warning).toMatch(new RegExp(`stub of .* beyond the ${end} support governs`));
  const cured = withStubs(left, right, JSON.parse(warning.match(/\{.*\}/)[0]));
  expect(warningsOf(cured)).toEqual([]);
  // 5wL⁴/384EI ≤ L/360 needs I = 1429 cm⁴. An IPE 180 has 1317, and an IPE 200 has 1943.
  expect(await sized(cured)).toBe('IPE 200');
  expect(await sized(withStubs(left, right, limit))).not.toBe('IPE 200');
});

test('a stub that does not govern is not spoken of, nor is a real overhang', () => {
  const supports = [0, 4].map((at) => ({ type: 'fixed', at: `${at} m` }));
  expect(warningsOf(withStubs(0, 100, 'L/360', { supports }))).toEqual([]);
  expect(warningsOf(withStubs(0, 100, '11 mm'))).toEqual([]);
  expect(warningsOf(withStubs(0, 1000, 'L/360'))).toEqual([]);
});
