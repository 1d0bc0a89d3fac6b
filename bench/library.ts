// The solvers, warm.
import { barSystem } from '../src/problems/beam/search/linearBar.js';
import { parseScenario, solve } from '../src/index.js';
import { designMap } from '../src/studies/map.js';
import { rivalLp } from '../src/optimise/rivals/linearRival.js';
import { highsSolver } from '../src/numeric/highs.js';
import { seeded } from '../src/numeric/random.js';
import { simplex } from '../src/numeric/simplex.js';
import { dot } from '../src/numeric/vector.js';
import { dominanceTolerance } from '../src/optimise/optimiser.js';
import { mechanicsOf } from '../src/problems/beam/mechanics.js';
import { boxAt } from '../src/uncertainty/box.js';
import { open, reference, specOf } from '../test/support/cases.js';
import { randomGraph, randomProgram } from '../test/support/others.js';
import { monteCarlo, sampleRivals, scanLevels } from './baselines.js';
import { median, quantile, row, short, spread, timed, times, verify } from './measure.js';

const parsed = (data) => parseScenario(JSON.stringify(data));
const maximin = (scenario, models) => solve(scenario, { models, criteria: ['maximin'] });
const tie = parsed(reference('six-segment-tie'));

/** The six-segment bar with `count` segments, no two of the same section. */
export function longBar(count) {
  const random = seeded(count);
  const segments = Array.from({ length: count }, (_, i) => ({
    material: i % 2 ? 'cheap' : 'stiff',
    minLength: `${0.6 / count} m`,
    maxLength: `${9 / count} m`,
    section: { area: `${450 + 100 * random()} mm^2` },
  }));
  return parsed({
    ...reference('chance-tie'),
    segments,
    designs: [
      { name: 'even', lengths: segments.map((_, i) => `${(i % 2 ? 1.8 : 4.2) / count} m`) },
    ],
  });
}

async function mapOf(scenario, count, onFirst) {
  const points = [];
  for await (const point of designMap(await open(scenario), count))
    if (points.push(point) === 20) onFirst?.();
  return points;
}

async function verdictTimes(scenario, points) {
  const optimiser = (await open(scenario)).optimiser('possibility');
  return times(points.length, (i) => optimiser.verdict(points[i].lengths));
}

export async function maximins() {
  const { lowerGain } = reference('six-segment-tie.expected').models.possibility.maximin;
  verify(
    'maximin',
    (await maximin(tie)).models.possibility.maximin.lowerGain,
    lowerGain,
    1e-6 * lowerGain,
  );
  verify('its baseline', await scanLevels(specOf(tie)), lowerGain, 1e-3 * lowerGain);
  // The two take turns, so that the machine's moods fall on both alike.
  const [six, baseline] = [[], []];
  for (let turn = 0; turn < 10; turn++) {
    six.push(...(await times(200, () => maximin(tie), turn ? 0 : 1000)));
    baseline.push(...(await times(5, () => scanLevels(specOf(tie)), turn ? 0 : 1000)));
  }
  const ratio = median(baseline) / median(six);
  row(
    'Interval and possibilistic maximin',
    `${spread(six)}; baseline ${spread(baseline)}; ${short(ratio)} times`,
    '50 times',
    ratio >= 50,
  );

  for (const count of [60, 200]) {
    const bar = longBar(count);
    const scanned = await scanLevels(specOf(bar));
    verify(
      `maximin of ${count}`,
      (await maximin(bar)).models.possibility.maximin.lowerGain,
      scanned * 1.0005,
      scanned * 0.00051,
    );
    const long = await times(50, () => maximin(bar));
    const growth = median(long) / median(six);
    if (count === 60)
      row(
        'The same, 60 segments',
        `${spread(long)}; ${short(growth)} times that of 6`,
        '15 times',
        growth <= 15,
      );
    else row('The same, 200 segments', spread(long), '100 ms', median(long) <= 100);
  }
}

