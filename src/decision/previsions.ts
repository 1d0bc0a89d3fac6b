import { dot } from '../numeric/vector.js';
import type { LowerPrevision } from './criteria.js';

/** The least expectation over a set of probability mass functions, given by its corners. */
export function lowerEnvelope(corners: readonly (readonly number[])[]): LowerPrevision {
  return (gamble) => Math.min(...corners.map((masses) => dot(masses, gamble)));
}

/** The linear-vacuous model: a precise value that is trusted with chance 1 − ε, and else the vacuous one. */
export function contaminate(precise: number, vacuous: number, epsilon: number): number {
  return precise + epsilon * (vacuous - precise);
}

export function linearVacuous(masses: readonly number[], epsilon: number): LowerPrevision {
  return (gamble) => contaminate(dot(masses, gamble), Math.min(...gamble), epsilon);
}
