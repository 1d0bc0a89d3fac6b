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

/** The lower and upper probability of holding. */
export interface Chances extends Record<Side, number> {
  /** Given where part of them comes from sampling: a 99% bound on that error. */
  error?: number;
}

/**
 * A `rough` value steers a search, and a `fine` one is the best estimate. A `proved` one is never too high,
 * apart from the error of any sampling, and is the only kind that is reported.
 */
export type Precision = 'rough' | 'fine' | 'proved';

/** A rival's preference over one design. Once it is known to be at most `floor`, any number that is too will do. */
export type Preference = (z: Design, precision: Precision, floor?: number) => number;

export interface Model {
  /** Under intervals and possibility, the lower one rests on a proved bound. */
  chances(x: Design): Chances;
  preference(x: Design): Preference;
}
