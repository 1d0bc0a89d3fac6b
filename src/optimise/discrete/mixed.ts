// The best designs where choices and continuous values are both open.
import type { Design } from '../../decision/core/design.js';
import { expectedGain } from '../../decision/core/gain.js';
import type { Problem } from '../../decision/core/problem.js';
import { peakExcess } from '../../decision/core/seriesSystem.js';
import type { Model, ModelName } from '../../decision/models/model.js';
import { bestBy } from '../../numeric/vector.js';
import type { Optimum, Searches } from '../optimiser.js';
import { underEachModel, type Optimisers } from '../underEachModel.js';
import { mixedMaximality } from './mixedMaximality.js';
import type { Branch, MixedProblem } from './mixedProblem.js';

/** With no safe design, so many of the dearest branches are searched for the one that comes closest. */
const MOST_CLOSEST = 12;

/** The design of highest `score`, which is at most its gain, among those that `find` gives in each branch. */
async function acrossBranches(
  { branches, gain }: MixedProblem,
  find: (opened: Awaited<ReturnType<Branch['open']>>) => Promise<Optimum>,
  score: (x: Design) => number | Promise<number> = gain,
): Promise<Optimum> {
  const { list, complete } = await branches();
  let best: { design?: Design; value: number } = { value: -Infinity };
  let proved = complete;
  for (const branch of list) {
    if (branch.ceiling <= best.value) break;
    const found = await find(await branch.open());
    proved &&= found.proved;
    if (!found.design) continue;
    const design = branch.lift(found.design);
    const value = await score(design);
    if (value > best.value) best = { design, value };
  }
  return { design: best.design, proved };
}

function mixedSearches(mixed: MixedProblem, model: Model, name: ModelName): Searches {
  const { gain, penalty, branches, limitsOf, whole } = mixed;
  return {
    optimum: (goal) =>
      acrossBranches(
        mixed,
        ({ optimiser }) => optimiser(name).optimum(goal),
        async (x) => {
          if (typeof goal === 'number') return gain(x);
          const { value } = await model.chance(x, goal === 'maximin' ? 'lower' : 'upper');
          return expectedGain(gain(x), penalty, value);
        },
      ),
    async boldest() {
      const [branch] = (await branches()).list;
      return branch.lift(await (await branch.open()).optimiser(name).boldest());
    },
    async closest() {
      const designs: Design[] = [];
      for (const branch of (await branches()).list.slice(-MOST_CLOSEST))
        designs.push(branch.lift(await (await branch.open()).optimiser(name).closest()));
      return bestBy(designs, (x) => -peakExcess(limitsOf(x), whole, whole));
    },
  };
}

export function mixedOptimisers(mixed: MixedProblem): { problem: Problem; optimiser: Optimisers } {
  const across =
    (method: 'best' | 'finalBest'): Problem['finalBest'] =>
    async (box, reach) => {
      const found = await acrossBranches(mixed, async (own) => ({
        design: await own.problem[method](box, reach),
        proved: false,
      }));
      return found.design;
    };
  const problem: Problem = {
    ...mixed,
    provedOptimum: false,
    best: across('best'),
    finalBest: across('finalBest'),
  };
  return {
    problem,
    optimiser: underEachModel(problem, (model, _, name) => ({
      ...mixedSearches(mixed, model, name),
      maximality: (best) =>
        mixedMaximality({ ...mixed, ...problem }, model, best, (own) => own(name)),
    })),
  };
}
