import type { Design } from '../decision/core/design.js';
import type { ContinuousProblem } from '../decision/core/problem.js';
import type { Cancellation } from '../numeric/cancellation.js';
import { linearProblem } from '../optimise/linearProblem.js';
import { continuousOptimisers } from '../optimise/optimisers.js';
import type { Program } from '../problems/linear/program.js';
import { programSystem } from '../problems/linear/programSystem.js';
import { appraisal, type Analysis } from './analysis.js';
import type { DesignDescription } from './types.js';

export interface ProgramAnalysis extends Analysis {
  problem: ContinuousProblem;
}

export async function programAnalysis(
  program: Program,
  cancellation: Cancellation,
): Promise<ProgramAnalysis> {
  const problem = await linearProblem(programSystem(program), cancellation);
  const optimiser = continuousOptimisers(problem);
  const byName = <T>(values: T[]): Record<string, T> =>
    Object.fromEntries(program.variables.map(({ name }, i) => [name, values[i]]));
  const describe = (x: Design): DesignDescription => ({ values: byName(x) });
  return {
    problem,
    optimiser,
    designs: program.designs.map(({ name, values }) => ({ name, design: values })),
    describe,
    describeSet: async ({ ranges }) => ({ valueRanges: byName(ranges) }),
    assess: async (model, x) => ({
      ...describe(x),
      ...(await appraisal(problem, optimiser(model), x)),
    }),
  };
}
