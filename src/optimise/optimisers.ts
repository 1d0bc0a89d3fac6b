// The optimisers of a problem whose designs are the points of a polytope.
import { corner, evened, type Design } from '../decision/core/design.js';
import type { ContinuousProblem } from '../decision/core/problem.js';
import { distributionMethods } from './distributionOptimiser.js';
import { intervalMethods } from './intervalOptimiser.js';
import { possibilityMethods } from './possibilityOptimiser.js';
import { underEachModel, type Optimisers } from './underEachModel.js';

export function continuousOptimisers(problem: ContinuousProblem): Optimisers {
  const space = problem.statedSpace ?? problem.space;
  const boldest = async (): Promise<Design> => evened(space, corner(space, space.gain)!);
  return underEachModel(problem, (model, others) => {
    const { optimum, closest, maximality } =
      model.kind === 'interval'
        ? intervalMethods(problem)
        : model.kind === 'possibility'
          ? possibilityMethods(problem, model)
          : distributionMethods(problem, model, [others('interval'), others('possibility')]);
    return { optimum, closest, maximality, boldest };
  });
}
