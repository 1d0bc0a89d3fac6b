// The best designs of a finite set, under any model.
import type { Design } from '../../decision/core/design.js';
import { expectedGain } from '../../decision/core/gain.js';
import { alphaCut } from '../../decision/core/levels.js';
import type { DistributionModel } from '../../decision/models/distribution.js';
import type { Model, ModelName } from '../../decision/models/model.js';
import { checkpoint } from '../../numeric/cancellation.js';
import { memoAsync } from '../../numeric/memo.js';
import { AGREEMENT } from '../../numeric/tolerances.js';
import type { Side } from '../../uncertainty/randomBox.js';
import { intervalDesigns, possibilityDesigns } from '../best/boxDesigns.js';
import { QUANTILES } from '../best/chanceSearch.js';
import { incumbent } from '../best/incumbent.js';
import type { BestDesigns } from '../optimiser.js';
import type { DiscreteProblem } from './problem.js';

/** A rough chance of failing is never so far out that the true one is under this share of it. */
const ROUGH_SHARE = 0.3;
/** The most steps down the levels, and the most rounds of single changes. */
const MOST_STEPS = 40;

const isDistribution = (model: Model): model is DistributionModel => 'reliability' in model;

/** A quick value that a design's chance does not exceed. */
export function chanceCeiling(model: Model, x: Design, side: Side): number {
  if (!isDistribution(model) || model.contamination === 1) return 1;
  const rough = model.reliability.rough(x, side);
  // Of a design that nearly always fails, it is the chance of holding that is known to a factor.
  const trusted = Math.min(1 - ROUGH_SHARE * (1 - rough), rough / ROUGH_SHARE + 0.02);
  return trusted + model.contamination * (1 - trusted);
}

/** No design earns more than its gain, so in order of gain the search ends at the first that gains less than the best earns. */
async function bestOf(
  problem: DiscreteProblem,
  model: Model,
  designs: readonly Design[],
  side: Side,
): Promise<Design | undefined> {
  const { gain, penalty } = problem;
  let best: { design?: Design; value: number } = { value: penalty };
  const doubtful: { x: Design; ceiling: number }[] = [];
  const tryOut = (x: Design): void => {
    const value = expectedGain(gain(x), penalty, model.chances(x)[side]);
    if (value > best.value) best = { design: x, value };
  };
  for (const x of designs) {
    if (gain(x) <= best.value) break;
    await checkpoint(problem.cancellation);
    if (!problem.limitsOf(x).admissible()) continue;
    // A sampled chance is slow, so those wait until it is known which can matter.
    const chance = chanceCeiling(model, x, side);
    if (chance === 1) tryOut(x);
    else doubtful.push({ x, ceiling: expectedGain(gain(x), penalty, chance) });
  }
  for (const { x, ceiling } of doubtful.sort((a, b) => b.ceiling - a.ceiling)) {
    if (ceiling <= best.value) break;
    await checkpoint(problem.cancellation);
    tryOut(x);
  }
  return best.design;
}

async function firstAssured(
  problem: DiscreteProblem,
  model: Model,
  designs: readonly Design[],
  assurance: number,
): Promise<Design | undefined> {
  for (const x of designs) {
    await checkpoint(problem.cancellation);
    if (
      problem.limitsOf(x).admissible() &&
      chanceCeiling(model, x, 'lower') >= assurance &&
      model.chances(x).lower >= assurance
    )
      return x;
  }
  return undefined;
}

/**
 * Under possibility the best gain is a step function of the chance asked for. Each step is one best design
 * on a box, and the next chance tried is the least at which a design of no more gain could still do better.
 */
async function bestStep(
  problem: DiscreteProblem,
  model: Model,
  side: Side,
  fallback: () => Promise<Design | undefined>,
): Promise<Design | undefined> {
  const stake = (x: Design): number => problem.gain(x) - problem.penalty;
  const on = (chance: number): Promise<Design | undefined> =>
    side === 'lower'
      ? problem.finalBest(alphaCut(problem, 1 - chance), 'everywhere')
      : problem.finalBest(alphaCut(problem, chance), 'somewhere');
  const valueOf = (x?: Design): number => (x ? stake(x) * model.chances(x)[side] : 0);
  let best = await on(1);
  let chance = Math.max(AGREEMENT, valueOf(best) / stake(problem.boldest()));
  for (let step = 0; chance < 1; step++) {
    const x = step < MOST_STEPS ? await on(chance) : await fallback();
    if (x && valueOf(x) > valueOf(best)) best = x;
    problem.provedOptimum &&= step < MOST_STEPS;
    if (!x || step === MOST_STEPS) break;
    chance = Math.max(chance, model.chances(x)[side], valueOf(best) / stake(x)) + AGREEMENT / 10;
  }
  return best;
}

function byEnumeration(problem: DiscreteProblem, model: Model, all: Design[]): BestDesigns {
  return {
    ...model,
    ...incumbent(problem, model, () => bestOf(problem, model, all, 'lower')),
    provedOptimum: () => problem.provedOptimum,
    maximax: memoAsync(() => bestOf(problem, model, all, 'upper')),
    reliable: memoAsync((assurance: number) => firstAssured(problem, model, all, assurance)),
  };
}

/** Under distributions, a long product offers the best designs on a range of boxes, and then their neighbours. */
function bySearch(
  problem: DiscreteProblem,
  model: DistributionModel,
  simpler: BestDesigns[],
): BestDesigns {
  const byGain = (designs: (Design | undefined)[]): Design[] =>
    [...new Map(designs.flatMap((x) => (x ? [[x.join(), x]] : []))).values()].sort(
      (a, b) => problem.gain(b) - problem.gain(a),
    );
  const starts = memoAsync(async (side: Side) => {
    const designs: (Design | undefined)[] = [];
    for (const other of simpler)
      designs.push(await (side === 'lower' ? other.maximin() : other.maximax()));
    for (const t of QUANTILES)
      designs.push(
        await problem.finalBest(
          model.reliability.boxFor(t, side),
          side === 'lower' ? 'everywhere' : 'somewhere',
        ),
      );
    return byGain(designs);
  });
  async function improved(
    choose: (designs: Design[]) => Promise<Design | undefined>,
    side: Side,
  ): Promise<Design | undefined> {
    let x = await choose(await starts(side));
    for (let round = 0; x && round < MOST_STEPS; round++) {
      const next: Design | undefined = await choose(byGain([...problem.neighbours(x), x]));
      if (next === x) break;
      x = next;
    }
    return x;
  }
  const best = (side: Side): Promise<Design | undefined> =>
    improved((designs) => bestOf(problem, model, designs, side), side);
  return {
    ...model,
    ...incumbent(problem, model, () => best('lower')),
    provedOptimum: () => false,
    maximax: memoAsync(() => best('upper')),
    reliable: memoAsync((assurance: number) =>
      improved((designs) => firstAssured(problem, model, designs, assurance), 'lower'),
    ),
  };
}

export function discreteDesigns(
  problem: DiscreteProblem,
  name: ModelName,
  model: Model,
  others: (name: ModelName) => BestDesigns,
): BestDesigns {
  if (name === 'interval') return intervalDesigns(problem, model);
  if (problem.all) return byEnumeration(problem, model, problem.all);
  if (isDistribution(model))
    return bySearch(problem, model, [others('interval'), others('possibility')]);
  const levels = possibilityDesigns(problem, model);
  return {
    ...levels,
    ...incumbent(problem, model, () => bestStep(problem, model, 'lower', levels.maximin)),
    maximax: memoAsync(() => bestStep(problem, model, 'upper', levels.maximax)),
  };
}
