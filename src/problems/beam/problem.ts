// A beam as a decision problem.
import type { Design } from '../../decision/design.js';
import { type ContinuousProblem, type Problem } from '../../decision/problem.js';
import type { Layout } from '../../fem/mesh.js';
import type { Cancellation } from '../../numeric/cancellation.js';
import { nonlinearProblem } from '../../optimise/nonlinear/problem.js';
import { continuousOptimisers, type Optimisers } from '../../optimise/optimisers.js';
import type { Beam } from './beam.js';
import { barProblem, isLinearBar } from './linearBar.js';
import { type Mechanics, mechanicsOf } from './mechanics.js';
import { lengthSpace } from './space.js';

/** With its sections and materials settled, only the lengths are open. */
export async function lengthProblem(
  mechanics: Mechanics,
  cancellation: Cancellation,
): Promise<ContinuousProblem> {
  const { beam, numbers, whole, limitStates } = mechanics;
  if (isLinearBar(beam)) return barProblem(mechanics, cancellation);
  const { penalty, contamination } = beam;
  return nonlinearProblem(
    { space: lengthSpace(beam), whole, limitStates },
    { coefficients: numbers.coefficients, penalty, contamination, cancellation },
  );
}

export interface BeamProblem {
  problem: Problem;
  optimiser: Optimisers;
  layout: Layout;
  /** The beam with a design's choices made, and the problem that is then left in its lengths. */
  mechanicsOf(x: Design): Mechanics;
  lengthProblemOf(x: Design): Promise<ContinuousProblem>;
}

export async function beamProblem(beam: Beam, cancellation: Cancellation): Promise<BeamProblem> {
  const mechanics = mechanicsOf(beam);
  const problem = await lengthProblem(mechanics, cancellation);
  return {
    problem,
    optimiser: continuousOptimisers(problem),
    layout: mechanics.layout,
    mechanicsOf: () => mechanics,
    lengthProblemOf: async () => problem,
  };
}
