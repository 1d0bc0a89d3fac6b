// The nonlinear program of a search for a rival z to a design x. It must hold on all of B(α), and wherever x does:
// infinitely many constraints, for which each mode's worst point stands. The variables are z, α and the slack t that
// every constraint keeps, while the preference exceeds its target by `worth`·t. So z is a rival once t is above zero.
import { withoutSlivers, type Design } from '../../decision/core/design.js';
import { alphaCut } from '../../decision/core/levels.js';
import type { FailureMode, LimitState } from '../../decision/core/limitState.js';
import type { ContinuousProblem } from '../../decision/core/problem.js';
import { nearCounterexamples, worstModeWhereHolds } from '../../decision/core/separation.js';
import type { Iterate, NonlinearProgram } from '../../numeric/slp.js';
import { DIFFERENCE_STEP, SLACK } from '../../numeric/tolerances.js';
import { clamp, extent, filled } from '../../numeric/vector.js';
import { worstExcess } from '../../uncertainty/row.js';
import { WorkingSet } from '../workingSet.js';

/** The design that is judged. */
export interface Judged {
  problem: ContinuousProblem;
  design: Design;
  /** p(x). */
  possibility: number;
  limitStates(z: Design): LimitState[];
}

/** The preference to exceed, and by how much more for a unit of slack. */
export interface RivalGoal {
  target: number;
  worth: number;
}

/** t ≤ slack − slope·step, with a slope for each length and then for α. */
interface Constraint {
  slack: number;
  slope: number[];
}

/** No slack is worth more than this. */
const AMPLE = 0.2;
/** Modes within this much of failing count, and of those only so many. */
const NEAR = 0.05;
const MOST_MODES = 8;

/** The modes of z that fail or nearly do: in the whole box if they must always be met, else in B(α) and where x holds. */
function modeConstraints(
  { problem, design: x, limitStates }: Judged,
  set: WorkingSet,
  z: Design,
  alpha: number,
): Constraint[] {
  const { whole, space } = problem;
  const [own, limits] = [problem.limitsOf(x), limitStates(z)];
  const step = alpha < 0.5 ? DIFFERENCE_STEP : -DIFFERENCE_STEP;
  const [safe, next] = [alphaCut(problem, alpha), alphaCut(problem, alpha + step)];
  const near = set.follow(limits, () => whole).filter(({ excess }) => excess > -NEAR);
  const traded = near.filter(({ limit }) => !limits[limit].always);
  const found: { mode: FailureMode; excess: number; onCut?: boolean }[] = [
    ...near.filter((mode) => !traded.includes(mode)).map((mode) => ({ mode, excess: mode.excess })),
    ...traded
      .map((key) => key.within(safe))
      .map((mode) => ({ mode, excess: mode.excess, onCut: true })),
    ...traded.flatMap((key) => worstModeWhereHolds(limits, key, own, whole, -NEAR) ?? []),
    ...nearCounterexamples(limits, own, whole),
  ];
  return found
    .filter(({ excess }) => excess > -NEAR)
    .sort((a, b) => b.excess - a.excess)
    .slice(0, MOST_MODES)
    .map(({ mode, excess, onCut }) => {
      const slope = mode.slope!();
      const [least, most] = extent(slope);
      const plane = onCut && mode.tangent();
      const byAlpha = plane ? (worstExcess(plane, next) - worstExcess(plane, safe)) / step : 0;
      // No design can give slack to a mode that does not depend on it, and none is needed.
      const scale = clamp((most - least) * space.total! + Math.abs(byAlpha), DIFFERENCE_STEP, 1);
      return {
        slack: (SLACK / 2 - excess) / scale,
        slope: [...slope, byAlpha].map((value) => value / scale),
      };
    });
}

/** With β = 0, eq. 23 is the least of four bilinear terms: u is p or α, and either design has the higher stake. */
function preferenceConstraints(
  { problem, design: x, possibility: p }: Judged,
  { target, worth }: RivalGoal,
  z: Design,
  alpha: number,
): Constraint[] {
  const [stakeZ, stakeX] = [z, x].map((one) => problem.gain(one) - problem.penalty);
  const rise = stakeZ - stakeX;
  const term = (value: number, byStake: number, byAlpha: number): Constraint => ({
    slack: (value - target) / worth,
    slope: [...problem.space.gain.map((gain) => (-byStake * gain) / worth), -byAlpha / worth],
  });
  return (p < 1 ? [0, 1] : [0]).flatMap((isAlpha) => {
    const neither = 1 - (isAlpha ? alpha : p);
    return [
      term(stakeZ * neither + rise * p, neither + p, -isAlpha * stakeZ),
      term(stakeX * neither + rise * (1 - alpha), 1 - alpha, -isAlpha * stakeX - rise),
    ];
  });
}

export function rivalProgram(judged: Judged, goal: RivalGoal, set: WorkingSet): NonlinearProgram {
  const { space } = judged.problem;
  const n = space.gain.length;

  function evaluate(point: number[]): Iterate {
    const [z, alpha] = [withoutSlivers(space, point.slice(0, n)), point[n]];
    const rows = [
      ...preferenceConstraints(judged, goal, z, alpha),
      ...modeConstraints(judged, set, z, alpha),
    ];
    const slack = Math.min(AMPLE, ...rows.map((row) => row.slack));
    return {
      point: [...z, alpha, slack],
      objective: slack,
      excess: 0,
      gradients: () => ({
        objective: filled(n + 1).concat(1),
        constraints: rows.map((row) => ({ excess: slack - row.slack, slope: row.slope.concat(1) })),
      }),
    };
  }

  return {
    lower: space.lower.concat(0, -Infinity),
    upper: space.upper.concat(1, AMPLE),
    linearRows: space.linearRows,
    nonsmooth: true,
    evaluate,
  };
}
