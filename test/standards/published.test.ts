// Whole beams against worked examples and span tables. docs/verification.md names the sources.

import { expect, test } from 'vitest';
import { expectClose } from '../support/expect.js';
import { checksOf, ruled } from '../support/ruled.js';

const HELD = [{ edge: 'top' }];
const steel = (strength, modulus = '29000 ksi') => ({
  kind: 'steel',
  strength,
  modulus,
  density: '7850 kg/m^3',
});
const wood = (kind, strength, modulus) => ({
  kind,
  strength,
  modulus,
  shearStrength: '4 MPa',
  density: '500 kg/m^3',
});

test('Steel Buildings in Europe, A.1: an unrestrained IPE 330', async () => {
  const loads = { dead: '9.56 kN/m', live: '6.25 kN/m' };
  const { bending, shear, buckling } = await checksOf(
    ruled({ length: '5.7 m', material: 'S235', section: 'IPE 330', loads }),
  );
  expectClose(bending.conventional, 90.48 / 189, 2e-3);
  expectClose(shear.conventional, (4 * 90.48) / 5.7 / 417.9, 2e-3);
  expectClose(buckling.conventional, 90.48 / (0.48 * 189), 0.01);
  expect(bending.combination).toEqual({ dead: 1.35, live: 1.5 });
});

const lrfd = (beam) => checksOf(ruled({ standard: 'US LRFD', material: steel('50 ksi'), ...beam }));

test.each([
  ['F.1-1, braced throughout', [{}], 421],
  ['F.1-2, braced at the thirds', [{ at: '140 in' }, { at: '280 in' }], 340.5],
])('AISC %s', async (_, restraints, Mn) => {
  const { buckling } = await lrfd({
    length: '35 ft',
    section: 'W18x50',
    loads: { dead: '0.45 kip/ft', live: '0.75 kip/ft' },
    restraints,
  });
  expectClose(buckling.most, 266.4 / (0.9 * Mn), 5e-3);
});

test('AISC F.3: a flange that is not compact', async () => {
  const thirds = ['160 in', '320 in'].map((at) => ({
    type: 'point',
    force: '18 kip',
    at,
    case: 'live',
  }));
  const loads = [{ type: 'distributed', intensity: '0.05 kip/ft' }, ...thirds];
  const { bending } = await lrfd({ length: '40 ft', section: 'W21x48', loads, restraints: [{}] });
  expectClose(bending.most, 396 / (0.9 * 442), 3e-3);
});

// 1.4 kip/ft on 10 ft gives 17.5 kip·ft and 7 kips.
test.each([
  ['G.1', 'W24x62', '50 ksi', 'shear', 7 / 306],
  ['F.7', 'HSS10x6x3/16', '46 ksi', 'bending', 17.5 / (0.9 * 63.3)],
  ['G.4', 'HSS6x4x3/8', '46 ksi', 'shear', 7 / (0.9 * 95.5)],
])('AISC %s: %s', async (_, section, strength, id, expected) => {
  const checks = await lrfd({
    length: '10 ft',
    section,
    material: steel(strength),
    loads: { dead: '1 kip/ft' },
  });
  expectClose(checks[id].most, expected, 5e-3);
});

test('Benoit: k_crit of an unrestrained C24 joist, by the eigenvalue', async () => {
  const section = { width: '50 mm', height: '200 mm' };
  const { bending, buckling } = await checksOf(
    ruled({ length: '5 m', material: 'C24', section, loads: { dead: '0.3 kN/m' } }),
  );
  expectClose(bending.conventional / buckling.conventional, 0.582, 5e-3);
});

test('LVL Handbook: the design strength and the frequency of a floor joist', async () => {
  const { bending, frequency } = await checksOf(
    ruled({
      length: '4.5 m',
      material: wood('lvl', '44 MPa', '13.8 GPa'),
      section: { width: '45 mm', height: '240 mm' },
      loads: { dead: `${120 * 0.4 * 9.80665} N/m`, live: '0.8 kN/m' },
      rules: { frequency: '8 Hz' },
    }),
  );
  const stress = ((1.35 * 470.72 + 1.5 * 800) * 4.5 ** 2) / 8 / ((0.045 * 0.24 ** 2) / 6);
  expectClose(stress / bending.most, 30.3e6, 2e-3);
  expectClose(8 / frequency.most, 9.47, 2e-3);
});

const asd = (beam) => checksOf(ruled({ standard: 'US ASD', ...beam }));

test.each([
  ['wind', 0.404],
  ['roof live', 0.509],
  ['dead', 0.674],
])('AWC E1.6: C_L of a 2x8 under %s load', async (name, CL) => {
  // R_B = 28.75 and E_min = 470 ksi.
  const length = `${(28.75 * 1.5) ** 2 / 7.25 / 1.84} in`;
  const material = wood('timber', '850 psi', `${(470 * 1.66) / 1.03} ksi`);
  const { bending, buckling } = await asd({
    length,
    material,
    section: '2x8',
    loads: { [name]: '20 plf' },
  });
  expectClose(bending.most / buckling.most, CL, 2e-3);
});

test('AWC TR10: C_V of glulam', async () => {
  const section = { width: '6.75 in', height: '13.5 in' };
  const { bending } = await asd({
    length: '18 ft',
    material: wood('glulam', '2400 psi', '1800 ksi'),
    section,
    loads: { live: '500 plf' },
  });
  const stress = (500 * 18 ** 2 * 12) / 8 / ((6.75 * 13.5 ** 2) / 6);
  expectClose(stress / 2400 / bending.most, 0.976, 1e-3);
});

test.each([
  ['SPF No. 2', '2x10', '15 ft 5 in', 'bending'],
  ['SPF No. 2', '2x12', '17 ft 10 in', 'bending'],
  ['Southern Pine No. 2', '2x10', '14 ft', 'bending'],
  ['DF-L No. 2', '2x6', '9 ft 9 in', 'deflection.variable'],
])('IRC R502.3.1: %s %s spans %s', async (material, section, length, governs) => {
  const loads = { dead: `${(10 * 16) / 12} plf`, live: `${(40 * 16) / 12} plf` };
  const checks = await asd({
    length,
    material,
    section,
    loads,
    rules: { loadSharing: true },
    restraints: HELD,
  });
  expectClose(checks[governs].conventional, 1, 0.01);
  expect(Math.max(...Object.values(checks).map(({ conventional }) => conventional))).toBe(
    checks[governs].conventional,
  );
});
