// Published answers and closed forms, through the library's `analyse`. Forces are in kN, and EI in kN·m².
import { expect, test } from 'vitest';
import { analyse, check } from '../../src/index.js';
import { times } from '../support/cases.js';
import { expectClose } from '../support/expect.js';

const support = (type) => (at, more) => ({ type, at: `${at} m`, ...more });
const [fixed, pin, spring] = ['fixed', 'pin', 'spring'].map(support);
const even = (intensity, more) => ({
  type: 'distributed',
  intensity: `${intensity} kN/m`,
  ...more,
});

const beam = (length, rigidity, parts, material) => ({
  version: 2,
  length: `${length} m`,
  section: { width: '12 m', height: '1 m' },
  limits: { deflection: 'L/300' },
  materials: { any: { modulus: `${rigidity} kPa`, costPerMetre: 1, ...material } },
  segments: [{ material: 'any' }],
  designs: [{ name: 'whole', lengths: [`${length} m`] }],
  ...parts,
});
const exact = (ranges) => ranges.map(([least, most]) => (expectClose(least, most), most / 1e3));
const forces = ({ reactions }) => exact(reactions.map(({ force }) => force));
const peak = ({ points }) =>
  1e3 * Math.max(...points.flatMap(({ displacement }) => displacement.map(Math.abs)));

test("PyCBA's beam fixed at both ends, under a rising load", async () => {
  const result = await analyse(
    beam(10, 1e5, {
      supports: [fixed(0), fixed(10)],
      loads: [even(2, { endIntensity: '8 kN/m' })],
    }),
  );
  expectClose(forces(result), [19, 31]);
  expectClose(exact(result.reactions.map(({ moment }) => moment)), [110 / 3, -140 / 3]);
});

test("PyCBA's two spans", async () => {
  const result = await analyse(
    beam(14.5, 18e4, { supports: [0, 7.5, 14.5].map((at) => pin(at)), loads: [even(20)] }),
  );
  expectClose(forces(result), [57.4167, 181.4226, 51.1607], 1e-6);
  expectClose(peak(result), 2.063, 1e-3);
});

test("PyCBA's three spans on two springs", async () => {
  const springs = [15, 30].map((at) => spring(at, { stiffness: '1e8 kN/m' }));
  const result = await analyse(
    beam(45, 1.5e6, { supports: [pin(0), ...springs, pin(45)], loads: [even(20)] }),
  );
  expectClose(forces(result)[0], 120.00176, 1e-7);
  expectClose(peak(result), 4.648, 1e-3);
});

test("PyCBA's beam with a hinge", async () => {
  const parts = {
    supports: [fixed(0), pin(10), pin(20)],
    hinges: ['5 m'],
    loads: [{ type: 'point', force: '20 kN', at: '15 m' }],
  };
  expectClose(forces(await analyse(beam(20, 1e5, parts))), [-3.75, 15.625, 8.125]);
});

test("anaStruct's three spans, with the outer two loaded", async () => {
  const loads = [even(70, { to: '5 m' }), even(70, { from: '10 m' })];
  const result = await analyse(
    beam(15, 15e3, { supports: [0, 5, 10, 15].map((at) => pin(at)), loads }),
  );
  expectClose(forces(result), [157.5, 192.5, 192.5, 157.5]);
  expectClose(peak(result), 28.926, 1e-3);
});

test.each([
  [undefined, 150],
  ['2e3 kPa', 150 / (1 + (3 * 1e5) / (2e4 * 100))],
])('a propped cantilever with a shear modulus of %s', async (shearModulus, moment) => {
  const { points } = await analyse(
    beam(10, 1e5, { supports: [fixed(0), pin(10)], loads: [even(12)] }, { shearModulus }),
    { at: [0] },
  );
  expectClose(exact([points[0].moment]), [-moment]);
});

test.each([0, 150])('a rod hanging under its own weight, held at %d m', async (at) => {
  const { points, reactions } = await analyse(
    beam(
      150,
      200e6,
      {
        section: { area: '300 mm^2' },
        supports: [fixed(at)],
        limits: { elongation: '60 mm' },
        loads: [{ type: 'hangingWeight' }, { type: 'axial', force: '20 kN' }],
      },
      { density: '7850 kg/m^3' },
    ),
    { at: [150 - at, `${at} m`] },
  );
  const weight = 7850 * 9.80665 * 300e-6 * 150;
  expectClose(points[0].displacement[1], ((20e3 + weight / 2) * 150) / (200e9 * 300e-6));
  expectClose(points[0].displacement[1], 54.33e-3, 1e-4);
  expectClose(
    [points[0].axialForce[0], points[1].axialForce[0], reactions[0].force[0]],
    [20e3, 20e3 + weight, 20e3 + weight],
  );
});

