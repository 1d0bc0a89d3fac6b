// A model of uncertainty turns a design's limit states into probabilities and preferences.
import type { Side } from '../../uncertainty/randomBox.js';
import type { Design } from '../core/design.js';

export const MODEL_NAMES = [
  'interval',
  'possibility',
  'probability',
  'pbox',
  'contaminated',
  'mixed',
] as const;
export type ModelName = (typeof MODEL_NAMES)[number];

/** The lower or the upper probability of holding. */
export interface Chance {
  /** A lower one is never too high, and an upper one never too low, apart from the error of any sampling. */
  value: number;
  /** False if it is sampled, or if its proof left a gap. */
  exact: boolean;
  /** Given where part of it comes from sampling: a 99% bound on that error. */
  error?: number;
}

export interface Chances extends Record<Side, number> {
  error?: number;
}

/** A `rough` estimate steers a search, and a `fine` one is the best that a search can give. */
export type Precision = 'rough' | 'fine';

/** The preference of any rival z over one design. Once it is known to be at most `floor`, any number that is too will do. */
export interface Preference {
  estimate(z: Design, precision: Precision, floor?: number): number;
  /** Never too high, apart from the error of any sampling. Only this is reported. */
  proved(z: Design, floor?: number): Promise<number>;
  /** Whether it is proved to be at most `floor`. */
  atMost?(z: Design, floor: number): Promise<boolean>;
}

export interface Model {
  chance(x: Design, side: Side): Promise<Chance>;
  /** A quick value that such a chance does not exceed, where the chance itself is slow. It is not proved. */
  ceiling?(x: Design, side: Side): number;
  preference(x: Design): Preference;
  /** Whether the maximin design dominates every design that any other does (eqs. 12 and 18). */
  maximinDecides: boolean;
  /** Whether its preferences come from sampling, even for linear limits. */
  sampled: boolean;
}

export async function chancesOf(model: Model, x: Design): Promise<Chances> {
  const [lower, upper] = [await model.chance(x, 'lower'), await model.chance(x, 'upper')];
  const both = { lower: lower.value, upper: Math.max(lower.value, upper.value) };
  return lower.error === undefined ? both : { ...both, error: Math.max(lower.error, upper.error!) };
}
