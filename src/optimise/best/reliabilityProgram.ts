// The nonlinear program of a search under distributions. A chance is steep and then flat in the design, but
// its reliability index β = Φ⁻¹(P) is nearly linear. So each failure mode gets its index as one more
// variable, tied to the design by a constraint.
import { spaceAround, type Design } from '../../decision/core/design.js';
import type { ModeKey } from '../../decision/core/limitState.js';
import { designPointOf, type DesignPoint } from '../../decision/models/designPoint.js';
import type { Reliability } from '../../decision/models/reliability.js';
import type { ContinuousProblem } from '../../decision/core/problem.js';
import { highestExcess } from '../../decision/core/seriesSystem.js';
import { correlationTree, jointCdf, type Link } from '../../numeric/multinormal.js';
import { normalCdf, normalDensity, probit } from '../../numeric/normal.js';
import type { Gradients, Iterate, NonlinearProgram } from '../../numeric/slp.js';
import { CONVERGED, DIFFERENCE_STEP, TAIL } from '../../numeric/tolerances.js';
import { clamp, dot, filled, sum } from '../../numeric/vector.js';
import type { Side } from '../../uncertainty/randomBox.js';
import type { Row } from '../../uncertainty/row.js';

export interface Aim {
  side: Side;
  /** The rough chance to this power is near the true one. */
  power: number;
  /** Maximise the stake times (base + P)… */
  base: number;
  /** …or, if this is given, the gain of a design whose P is at least this. */
  assurance?: number;
  /** The failure modes that count, where the limits are not separate rows. */
  keys: ModeKey[];
}

/** Beyond this index a chance is within TAIL of 0 or 1, and has no slope. */
const SATURATED = 7;
/** The shortest step of a finite difference in an index. */
const INDEX_STEP = 1e-3;
/** Up to this many terms, each slope is a finite difference of its own. */
const FEW_TERMS = 12;
/** A plane for a mode that this design does not have. */
const NEVER: Row = { terms: [], weights: [], bound: 1 };

/** A design's failure modes as planes. Separate rows are their own, and have no design points. */
interface Planes {
  rows: Row[];
  tree: Link[];
  points?: (DesignPoint | undefined)[];
}

function planesOf(
  problem: ContinuousProblem,
  { source }: Reliability,
  { keys, side }: Aim,
  x: Design,
  last?: Planes,
): Planes {
  const system = problem.limitsOf(x);
  if (system.rows) return { rows: system.rows, tree: [] };
  const points = keys
    .filter(({ limit }) => !system.limits()[limit].always)
    .map((key, m) => {
      const limit = system.limits()[key.limit];
      const worst = limit.follow(key, problem.whole);
      return worst && designPointOf(limit, worst, source, side, last?.points?.[m]);
    });
  return {
    points,
    rows: points.map((point) => point?.row ?? NEVER),
    tree: correlationTree(
      points.map((point) => point?.direction ?? filled(problem.coefficients.length + 1)),
    ),
  };
}

/** A row's index, or minus its excess if nothing in it is random, and how that moves with each weight and with its bound. */
function rowSlope(
  { source, rowChance }: Reliability,
  row: Row,
  side: Side,
  index: number,
  quick: boolean,
): { certain: boolean; value: number; slope: number[]; steepness(): number } {
  const moments = row.terms.map((k, i) => source.moments(k, row.weights[i], side));
  const means = moments.map(({ mean }) => mean);
  const spare = row.bound - dot(row.weights, means);
  const variance = sum(moments.map((m, i) => m.variance * row.weights[i] ** 2));
  if (variance < CONVERGED ** 2)
    return { certain: true, value: spare, slope: means.map((mean) => -mean), steepness: () => 1 };
  if (Math.abs(index) > SATURATED)
    return { certain: false, value: index, slope: filled(means.length), steepness: () => 0 };
  // Central differences over a wide step, because the rough chance has a fine ripple. Far out in a
  // tail the step is shorter, so that it stays clear of the end of the range.
  const nudge =
    clamp(normalCdf(-Math.abs(index)) / 8, INDEX_STEP, 20 * INDEX_STEP) * Math.sqrt(variance);
  const rise = (changed: (by: number) => Row, back: number, forth: number): number => {
    const [before, after] = [-back, forth].map((by) => probit(rowChance(changed(by), side, true)));
    return (after - before) / (back + forth);
  };
  const steepness = (): number => rise((by) => ({ ...row, bound: row.bound + by }), nudge, nudge);
  if (means.length <= FEW_TERMS && !quick) {
    const slope = moments.map(({ mean, variance: own }, i) => {
      const step = nudge / (Math.abs(mean) + Math.sqrt(own) || 1);
      // A weight that changed sign would take the other end of its range.
      const weight = row.weights[i];
      const [back, forth] =
        weight < 0 ? [step, Math.min(step, -weight)] : [Math.min(step, weight), step];
      return rise((by) => ({ ...row, weights: row.weights.with(i, weight + by) }), back, forth);
    });
    return { certain: false, value: index, slope, steepness };
  }
  // ∂P/∂w = −density × E[c | the sum is at its bound]. With many terms that mean is a linear regression.
  const density = steepness();
  const slope = moments.map(
    (m, i) => -density * (m.mean + (row.weights[i] * m.variance * spare) / variance),
  );
  return { certain: false, value: index, slope, steepness: () => density };
}

