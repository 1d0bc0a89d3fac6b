// The table of models. A new one is a file beside this, a name in MODEL_NAMES, and a line here.
import { randomBox } from '../../uncertainty/randomBox.js';
import { isExact, type Treatment } from '../../uncertainty/uncertain.js';
import type { Problem } from '../core/problem.js';
import { distributionModel, type DistributionModel } from './distribution.js';
import { intervalModel, type IntervalModel } from './interval.js';
import type { ModelName } from './model.js';
import { possibilityModel, type PossibilityModel } from './possibility.js';

/** Each kind has its own searches. */
export type AnyModel = IntervalModel | PossibilityModel | DistributionModel;

const drawn = (problem: Problem, treatment: Treatment | 'mixed', epsilon?: number): AnyModel =>
  distributionModel(problem, randomBox(problem.coefficients, treatment), epsilon);

export const MODELS: Record<ModelName, (problem: Problem) => AnyModel> = {
  interval: intervalModel,
  possibility: possibilityModel,
  probability: (problem) => drawn(problem, 'probability'),
  pbox: (problem) => drawn(problem, 'pbox'),
  contaminated: (problem) => drawn(problem, 'probability', problem.contamination ?? 0),
  mixed: (problem) => drawn(problem, 'mixed'),
};

/** A mixture of one kind is that kind, which may have exact methods. */
export function simplestName({ coefficients }: Problem, name: ModelName): ModelName {
  if (name !== 'mixed') return name;
  const kinds = new Set(
    coefficients.filter(({ number }) => !isExact(number)).map(({ treatAs }) => treatAs),
  );
  return kinds.size > 1 ? name : ([...kinds][0] ?? 'interval');
}
