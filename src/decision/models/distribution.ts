// The models that rest on distributions: probability, p-box, mixed, and contaminated, which is a
// probability model that gives way to the whole interval box with chance ε.
import { lazy, memo } from '../../numeric/memo.js';
import type { RandomBox, Side } from '../../uncertainty/randomBox.js';
import type { Design } from '../core/design.js';
import { preferenceOf } from '../core/gain.js';
import type { Problem } from '../core/problem.js';
import { intervalModel } from './interval.js';
import { jointChanceSampler } from './jointChances.js';
import type { Chance, Model, Preference } from './model.js';
import { reliabilityOf, type Reliability } from './reliability.js';

export interface DistributionModel extends Model {
  kind: 'distribution';
  reliability: Reliability;
  /** ε. */
  contamination: number;
}

/** A rough chance of failing, or of holding, is taken to be right to within this factor. */
const ROUGH_FACTOR = 0.3;

/** The linear-vacuous model: a value that is trusted with chance 1 − ε, and else the vacuous one. */
const contaminate = (trusted: number, vacuous: number, epsilon: number): number =>
  trusted + epsilon * (vacuous - trusted);

/** `contamination` is the ε of the contaminated model, and is left out for the others. */
export function distributionModel(
  problem: Problem,
  source: RandomBox,
  contamination?: number,
): DistributionModel {
  const { penalty } = problem;
  const epsilon = contamination ?? 0;
  const reliability = reliabilityOf(problem, source);
  const vacuous = intervalModel(problem);
  const joint = jointChanceSampler(problem, reliability);

  async function chance(x: Design, side: Side): Promise<Chance> {
    const trusted = await reliability.chance(x, side);
    if (epsilon === 0) return trusted;
    const whole = await vacuous.chance(x, side);
    const value = contaminate(trusted.value, whole.value, epsilon);
    return { ...trusted, value, exact: trusted.exact && whole.exact };
  }

  function ceiling(x: Design, side: Side): number {
    const system = problem.limitsOf(x);
    // Such a chance is quick.
    if (epsilon === 1 || system.rows || !system.admissible()) return 1;
    const rough = reliability.rough(x, side);
    const trusted = Math.min(1 - ROUGH_FACTOR * (1 - rough), rough / ROUGH_FACTOR + 0.02);
    return contaminate(trusted, 1, epsilon);
  }

  function preference(x: Design): Preference {
    const stakeX = problem.gain(x) - penalty;
    const overWhole = lazy(() => vacuous.preference(x));
    type ChanceOf = (side: Side) => number;
    const [rough, fine] = [reliability.rough, reliability.fine].map((of): ChanceOf =>
      memo((side: Side) => of(x, side)),
    );

    /** The preference under the random box, without the contamination. */
    function trusted(
      z: Design,
      rival: ChanceOf,
      own: ChanceOf,
      finely: boolean,
      floor: number,
    ): number {
      const stakeZ = problem.gain(z) - penalty;
      const zHolds = rival('lower');
      // No preference exceeds the rise in lower gain, nor that in upper gain.
      const rise = stakeZ * zHolds - stakeX * own('lower');
      if (source.precise || rise <= floor) return rise;
      const most = Math.min(rise, stakeZ * rival('upper') - stakeX * own('upper'));
      if (most <= floor) return most;
      const chances = joint(z, x, { xHolds: own('upper'), zFails: 1 - zHolds }, finely);
      return Math.min(most, preferenceOf(stakeZ, stakeX, chances));
    }

    async function provedChances(design: Design): Promise<ChanceOf> {
      const lower = await reliability.chance(design, 'lower');
      const upper = await reliability.chance(design, 'upper');
      return (side) => ({ lower, upper })[side].value;
    }

    const hopeOf = (z: Design, margin: number): number =>
      contaminate(margin, problem.gain(z) - penalty, epsilon);

    return {
      estimate(z, precision, floor = -Infinity) {
        // The tangent planes stand in for limits whose chance would have to be sampled.
        const finely = precision === 'fine' && problem.limitsOf(z).rows !== undefined;
        const rival: ChanceOf = (side) => reliability[finely ? 'fine' : 'rough'](z, side);
        const margin = trusted(z, rival, finely ? fine : rough, finely, floor);
        if (epsilon === 0 || hopeOf(z, margin) <= floor) return hopeOf(z, margin);
        return contaminate(margin, overWhole().estimate(z, precision), epsilon);
      },
      async proved(z, floor = -Infinity) {
        const margin = trusted(z, await provedChances(z), await provedChances(x), true, floor);
        if (epsilon === 0 || hopeOf(z, margin) <= floor) return hopeOf(z, margin);
        return contaminate(margin, await overWhole().proved(z), epsilon);
      },
    };
  }

  const single = source.precise && contamination === undefined;
  return {
    kind: 'distribution',
    chance,
    ceiling,
    preference,
    maximinDecides: single,
    sampled: !single,
    reliability,
    contamination: epsilon,
  };
}