/** Its points are a design near `start`, followed by one index for each failure mode. */
export function reliabilityProgram(
  problem: ContinuousProblem,
  reliability: Reliability,
  aim: Aim,
  start: Design,
): { program: NonlinearProgram; start: number[] } {
  const { penalty, whole } = problem;
  const space = spaceAround(problem.space, start);
  const { side, power, base, assurance } = aim;
  const n = space.gain.length;
  let last = planesOf(problem, reliability, aim, start);
  const modeCount = last.rows.length;

  function tieIndices(
    x: Design,
    { rows, points }: Planes,
    indices: number[],
  ): Gradients['constraints'] {
    const slopes = rows.map((row, r) => rowSlope(reliability, row, side, indices[r], !!points));
    const linear = problem.linear !== undefined;
    const steepness = slopes.map((slope) => (linear ? 0 : slope.steepness()));
    // A mode's index moves as its excess at the design point does. A row's moves with each of its weights.
    const atPoints = points?.map((point) => point?.mode.slope!());
    const alongDesign = x.map((value, i) => {
      const step = DIFFERENCE_STEP * (space.upper[i] - space.lower[i]);
      if (step === 0) return filled(rows.length);
      if (atPoints) return atPoints.map((slope, r) => -steepness[r] * (slope?.[i] ?? 0));
      return problem.limitsOf(x.with(i, value + step)).rows!.map((row, r) => {
        const rescale = (row.size ?? 1) / (rows[r].size ?? 1);
        const { slope } = slopes[r];
        const alongWeights = rescale * dot(slope, row.weights) - dot(slope, rows[r].weights);
        return (alongWeights + steepness[r] * (row.bound - rows[r].bound)) / step;
      });
    });
    return slopes.map(({ certain, value }, r) => ({
      excess: certain ? -value : 0,
      slope: alongDesign
        .map((rises) => -rises[r])
        .concat(filled(modeCount).with(r, certain ? 0 : 1)),
    }));
  }

  function evaluate(point: number[]): Iterate {
    const x = point.slice(0, n);
    const planes = (last = planesOf(problem, reliability, aim, x, last));
    const limits = problem.linear ? [] : problem.limitsOf(x).limits();
    const required = aim.keys.flatMap((key) =>
      limits[key.limit].always ? (limits[key.limit].follow(key, whole) ?? []) : [],
    );
    const indices = planes.rows.map((row) => probit(reliability.rowChance(row, side, true)));
    const chanceAt = (at: number[]): number => Math.max(TAIL, jointCdf(at, planes.tree)) ** power;
    const chance = chanceAt(indices);
    const stake = problem.gain(x) - penalty;
    const shortfall = assurance === undefined ? 0 : probit(assurance) - probit(chance);
    const height = Math.log(stake) + (assurance === undefined ? Math.log(base + chance) : 0);

    function gradients(): Gradients {
      const rises = indices.map((index, r) => {
        const alone = (power * chance * normalDensity(index)) / normalCdf(index);
        if (planes.tree.length === 0) return alone;
        const step = INDEX_STEP;
        return clamp(
          (chanceAt(indices.with(r, index + step)) - chanceAt(indices.with(r, index - step))) /
            (2 * step),
          0,
          Infinity,
        );
      });
      const constraints = [
        ...tieIndices(x, planes, indices),
        ...required.map((mode) => ({
          excess: mode.excess,
          slope: mode.slope!().concat(filled(modeCount)),
        })),
      ];
      const alongGain = space.gain.map((gain) => gain / stake);
      if (assurance === undefined)
        return {
          objective: alongGain.concat(rises.map((rise) => rise / (base + chance))),
          constraints,
        };
      const slope = filled(n).concat(rises.map((rise) => -rise / normalDensity(probit(chance))));
      return {
        objective: alongGain.concat(filled(modeCount)),
        constraints: [...constraints, { excess: shortfall, slope }],
      };
    }

    // Where a design surely fails there is no slope to lead back.
    const lost = Math.min(...indices) < -SATURATED;
    const excess = Math.max(shortfall, required.length > 0 ? highestExcess(required) : shortfall);
    return { point: x.concat(indices), objective: lost ? -Infinity : height, excess, gradients };
  }

  const range = SATURATED + 0.1;
  return {
    program: {
      lower: space.lower.concat(filled(modeCount, -range)),
      upper: space.upper.concat(filled(modeCount, range)),
      linearRows: space.linearRows,
      evaluate,
    },
    start: start.concat(filled(modeCount)),
  };
}
