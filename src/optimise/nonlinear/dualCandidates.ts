// Likely rivals to a design x: those of highest gain that hold wherever x does in the box B(β). With a mode
// of the rival z and the modes of x as planes, duality says that this is so when, for some μ ≥ 0,
//   max over the box of [excess of z − Σ μ_j·excess_j of x] ≤ 0.
// That is linear in μ and, within a move limit, in z. So each step is a linear program.
import { spaceAround, withoutSlivers, type Design, type Space } from '../../decision/design.js';
import { modesAt } from '../../decision/leastExcess.js';
import { cutOf, possibilityOfFailure, possibilityOfHolding } from '../../decision/levels.js';
import type { FailureMode } from '../../decision/limitState.js';
import type { ContinuousProblem, RivalEffort } from '../../decision/problem.js';
import { excessWhereHolds, worstModeWhereHolds } from '../../decision/separation.js';
import { CRITICAL, type SeriesSystem } from '../../decision/seriesSystem.js';
import { checkpoint } from '../../numeric/cancellation.js';
import type { LpRow } from '../../numeric/lp.js';
import { solverFor } from '../../numeric/solvers.js';
import { DIFFERENCE_STEP } from '../../numeric/tolerances.js';
import { bestBy, clamp, filled, indices } from '../../numeric/vector.js';
import { pointBox, type Box } from '../../uncertainty/box.js';
import { worstExcess, type Row } from '../../uncertainty/row.js';

/** The move limit of each step, as a share of the total. The last ones only mend what curvature left. */
const MOVE_LIMITS = [0.1, 0.06, 0.03, 0.01, 0.003, 0.002];

interface Step {
  own: SeriesSystem;
  /** B(β), and the box on all of which the rival must hold, if any. */
  box: Box;
  safe?: Box;
  moveLimit: number;
  margin: number;
}

/** The rows for one mode of the rival. Its variables μ and s, where s_k ≥ 0 is number k's part of the maximum, start at column `first`. */
function dualRows(
  plane: Row,
  slopes: Row[],
  others: Row[],
  { box, margin }: Step,
  first: number,
): { rows: LpRow[]; columns: number } {
  const low = pointBox(box.lo);
  const leading = [...indices(slopes.length), ...others.map((_, j) => first + j)];
  const varying = plane.terms.filter(
    (k) => box.lo[k] < box.hi[k] && [plane, ...others].some(({ weights }) => weights[k] !== 0),
  );
  const sColumns = varying.map((_, s) => first + others.length + s);
  const rows = varying.map((k, s): LpRow => {
    const width = box.hi[k] - box.lo[k];
    const values = [
      ...slopes.map(({ weights }) => weights[k] * width),
      ...others.map(({ weights }) => -weights[k] * width),
      -1,
    ];
    return {
      columns: [...leading, sColumns[s]],
      values,
      min: -Infinity,
      max: -plane.weights[k] * width,
    };
  });
  const values = [
    ...slopes.map((row) => worstExcess(row, low)),
    ...others.map((row) => -worstExcess(row, low)),
    ...filled(varying.length, 1),
  ];
  rows.push({
    columns: [...leading, ...sColumns],
    values,
    min: -Infinity,
    max: -margin - worstExcess(plane, low),
  });
  return { rows, columns: others.length + varying.length };
}

/** How each mode's tangent plane changes with each variable. */
function planeSlopes(
  problem: ContinuousProblem,
  space: Space,
  z: Design,
  modes: FailureMode[],
): Row[][] {
  const step = DIFFERENCE_STEP * space.total!;
  const planes = modes.map((mode) => mode.tangent());
  const byVariable = z.map((value, i) => {
    const limits =
      space.lower[i] < space.upper[i]
        ? problem.limitsOf(z.with(i, value + step)).limits()
        : undefined;
    return modes.map((mode, m): Row => {
      const moved = (limits && modesAt(limits, [mode], mode.point)[0]?.tangent()) ?? planes[m];
      const weights = moved.weights.map((weight, k) => (weight - planes[m].weights[k]) / step);
      return { terms: moved.terms, weights, bound: (moved.bound - planes[m].bound) / step };
    });
  });
  return modes.map((_, m) => byVariable.map((rows) => rows[m]));
}

