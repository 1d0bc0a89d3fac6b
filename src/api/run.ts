// Solving and checking a scenario that is already in SI.
import type { ModelName } from '../decision/models/model.js';
import { createCancellation } from '../numeric/cancellation.js';
import { refuse } from '../scenario/error.js';
import type { Spec } from '../scenario/spec.js';
import type { Analysis } from './analysis.js';
import { checkUnder, poolDesigns, solveUnder } from './answers.js';
import { chosen, chosenModels } from './options.js';
import { openAnalysis } from './problems.js';
import {
  CRITERIA,
  type CheckedDesign,
  type CheckOptions,
  type CheckResult,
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

/** `opened` is the spec's analysis, where the caller has one already. */
export async function solveSpec(
  spec: Spec,
  options: SolveOptions = {},
  opened?: Analysis,
): Promise<SolveResult> {
  const { reliability } = options;
  const criteria = chosen('criteria', options.criteria ?? CRITERIA, CRITERIA, 'a criterion');
  if (
    reliability !== undefined &&
    !(typeof reliability === 'number' && reliability >= 0 && reliability <= 1)
  ) {
    refuse('reliability', 'Give a chance from 0 to 1, such as 0.95.');
  }
  const names = chosenModels(spec, options.models);
  const analysis = opened ?? (await openAnalysis(spec, createCancellation(options.signal)));
  options.onProgress?.({ fraction: 0, model: names[0] });
  await poolDesigns(
    analysis,
    names.map((model) => [model, { criteria, reliability }]),
  );
  const models = await underEach(spec, options, (model, onProgress) =>
    solveUnder(analysis, model, { criteria, reliability, onProgress }),
  );
  return { version: 1, models };
}

export async function checkSpec(
  spec: Spec,
  options: CheckOptions = {},
  opened?: Analysis,
): Promise<CheckResult> {
  const analysis = opened ?? (await openAnalysis(spec, createCancellation(options.signal)));
  const own =
    analysis.designs ??
    refuse(
      'problem',
      `A ${spec.problem} problem has no designs to check. Use solve, which lists its maximal routes.`,
    );
  const models = await underEach(spec, options, async (model, progress) => {
    const designs: CheckedDesign[] = [];
    for (const { name, design } of own) {
      progress(designs.length / own.length);
      designs.push(await checkUnder(analysis, model, name, design));
    }
    return { designs };
  });
  return { version: 1, models };
}
