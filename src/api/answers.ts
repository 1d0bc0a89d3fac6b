// The answers of one model to any problem.
import { type Design } from '../decision/core/design.js';
import type { ModelName } from '../decision/models/model.js';
import { checkpoint } from '../numeric/cancellation.js';
import type { Verdict } from '../optimise/optimiser.js';
import type { Analysis } from './analysis.js';
import type { CheckedDesign, Criterion, ModelSolution } from './types.js';

export interface Question {
  criteria: readonly Criterion[];
  reliability?: number;
  onProgress?: (fraction: number) => void;
}

/**
 * A search can miss what another finds. So before any is reported, each maximin design that comes
 * from a search is compared with every other design asked for, and gives way to a better one.
 */
export async function poolDesigns(
  { problem, optimiser }: Analysis,
  questions: [ModelName, Question][],
): Promise<void> {
  const searches = questions
    .map(([model]) => optimiser(model))
    .filter((one) => !one.provedOptimum());
  if (searches.length === 0) return;
  for (const [model, { criteria, reliability }] of questions) {
    const own = optimiser(model);
    const maximin = await own.maximin();
    const designs = [
      maximin ?? (await own.closest()),
      maximin && criteria.some((name) => name !== 'maximin') ? await own.maximax() : undefined,
      maximin && reliability ? await own.reliable(reliability) : undefined,
    ];
    for (const x of designs.filter((design) => design !== undefined)) {
      await checkpoint(problem.cancellation);
      for (const search of searches) await search.consider(x);
    }
  }
}

export async function solveUnder(
  analysis: Analysis,
  model: ModelName,
  { criteria, reliability, onProgress }: Question,
): Promise<ModelSolution> {
  const optimiser = analysis.optimiser(model);
  const maximin = await optimiser.maximin();
  const solution: ModelSolution = {
    status: maximin ? 'ok' : 'noSafeDesign',
    method: 'search',
  };
  if (!maximin) solution.stiffest = analysis.assess(model, await optimiser.closest());
  else {
    if (criteria.includes('maximin')) solution.maximin = analysis.assess(model, maximin);
    if (solution.maximin?.lowerProbability === 0)
      throw new Error('The maximin design fails its own limit when checked again.');
    if (criteria.includes('maximax'))
      solution.maximax = analysis.assess(model, (await optimiser.maximax()) ?? maximin);
    if (criteria.includes('maximal')) {
      const set = await optimiser.maximalSet(onProgress);
      solution.maximal = {
        gainRange: set.gainRange,
        ...analysis.describeSet(set, model),
        exact: set.exact,
      };
    }
  }
  if (reliability !== undefined) {
    const reliable =
      reliability === 0
        ? await optimiser.boldest()
        : maximin && (await optimiser.reliable(reliability));
    solution.reliable = reliable ? analysis.assess(model, reliable) : null;
  }
  if (optimiser.provedOptimum()) solution.method = 'exact';
  return solution;
}

export async function checkUnder(
  analysis: Analysis,
  model: ModelName,
  name: string,
  x: Design,
): Promise<CheckedDesign> {
  await checkpoint(analysis.problem.cancellation);
  const optimiser = analysis.optimiser(model);
  // With no safe design, every design is maximal.
  const { rival, likelyRival, exact }: Verdict = (await optimiser.maximin())
    ? await optimiser.verdict(x, true)
    : { exact: optimiser.provedOptimum() };
  const checked: CheckedDesign = { name, ...analysis.assess(model, x), maximal: !rival, exact };
  if (rival) checked.rival = { ...analysis.describe(rival.design), margin: rival.margin };
  if (likelyRival)
    checked.likelyRival = { ...analysis.describe(likelyRival.design), margin: likelyRival.margin };
  return checked;
}
