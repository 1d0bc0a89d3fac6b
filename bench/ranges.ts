// The ranges of maximal sets: how far they fall short of a long independent walk, and of their proved bounds.
import { readFileSync } from 'node:fs';
import { parseScenario, solve } from '../src/index.js';
import { seeded } from '../src/numeric/random.js';
import { limitedBeam, open, randomBar, reference, times } from '../test/support/cases.js';
import { beyond, rangesOver, walk } from '../test/support/walk.js';
import { median, quantile, row, short, spread, timed, verify } from './measure.js';

/** The searches were tuned on the seeds below this. */
const FIRST_SEED = 201;
const percent = (share) => `${short(100 * Math.max(0, Number(share.toFixed(4))))}%`;
const within = (shares, most) => shares.filter((share) => share <= most).length;

/** Each end's shortfall against the walk and its gap to its bound, and the time of each whole `solve`. */
async function measure(scenarios, model, effort) {
  const [shortfalls, gaps, solves] = [[], [], []];
  for (const [seed, scenario] of scenarios.entries()) {
    const { time, value } = await timed(() => solve(parseScenario(JSON.stringify(scenario))));
    if (!value.models[model].maximal) continue;
    const { lengthRanges, lengthBounds } = value.models[model].maximal;
    const analysis = await open(scenario);
    const { total } = analysis.problem.space;
    const walked = rangesOver(await walk(analysis, model, seeded(seed + 1), effort));
    const escape = Math.max(0, ...beyond(walked, lengthBounds, walked, total));
    verify('a maximal design beyond the proved bounds', escape, 0, 1e-6);
    shortfalls.push(...beyond(walked, lengthRanges, walked, total));
    gaps.push(...beyond(lengthBounds, lengthRanges, lengthBounds, total));
    solves.push(time);
  }
  return { shortfalls, gaps, solves };
}

function report(what, { shortfalls, gaps, solves }) {
  const ends = shortfalls.length;
  row(
    `Ranges against a long walk, ${solves.length} ${what}`,
    `${within(shortfalls, 0.01)} of ${ends} ends within 1%; at most ${percent(Math.max(...shortfalls))} short`,
    '1%',
    within(shortfalls, 0.01) === ends,
  );
  row(
    'The same, against their proved bounds',
    `${within(gaps, 0.01)} within 1% of the bounds' spread, ${within(gaps, 0.1)} within 10%; 95% within ${percent(quantile(gaps, 0.95))}`,
    'none',
  );
}

export async function ranges({ bars = 14, beams = 2 } = {}) {
  const source = (i) => seeded(FIRST_SEED + i);
  if (bars > 0) {
    const scenarios = times(bars, (i) => randomBar(source(i), { count: 6 }));
    const found = await measure(scenarios, 'possibility', { verdicts: 2500, starts: 200 });
    report('bars under possibility', found);
    const { solves } = found;
    row("A bar's whole `solve`", spread(solves), '300 ms', quantile(solves, 0.95) <= 300);
  }
  if (beams === 0) return;

  const scenarios = [
    reference('cantilever'),
    reference('overhang'),
    JSON.parse(readFileSync('test/reference-2/two-spans.json', 'utf8')),
    ...(await Promise.all(times(beams, (i) => limitedBeam(source(i), { count: 6 })))),
  ];
  const effort = { verdicts: 1000, starts: 10 };
  report('beams under intervals', await measure(scenarios, 'interval', effort));
  const found = await measure(scenarios, 'possibility', effort);
  report('beams under possibility', found);
  row("A beam's whole `solve`", spread(found.solves), '3 s', median(found.solves) <= 3000);
}
