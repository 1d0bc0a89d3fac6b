// The landscape that a search under distributions climbs. A chance is steep and then flat in the
// design, but its reliability index β = Φ⁻¹(P) is nearly linear. So each way of failing gets its
// index as one more variable, tied to the design by a constraint.
import type { ContinuousProblem } from '../decision/problem.js';
import type { Design } from '../decision/space.js';
import type { Foothold, Slopes, Terrain } from '../numeric/climb.js';
import { normalCdf, normalDensity, probit } from '../numeric/normal.js';
import { clamp, dot, filled, sum } from '../numeric/vector.js';
import type { Side } from '../uncertainty/randomBox.js';
import type { Row } from '../uncertainty/row.js';
import type { Odds } from './odds.js';

export interface Aim {
  side: Side;
  /** The product of each way of failing's rough chance to its own power is near the true chance. */
  powers: number[];
  /** Maximise the stake times (base + P)… */
  base: number;
  /** …or, if this is given, the gain of a design whose P is at least this. */
  assurance?: number;
}

const INDEX_RANGE = 7.1;
const FEW_TERMS = 12;

/** A row's index, or minus its excess if nothing in it is random, and how that moves with each weight. */
function rowSlope(
  odds: Odds,
  row: Row,
  side: Side,
  index: number,
): { certain: boolean; value: number; slope: number[] } {
  const moments = row.terms.map((k, i) => odds.source.moments(k, row.weights[i], side));
  const means = moments.map(({ mean }) => mean);
  const spare = row.bound - dot(row.weights, means);
  const variance = sum(moments.map((m, i) => m.variance * row.weights[i] ** 2));
  if (variance < 1e-20) return { certain: true, value: spare, slope: means.map((mean) => -mean) };
  if (Math.abs(index) > 7) return { certain: false, value: index, slope: filled(means.length) };
  // Central differences over a wide step, because the rough chance has a fine ripple. Far out in a
  // tail the step is shorter, so that it stays clear of the end of the range.
  const nudge = clamp(normalCdf(-Math.abs(index)) / 8, 1e-3, 0.02) * Math.sqrt(variance);
  const rise = (changed: (by: number) => Row, back: number, forth: number): number => {
    const [before, after] = [-back, forth].map((by) =>
      probit(odds.rowChance(changed(by), side, true)),
    );
    return (after - before) / (back + forth);
  };
  if (means.length <= FEW_TERMS) {
    const slope = moments.map(({ mean, variance: own }, i) => {
      const step = nudge / (Math.abs(mean) + Math.sqrt(own) || 1);
      // A weight that changed sign would take the other end of its range.
      const weight = row.weights[i];
      const [back, forth] =
        weight < 0 ? [step, Math.min(step, -weight)] : [Math.min(step, weight), step];
      return rise((by) => ({ ...row, weights: row.weights.with(i, weight + by) }), back, forth);
    });
    return { certain: false, value: index, slope };
  }
  // ∂P/∂w = −density × E[c | the sum is at its bound]. With many terms that mean is a linear regression.
  const steepness = rise((by) => ({ ...row, bound: row.bound + by }), nudge, nudge);
  const slope = moments.map(
    (m, i) => -steepness * (m.mean + (row.weights[i] * m.variance * spare) / variance),
  );
  return { certain: false, value: index, slope };
}

/** Its points are a design followed by one index for each way of failing. */
export function chanceTerrain(problem: ContinuousProblem, odds: Odds, aim: Aim): Terrain {
  const { space, penalty } = problem;
  const { side, powers, base, assurance } = aim;
  const n = space.gain.length;
  const modeCount = powers.length;

  function tieIndices(x: Design, rows: Row[], indices: number[]): Slopes['constraints'] {
    const slopes = rows.map((row, r) => rowSlope(odds, row, side, indices[r]));
    const alongDesign = x.map((value, i) => {
      const step = 1e-6 * (space.upper[i] - space.lower[i]);
      if (step === 0) return filled(rows.length);
      const moved = odds.modes(x.with(i, value + step));
      return slopes.map(({ slope }, r) => {
        const rescale = (moved[r].size ?? 1) / (rows[r].size ?? 1);
        return (rescale * dot(slope, moved[r].weights) - dot(slope, rows[r].weights)) / step;
      });
    });
    return slopes.map(({ certain, value }, r) => ({
      excess: certain ? -value : 0,
      slope: alongDesign
        .map((rises) => -rises[r])
        .concat(filled(modeCount).with(r, certain ? 0 : 1)),
    }));
  }

  function at(point: number[]): Foothold {
    const x = point.slice(0, n);
    const rows = odds.modes(x);
    const indices = rows.map((row) => probit(odds.rowChance(row, side, true)));
    const chance = Math.exp(
      dot(
        powers,
        indices.map((index) => Math.log(normalCdf(index))),
      ),
    );
    const stake = problem.gain(x) - penalty;
    const excess = assurance === undefined ? 0 : probit(assurance) - probit(chance);
    const height = Math.log(stake) + (assurance === undefined ? Math.log(base + chance) : 0);
    const slopes = (): Slopes => {
      const rises = indices.map(
        (index, r) => (powers[r] * chance * normalDensity(index)) / normalCdf(index),
      );
      const constraints = tieIndices(x, rows, indices);
      const alongGain = space.gain.map((gain) => gain / stake);
      if (assurance === undefined) {
        return {
          objective: alongGain.concat(rises.map((rise) => rise / (base + chance))),
          constraints,
        };
      }
      const slope = filled(n).concat(rises.map((rise) => -rise / normalDensity(probit(chance))));
      return {
        objective: alongGain.concat(filled(modeCount)),
        constraints: [...constraints, { excess, slope }],
      };
    };
    // Where a design surely fails there is no slope to lead back.
    const lost = Math.min(...indices) < -7;
    return { point: x.concat(indices), objective: lost ? -Infinity : height, excess, slopes };
  }

  return {
    lower: space.lower.concat(filled(modeCount, -INDEX_RANGE)),
    upper: space.upper.concat(filled(modeCount, INDEX_RANGE)),
    equalities: space.equalities,
    at,
  };
}
