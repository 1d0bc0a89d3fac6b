// The best design on a box the slow, obvious way: differential evolution, with no gradient and no working set.
import { gainSpan, randomDesign } from '../../src/decision/core/design.js';
import { project } from '../../src/numeric/project.js';
import { between, pick, times } from './cases.js';

const MEMBERS = 30;

/** Undefined if it finds none that holds. */
export async function evolvedBest(problem, box, reach, random, generations = 70) {
  const { space, whole, gain } = problem;
  const [least] = gainSpan(space);
  function excess(x) {
    const system = problem.limitsOf(x);
    if (reach === 'somewhere') return system.best(box, -1e-9).excess;
    const worst = (limit) => limit.modes(limit.always ? whole : box, Infinity)[0].excess;
    return Math.max(...system.limits().map(worst));
  }
  const scoreOf = (x, over = excess(x)) => (over > 0 ? least - 1 - over : gain(x));
  const members = times(MEMBERS, (i) => randomDesign(space, random, 1 + (i % 3)));
  const scores = members.map((x) => scoreOf(x));
  for (let turn = 0; turn < generations * MEMBERS; turn++) {
    const i = turn % MEMBERS;
    const [a, b, c] = times(3, () => pick(random, members));
    const step = between(random, 0.4, 0.9);
    const child = project(
      a.map((value, j) => value + step * (b[j] - c[j])),
      space,
      space.total,
    );
    const score = gain(child) > scores[i] ? scoreOf(child) : -Infinity;
    if (score > scores[i]) [members[i], scores[i]] = [child, score];
  }
  const top = Math.max(...scores);
  const best = members[scores.indexOf(top)];
  const proved = reach === 'somewhere' || (await problem.limitsOf(best).bound(box)).bound <= 1e-9;
  return top >= least && proved ? best : undefined;
}
