// A problem opened for questions. It keeps what it has worked out, so that later questions are quick.
import type { Design } from '../decision/core/design.js';
import { expectedGain } from '../decision/core/gain.js';
import type { Problem } from '../decision/core/problem.js';
import type { ModelName } from '../decision/models/model.js';
import { extent } from '../numeric/vector.js';
import type { MaximalDesigns, Optimiser } from '../optimise/optimiser.js';
import type { Optimisers } from '../optimise/underEachModel.js';
import type { Assessment, DesignDescription, MaximalSet } from './types.js';

/** So many maximal designs are listed. */
export const MOST_LISTED = 200;

export interface Analysis {
  problem: Problem;
  optimiser: Optimisers;
  /** The scenario's own designs. Absent where a scenario cannot have any. */
  designs?: { name: string; design: Design }[];
  /** Where there is a usual calculation: the optimiser whose maximin is the best design by it. */
  conventional?(): Promise<Optimiser>;
  /** A design, and a maximal set, in the terms of the scenario. */
  describe(x: Design): DesignDescription;
  describeSet(set: MaximalDesigns, model: ModelName): Promise<Partial<MaximalSet>>;
  assess(model: ModelName, x: Design): Promise<Assessment>;
}

/** What every problem's assessment has. */
export async function appraisal(
  problem: Problem,
  { chances }: Optimiser,
  x: Design,
): Promise<Assessment> {
  const { lower, upper, error } = await chances(x);
  const gain = problem.gain(x);
  // A design that is dearer than a failure does worst when it holds.
  const [lowerGain, upperGain] = extent(
    [lower, upper].map((chance) => expectedGain(gain, problem.penalty, chance)),
  );
  return {
    gain,
    lowerGain,
    upperGain,
    lowerProbability: lower,
    upperProbability: upper,
    ...(error !== undefined && { probabilityError: error }),
  };
}
