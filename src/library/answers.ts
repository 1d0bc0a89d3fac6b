// The answers of one model to a beam or a linear program.
import { corner, evened, type Design } from '../decision/space.js';
import type { ModelName } from '../models/model.js';
import { rest } from '../numeric/watch.js';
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
  { problem, judge }: Analysis,
  questions: [ModelName, Question][],
): Promise<void> {
  const searches = questions
    .map(([model]) => judge(model))
    .filter(({ exact }) => !(exact && problem.exact));
  if (searches.length === 0) return;
  for (const [model, { criteria, reliability }] of questions) {
    const own = judge(model);
    const maximin = await own.maximin();
    const designs = [
      maximin ?? (await own.closest()),
      maximin && criteria.some((name) => name !== 'maximin') ? await own.maximax() : undefined,
      maximin && reliability ? await own.reliable(reliability) : undefined,
    ];
    for (const x of designs.filter((design) => design !== undefined)) {
      await rest(problem.watch);
      for (const search of searches) await search.consider(x);
    }
  }
}

export async function solveUnder(
  analysis: Analysis,
  model: ModelName,
  { criteria, reliability, onProgress }: Question,
): Promise<ModelSolution> {
  const { exact, statedSpace: space = analysis.problem.space } = analysis.problem;
  const judge = analysis.judge(model);
  const maximin = await judge.maximin();
  const solution: ModelSolution = {
    status: maximin ? 'ok' : 'noSafeDesign',
    method: exact && judge.exact ? 'exact' : 'search',
  };
  if (!maximin) solution.stiffest = analysis.assess(model, await judge.closest());
  else {
    if (criteria.includes('maximin')) solution.maximin = analysis.assess(model, maximin);
    if (solution.maximin?.lowerProbability === 0)
      throw new Error('The maximin design fails its own limit when checked again.');
    if (criteria.includes('maximax'))
      solution.maximax = analysis.assess(model, (await judge.maximax()) ?? maximin);
    if (criteria.includes('maximal')) {
      const { gainRange, ranges, exact: whole } = await judge.maximalRanges(onProgress);
      solution.maximal = { gainRange, ...analysis.ranges(ranges), exact: whole };
    }
  }
  if (reliability !== undefined) {
    const reliable =
      reliability === 0
        ? evened(space, corner(space, space.gain)!)
        : maximin && (await judge.reliable(reliability));
    solution.reliable = reliable ? analysis.assess(model, reliable) : null;
  }
  return solution;
}

export async function checkUnder(
  analysis: Analysis,
  model: ModelName,
  name: string,
  x: Design,
): Promise<CheckedDesign> {
  await rest(analysis.problem.watch);
  const judge = analysis.judge(model);
  // With no safe design, every design is maximal.
  const { rival, exact } = (await judge.maximin())
    ? await judge.verdict(x, true)
    : { rival: undefined, exact: analysis.problem.exact && judge.exact };
  const checked: CheckedDesign = { name, ...analysis.assess(model, x), maximal: !rival, exact };
  if (rival) checked.rival = { ...analysis.choice(rival.design), margin: rival.margin };
  return checked;
}
