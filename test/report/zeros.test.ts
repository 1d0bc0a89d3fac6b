// A result that is zero but for rounding is zero wherever it is given, and a small one is not.
import { expect, test } from 'vitest';
import { analyse, check, solve } from '../../src/index.js';
import { seeded } from '../../src/numeric/random.js';
import { randomBar } from '../support/cases.js';
import { expectClose } from '../support/expect.js';
import { plain, reportOf, written } from '../support/reports.js';

const LENGTHS = ['1.1 m', '1.7 m', '1.4 m'];
const held = (...list) => ({ supports: list.map(([type, at]) => ({ type, at: `${at} m` })) });
const beam = (loads, more) => ({
  version: 2,
  length: '4.2 m',
  section: { width: '45 mm', height: '195 mm' },
  ...held(['pin', 0], ['roller', 4.2]),
  loads,
  limits: { deflection: 'L/300', stress: true },
  materials: {
    timber: { modulus: { min: '7 GPa', max: '11 GPa' }, strength: '24 MPa', costPerMetre: 3 },
  },
  segments: LENGTHS.map((minLength) => ({ material: 'timber', minLength, maxLength: minLength })),
  designs: [{ name: 'mine', lengths: LENGTHS }],
  ...more,
});
const line = (w, name) => ({ type: 'distributed', intensity: `${w} kN/m`, case: name });
const point = (force, at, type = 'point') => ({ type, force: `${force} kN`, at: `${at} m` });
const wind = (min, max) => ({ loadCases: { wind: { scale: { min, max } } } });
const TRACE = /.{0,40}\de-[1-9]\d/g;

test.each([
  [
    'a clamp between equal spans',
    beam([line(1.3)], held(['pin', 0], ['fixed', 2.1], ['roller', 4.2])),
  ],
  [
    'a support between opposite loads',
    beam([point(1.3, 1.05), point(-1.3, 3.15)], held(['pin', 0], ['roller', 2.1], ['roller', 4.2])),
  ],
  ['a load that is at most none', beam([line(1.37, 'wind')], wind(-0.7, 0))],
  ['a load of either sign', beam([line(1.3, 'wind')], wind(-0.7, 1))],
  ['wind that may just lift the dead load', beam([line(1.37), line(-1.37, 'wind')], wind(0, 1))],
  [
    'cases that cancel under their factors',
    beam([line(1.37), line((-1.37 * 0.9) / 1.5, 'wind')], {
      limits: { deflection: { max: 'L/300', factors: { dead: 0.9, wind: 1.5 } } },
    }),
  ],
  [
    'a bar whose forces balance',
    beam([point(1.1001, 0.7, 'axial'), point(2.2002, 0.7, 'axial'), point(-3.3003, 2.7, 'axial')], {
      ...held(['fixed', 0]),
      limits: { elongation: '1 mm' },
    }),
  ],
])('%s leaves no trace', async (_, scenario) => {
  const texts = [JSON.stringify([await check(scenario), await analyse(scenario)])];
  for (const kind of ['sheet', 'designs', 'response'])
    texts.push(plain(written(await reportOf(scenario, kind, { models: ['interval'] }), kind)));
  expect(texts.join().match(TRACE)).toBeNull();
});

test('a length that cannot be had, and a gain whose terms cancel, are zero', async () => {
  const program = {
    version: 2,
    problem: 'linear',
    variables: { x: { gain: 0.1, max: 9 }, y: { gain: 0.2, max: 9 }, z: { gain: -0.3, max: 9 } },
    constraints: [{ terms: { x: 1 }, atLeast: { min: 0.7, max: 1.1 } }],
    penalty: -5,
    designs: [{ name: 'even', values: { x: 3, y: 3, z: 3 } }],
  };
  expect((await check(program)).models.interval.designs[0].gain).toBe(0);
  for (let seed = 1; seed <= 8; seed++)
    expect(JSON.stringify(await solve(randomBar(seeded(seed)))).match(TRACE)).toBeNull();
});

test('a result that is small in itself, or beside its neighbours, survives', async () => {
  const tiny = await analyse(beam([line(1e-18)]));
  expectClose(tiny.reactions[0].force, [2.1e-15, 2.1e-15]);
  const { reactions } = await analyse(beam([point(1000, 0), point(1e-6, 2.1)]));
  expectClose(reactions[1].force, [5e-4, 5e-4], 1e-6);
});
