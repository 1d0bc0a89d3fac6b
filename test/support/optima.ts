// The best design on a box the slow, obvious way: differential evolution, with no gradient and no working set.
import { gainSpan, randomDesign } from '../../src/decision/core/design.js';
import { project } from '../../src/numeric/project.js';
import { times } from './cases.js';
import { evolve } from './evolution.js';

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
  const { best, top } = evolve(random, members, {
    generations,
    repair: (x) => project(x, space, space.total),
    score: (x, toBeat) => (gain(x) > toBeat ? scoreOf(x) : -Infinity),
  });
  const proved = reach === 'somewhere' || (await problem.limitsOf(best).bound(box)).bound <= 1e-9;
  return top >= least && proved ? best : undefined;
}
