// Critical loads and frequencies, against closed forms and published figures.

import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { expectClose } from '../support/expect.js';

const forks = (...places) => places.map((at) => ({ type: 'pin', at: `${at} m` }));
const fixed = (...places) => places.map((at) => ({ type: 'fixed', at: `${at} m` }));
const point = (at) => [{ type: 'point', force: '1 kN', at: `${at} m` }];
const uniform = [{ type: 'distributed', intensity: '1 kN/m' }];

const IPE_300 = {
  area: '53.8 cm^2',
  inertia: '8356 cm^4',
  lateralInertia: '604 cm^4',
  torsionConstant: '20.7 cm^4',
  warpingConstant: '125900 cm^6',
  depth: '300 mm',
};
const [E, G, Iy, Iz, It, Iw] = [210e9, 81e9, 8356e-8, 604e-8, 20.7e-8, 125900e-12];

async function utilisation({
  section = IPE_300,
  length = 5,
  material = { shearModulus: '81 GPa' },
  ...rest
}) {
  const { models } = await check(
    {
      version: 3,
      problem: 'beam',
      length: `${length} m`,
      materials: { steel: { modulus: '210 GPa', density: '7850 kg/m^3', ...material } },
      // So large a shear area leaves no shear deformation.
      segments: [{ material: 'steel', section: { shearArea: '1000 m^2', ...section } }],
      designs: [{ name: 'given', lengths: [`${length} m`] }],
      ...rest,
    },
    { models: ['interval'] },
  );
  return models.interval.designs[0].checks[0].utilisation[1];
}
const criticalFactor = async (beam) =>
  1 / (await utilisation({ limits: { buckling: true }, ...beam }));

test.each([
  ['a central load', forks(0, 5), point(2.5), 5 / 4, 111.19],
  ['a central load, fixed in plane', fixed(0, 5), point(2.5), 5 / 8, 87.76],
  ['a uniform load, fixed in plane', fixed(0, 5), uniform, 25 / 12, 124.34],
])('an IPE 300 under %s buckles as in LTBeamN', async (_, supports, loads, moment, critical) => {
  expectClose(moment * (await criticalFactor({ supports, loads })), critical, 2e-3);
});

const endMoments = (sign) => [
  { type: 'moment', moment: `${sign} kN*m`, at: '0 m' },
  { type: 'moment', moment: `${-sign} kN*m`, at: '5 m' },
];
const uniformMoment = (L) =>
  (Math.PI / L) * Math.sqrt(E * Iz * (G * It + (Math.PI / L) ** 2 * E * Iw));

test.each([
  ['forks alone', [], 5],
  ['a brace at midspan', [{ at: '2.5 m' }], 2.5],
  ['a brace every metre', [{ every: '1 m' }], 1],
  ['clamped ends', [0, 5].map((at) => ({ at: `${at} m`, clamped: true })), 2.5],
])('a uniform moment with %s has its closed form', async (_, restraints, length) => {
  const factor = await criticalFactor({ supports: forks(0, 5), loads: endMoments(1), restraints });
  expectClose(1e3 * factor, uniformMoment(length), 1e-3);
});

test('with one edge held, only the moment that compresses the other edge buckles the beam', async () => {
  const beam = { supports: forks(0, 5), restraints: [{ edge: 'top' }], limits: { buckling: true } };
  const uses = await Promise.all(
    [1, -1].map((sign) => utilisation({ ...beam, loads: endMoments(sign) })),
  );
  // About an axis a = h/2 from the centre: M_cr = (GI_t + π²E(I_w + I_z·a²)/L²)/2a.
  const critical = (G * It + (Math.PI / 5) ** 2 * E * (Iw + Iz * 0.15 ** 2)) / 0.3;
  expectClose(
    uses.toSorted((a, b) => a - b),
    [0, 1e3 / critical],
    1e-4,
  );
});

test.each([
  ['a central load', forks(0, 5), point(2.5), 16.94],
  ["a cantilever's tip load", fixed(0), point(5), 4.013],
  ['the same, mirrored', fixed(5), point(0), 4.013],
])('without warping, %s has its closed form', async (_, supports, loads, coefficient) => {
  const section = { ...IPE_300, warpingConstant: undefined };
  const factor = await criticalFactor({ section, supports, loads, loadHeight: 'centre' });
  expectClose((1e3 * factor * 25) / Math.sqrt(E * Iz * G * It), coefficient, 1e-3);
});

