// Differential evolution: the slow, obvious search, with no gradient.

import { between, pick, times } from './cases.js';

/**
 * The best member and its score. `score` may stop once it is down to its second argument, and the search stops at a
 * score above `enough`.
 */
export function evolve(random, members, { generations, repair, score, enough = Infinity }) {
  const scores = members.map((member) => score(member, -Infinity));
  const leader = () => scores.indexOf(Math.max(...scores));
  for (let turn = 0; turn < generations * members.length && !(scores[leader()] > enough); turn++) {
    const i = turn % members.length;
    const [a, b, c] = times(3, () => pick(random, members));
    const [lead, step] = [random() < 0.5 ? members[leader()] : c, between(random, 0.4, 0.9)];
    const child = repair(members[i].map((v, k) => v + step * (lead[k] - v + a[k] - b[k])));
    const value = score(child, scores[i]);
    if (value > scores[i]) [members[i], scores[i]] = [child, value];
  }
  return { best: members[leader()], top: scores[leader()] };
}
