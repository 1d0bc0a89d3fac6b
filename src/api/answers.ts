// The answers of the models to any problem. A search can miss what another finds, so every design that is
// reported is first set against the answers of every model, and takes the place of any that it beats.
import type { Design } from '../decision/core/design.js';
import type { ModelName } from '../decision/models/model.js';
import { inTurn } from '../numeric/cancellation.js';
import type { Goal, MaximalDesigns, Optimiser, Optimum } from '../optimise/optimiser.js';
import { MOST_LISTED, type Analysis } from './analysis.js';
import type { Assessment, Criterion, ModelSolution, Progress } from './types.js';

export interface Question {
  model: ModelName;
  criteria: readonly Criterion[];
  reliability?: number;
}

/** A question, with the optimiser that has the last word on it. */
export interface Reply extends Question {
  optimiser: Optimiser;
  set?: MaximalDesigns;
  conventional?: Optimum;
}

/** With no maximin design, nothing else is sought. */
async function goalsOf({ optimiser, criteria, reliability }: Reply): Promise<Goal[]> {
  if (!(await optimiser.maximin())) return ['maximin'];
  const bold = criteria.includes('maximax') || criteria.includes('maximal');
  return ['maximin', ...(bold ? ['maximax' as const] : []), ...(reliability ? [reliability] : [])];
}

async function designsOf(reply: Reply): Promise<(Design | undefined)[]> {
  const { optimiser, set, reliability } = reply;
  const optima = await inTurn(await goalsOf(reply), optimiser.optimum);
  const designs = [
    ...optima.map(({ design }) => design),
    ...(set?.designs?.slice(0, MOST_LISTED) ?? []),
  ];
  if (!designs[0]) designs.push(await optimiser.closest());
  if (reliability === 0) designs.push(await optimiser.boldest());
  return designs;
}

async function reported(answers: Reply[], given: readonly Design[]): Promise<Design[]> {
  const all = [...given, ...(await inTurn(answers, designsOf)).flat()];
  return [...new Set(all)].filter((x) => x !== undefined);
}

/** Sets the answers against each other and against the `given` designs, until none changes. */
async function pooled(answers: Reply[], given: readonly Design[]): Promise<Reply[]> {
  const designs = await reported(answers, given);
  const next = await inTurn(answers, async (one) => {
    const optimiser = await one.optimiser.including(designs, await goalsOf(one));
    return optimiser === one.optimiser ? one : { ...one, optimiser, set: undefined };
  });
  return next.every((one, i) => one === answers[i]) ? answers : pooled(next, given);
}

async function underModels(
  { optimiser }: Analysis,
  questions: readonly Question[],
  given: readonly Design[],
  onProgress?: (progress: Progress) => void,
): Promise<Reply[]> {
  const first = questions.map(({ model, criteria, reliability }) => ({
    model,
    criteria,
    reliability,
    optimiser: optimiser(model),
  }));
  let answers = await pooled(first, given);
  for (let reached = 0, complete = false; !complete;) {
    const withSets: Reply[] = [];
    for (const [done, one] of answers.entries()) {
      const progress = (share: number): void => {
        reached = Math.max(reached, (done + share) / answers.length);
        onProgress?.({ fraction: reached, model: one.model });
      };
      progress(0);
      const wanted =
        !one.set && one.criteria.includes('maximal') && (await one.optimiser.maximin());
      withSets.push(wanted ? { ...one, set: await one.optimiser.maximalSet(progress) } : one);
      progress(1);
    }
    const listed = withSets.some(({ set }) => set?.designs);
    answers = listed ? await pooled(withSets, given) : withSets;
    complete = answers === withSets;
  }
  return answers;
}

export async function answer(
  analysis: Analysis,
  questions: readonly Question[],
  given: readonly Design[] = [],
  onProgress?: (progress: Progress) => void,
): Promise<Reply[]> {
  const wanted = questions.some(({ criteria }) => criteria.includes('conventional'));
  const usual = wanted && (await analysis.conventional?.());
  if (!usual) return underModels(analysis, questions, given, onProgress);
  const own = await usual.maximin();
  const designs = own ? [...given, own] : given;
  const answers = await underModels(analysis, questions, designs, onProgress);
  const last = await usual.including(await reported(answers, designs), ['maximin']);
  const conventional = await last.optimum('maximin');
  return answers.map((one) => ({ ...one, conventional }));
}

export async function solutionOf(analysis: Analysis, reply: Reply): Promise<ModelSolution> {
  const { model, optimiser, criteria, reliability, set, conventional } = reply;
  const assess = (x: Design): Promise<Assessment> => analysis.assess(model, x);
  const maximin = await optimiser.maximin();
  const solution: ModelSolution = { status: maximin ? 'ok' : 'noSafeDesign', method: 'exact' };
  for (const goal of await goalsOf(reply))
    if (!(await optimiser.optimum(goal)).proved) solution.method = 'search';
  if (!maximin) solution.stiffest = await assess(await optimiser.closest());
  else {
    if (criteria.includes('maximin')) solution.maximin = await assess(maximin);
    if (solution.maximin?.lowerProbability === 0)
      throw new Error('The maximin design fails its own limit when checked again.');
    if (criteria.includes('maximax'))
      solution.maximax = await assess((await optimiser.maximax()) ?? maximin);
  }
  if (set) {
    const { gainRange, exact } = set;
    solution.maximal = {
      gainRange: [...gainRange],
      ...(await analysis.describeSet(set, model)),
      exact,
    };
  }
  if (reliability !== undefined) {
    const reliable =
      reliability === 0
        ? await optimiser.boldest()
        : maximin && (await optimiser.reliable(reliability));
    solution.reliable = reliable ? await assess(reliable) : null;
  }
  if (conventional) {
    solution.conventional = conventional.design ? await assess(conventional.design) : null;
    if (!conventional.proved) solution.method = 'search';
  }
  return solution;
}
