import { expect, test } from 'vitest';
import { faultsOf, specOf, times, warningsOf } from '../support/cases.js';
import { expectClose } from '../support/expect.js';

const held = (restraints, more) => ({
  version: 3,
  length: '3.6 m',
  section: 'IPE 200',
  loads: [{ type: 'distributed', intensity: '1 kN/m' }],
  restraints,
  limits: { deflection: 'L/100' },
  materials: { steel: { modulus: '210 GPa', density: '7850 kg/m^3' } },
  segments: [{ material: 'steel' }],
  ...more,
});

test('a point, a stretch and a row of points are read, and both edges are held by default', () => {
  const { restraints, loadHeight } = specOf(
    held([{ at: '2 m', clamped: true }, { edge: 'top' }, { from: '1 m', edge: 'bottom' }], {
      loadHeight: 'bottom',
    }),
  );
  expect(loadHeight).toBe('bottom');
  expect(restraints).toEqual([
    { from: 2, to: 2, edge: 'both', clamped: true },
    { from: 0, to: 3.6, edge: 'top', clamped: false },
    { from: 1, to: 3.6, edge: 'bottom', clamped: false },
  ]);
  const points = (entry) => specOf(held([entry])).restraints.map(({ from }) => from);
  expectClose(points({ every: '1200 mm' }), [0, 1.2, 2.4, 3.6]);
  expectClose(points({ every: '1 m', from: '0.5 m', to: '3 m' }), [0.5, 1.5, 2.5]);
});

test.each([
  [{ at: '4 m' }, 'restraints[0].at', /off the beam/],
  [{ at: '1 m', every: '1 m' }, 'restraints[0].every', /starts at "from"/],
  [{ from: '2 m', to: '1 m' }, 'restraints[0].to', /end beyond its start/],
  [{ clamped: true }, 'restraints[0].clamped', /Only a point/],
  [{ every: '1 mm' }, 'restraints[0].every', /3601 restraints, and the limit is 200/],
])('%j is refused, with the cure', (entry, field, message) => {
  expect(faultsOf(held([entry]))).toEqual({ [field]: expect.stringMatching(message) });
});

test('the limit counts the points of every entry, and a spacing that gives one point is doubted', () => {
  expect(faultsOf(held(times(2, () => ({ every: '30 mm' })))).restraints).toMatch(/242 restraints/);
  expect(warningsOf(held([{ every: '400 m' }]))).toEqual([expect.stringMatching(/Check its unit/)]);
});