test('a bar between two walls shares its load by the stiffness of each side', async () => {
  const { points, reactions } = await analyse(
    beam(3, 200e6, {
      section: { area: '500 mm^2' },
      supports: [fixed(0), fixed(3)],
      limits: { elongation: '1 mm' },
      loads: [{ type: 'axial', force: '90 kN', at: '1 m' }],
    }),
    { at: [1] },
  );
  expectClose(
    [...points[0].axialForce, points[0].displacement[0], ...forces({ reactions })],
    [-30e3, 60e3, 0.6e-3, 60, 30],
  );
});

const patterned = (spans) =>
  beam(spans, 1e3, {
    supports: times(spans + 1, (at) => pin(at)),
    loads: [even(1, { case: 'live' })],
    loadCases: { live: { scale: { min: 0, max: 1 }, bySpan: true } },
  });

test.each([
  [2, 49 / 512, -1 / 8, [-1 / 16, 7 / 16], 1.25, 0.009151],
  [3, 0.10125, -7 / 60, [-0.05, 0.45], 1.2, 0.009917],
])('pattern loading of %d equal spans', async (spans, sagging, hogging, end, inner, deflection) => {
  const result = await analyse(patterned(spans));
  const moments = result.points.flatMap(({ moment }) => moment);
  expectClose([Math.max(...moments), Math.min(...moments)], [1e3 * sagging, 1e3 * hogging]);
  expectClose(
    [...result.reactions[0].force, result.reactions[1].force[1]],
    [...end, inner].map((share) => 1e3 * share),
  );
  expectClose(peak(result), deflection, 1e-4);
  const [{ checks }] = (await check(patterned(spans), { models: ['interval'] })).models.interval
    .designs;
  expectClose(
    [checks[0].utilisation[1], checks[0].bound],
    times(2, () => 0.3 * peak(result)),
  );
});

test('analyse refuses a position off the beam, an unknown design and another problem', async () => {
  await expect(analyse(patterned(2), { at: ['2.5 m'] })).rejects.toThrow(/^at: .*off the beam/);
  await expect(analyse(patterned(2), { at: ['2 kN'] })).rejects.toThrow(/^at: /);
  await expect(analyse(patterned(2), { design: 'half' })).rejects.toThrow(/^design: .*"whole"/);
  const path = {
    version: 1,
    problem: 'path',
    from: 'a',
    to: 'b',
    edges: [{ from: 'a', to: 'b', weight: 1 }],
    penalty: -2,
  };
  await expect(analyse(path)).rejects.toThrow(/Only a beam/);
});

test('a beam with nothing to choose needs no price and no density', async () => {
  const plain = beam(
    4,
    1e3,
    { supports: [pin(0), pin(4)], loads: [even(3)] },
    { costPerMetre: undefined },
  );
  const result = await analyse(plain);
  expectClose(peak(result), (5 * 3 * 4 ** 4) / 384);
  expect(result.warnings.map(({ field }) => field)).toEqual(['objective']);
});

test('a load that may act either way is checked both ways', async () => {
  const scenario = beam(
    4,
    1e3,
    {
      supports: [pin(0), pin(4)],
      loads: [even(3, { case: 'wind' })],
      loadCases: { wind: { scale: { min: -2, likely: 0, max: 1 } } },
      limits: { stress: { always: false } },
    },
    { strength: '4.5 kPa' },
  );
  const { interval, possibility, probability } = (
    await check(scenario, { models: ['interval', 'possibility', 'probability'] })
  ).models;
  // The stress is 3 kPa times the scale, so it fails below −1.5, where the triangle has 1/24 of its area.
  expectClose(interval.designs[0].checks[0].utilisation, [0, 4 / 3], 1e-9, 1);
  expectClose(
    [possibility, probability].map(({ designs }) => designs[0].lowerProbability),
    [0.75, 23 / 24],
    1e-6,
  );
});