const frequencyOf = async (beam) =>
  1 / (await utilisation({ loads: uniform, limits: { frequency: '1 Hz' }, ...beam }));
const MASS = 1e3 / 9.80665;

test.each([
  ['a simple span', forks(0, 5), 5, 9.8696],
  ['a cantilever', fixed(0), 5, 3.516],
  ['a propped cantilever', [...fixed(0), ...forks(5)], 5, 15.418],
  ['a span fixed at both ends', fixed(0, 5), 5, 22.373],
  ['spans of L and 0.8L', forks(0, 5, 9), 9, 11.414],
  ['spans of L and 0.5L', forks(0, 5, 7.5), 7.5, 12.648],
])('%s has its first frequency', async (_, supports, length, coefficient) => {
  const omega = 2 * Math.PI * (await frequencyOf({ supports, length }));
  expectClose(omega * 25 * Math.sqrt(MASS / (E * Iy)), coefficient, 1e-4);
});

test('shear lowers the frequency of a simple span by √(1 + π²EI/(GA·L²))', async () => {
  const section = { ...IPE_300, shearArea: '2 cm^2' };
  const omega = 2 * Math.PI * (await frequencyOf({ supports: forks(0, 5), section }));
  const k = Math.PI / 5;
  expectClose(
    omega,
    k ** 2 * Math.sqrt((E * Iy) / MASS / (1 + (k ** 2 * E * Iy) / (G * 2e-4))),
    1e-3,
  );
});

test('a mass on a beam on springs has ω² = 1/(m·flexibility), and an upward load is no mass', async () => {
  const supports = [0, 5].map((at) => ({ type: 'spring', at: `${at} m`, stiffness: '2000 kN/m' }));
  const loads = [...point(2.5), { type: 'distributed', intensity: '-3 kN/m', case: 'wind' }];
  const omega = 2 * Math.PI * (await frequencyOf({ supports, loads }));
  expectClose(omega ** -2, MASS * (125 / (48 * E * Iy) + 1 / 4e6), 1e-6);
});

/** A 3 m cantilever that starts with a short piece of another section. */
const notched = (section, length, limits) => ({
  length: 3,
  loads: uniform,
  limits,
  segments: [section, { ...IPE_300, shearArea: '1000 m^2' }].map((own, i) => ({
    material: 'steel',
    section: own,
    ...(i === 0 && { minLength: `${length} m`, maxLength: `${length} m` }),
  })),
  designs: [{ name: 'given', lengths: [`${length} m`, `${3 - length} m`] }],
});

test.each([1e-5, 1e-3, 1.4e-3, 1.6e-3, 0.01])(
  'a weak piece of %d m at the root of a cantilever acts as a spring',
  async (length) => {
    const flat = { area: '5 cm^2', inertia: '0.1 cm^4', shearArea: '1000 m^2' };
    // Dunkerley's sum, of a rigid arm on that spring and of the arm alone, whose two modes are much alike.
    const mass = 1000 / 9.80665;
    const onSpring = (mass * (3 - length / 2) ** 3) / 3 / ((E * 0.1e-8) / length);
    const alone = (mass * 3 ** 4) / (1.875104 ** 4 * E * Iy);
    expectClose(
      await utilisation(notched(flat, length, { frequency: '1 Hz' })),
      2 * Math.PI * Math.sqrt(onSpring + alone),
      length < 1e-4 ? 1e-2 : 1e-3,
    );
  },
);

test('a weak piece lowers the buckling load alike, whether or not it has an element of its own', async () => {
  const weak = {
    ...IPE_300,
    shearArea: '1000 m^2',
    torsionConstant: '0.01 cm^4',
    warpingConstant: undefined,
  };
  const [lost, kept, none] = await Promise.all(
    [1.499e-3, 1.501e-3, 1e-9].map((length) =>
      criticalFactor(notched(weak, length, { buckling: true })),
    ),
  );
  expectClose(lost, kept, 2e-3);
  expect(lost).toBeLessThan(0.9 * none);
});
