// The optimisers of a problem whose designs are the points of a polytope.
import { corner, evened } from '../decision/core/design.js';
import type { ContinuousProblem } from '../decision/core/problem.js';
import { distributionMethods } from './distributionOptimiser.js';
import { intervalMethods } from './intervalOptimiser.js';
import { possibilityMethods } from './possibilityOptimiser.js';
import { underEachModel, type Optimisers } from './underEachModel.js';

export function continuousOptimisers(problem: ContinuousProblem): Optimisers {
  const space = problem.statedSpace ?? problem.space;
  return underEachModel(problem, (model, others) => ({
    ...(model.kind === 'interval'
      ? intervalMethods(problem)
      : model.kind === 'possibility'
        ? possibilityMethods(problem, model)
        : distributionMethods(problem, model, [others('interval'), others('possibility')])),
    boldest: async () => evened(space, corner(space, space.gain)!),
  }));
}