async function dualStep(
  problem: ContinuousProblem,
  z: Design,
  step: Step,
): Promise<Design | undefined> {
  const { own, box, safe, moveLimit, margin } = step;
  const space = spaceAround(problem.space, z);
  const n = z.length;
  const rival = problem.limitsOf(z);
  const near = ({ excess }: FailureMode): boolean => excess > CRITICAL - 1;
  const modes = rival
    .criticalModes()
    .filter(near)
    .flatMap((key) => worstModeWhereHolds(rival, key, own, box)?.mode ?? []);
  const plain = rival
    .limits()
    .flatMap((limit) =>
      limit.always ? limit.modes(problem.whole, CRITICAL) : safe ? limit.modes(safe, CRITICAL) : [],
    );
  const rows: LpRow[] = [
    { columns: indices(n), values: filled(n, 1 / space.total!), min: 0, max: 0 },
    ...plain
      .filter(near)
      .map((mode) => ({
        columns: indices(n),
        values: mode.slope!(),
        min: -Infinity,
        max: -mode.excess - margin,
      })),
  ];
  let count = n;
  planeSlopes(problem, space, z, modes).forEach((slopes, m) => {
    const others = modesAt(own.limits(), own.criticalModes(), modes[m].point).filter(near);
    const dual = dualRows(
      modes[m].tangent(),
      slopes,
      others.map((mode) => mode.tangent()),
      step,
      count,
    );
    rows.push(...dual.rows);
    count += dual.columns;
  });
  const reach = moveLimit * space.total!;
  const solution = (await solverFor(rows.length))({
    gain: space.gain.concat(filled(count - n)),
    lower: z.map((value, i) => Math.max(-reach, space.lower[i] - value)).concat(filled(count - n)),
    upper: z
      .map((value, i) => Math.min(reach, space.upper[i] - value))
      .concat(filled(count - n, Infinity)),
    rows,
    unitRows: true,
  });
  return (
    solution &&
    withoutSlivers(
      problem.space,
      z.map((value, i) => clamp(value + solution.x[i], space.lower[i], space.upper[i])),
    )
  );
}

export async function* dualCandidates(
  problem: ContinuousProblem,
  x: Design,
  { starts, shares, margin }: RivalEffort,
): AsyncGenerator<Design> {
  const own = problem.limitsOf(x);
  const alpha = possibilityOfFailure(problem, own);
  const p = alpha < 1 ? 1 : possibilityOfHolding(problem, own);
  if (alpha === 0 || p === 0) return;
  const levelOf = (z: Design): number => possibilityOfFailure(problem, problem.limitsOf(z));
  // Against a design that holds at the likely values, only one that is as safe and gains more can win.
  const able = starts.filter((z) => (p === 1 ? problem.gain(z) > problem.gain(x) : levelOf(z) < 1));
  const nearest = bestBy(able, (z) => -Math.abs(levelOf(z) - (p === 1 ? alpha : p)));
  for (const share of shares) {
    const box = cutOf(problem, share * Math.min(alpha, p));
    for (const start of [...(p === 1 ? [x] : []), ...(nearest ? [nearest] : [])]) {
      const safe = p === 1 ? undefined : cutOf(problem, Math.max(p, levelOf(start)));
      let z: Design | undefined = start;
      for (const [count, moveLimit] of MOVE_LIMITS.entries()) {
        await checkpoint(problem.cancellation);
        const left =
          count === MOVE_LIMITS.length - 1 ? excessWhereHolds(problem.limitsOf(z), own, box) : 0;
        z = await dualStep(problem, z, {
          own,
          box,
          safe,
          moveLimit,
          margin: margin + Math.max(0, left),
        });
        if (!z) break;
        const rise = problem.gain(z) - problem.gain(x);
        if (start === x && rise <= 0) break;
        yield z;
      }
    }
  }
}
