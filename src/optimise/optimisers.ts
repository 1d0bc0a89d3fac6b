import { corner, evened } from '../decision/core/design.js';
import type { DistributionModel } from '../decision/models/distribution.js';
import type { ModelName } from '../decision/models/model.js';
import { MODELS, simplestName } from '../decision/models/models.js';
import type { ContinuousProblem, Problem } from '../decision/core/problem.js';
import { memo } from '../numeric/memo.js';
import { distributionOptimiser } from './distributionOptimiser.js';
import { intervalOptimiser } from './intervalOptimiser.js';
import type { Optimiser } from './optimiser.js';
import { possibilityOptimiser } from './possibilityOptimiser.js';

export type Optimisers = (name: ModelName) => Optimiser;

/** An optimiser for each model. Each is built when first asked for, and keeps its best designs. */
export function underEachModel(
  problem: Problem,
  build: (name: ModelName, others: Optimisers) => Optimiser,
): Optimisers {
  const built: Optimisers = memo((name) => build(name, optimisers));
  const optimisers: Optimisers = (name) => built(simplestName(problem, name));
  return optimisers;
}

export function continuousOptimisers(problem: ContinuousProblem): Optimisers {
  const space = problem.statedSpace ?? problem.space;
  return underEachModel(problem, (name, others) => {
    const model = MODELS[name](problem);
    const optimiser =
      name === 'interval'
        ? intervalOptimiser(problem, model)
        : name === 'possibility'
          ? possibilityOptimiser(problem, model)
          : distributionOptimiser(problem, model as DistributionModel, {
              single: name === 'probability',
              interval: others('interval'),
              possibility: others('possibility'),
            });
    return Object.assign(optimiser, {
      boldest: async () => evened(space, corner(space, space.gain)!),
    });
  });
}
