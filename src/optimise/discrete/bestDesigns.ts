// The best designs of a finite set, under any model.
import { distinctDesigns, type Design } from '../../decision/core/design.js';
import { alphaCut } from '../../decision/core/levels.js';
import type { DistributionModel } from '../../decision/models/distribution.js';
import type { Model } from '../../decision/models/model.js';
import type { AnyModel } from '../../decision/models/models.js';
import { AGREEMENT } from '../../numeric/tolerances.js';
import { bestOfList } from '../best/bestOfList.js';
import { possibilityOptimum, reachOf } from '../best/boxDesigns.js';
import { QUANTILES } from '../best/chanceSearch.js';
import type { BestDesigns, Goal, Optimum } from '../optimiser.js';
import type { Optimisers } from '../underEachModel.js';
import type { DiscreteProblem } from './problem.js';

/** The most steps down the levels, and the most rounds of single changes. */
const MOST_STEPS = 40;

/**
 * Under possibility the best gain is a step function of the chance asked for. Each step is one best design
 * on a box, and the next chance tried is the least at which a design of no more gain could still do better.
 */
async function bestStep(problem: DiscreteProblem, model: Model, goal: Goal): Promise<Optimum> {
  const side = goal === 'maximax' ? 'upper' : 'lower';
  const on = (chance: number): Promise<Optimum> =>
    problem.optimumOn(alphaCut(problem, side === 'lower' ? 1 - chance : chance), reachOf(goal));
  if (typeof goal === 'number') return on(goal);
  const stake = (x: Design): number => problem.gain(x) - problem.penalty;
  let { design, proved } = await on(1);
  let value = design ? stake(design) : 0;
  let chance = Math.max(AGREEMENT, value / stake(problem.boldest()));
  for (let step = 0; chance < 1; step++) {
    if (step === MOST_STEPS) {
      const designs = [design, (await possibilityOptimum(problem, goal)).design];
      const found = await bestOfList(
        problem,
        model,
        designs.filter((x) => x !== undefined),
        goal,
      );
      return { design: found.design, proved: false };
    }
    const { design: x, proved: sure } = await on(chance);
    proved &&= sure;
    if (!x) break;
    const own = await model.chance(x, side);
    proved &&= own.exact;
    if (stake(x) * own.value > value) [design, value] = [x, stake(x) * own.value];
    chance = Math.max(chance, own.value, value / stake(x)) + AGREEMENT / 10;
  }
  return { design, proved };
}

/** Under distributions, a long product offers the best designs on a range of boxes, and then their neighbours. */
async function bySearch(
  problem: DiscreteProblem,
  model: DistributionModel,
  simpler: BestDesigns[],
  goal: Goal,
): Promise<Optimum> {
  const bestOf = async (designs: (Design | undefined)[]): Promise<Design | undefined> => {
    const list = distinctDesigns(designs).sort((a, b) => problem.gain(b) - problem.gain(a));
    return (await bestOfList(problem, model, list, goal)).design;
  };
  const starts: (Design | undefined)[] = [];
  for (const other of simpler) starts.push((await other.optimum(goal)).design);
  for (const t of QUANTILES) {
    const box = model.reliability.boxFor(t, goal === 'maximax' ? 'upper' : 'lower');
    starts.push(await problem.finalBest(box, reachOf(goal)));
  }
  let design = await bestOf(starts);
  for (let round = 0; design && round < MOST_STEPS; round++) {
    const next: Design | undefined = await bestOf([design, ...problem.neighbours(design)]);
    if (next === design) break;
    design = next;
  }
  return { design, proved: false };
}

export function discreteOptimum(
  problem: DiscreteProblem,
  model: AnyModel,
  others: Optimisers,
  goal: Goal,
): Promise<Optimum> {
  if (problem.all) return bestOfList(problem, model, problem.all, goal);
  if (model.kind === 'interval') return problem.optimumOn(problem.whole, reachOf(goal));
  if (model.kind === 'possibility') return bestStep(problem, model, goal);
  return bySearch(problem, model, [others('interval'), others('possibility')], goal);
}
