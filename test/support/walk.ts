// The ranges of a maximal set the slow, obvious way: a random walk that keeps what the verdict calls maximal.
// Of the product's own search for them it uses nothing.
import { boxAt, pointBox } from '../../src/uncertainty/box.js';
import { between, pick } from './cases.js';

export const rangesOver = (designs) =>
  designs[0].map((_, i) => [Math.min, Math.max].map((end) => end(...designs.map((x) => x[i]))));

/** x with up to `amount` of length moved from one segment to another. */
function moved({ lower, upper }, x, from, to, amount) {
  const step = from === to ? 0 : Math.min(amount, x[from] - lower[from], upper[to] - x[to]);
  return x.map((length, i) => length + (i === to ? step : i === from ? -step : 0));
}

/** The best design at a random point of a random cut, with many numbers at an end. */
function bestAtRandom(problem, random) {
  const { lo, hi } = boxAt(problem.coefficients, random() ** 2);
  const point = lo.map((low, k) => pick(random, [low, hi[k], between(random, low, hi[k])]));
  return problem.best(pointBox(point), 'everywhere');
}

/** The maximal designs met in so many verdicts, of which the first `starts` go to designs from afar. */
export async function walk({ problem, optimiser }, model, random, { verdicts, starts }) {
  const { space } = problem;
  const judge = optimiser(model);
  const found = [await judge.maximin(), await judge.maximax()];
  let left = verdicts;
  async function keep(x) {
    if (left-- <= 0 || (await judge.verdict(x)).rival) return false;
    // Where the verdict is a search, a design that widens a range must pass the thorough one too.
    // That is slow, and not spent on less than a ten-thousandth of the length.
    const wider = problem.linear
      ? 0
      : Math.max(...rangesOver(found).flatMap(([least, most], i) => [least - x[i], x[i] - most]));
    if (wider > 0 && wider < 1e-4 * space.total) return false;
    const doubt = wider > 0 && (await judge.verdict(x, true));
    return !doubt.rival && !doubt.likelyRival && found.push(x);
  }
  for (let count = 0; count < starts; count++) {
    const x = await bestAtRandom(problem, random);
    if (x) await keep(x);
  }
  const all = space.gain.map((_, i) => i);
  const ends = all.flatMap((i) => [-1, 1].map((sign) => ({ i, sign, step: 0.3 })));
  for (let turn = 0; left > 0 && turn < 20 * verdicts; turn++) {
    const end = ends[turn % ends.length];
    const { i, sign } = end;
    const leader = found.reduce((a, b) => (sign * b[i] >= sign * a[i] ? b : a));
    if (Math.abs(leader[i] - (sign > 0 ? space.upper : space.lower)[i]) < 1e-9) continue;
    let x = random() < 0.15 ? pick(random, found) : leader;
    const size = () => space.total * end.step * random();
    const [before, other] = [x, pick(random, all)];
    if (random() < 0.85) x = moved(space, x, ...(sign > 0 ? [other, i] : [i, other]), size());
    // Further trades let it follow an edge of the set that no single one runs along.
    const rest = all.filter((j) => j !== i);
    while (random() < 0.6) x = moved(space, x, pick(random, rest), pick(random, rest), 3 * size());
    if (x.every((length, j) => Math.abs(length - before[j]) < 1e-9)) continue;
    end.step = Math.min(1, end.step * ((await keep(x)) ? 1.5 : 0.85));
    if (end.step < 3e-4) end.step = 0.3;
  }
  return found;
}

/**
 * How far each end of the `outer` ranges lies beyond that of the `inner`, as a share of the spread of
 * `scale`. A spread counts as at least 1% of the total length.
 */
export const beyond = (outer, inner, scale, total) =>
  outer.flatMap(([least, most], i) =>
    [inner[i][0] - least, most - inner[i][1]].map(
      (gap) => gap / Math.max(scale[i][1] - scale[i][0], 0.01 * total),
    ),
  );
