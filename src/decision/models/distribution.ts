// The models that rest on distributions: probability, p-box, mixed, and contaminated, which is a
// probability model that gives way to the whole interval box with chance ε.
import { lazy, memo } from '../../numeric/memo.js';
import type { RandomBox, Side } from '../../uncertainty/randomBox.js';
import type { Design } from '../core/design.js';
import { preferenceOf } from '../core/gain.js';
import { contaminate } from '../previsions.js';
import type { Problem } from '../core/problem.js';
import { jointChanceSampler } from './jointChances.js';
import { intervalModel } from './interval.js';
import type { Chances, Model, Preference } from './model.js';
import { reliabilityOf, type Reliability } from './reliability.js';

export interface DistributionModel extends Model {
  reliability: Reliability;
  /** ε. */
  contamination: number;
}

export function distributionModel(
  problem: Problem,
  source: RandomBox,
  epsilon = 0,
): DistributionModel {
  const { penalty } = problem;
  const reliability = reliabilityOf(problem, source);
  const vacuous = intervalModel(problem);
  const joint = jointChanceSampler(problem, reliability);
  const chance = (x: Design, side: Side, fine: boolean): number =>
    fine ? reliability.chance(x, side).chance : reliability.rough(x, side);

  function chances(x: Design): Chances {
    const trusted = reliability.chances(x);
    if (epsilon === 0) return trusted;
    const whole = vacuous.chances(x);
    const [lower, upper] = (['lower', 'upper'] as const).map((side) =>
      contaminate(trusted[side], whole[side], epsilon),
    );
    return { ...trusted, lower, upper };
  }

  function preference(x: Design): Preference {
    const stakeX = problem.gain(x) - penalty;
    const own = memo((side: Side) => memo((fine: boolean) => chance(x, side, fine)));
    const overWhole = lazy(() => vacuous.preference(x));
    return (z, precision, floor = -Infinity) => {
      // Short of a proof, the tangent planes stand in for limits whose chance would have to be sampled.
      const fine =
        precision === 'proved' || (precision === 'fine' && problem.limitsOf(z).rows !== undefined);
      const stakeZ = problem.gain(z) - penalty;
      const zHolds = chance(z, 'lower', fine);
      // No preference exceeds the rise in lower gain, nor that in upper gain.
      const rise = stakeZ * zHolds - stakeX * own('lower')(fine);
      if (source.precise) {
        if (epsilon === 0) return rise;
        const hope = contaminate(rise, stakeZ, epsilon);
        return hope <= floor ? hope : contaminate(rise, overWhole()(z, precision), epsilon);
      }
      if (rise <= floor) return rise;
      const xHolds = own('upper')(fine);
      const ceiling = Math.min(rise, stakeZ * chance(z, 'upper', fine) - stakeX * xHolds);
      if (ceiling <= floor) return ceiling;
      return Math.min(
        ceiling,
        preferenceOf(stakeZ, stakeX, joint(z, x, { xHolds, zFails: 1 - zHolds }, fine)),
      );
    };
  }

  return { chances, preference, reliability, contamination: epsilon };
}
