// Nested boxes B(α) that shrink as a uniform level α rises (the paper's section 5).
import { lazy } from '../../numeric/memo.js';
import { findRoot } from '../../numeric/roots.js';
import { AGREEMENT, ROUNDING, SLACK } from '../../numeric/tolerances.js';
import type { Design } from '../design.js';
import { contestPreference, nestedContest } from '../gain.js';
import {
  cutOf,
  possibilityOfFailure,
  possibilityOfHolding,
  provedPossibilityOfFailure,
} from '../levels.js';
import type { Problem } from '../problem.js';
import { excessWhereHolds } from '../separation.js';
import { provesHoldsNowhere, provesHoldsWhereHolds } from '../separationProof.js';
import type { Model, Preference } from './model.js';

/** How closely β is found, where that takes a local search at each level. */
const LEVEL_TOLERANCES = { rough: 1e-4, fine: AGREEMENT, proved: AGREEMENT };
/** A proof needs room above the level found. It is given a hair first, and then these shares of what there is. */
const ROOM = [0, 0.05, 0.8];

/** The first of some levels from `found` up to `highest` at which `proves` succeeds. */
function provedLevel(
  found: number,
  highest: number,
  proves: (level: number) => boolean,
): number | undefined {
  const hair = found > 0 ? AGREEMENT : 0;
  return ROOM.map((share) => found + hair + share * (highest - found)).find(
    (level) => level < highest && proves(level),
  );
}

/** Eq. 23. */
function preferenceOver(problem: Problem, x: Design): Preference {
  const own = problem.limitsOf(x);
  const found = possibilityOfHolding(problem, own);
  const provedHolding = lazy(() =>
    own.rows
      ? found
      : (provedLevel(found, Math.min(1, found + ROOM[1]), (level) =>
          provesHoldsNowhere(own, cutOf(problem, level)),
        ) ?? 1),
  );
  const stakeX = problem.gain(x) - problem.penalty;
  return (z, precision, floor = -Infinity) => {
    const stakeZ = problem.gain(z) - problem.penalty;
    // Against a design that holds at the likely values, only a higher gain can win.
    if (found === 1 && stakeZ <= stakeX && floor >= 0) return 0;
    const rival = problem.limitsOf(z);
    const exact = rival.rows && own.rows;
    const proving = precision === 'proved' && !exact;
    const p = proving ? provedHolding() : found;
    const alpha = (proving ? provedPossibilityOfFailure : possibilityOfFailure)(problem, rival);
    const given = (beta: number): number =>
      contestPreference(stakeZ, stakeX, nestedContest(p, alpha, beta));
    const highest = Math.min(alpha, p);
    if (highest === 0 || given(0) <= floor) return given(0);
    const apart = (level: number): number =>
      excessWhereHolds(rival, own, cutOf(problem, level)) - SLACK;
    // The preference falls linearly in β, and is down to the floor at this level.
    const useful = exact
      ? highest
      : Math.min(highest, (given(0) - floor) / Math.min(stakeX, stakeZ));
    if (useful < highest && apart(useful) > 0) return floor;
    const beta = findRoot(apart, 0, useful, exact ? ROUNDING : LEVEL_TOLERANCES[precision]);
    if (!proving) return given(beta);
    const proves = (level: number): boolean =>
      provesHoldsWhereHolds(rival, own, cutOf(problem, level));
    return given(provedLevel(beta, useful, proves) ?? highest);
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
