// Solving and checking a scenario that is already in SI.
import type { ModelName } from '../models/model.js';
import { createWatch } from '../numeric/watch.js';
import { refuse } from '../scenario/error.js';
import type { Spec } from '../scenario/spec.js';
import { analyse } from './analysis.js';
import { checkUnder, poolDesigns, solveUnder, type Question } from './answers.js';
import { chosen, chosenModels } from './options.js';
import { routeSolver } from './routes.js';
import {
  CRITERIA,
  type CheckedDesign,
  type CheckOptions,
  type CheckResult,
  type ModelSolution,
  type SolveOptions,
  type SolveResult,
} from './types.js';

/** Runs each model in turn, each with an equal share of the progress. */
async function underEach<T>(
  spec: Spec,
  { models, signal, onProgress }: CheckOptions,
  run: (model: ModelName, progress: (fraction: number) => void) => Promise<T>,
): Promise<Partial<Record<ModelName, T>>> {
  const names = chosenModels(spec, models);
  const results: Partial<Record<ModelName, T>> = {};
  for (const [done, model] of names.entries()) {
    const progress = (fraction: number): void =>
      onProgress?.({ fraction: (done + fraction) / names.length, model });
    progress(0);
    signal?.throwIfAborted();
    results[model] = await run(model, progress);
    progress(1);
  }
  signal?.throwIfAborted();
  return results;
}

export async function solveSpec(spec: Spec, options: SolveOptions = {}): Promise<SolveResult> {
  const { reliability } = options;
  const criteria = chosen('criteria', options.criteria ?? CRITERIA, CRITERIA, 'a criterion');
  if (
    reliability !== undefined &&
    !(typeof reliability === 'number' && reliability >= 0 && reliability <= 1)
  ) {
    refuse('reliability', 'Give a chance from 0 to 1, such as 0.95.');
  }
  const watch = createWatch(options.signal);
  let answer: (model: ModelName, question: Question) => Promise<ModelSolution>;
  if (spec.problem === 'path') answer = routeSolver(spec, watch);
  else {
    const analysis = await analyse(spec, watch);
    const names = chosenModels(spec, options.models);
    options.onProgress?.({ fraction: 0, model: names[0] });
    await poolDesigns(
      analysis,
      names.map((model) => [model, { criteria, reliability }]),
    );
    answer = (model, question) => solveUnder(analysis, model, question);
  }
  const models = await underEach(spec, options, (model, onProgress) =>
    answer(model, { criteria, reliability, onProgress }),
  );
  return { version: 1, models };
}

export async function checkSpec(spec: Spec, options: CheckOptions = {}): Promise<CheckResult> {
  if (spec.problem === 'path')
    refuse(
      'problem',
      'A path problem has no designs to check. Use solve, which lists its maximal routes.',
    );
  const analysis = await analyse(spec, createWatch(options.signal));
  const models = await underEach(spec, options, async (model, progress) => {
    const designs: CheckedDesign[] = [];
    for (const design of spec.designs) {
      progress(designs.length / spec.designs.length);
      designs.push(
        await checkUnder(
          analysis,
          model,
          design.name,
          'lengths' in design ? design.lengths : design.values,
        ),
      );
    }
    return { designs };
  });
  return { version: 1, models };
}
