// Nested boxes B(α) that shrink as a uniform level α rises (the paper's section 5).
import { findRoot } from '../../numeric/roots.js';
import { AGREEMENT, ROUNDING, SLACK } from '../../numeric/tolerances.js';
import type { Design } from '../core/design.js';
import { nestedChances, preferenceOf } from '../core/gain.js';
import { alphaCut, possibilityOfFailure, possibilityOfHolding } from '../core/levels.js';
import type { Problem } from '../core/problem.js';
import { excessWhereHolds } from '../core/separation.js';
import type { SeriesSystem } from '../core/seriesSystem.js';
import { provedPossibilityOfFailure, provedPossibilityOfHolding } from '../proof/provedLevels.js';
import { proveHoldsWhereHolds } from '../proof/separationProof.js';
import type { Model, Precision, Preference } from './model.js';

export interface PossibilityModel extends Model {
  kind: 'possibility';
}

/** How closely β is found, where that takes a local search at each level. */
const LEVEL_TOLERANCES = { rough: 1e-4, fine: AGREEMENT };

/**
 * A proof needs room above the level found. It is given a hair first, and then more: each a share of what the
 * preference can spare, with a share of the most work.
 */
const ROOM = [
  { share: 0, effort: 0.15 },
  { share: 0.05, effort: 0.1 },
  { share: 0.9, effort: 0.3 },
];

/** One rival's preference, as a function of β, which it falls linearly in. */
interface Margin {
  given(beta: number): number;
  /** The highest that β can be, and the level from which the preference is down to the floor, if that is lower. */
  highest: number;
  useful: number;
}

/** Eq. 23. */
function preferenceOver(problem: Problem, x: Design): Preference {
  const { penalty, cancellation } = problem;
  const own = problem.limitsOf(x);
  const found = possibilityOfHolding(problem, own);
  const stakeX = problem.gain(x) - penalty;

  function marginOf(z: Design, alpha: number, p: number, floor: number): Margin {
    const stakeZ = problem.gain(z) - penalty;
    const highest = Math.min(alpha, p);
    const given = (beta: number): number =>
      preferenceOf(stakeZ, stakeX, nestedChances(p, alpha, Math.min(beta, highest)));
    const useful = Math.min(highest, (given(0) - floor) / Math.min(stakeX, stakeZ));
    return { given, highest, useful };
  }

  /** β by local search, or Infinity if it is past the level that is of use. */
  function jointLevel(rival: SeriesSystem, { highest, useful }: Margin, tolerance: number): number {
    const apart = (level: number): number =>
      excessWhereHolds(rival, own, alphaCut(problem, level)) - SLACK;
    if (highest === 0) return 0;
    if (rival.rows && own.rows) return findRoot(apart, 0, highest, ROUNDING);
    return useful < highest && apart(useful) > 0 ? Infinity : findRoot(apart, 0, useful, tolerance);
  }

  function estimate(z: Design, precision: Precision, floor = -Infinity): number {
    // Against a design that holds at the likely values, only a higher gain can win.
    if (found === 1 && problem.gain(z) - penalty <= stakeX && floor >= 0) return 0;
    const rival = problem.limitsOf(z);
    const margin = marginOf(z, possibilityOfFailure(problem, rival), found, floor);
    if (margin.given(0) <= floor) return margin.given(0);
    return margin.given(jointLevel(rival, margin, LEVEL_TOLERANCES[precision]));
  }

  async function proved(z: Design, floor = -Infinity): Promise<number> {
    const rival = problem.limitsOf(z);
    if (rival.rows && own.rows) return estimate(z, 'fine', floor);
    const { level: alpha } = await provedPossibilityOfFailure(problem, rival);
    const { level: p } = await provedPossibilityOfHolding(problem, own);
    const margin = marginOf(z, alpha, p, floor);
    if (margin.given(0) <= floor) return margin.given(0);
    const beta = jointLevel(rival, margin, LEVEL_TOLERANCES.fine);
    for (const { share, effort } of ROOM) {
      const level = beta + (beta > 0 ? AGREEMENT : 0) + share * (margin.useful - beta);
      if (!(level < margin.useful)) break;
      const box = alphaCut(problem, level);
      if ((await proveHoldsWhereHolds(rival, own, box, { cancellation, effort })) === 'proved')
        return margin.given(level);
    }
    return margin.given(1);
  }

  /** The α and p that a search finds are attained, so it takes only a point where x holds and z fails. */
  async function atMost(z: Design, floor: number): Promise<boolean> {
    const rival = problem.limitsOf(z);
    const { given, useful } = marginOf(z, possibilityOfFailure(problem, rival), found, floor);
    if (given(0) <= floor) return true;
    if (given(1) > floor) return false;
    const box = alphaCut(problem, useful);
    return (await proveHoldsWhereHolds(rival, own, box, { cancellation })) === 'refuted';
  }

  return { estimate, proved, atMost };
}

export function possibilityModel(problem: Problem): PossibilityModel {
  return {
    kind: 'possibility',
    async chance(x, side) {
      const system = problem.limitsOf(x);
      const failure = await provedPossibilityOfFailure(problem, system);
      if (side === 'lower') return { value: 1 - failure.level, exact: failure.exact };
      if (failure.level < 1) return { value: 1, exact: true };
      const { level, exact } = await provedPossibilityOfHolding(problem, system);
      return { value: level, exact };
    },
    preference: (x) => preferenceOver(problem, x),
    maximinDecides: false,
    sampled: false,
  };
}
