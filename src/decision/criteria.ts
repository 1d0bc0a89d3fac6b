// The criteria, over any finite list of acts. Each is either best by a score or undominated under a relation.
import { ROUNDING } from '../numeric/tolerances.js';

/** A payoff for each state of the world. */
export type Gamble = readonly number[];

/** The most that one would surely pay for a gamble. */
export type LowerPrevision = (gamble: Gamble) => number;

export function upperPrevision(lower: LowerPrevision, gamble: Gamble): number {
  return -lower(gamble.map((payoff) => -payoff));
}

/** The lower prevision of z − x. When it is positive, z dominates x. */
export function preference(lower: LowerPrevision, z: Gamble, x: Gamble): number {
  return lower(z.map((payoff, state) => payoff - x[state]));
}

export function undominated<T>(acts: readonly T[], margin: (z: T, x: T) => number): T[] {
  return acts.filter((x) => acts.every((z) => margin(z, x) <= ROUNDING));
}

export function highest<T>(acts: readonly T[], score: (act: T) => number): T[] {
  const scores = acts.map(score);
  const top = Math.max(...scores);
  return acts.filter((_, i) => scores[i] >= top - ROUNDING * Math.abs(top));
}

export function maximin(lower: LowerPrevision, acts: readonly Gamble[]): Gamble[] {
  return highest(acts, lower);
}

export function maximax(lower: LowerPrevision, acts: readonly Gamble[]): Gamble[] {
  return highest(acts, (act) => upperPrevision(lower, act));
}

export function maximal(lower: LowerPrevision, acts: readonly Gamble[]): Gamble[] {
  return undominated(acts, (z, x) => preference(lower, z, x));
}

/** Compares separate bounds, so it keeps every maximal act and often more. */
export function intervalUndominated(lower: LowerPrevision, acts: readonly Gamble[]): Gamble[] {
  return undominated(acts, (z, x) => lower(z) - upperPrevision(lower, x));
}
