// Beams on any supports, with several checks and with choices.
import { randomDesign } from '../src/decision/core/design.js';
import { parseScenario, solve } from '../src/index.js';
import { createCancellation, inTurn } from '../src/numeric/cancellation.js';
import { seeded } from '../src/numeric/random.js';
import { localOptimum } from '../src/optimise/best/localSearch.js';
import { mechanicsOf } from '../src/problems/beam/mechanics.js';
import { lengthSpace } from '../src/problems/beam/search/space.js';
import { open, reference, reference2, specOf, times as repeat } from '../test/support/cases.js';
import { generalOptimum } from './baselines.js';
import { median, row, short, spread, timed, times, verify } from './measure.js';

const parsed = (data) => parseScenario(JSON.stringify(data));
const maximins = (scenario) => solve(scenario, { criteria: ['maximin'] });

/** A reference beam with its two spans repeated, and with `count` segments of its two materials. */
export function longer(name, spans, count) {
  const { supports, segments, objective, ...rest } = reference2(name);
  const [, first, both] = supports.map(({ at }) => parseFloat(at));
  const at = (i) => both * Math.floor(i / 2) + (i % 2) * first;
  const length = at(spans);
  return parsed({
    ...rest,
    designs: [],
    // An inner span of the longer kind needs a little more depth.
    section: spans > 2 ? { ...rest.section, height: '240 mm' } : rest.section,
    length: `${length} m`,
    supports: repeat(spans + 1, (i) => ({ type: i ? 'roller' : 'pin', at: `${at(i)} m` })),
    segments: repeat(count, (i) => ({
      ...segments[i % 2],
      minLength: `${(0.13 * length) / count} m`,
    })),
    objective: { ...objective, failureCost: objective.failureCost * Math.max(1, spans / 2) },
  });
}

/** The times of every check's proved bound, at lengths that follow no pattern. */
async function boundTimes(scenario, runs) {
  const beam = specOf(scenario);
  const { limitStates, whole } = mechanicsOf(beam);
  const random = seeded(5);
  const designs = repeat(runs, () => randomDesign(lengthSpace(beam), random));
  const cancellation = createCancellation();
  return times(runs, async (i) => {
    for (const limit of limitStates(designs[i])) {
      const { worst, bound } = await limit.bound(whole, cancellation);
      verify('a gap', (1 + bound) / (1 + worst.excess), 1.0005, 0.0005 + 1e-12);
    }
  });
}

async function maximinTimes(scenario, runs, expected) {
  const { interval, possibility } = (await maximins(scenario)).models;
  verify('the maximin holds', interval.maximin.lowerProbability, 1, 0);
  if (expected) verify('the maximin', possibility.maximin.lowerGain, expected, -1e-3 * expected);
  return times(runs, () => maximins(scenario), runs > 3 ? 300 : 0);
}

const expectedOf = (name) => reference2(`${name}.expected`).models.possibility.maximin.lowerGain;
const within = (work, all, limit) =>
  row(work, spread(all), limit < 1000 ? `${limit} ms` : `${limit / 1000} s`, median(all) <= limit);
function growth(work, all, base, limit) {
  const ratio = median(all) / median(base);
  row(work, `${spread(all)}; ${short(ratio)} times`, `${limit} times`, ratio <= limit);
}

export async function supports() {
  const scenario = parsed(reference2('two-spans'));
  const bounds = await boundTimes(scenario, 100);
  within('A proved worst case, two spans', bounds, 5);
  growth('The same, 60 segments', await boundTimes(longer('two-spans', 2, 60), 20), bounds, 30);
  growth('The same, 20 spans', await boundTimes(longer('two-spans', 20, 6), 20), bounds, 30);

  const both = await maximinTimes(scenario, 15, expectedOf('two-spans'));
  within('Both maximins, `two-spans`', both, 300);
  const moved = (i) => ({
    ...scenario,
    loads: scenario.loads.with(0, { ...scenario.loads[0], intensity: `${1.8 + i / 100} kN/m` }),
  });
  within('The same, after a slider moves', await times(15, (i) => maximins(moved(i))), 100);
  growth('The same, 60 segments', await maximinTimes(longer('two-spans', 2, 60), 3), both, 30);
  growth('The same, 20 spans', await maximinTimes(longer('two-spans', 20, 6), 3), both, 30);

  const beam = specOf(scenario);
  const { limitStates, whole } = mechanicsOf(beam);
  const space = lengthSpace(beam);
  const random = seeded(9);
  const starts = repeat(4, () => randomDesign(space, random, 2));
  const search = { space, whole, limitStates, scale: 72, cancellation: createCancellation() };
  const bestOf = async (optimum) => {
    let best = -Infinity;
    for (const start of starts) {
      const { objective, excess } = await optimum(start);
      if (excess <= 1e-6) best = Math.max(best, 72 * objective);
    }
    return best;
  };
  const options = { moveLimit: 0.1, tolerance: 1e-6, allowance: 1e-6 };
  const ours = () =>
    bestOf((point) =>
      localOptimum(
        search,
        { box: whole, reach: 'everywhere', margin: 0 },
        { point },
        options,
        true,
      ),
    );
  const plain = await timed(() => bestOf((start) => generalOptimum(beam, search, start, options)));
  verify('the general optimiser', await ours(), plain.value, -1e-3 * plain.value);
  const all = await times(15, ours);
  const ratio = plain.time / median(all);
  row(
    'Interval maximin from 4 starts',
    `${spread(all)}; baseline ${short(plain.time)} ms; ${short(ratio)} times`,
    '100 times',
    ratio >= 100,
  );
}

