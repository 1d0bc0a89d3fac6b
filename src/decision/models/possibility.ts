// Nested boxes B(α) that shrink as a uniform level α rises (the paper's section 5).
import { memo, weakMemo } from '../../numeric/memo.js';
import { findRoot } from '../../numeric/roots.js';
import { AGREEMENT, ROUNDING, SLACK } from '../../numeric/tolerances.js';
import type { Design } from '../core/design.js';
import { preferenceOf, nestedChances } from '../core/gain.js';
import {
  alphaCut,
  possibilityOfFailure,
  possibilityOfHolding,
  provedPossibilityOfFailure,
} from '../core/levels.js';
import type { Problem } from '../core/problem.js';
import { excessWhereHolds } from '../core/separation.js';
import { proveHoldsWhereHolds, provesHoldsNowhere } from '../proof/separationProof.js';
import type { SeriesSystem } from '../core/seriesSystem.js';
import type { Model, Preference } from './model.js';

/** How closely β is found, where that takes a local search at each level. */
const LEVEL_TOLERANCES = { rough: 1e-4, fine: AGREEMENT, proved: AGREEMENT };
/**
 * A proof needs room above the level found. It is given a hair first, and then more: each a share of what the
 * preference can spare, with a share of the most work.
 */
const ROOM = [
  { share: 0, effort: 0.15 },
  { share: 0.05, effort: 0.1 },
  { share: 0.9, effort: 0.3 },
];

/** The first of some levels from `found` up to `highest` at which `proves` succeeds. */
function provedLevel(
  found: number,
  highest: number,
  proves: (level: number, effort: number) => boolean,
): number | undefined {
  const hair = found > 0 ? AGREEMENT : 0;
  for (const { share, effort } of ROOM) {
    const level = found + hair + share * (highest - found);
    if (level < highest && proves(level, effort)) return level;
  }
  return undefined;
}

/** Eq. 23. */
function preferenceOver(problem: Problem, x: Design): Preference {
  const own = problem.limitsOf(x);
  const found = possibilityOfHolding(problem, own);
  const stakeX = problem.gain(x) - problem.penalty;
  /** p(x) is proved to be at most `proved`. No level up to `failed` is worth another try. */
  let [proved, failed] = [own.rows ? found : 1, -1];
  function provedHolding(spare: number): number {
    const level = provedLevel(found, Math.min(proved, found + spare), (at, effort) => {
      if (proved - found <= spare * ROOM[1].share || at <= failed) return false;
      if (provesHoldsNowhere(own, alphaCut(problem, at), effort)) return true;
      failed = at;
      return false;
    });
    return (proved = level ?? proved);
  }
  const apartAt = (rival: SeriesSystem, level: number): number =>
    excessWhereHolds(rival, own, alphaCut(problem, level)) - SLACK;
  // A finer preference repeats the first steps of a rough one.
  const memory = (): ((rival: SeriesSystem) => (level: number) => number) =>
    weakMemo((rival) => memo((level) => apartAt(rival, level)));
  let remembered = memory();
  return (z, precision, floor = -Infinity) => {
    const stakeZ = problem.gain(z) - problem.penalty;
    // Against a design that holds at the likely values, only a higher gain can win.
    if (found === 1 && stakeZ <= stakeX && floor >= 0) return 0;
    const rival = problem.limitsOf(z);
    const exact = rival.rows && own.rows;
    const proving = precision === 'proved' && !exact;
    const alpha = (proving ? provedPossibilityOfFailure : possibilityOfFailure)(problem, rival);
    const given = (beta: number, p = found): number =>
      preferenceOf(stakeZ, stakeX, nestedChances(p, alpha, Math.min(beta, alpha, p)));
    if (given(0) <= floor) return given(0);
    // The preference falls linearly in β, and is down to the floor at this level.
    const useful = (p: number): number =>
      Math.min(alpha, p, exact ? 1 : (given(0, p) - floor) / Math.min(stakeX, stakeZ));
    const apart = exact ? (level: number): number => apartAt(rival, level) : remembered(rival);
    const highest = Math.min(alpha, found);
    if (useful(found) < highest && apart(useful(found)) > 0) return floor;
    const tolerance = exact ? ROUNDING : LEVEL_TOLERANCES[precision];
    const beta = highest === 0 ? 0 : findRoot(apart, 0, useful(found), tolerance);
    if (!proving) return given(beta);
    const p = provedHolding((given(beta) - floor) / (2 * Math.max(stakeX, stakeZ)));
    function proves(level: number, effort: number): boolean {
      const outcome = proveHoldsWhereHolds(rival, own, alphaCut(problem, level), effort);
      // The local search has learnt from that, and would now answer otherwise.
      if (outcome === 'refuted') remembered = memory();
      return outcome === 'proved';
    }
    return given(provedLevel(beta, useful(p), proves) ?? 1, p);
  };
}

export function possibilityModel(problem: Problem): Model {
  return {
    chances(x) {
      const system = problem.limitsOf(x);
      const lower = 1 - provedPossibilityOfFailure(problem, system);
      return { lower, upper: lower > 0 ? 1 : possibilityOfHolding(problem, system) };
    },
    preference: (x) => preferenceOver(problem, x),
  };
}
