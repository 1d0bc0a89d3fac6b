// How far a bent beam's maximin under distributions falls short of a slow global search.
import { randomDesign } from '../src/decision/core/design.js';
import { MODELS } from '../src/decision/models/models.js';
import { seeded } from '../src/numeric/random.js';
import { lengthSpace } from '../src/problems/beam/search/space.js';
import { anyBeam, tightened } from '../test/support/beams.js';
import { between, limitedBeam, open, specOf, times } from '../test/support/cases.js';
import { row, short } from './measure.js';

/** The search was tuned on the beams below the first. */
const BEAMS = { first: 700, count: 40 };

/** Moves length between pairs of segments while that helps, with ever shorter steps. It uses no gradient. */
function patternSearch({ lower, upper, total }, score, start, from, to) {
  let [x, value] = [start, score(start)];
  for (let step = from * total; step > to * total;) {
    const before = value;
    for (let i = 0; i < x.length; i++) {
      for (let j = 0; j < x.length; j++) {
        const move = Math.min(step, x[i] - lower[i], upper[j] - x[j]);
        if (i === j || move <= 0) continue;
        const z = x.with(i, x[i] - move).with(j, x[j] + move);
        const own = score(z);
        if (own > value) [x, value] = [z, own];
      }
    }
    if (value - before <= 1e-6 * Math.abs(value)) step /= 2;
  }
  return { x, value };
}

async function continuous(random) {
  const loose = anyBeam(random, { spans: 2, count: 4 });
  const scenario = await tightened(
    loose,
    randomDesign(lengthSpace(specOf(loose)), random),
    between(random, 1, 1.3),
    true,
  );
  return { ...scenario, objective: { type: 'cost', failureFactor: between(random, 1.05, 3) } };
}

/** The shortfall in lower gain, as a share of the gain. */
async function chanceShortfall(seed) {
  const random = seeded(seed);
  const scenario =
    seed % 2
      ? await continuous(random)
      : await limitedBeam(random, { distributions: true, count: 4 });
  const name = seed % 2 ? 'probability' : ['probability', 'pbox', 'mixed'][(seed / 2) % 3];
  const { problem, optimiser } = await open(scenario);
  const { reliability } = MODELS[name](problem);
  const stake = (x) => problem.gain(x) - problem.penalty;
  const rough = (x) => stake(x) * reliability.rough(x, 'lower');
  const fine = (x) => stake(x) * reliability.fine(x, 'lower');
  const ours = await optimiser(name).maximin();
  const starts = times(150, (i) => randomDesign(problem.space, random, 1 + (i % 3)))
    .map((x) => ({ x, value: rough(x) }))
    .sort((a, b) => b.value - a.value);
  const optima = [ours, ...starts.slice(0, 8).map(({ x }) => x)]
    .map((x) => patternSearch(problem.space, rough, x, 0.1, 1e-3))
    .sort((a, b) => b.value - a.value);
  const best = Math.max(
    ...[ours, optima[0].x].map((x) => patternSearch(problem.space, fine, x, 0.01, 2e-3).value),
  );
  return { name, shortfall: (best - fine(ours)) / Math.max(1, Math.abs(problem.gain(ours))) };
}

export async function chances() {
  const all = [];
  for (let seed = BEAMS.first; seed < BEAMS.first + BEAMS.count; seed++)
    all.push((await chanceShortfall(seed)).shortfall);
  const worst = Math.max(...all);
  row(
    'Maximin under distributions in bending, against a slow search',
    `at most ${short(100 * worst)}% short in ${all.length} beams`,
    '0.5%',
    worst <= 5e-3,
  );
}
