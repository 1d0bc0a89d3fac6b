// Local optimisation by sequential linear programming. Each variable has its own move limit, which
// shrinks when it swings back and forth and grows while it keeps going one way.
import { minimaxProgram, type LpRow } from './lp.js';
import type { Bounds } from './project.js';
import { simplexStep } from './simplex.js';
import { clamp, dot, filled } from './vector.js';
import { checkpoint, type Cancellation } from './cancellation.js';
import { CONVERGED, ROUNDING } from './tolerances.js';

export interface Gradients {
  objective: number[];
  /** The step d should keep excess + slope·d ≤ 0. */
  constraints: { excess: number; slope: number[] }[];
}

export interface Iterate {
  /** The point asked for. Variables that merely follow the others may be corrected here. */
  point: number[];
  objective: number;
  /** The largest excess over a constraint; none is broken at zero or less. */
  excess: number;
  gradients(): Gradients;
}

export interface NonlinearProgram extends Bounds {
  /** Linear rows on the leading variables, each given in full: equalities, or floors that the start meets. */
  linearRows: readonly LpRow[];
  /** Whether a constraint is itself a maximum, whose slope can jump. */
  nonsmooth?: boolean;

  evaluate(point: number[]): Iterate;
}

export interface SlpOptions {
  /** The first move limit, as a share of each variable's range. */
  moveLimit: number;
  /** Stop once a step promises less than this, which may depend on where the search stands. */
  tolerance: number | ((current: Iterate) => number);
  /** The excess that still counts as none. */
  allowance?: number;
  /** The most steps, where a search is to be cut short. */
  steps?: number;
}

/** Far more than a search takes that is getting anywhere. */
const MOST_STEPS = 150;
/**
 * What a move limit is multiplied by: when its variable swings back or a step fails, which a factor just
 * under a half keeps from cycling; when it is used in full; and when only the excess is left to mend.
 */
const [SHRINK, GROW, MEND] = [0.45, 1.5, 0.2];
/** An infeasible search gives up once a step would remove less than this share of its excess. */
const STALLED = 1e-5;

/** So many earlier points lend their tangents. */
const MEMORY = 4;

interface Linearisation {
  point: number[];
  gradients: Gradients;
}

interface Step {
  move: number[];
  /** What a unit of excess costs; Infinity while no step can meet the constraints. */
  penalty: number;
  predicted: number;
}

function solveSubproblem(
  program: NonlinearProgram,
  current: Iterate,
  gradients: Gradients,
  limits: number[],
): Step | undefined {
  const { point } = current;
  const n = point.length;
  const lower = limits.map((limit, i) => Math.max(-limit, program.lower[i] - point[i]));
  const upper = limits.map((limit, i) => Math.min(limit, program.upper[i] - point[i]));
  const linearRows = program.linearRows.map(({ values, min, max }): LpRow => {
    const at = dot(values, point);
    return { values: values.concat(filled(n - values.length)), min: min - at, max: max - at };
  });
  const rows = gradients.constraints.map(({ excess, slope }): LpRow => ({
    values: slope,
    min: -Infinity,
    max: -excess,
  }));
  const lp = {
    gain: gradients.objective,
    lower,
    upper,
    rows: rows.concat(linearRows),
    unitRows: true,
  };
  const solution = simplexStep(lp);
  if (solution) {
    let penalty = 0;
    for (let r = 0; r < rows.length; r++) penalty += 2 * Math.abs(solution.duals[r]);
    const predicted = dot(gradients.objective, solution.x) + penalty * Math.max(0, current.excess);
    return { move: solution.x, penalty, predicted };
  }
  // Out of reach: lower the largest excess.
  const nearest = simplexStep(minimaxProgram(lp, 0));
  return (
    nearest && {
      move: nearest.x.slice(0, n),
      penalty: Infinity,
      predicted: current.excess - nearest.x[n],
    }
  );
}

function improves(next: Iterate, current: Iterate, penalty: number): boolean {
  if (next.objective === -Infinity) return false;
  if (penalty === Infinity) return next.excess < current.excess;
  const merit = ({ objective, excess }: Iterate): number =>
    objective - penalty * Math.max(0, excess);
  return merit(next) >= merit(current);
}

/**
 * The gradients at the current point, and the constraints as they were seen from points close by. At a kink, where one
 * tangent is not enough, these show its other side. One that would cut off `current` is mirrored below it.
 */
function bundle(
  current: Iterate,
  gradients: Gradients,
  memory: Linearisation[],
  limits: number[],
): Gradients {
  const top = Math.max(...gradients.constraints.map(({ excess }) => excess));
  const constraints = gradients.constraints.slice();
  for (const { point, gradients: seen } of memory) {
    const offset = current.point.map((value, i) => value - point[i]);
    if (offset.some((gap, i) => Math.abs(gap) > 4 * limits[i] + ROUNDING)) continue;
    for (const { excess, slope } of seen.constraints) {
      constraints.push({ excess: top - Math.abs(excess + dot(slope, offset) - top), slope });
    }
  }
  return { objective: gradients.objective, constraints };
}

/** The best feasible point met on the way from `start`, or else the least infeasible. */
export async function slp(
  program: NonlinearProgram,
  start: number[],
  options: SlpOptions,
  cancellation: Cancellation,
): Promise<Iterate> {
  const { lower, upper } = program;
  const { allowance = CONVERGED, tolerance } = options;
  const ranges = start.map((_, i) => upper[i] - lower[i]);
  const limits = ranges.map((range) => options.moveLimit * range);
  let current = program.evaluate(start);
  let best = current;
  let gradients: Gradients | undefined;
  let memory: Linearisation[] = [];
  let last = filled(start.length);
  for (let count = 0; count < (options.steps ?? MOST_STEPS); count++) {
    await checkpoint(cancellation);
    gradients ??= current.gradients();
    const step = solveSubproblem(
      program,
      current,
      bundle(current, gradients, memory, limits),
      limits,
    );
    if (!step) break;
    const { move, penalty, predicted } = step;
    const stuck = penalty === Infinity && predicted < STALLED * current.excess;
    const least = typeof tolerance === 'number' ? tolerance : tolerance(current);
    const settled = penalty < Infinity && predicted < least;
    if (stuck || (settled && current.excess <= allowance)) break;
    const next = program.evaluate(
      current.point.map((value, i) => clamp(value + move[i], lower[i], upper[i])),
    );
    const accepted = improves(next, current, penalty) || (settled && next.excess < current.excess);
    const gainsMore = next.excess <= allowance && next.objective > best.objective;
    if (
      best.excess > allowance ? next.excess < best.excess && next.objective > -Infinity : gainsMore
    )
      best = next;
    for (let i = 0; i < limits.length; i++) {
      // Once settled, short steps only mend the excess that the curvature left.
      if (settled) limits[i] *= MEND;
      else if (!accepted || move[i] * last[i] < 0) limits[i] *= SHRINK;
      else if (Math.abs(move[i]) > 0.99 * limits[i])
        limits[i] = Math.min(GROW * limits[i], ranges[i] / 2);
    }
    if (program.nonsmooth)
      memory = [
        accepted
          ? { point: current.point, gradients }
          : { point: next.point, gradients: next.gradients() },
        ...memory,
      ].slice(0, MEMORY);
    if (accepted) [current, last, gradients] = [next, move, undefined];
  }
  return best;
}
