// How often the searched verdict under possibility misses a rival, and what it costs.

import { dominanceTolerance } from '../src/optimise/optimiser.js';
import { designMap } from '../src/studies/map.js';
import { open, reference, reference2 } from '../test/support/cases.js';
import { contradiction, rivalBeam, slowRival } from '../test/support/rivals.js';
import { median, quantile, row, short, spread, timed } from './measure.js';

/** The search was tuned on the beams below the first. */
const BEAMS = { first: 160, count: 60 };
/** Of each beam's map, every third of so many designs. */
const DESIGNS = 120;
const SLOW = { runs: 2, generations: 60 };

/** What is known of one design. Only a search can err, so the maximin design is tried first. */
async function judge(analysis, { lengths: x, possibility: quicklyMaximal }, count) {
  const { problem } = analysis;
  const optimiser = analysis.optimiser('possibility');
  const tolerance = dominanceTolerance(problem);
  const design = await optimiser.maximin();
  if ((await optimiser.model.preference(x).proved(design, tolerance)) > tolerance)
    return { found: 'proved', quicklyMaximal };
  const { time, value } = await timed(() => optimiser.verdict(x, true));
  const { rival, likelyRival } = value;
  const wrong = rival && contradiction(analysis, x, rival, 8);
  if (wrong) throw new Error(`The stiffness method contradicts the proved ${wrong} for ${x}.`);
  if (!rival && !likelyRival)
    return {
      found: (await slowRival(analysis, x, SLOW)) ? 'missed' : 'none',
      quicklyMaximal,
      time,
    };
  // Now and then the slow search is tried where there is a rival, to tell how much it sees.
  const seen = count % 4 === 0 ? (await slowRival(analysis, x, SLOW)) !== undefined : undefined;
  return { found: rival ? 'proved' : 'likely', quicklyMaximal, time, seen };
}

async function judgeBeam(index) {
  const analysis = await open(await rivalBeam(index));
  if (!(await analysis.optimiser('possibility').maximin())) return [];
  const points = [];
  for await (const point of designMap(analysis, DESIGNS)) points.push(point);
  const redundants = analysis.mechanicsOf(points[0].lengths).primary().redundants.count;
  const judged = [];
  for (let i = 0; i < points.length; i += 3)
    judged.push({ ...(await judge(analysis, points[i], i / 3)), redundants });
  return judged;
}

function report(kind, judged) {
  const share = (some, all) =>
    `${some.length} of ${all.length} (${short((100 * some.length) / all.length)}%)`;
  const dominated = judged.filter(({ found }) => found !== 'none');
  const those = (how) => dominated.filter(({ found }) => found === how);
  const rate = those('missed').length / dominated.length;
  row(`${kind}: dominated, with a proved rival`, share(those('proved'), dominated), '');
  row(`${kind}: with only a likely rival`, share(those('likely'), dominated), '');
  row(`${kind}: missed`, share(those('missed'), dominated), '1%', rate <= 0.01);
  const quick = dominated.filter(({ quicklyMaximal }) => quicklyMaximal);
  row(`${kind}: missed by the map's quick search`, share(quick, dominated), '');
  const maximal = judged.filter(({ found }) => found === 'none');
  const wronged = maximal.filter(({ quicklyMaximal }) => !quicklyMaximal);
  row(`${kind}: maximal, but dominated on the map`, share(wronged, maximal), '');
  const tried = judged.filter(({ seen }) => seen !== undefined);
  const seen = tried.filter((one) => one.seen);
  row(`${kind}: searched rivals that the slow search finds too`, share(seen, tried), '');
  const times = judged.flatMap(({ time }) => time ?? []);
  row(
    `${kind}: a verdict that needs a search`,
    spread(times),
    '300 ms',
    quantile(times, 0.95) < 300,
  );
}

/** As in the app, the maximin designs are known before the map begins. */
async function timeMap(name, scenario) {
  const [firsts, wholes] = [[], []];
  for (let run = 0; run < 3; run++) {
    const analysis = await open(scenario);
    for (const model of ['interval', 'possibility']) await analysis.optimiser(model).maximin();
    const start = performance.now();
    const points = [];
    for await (const point of designMap(analysis))
      if (points.push(point) === 20) firsts.push(performance.now() - start);
    wholes.push(performance.now() - start);
  }
  row(`The map of ${name}`, spread(wholes), '2 s', median(wholes) < 2000);
  row('Its first 20 points', spread(firsts), '100 ms', median(firsts) < 100);
}

export async function maps() {
  await timeMap('a bent beam', reference('simple-span'));
  await timeMap('a continuous beam', reference2('two-spans'));
}

export async function rivals() {
  const judged = [];
  for (let index = BEAMS.first; index < BEAMS.first + BEAMS.count; index++)
    judged.push(...(await judgeBeam(index)));
  report(
    'Determinate beams',
    judged.filter(({ redundants }) => redundants === 0),
  );
  report(
    'Continuous beams',
    judged.filter(({ redundants }) => redundants > 0),
  );
}
