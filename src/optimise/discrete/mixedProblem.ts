// Choices together with continuous values. Each way of making the choices is a branch: a continuous problem
// of its own. One whose best gain, limits aside, cannot reach the best design found needs no search.
import type { Design } from '../../decision/core/design.js';
import type { ContinuousProblem, Problem } from '../../decision/core/problem.js';
import type { Optimisers } from '../underEachModel.js';

export interface Branch {
  /** The greatest gain of its designs, whether they hold or not. */
  ceiling: number;
  open(): Promise<{ problem: ContinuousProblem; optimiser: Optimisers }>;
  /** One of its designs as a design of the whole problem. */
  lift(x: Design): Design;
}

export interface MixedProblem extends Omit<Problem, 'best' | 'finalBest' | 'provedOptimum'> {
  valueCount: number;

  /** By falling ceiling. `complete` is false if they are only those that a search came upon. */
  branches(): Promise<{ list: Branch[]; complete: boolean }>;
  /** The branch that a design lies in, and its design there. */
  branchOf(x: Design): { branch: Branch; design: Design };
}