export async function checks() {
  const both = await maximinTimes(
    parsed(reference2('floor-checks')),
    5,
    expectedOf('floor-checks'),
  );
  within('Both maximins, `floor-checks`', both, 1000);
  const [two, ten] = [2, 10].map((spans) => longer('floor-checks', spans, 5));
  growth(
    'Its four proved worst cases, ten spans against two',
    await boundTimes(ten, 40),
    await boundTimes(two, 40),
    20,
  );
  growth('Both maximins, ten spans against two', await maximinTimes(ten, 1), both, 20);
}

export async function choices() {
  const joist = reference2('joist-sizes');
  const steel = {
    modulus: { min: '195 GPa', likely: '205 GPa', max: '215 GPa' },
    density: '7850 kg/m^3',
    strength: '345 MPa',
    shearStrength: '200 MPa',
    costPerKg: 1.2,
  };
  const family = parsed({
    ...joist,
    section: { family: 'W' },
    loads: joist.loads.map((load) =>
      load.intensity ? { ...load, intensity: `${40 * parseFloat(load.intensity)} kN/m` } : load,
    ),
    materials: { steel },
    segments: [{ material: 'steel' }],
    objective: { type: 'cost', failureFactor: 2 },
  });
  const analysis = await open(family);
  const assessed = await inTurn(analysis.problem.all, (x) => analysis.assess('interval', x));
  const safe = assessed.find(({ checks }) => checks.every(({ status }) => status === 'passes'));
  verify('a family', (await solve(family)).models.interval.maximin.gain, safe.gain, 0);
  within('A whole family, all criteria', await times(30, () => solve(family)), 50);

  const stepped = parsed(reference2('stepped-cantilever'));
  const best = () => solve(stepped, { models: ['interval'], criteria: ['maximin'] });
  verify('stepped-cantilever', (await best()).models.interval.maximin.gain, -64880, 1e-6);
  within('Maximin, `stepped-cantilever`', await times(15, best), 200);

  const { materials, ...spans } = reference2('two-spans');
  const priced = ([name, { costPerMetre, ...rest }]) => [
    name,
    { ...rest, costPerCubicMetre: costPerMetre / (0.075 * 0.225) },
  ];
  const mixed = parsed({
    ...spans,
    designs: [],
    section: joist.section,
    materials: Object.fromEntries(Object.entries(materials).map(priced)),
    objective: { type: 'cost', failureCost: 200 },
  });
  within('Both maximins, six free lengths and twelve sections', await maximinTimes(mixed, 3), 2000);
}

export async function wholeSolves() {
  const bar = parsed(reference('six-segment-tie'));
  const { lengthRanges, lengthBounds } = (await solve(bar)).models.possibility.maximal;
  lengthRanges.forEach(([least, most], i) =>
    verify(
      'a range within its bounds',
      Math.max(0, lengthBounds[i][0] - least, most - lengthBounds[i][1]),
      0,
      0,
    ),
  );
  within("The bar's whole `solve`, ranges included", await times(15, () => solve(bar)), 300);
  const bent = longer('two-spans', 1, 60);
  bent.section = { width: '75 mm', height: '275 mm' };
  verify('60 segments', (await maximins(bent)).models.interval.maximin.lowerProbability, 1, 0);
  within('A full `solve` in bending, 60 segments', await times(1, () => solve(bent), 0), 5000);
}
