// Puts a problem's searches together into an optimiser for each model.
import type { Design } from '../decision/core/design.js';
import type { Problem } from '../decision/core/problem.js';
import { chancesOf, type ModelName } from '../decision/models/model.js';
import { MODELS, simplestName, type AnyModel } from '../decision/models/models.js';
import { lazy, memo, memoAsync } from '../numeric/memo.js';
import { bestOfList } from './best/bestOfList.js';
import type {
  BestDesigns,
  Goal,
  MaximalDesigns,
  Maximality,
  Optimiser,
  Optimum,
  Searches,
} from './optimiser.js';

export type Optimisers = (name: ModelName) => Optimiser;

export interface Methods extends Searches {
  maximality(best: BestDesigns): Maximality;
}

/** `better` has the designs that have beaten a search. */
function optimiserOf(
  problem: Problem,
  model: AnyModel,
  methods: Methods,
  better = new Map<Goal, Design>(),
): Optimiser {
  const optimum = async (goal: Goal): Promise<Optimum> =>
    better.has(goal) ? { design: better.get(goal), proved: false } : methods.optimum(goal);
  const designFor = async (goal: Goal): Promise<Design | undefined> => (await optimum(goal)).design;
  const maximality = lazy(() => methods.maximality(optimiser));
  // A cache, since models that come to the same share one optimiser.
  let set: MaximalDesigns | undefined;
  const optimiser: Optimiser = {
    optimum,
    boldest: methods.boldest,
    closest: methods.closest,
    maximin: () => designFor('maximin'),
    maximax: () => designFor('maximax'),
    reliable: designFor,
    model,
    chances: (x) => chancesOf(model, x),
    verdict: (x, strongest) => maximality().verdict(x, strongest),
    maximalSet: async (onProgress) => (set ??= await maximality().maximalSet(onProgress)),
    async including(designs, goals) {
      const found: [Goal, Design][] = [];
      for (const goal of goals) {
        const { design: own, proved } = await optimum(goal);
        if (proved) continue;
        const list = [...new Set(own ? [own, ...designs] : designs)];
        const { design } = await bestOfList(problem, model, list, goal);
        if (design && design !== own) found.push([goal, design]);
      }
      if (found.length === 0) return optimiser;
      return optimiserOf(problem, model, methods, new Map([...better, ...found]));
    },
  };
  return optimiser;
}

/** Each optimiser is built when first asked for, and caches its best designs. */
export function underEachModel(
  problem: Problem,
  methodsFor: (model: AnyModel, others: Optimisers, name: ModelName) => Methods,
): Optimisers {
  const built: Optimisers = memo((name) => {
    const model = MODELS[name](problem);
    const { optimum, closest, boldest, maximality } = methodsFor(model, optimisers, name);
    return optimiserOf(problem, model, {
      optimum: memoAsync(optimum),
      closest: memoAsync(closest),
      boldest,
      maximality,
    });
  });
  const optimisers: Optimisers = (name) => built(simplestName(problem, name));
  return optimisers;
}
