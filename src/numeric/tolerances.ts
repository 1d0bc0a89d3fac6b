// Every tolerance, each relative to the size of what it is applied to. How hard a search tries is not a
// tolerance: those settings stand beside their search.

/** Two values closer than this differ by rounding alone: some thousands of operations at 1e-16 each. */
export const ROUNDING = 1e-12;

/** A result as it is reported: zero if it is no more than rounding leaves of results of that `size`. */
export const withoutRounding = (value: number, size: number): number =>
  Math.abs(value) <= 10 * ROUNDING * size ? 0 : value;

/** An excess up to this still meets a limit, so that an optimum on the limit is attained. */
export const SLACK = 1e-9;

/** What an iteration leaves of an error. It is a tenth of SLACK, so that a design found also passes. */
export const CONVERGED = SLACK / 10;

/** What a person may lose in typing a value to seven digits, and what the two solvers must agree to. */
export const AGREEMENT = 1e-6;

/** A rival dominates once its preference exceeds this share of the range of all gains. */
export const DOMINANCE = 1e-4;

/** A proved bound lies at most this far above the value attained, unless its search runs out of work. */
export const BOUND_GAP = 1e-3;

/** Chances nearer than this to 0 or 1 are not told apart: the normal quantile degrades beyond it. */
export const TAIL = 1e-12;

/** The step of a finite difference: its truncation error is about this, and its rounding error far less. */
export const DIFFERENCE_STEP = 1e-6;

/** A sum that cancels to less than this share of its terms is zero: a few hundred roundings. */
export const CANCELLATION = 1e-13;

/** In a simplex tableau whose rows are of size 1, the least infeasibility and the least pivot that are real. */
export const PIVOT = 1e-11;

/** A chance by convolution is refined to this, or to `relative` times a small chance. */
export const CONVOLUTION = { absolute: 1e-5, relative: 2e-3 };
