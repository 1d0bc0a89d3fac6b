// The ranges of maximal sets: how far they fall short of a long independent walk, and of their proved bounds.
import { parseScenario, solve } from '../src/index.js';
import { seeded } from '../src/numeric/random.js';
import {
  limitedBeam,
  open,
  randomBar,
  reference,
  reference2,
  times,
} from '../test/support/cases.js';
import { rivalBeam, slowRival } from '../test/support/rivals.js';
import { beyond, rangesOver, walk } from '../test/support/walk.js';
import { median, quantile, row, short, spread, timed, verify } from './measure.js';

/** The searches were tuned on the seeds below this. */
const FIRST_SEED = 601;
const source = (i) => seeded(FIRST_SEED + i);
const percent = (share) => `${short(100 * Math.max(0, Number(share.toFixed(4))))}%`;
const within = (shares, most) => shares.filter((share) => share <= most).length;

/** A walk seeks out the designs whose rivals a search misses. So those beyond our ranges must pass the slow search too. */
async function unbeaten(analysis, designs, ranges) {
  const { total } = analysis.problem.space;
  const [left, judged] = [new Set(designs), new Set()];
  for (;;) {
    const walked = rangesOver([...left]);
    const gaps = beyond(walked, ranges, walked, total);
    const leads = (x) => walked.flat().some((end, k) => gaps[k] > 0.01 && x[k >> 1] === end);
    const next = [...left].find((x) => !judged.has(x) && leads(x));
    if (!next) return [...left];
    judged.add(next);
    if (await slowRival(analysis, next)) left.delete(next);
  }
}

/** Each end's shortfall against the walk and its gap to its bound, and the time of each whole `solve`. */
async function measure(scenarios, model, effort) {
  const [shortfalls, gaps, solves] = [[], [], []];
  for (const [seed, scenario] of scenarios.entries()) {
    const { time, value } = await timed(() => solve(parseScenario(JSON.stringify(scenario))));
    if (!value.models[model].maximal) continue;
    const { lengthRanges, lengthBounds } = value.models[model].maximal;
    const analysis = await open(scenario);
    const { total } = analysis.problem.space;
    const designs = await walk(analysis, model, seeded(seed + 1), effort);
    const searched = model === 'possibility' && !analysis.problem.linear;
    const walked = rangesOver(searched ? await unbeaten(analysis, designs, lengthRanges) : designs);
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
    `${within(shortfalls, 0.05)} of ${ends} ends within 5%, and ${within(shortfalls, 0.01)} within 1%; at most ${percent(Math.max(...shortfalls))} short`,
    '95% within 5%',
    within(shortfalls, 0.05) >= 0.95 * ends,
  );
  row(
    'The same, against their proved bounds',
    `${within(gaps, 0.01)} within 1% of the bounds' spread, ${within(gaps, 0.1)} within 10%; 95% within ${percent(quantile(gaps, 0.95))}`,
    'none',
  );
}

export async function barRanges(bars = 100) {
  const scenarios = times(bars, (i) => randomBar(source(i), { count: 6 }));
  const found = await measure(scenarios, 'possibility', { verdicts: 2500, starts: 200 });
  report('bars under possibility', found);
  const { solves } = found;
  row(
    "A random bar's whole `solve`",
    spread(solves),
    '95% in 300 ms',
    quantile(solves, 0.95) <= 300,
  );
}

export async function beamRanges(beams = 8) {
  const scenarios = [
    reference('cantilever'),
    reference('overhang'),
    reference2('two-spans'),
    ...(await Promise.all(times(beams, (i) => limitedBeam(source(i), { count: 6 })))),
    ...(await Promise.all(times(beams, (i) => rivalBeam(FIRST_SEED + 3 * i)))),
  ];
  const effort = { verdicts: 1000, starts: 10 };
  report('beams under intervals', await measure(scenarios, 'interval', effort));
  const found = await measure(scenarios, 'possibility', effort);
  report('beams under possibility', found);
  row("A beam's whole `solve`", spread(found.solves), '3 s', median(found.solves) <= 3000);
}
