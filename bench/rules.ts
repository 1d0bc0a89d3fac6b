// Beams under rules: eigenvalues, whole families of sizes, ratings, and many spans.

import { readFileSync } from 'node:fs';
import {
  bucklingMode,
  bucklingModel,
  geometricStiffness,
  lateralStiffness,
} from '../src/fem/buckling.js';
import { factorised } from '../src/fem/forceMethod.js';
import { solveUnder } from '../src/problems/beam/model/loading.js';
import { rate, solve } from '../src/index.js';
import { filled } from '../src/numeric/vector.js';
import { mechanicsOf } from '../src/problems/beam/mechanics.js';
import { specOf } from '../test/support/cases.js';
import { measuredCommand, median, row, short, spread, times, verify } from './measure.js';

const reference = (name) => JSON.parse(readFileSync(`test/reference-3/${name}.json`, 'utf8'));
const maximin = (scenario) => solve(scenario, { models: ['interval'], criteria: ['maximin'] });
const line = (intensity, name) => ({ type: 'distributed', intensity, case: name });

/** Steel over spans of 6 m, under live load, snow and wind. `i` changes a load, so that nothing is remembered. */
const continuous = (spans, section, i = 0) => ({
  version: 3,
  length: `${6 * spans} m`,
  section,
  supports: Array.from({ length: spans + 1 }, (_, s) => ({ type: 'pin', at: `${6 * s} m` })),
  loads: [
    line(`${6 + i / 100} kN/m`),
    line('8 kN/m', 'live'),
    line('3 kN/m', 'snow'),
    line('-5 kN/m', 'wind'),
    { type: 'selfWeight' },
  ],
  rules: { standard: 'EN' },
  restraints: [{ edge: 'top' }],
  materials: { steel: { grade: 'S355' } },
  segments: [{ material: 'steel' }],
});

const within = (work, all, target) => row(work, spread(all), `${target} ms`, median(all) <= target);

function eigenvalue() {
  const mechanics = mechanicsOf(
    specOf({ ...continuous(1, 'IPE 300'), restraints: [], loadHeight: 'centre' }),
  );
  const { structure } = mechanics.meshed([6]);
  const scales = filled(4).with(1, 1);
  const { forces } = solveUnder(factorised(structure, mechanics.whole.hi), scales);
  const { section } = mechanics.beam.segments[0];
  const [E, G] = [210e9, 81e9];
  function run() {
    const model = bucklingModel(structure, [section]);
    return bucklingMode(
      geometricStiffness(model, { scales, forces }),
      lateralStiffness(model, [{ E, G }]),
    ).value;
  }
  const k = Math.PI / 6;
  const uniform =
    k *
    Math.sqrt(
      E *
        section.lateralInertia *
        (G * section.torsionConstant + k * k * E * section.warpingConstant),
    );
  verify('C₁ of a uniform load', 36e3 / run() / uniform, 1.13, 0.005);
  return run;
}

async function tenSpans() {
  const long = {
    ...continuous(10, 'UB 356x171x51'),
    designs: [{ name: 'given', lengths: ['60 m'] }],
  };
  const { time, stdout, megabytes: memory } = await measuredCommand(['check', '-', '--json'], long);
  const { utilisation, bound } = JSON.parse(stdout).models.interval.designs[0].checks.find(
    ({ id }) => id === 'buckling',
  );
  const gap = short(100 * (bound / utilisation[1] - 1));
  row(
    'The command `check`, on ten spans under live load, snow and wind',
    `${short(time)} ms; buckling's bound ${gap}% wide; ${short(memory)} MB`,
    '300 MB',
    memory <= 300,
  );
}

export async function rules() {
  await tenSpans();
  within('One buckling eigenvalue of a span, with its mesh', await times(300, eigenvalue()), 1);

  const span = { ...reference('shallow-us-steel'), section: { family: 'W' }, designs: [] };
  const varied = (scenario, i) => ({
    ...scenario,
    loads: [...scenario.loads, line(`${1 + i} N/m`)],
  });
  within(
    'Interval maximin over all W shapes, one span',
    await times(30, (i) => maximin(varied(span, i)), 1000),
    50,
  );
  within(
    'The same over the UB shapes, on three such spans',
    await times(10, (i) => maximin(continuous(3, { family: 'UB' }, i)), 1000),
    300,
  );

  const joist = reference('old-joist');
  verify('rating', (await rate(joist, { case: 'live' })).interval.factor, 1.1414, 0.005);
  within(
    'A rating, all three ways',
    await times(20, (i) => rate(varied(joist, i), { case: 'live', reliability: 0.95 }), 1000),
    100,
  );
}
