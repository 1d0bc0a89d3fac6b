// A problem opened for questions. It keeps what it has worked out, so that later questions are quick.
import type { Design } from '../decision/core/design.js';
import { expectedGain } from '../decision/core/gain.js';
import type { Chances, ModelName } from '../decision/models/model.js';
import type { Problem } from '../decision/core/problem.js';
import type { MaximalDesigns } from '../optimise/optimiser.js';
import type { Optimisers } from '../optimise/optimisers.js';
import type { Assessment, DesignDescription, MaximalSet } from './types.js';

export interface Analysis {
  problem: Problem;
  optimiser: Optimisers;
  /** The scenario's own designs. Absent where a scenario cannot have any. */
  designs?: { name: string; design: Design }[];
  /** A design, and a maximal set, in the terms of the scenario. */
  describe(x: Design): DesignDescription;
  describeSet(set: MaximalDesigns, model: ModelName): Partial<MaximalSet>;
  assess(model: ModelName, x: Design): Assessment;
}

/** What every problem's assessment has, added to the design's description. */
export function appraisal(
  choice: DesignDescription,
  problem: Problem,
  x: Design,
  { lower, upper, error }: Chances,
): Assessment {
  const appraised = choice as Assessment;
  appraised.gain = problem.gain(x);
  appraised.lowerGain = expectedGain(appraised.gain, problem.penalty, lower);
  appraised.upperGain = expectedGain(appraised.gain, problem.penalty, upper);
  appraised.lowerProbability = lower;
  appraised.upperProbability = upper;
  if (error !== undefined) appraised.probabilityError = error;
  return appraised;
}