export async function verdicts() {
  const points = await mapOf(tie, 500);
  const { problem } = await open(tie);
  const sampled = await times(40, (i) => {
    const beaten = sampleRivals(problem, points[i].lengths) > dominanceTolerance(problem);
    verify('a sampled rival beats a maximal design', Number(beaten && points[i].possibility), 0, 0);
  });
  const exact = await verdictTimes(tie, points);
  row(
    'One exact verdict',
    `${spread(exact)}; baseline ${spread(sampled)}; ${short(median(sampled) / median(exact))} times`,
    '3 ms; 95% in 16 ms',
    median(exact) <= 3 && quantile(exact, 0.95) <= 16,
  );

  const firsts = [];
  const whole = await times(7, () => {
    const start = performance.now();
    return mapOf(tie, 500, () => firsts.push(performance.now() - start));
  });
  row(
    'The map of 500 designs',
    `first 20 in ${spread(firsts)}; all in ${spread(whole)}`,
    '100 ms; 1 s',
    median(firsts) <= 100 && median(whole) <= 1000,
  );

  const bar = longBar(60);
  const long = await verdictTimes(bar, await mapOf(bar, 40));
  row('One exact verdict, 60 segments', spread(long), '500 ms', quantile(long, 0.95) <= 500);

  const system = barSystem(mechanicsOf(specOf(tie)));
  const lp = rivalLp(system, points[3].lengths).at(
    boxAt(system.coefficients, 0.4),
    boxAt(system.coefficients, 0.2),
  );
  const highs = await highsSolver();
  verify('simplex', dot(lp.gain, simplex(lp).x), dot(lp.gain, highs(lp).x), 1e-9);
  const [ours, theirs] = [await times(999, () => simplex(lp)), await times(999, () => highs(lp))];
  row(
    "One rival's linear program",
    `${spread(ours)}; warm HiGHS ${spread(theirs)}; ${short(median(theirs) / median(ours))} times`,
    'none',
  );
}

export async function distributions() {
  const scenario = parsed(reference('chance-tie'));
  const { models } = reference('chance-tie.expected');
  const beam = specOf(scenario);
  const optimiser = (await open(scenario)).optimiser('probability');
  const x = beam.designs[2].lengths;
  const chance = models.probability.designs[2].lowerProbability;
  verify('probability', (await optimiser.chances(x)).lower, chance, 1e-4);
  const ours = await times(200, () => optimiser.chances(x));
  const plain = await timed(() => monteCarlo(beam, x, Math.ceil((chance * (1 - chance)) / 1e-8)));
  verify('its baseline', plain.value, chance, 4e-4);
  const ratio = plain.time / median(ours);
  row(
    'One probability to 1e-4',
    `${spread(ours)}; Monte Carlo ${short(plain.time)} ms; ${short(ratio)} times`,
    '100 times',
    ratio >= 100,
  );

  for (const [model, expected] of Object.entries(models)) {
    verify(
      model,
      (await maximin(scenario, [model])).models[model].maximin.lowerGain,
      expected.maximin.lowerGain,
      1e-3,
    );
    const all = await times(15, () => maximin(scenario, [model]));
    row(`Maximin, ${model} model`, spread(all), '200 ms', median(all) <= 200);
  }
}

export async function bending() {
  for (const name of ['cantilever', 'simple-span', 'overhang']) {
    const scenario = parsed(reference(name));
    const { lowerGain } = reference(`${name}.expected`).models.possibility.maximin;
    verify(
      name,
      (await maximin(scenario)).models.possibility.maximin.lowerGain,
      lowerGain,
      -1e-3 * lowerGain,
    );
    const all = await times(9, () => maximin(scenario));
    row(`Bending maximin, ${name}`, spread(all), '500 ms', median(all) <= 500);
  }
}

export async function others() {
  const problems = {
    'Maximin, 100 variables and 100 rows': randomProgram(seeded(1), 100, 100),
    'Maximin, 10,000 edges': randomGraph(seeded(1), 2000, 10_000),
  };
  for (const [work, data] of Object.entries(problems)) {
    const scenario = parsed(data);
    const { interval, possibility } = (await maximin(scenario)).models;
    verify(work, interval.maximin.lowerProbability, 1, 0);
    verify(work, Math.min(0, possibility.maximin.lowerGain - interval.maximin.gain), 0, 1e-9);
    const all = await times(3, () => maximin(scenario), 0);
    row(work, spread(all), 'seconds', median(all) < 10_000);
  }
}
