// Solving and checking a scenario that is already in SI.
import { distinctDesigns } from '../decision/core/design.js';
import type { ModelName } from '../decision/models/model.js';
import { checkpoint, createCancellation } from '../numeric/cancellation.js';
import type { Optimiser, Verdict } from '../optimise/optimiser.js';
import { refuse } from '../scenario/error.js';
import type { Spec } from '../scenario/spec.js';
import type { Analysis } from './analysis.js';
import { answer, solutionOf } from './answers.js';
import { chosen, chosenModels } from './options.js';
import { openAnalysis } from './problems.js';
import {
  CRITERIA,
  DEFAULT_CRITERIA,
  type CheckedDesign,
  type CheckOptions,
  type CheckResult,
  type SolveOptions,
  type SolveResult,
} from './types.js';
import { againstOthers, checkedDesign, verdictOn } from './verdicts.js';

/** `opened` is the spec's analysis, where the caller has one already. */
export async function solveSpec(
  spec: Spec,
  options: SolveOptions = {},
  opened?: Analysis,
): Promise<SolveResult> {
  const { reliability } = options;
  const criteria = chosen(
    'criteria',
    options.criteria ?? DEFAULT_CRITERIA,
    CRITERIA,
    'a criterion',
  );
  if (criteria.includes('conventional') && spec.problem !== 'beam')
    refuse(
      'criteria',
      `Only a beam or a bar has a usual calculation, and this is a ${spec.problem} problem. Leave out "conventional".`,
    );
  if (
    reliability !== undefined &&
    !(typeof reliability === 'number' && reliability >= 0 && reliability <= 1)
  ) {
    refuse('reliability', 'Give a chance from 0 to 1, such as 0.95.');
  }
  const names = chosenModels(spec, options.models);
  const analysis = opened ?? (await openAnalysis(spec, createCancellation(options.signal)));
  options.signal?.throwIfAborted();
  options.onProgress?.({ fraction: 0, model: names[0] });
  const questions = names.map((model) => ({ model, criteria, reliability }));
  const models: SolveResult['models'] = {};
  for (const reply of await answer(analysis, questions, [], options.onProgress))
    models[reply.model] = await solutionOf(analysis, reply);
  options.signal?.throwIfAborted();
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
  const names = chosenModels(spec, options.models);
  const given = own.map(({ design }) => design);
  const judged: { model: ModelName; optimiser: Optimiser; verdicts: Verdict[] }[] = [];
  for (const [done, model] of names.entries()) {
    const progress = (share: number): void =>
      options.onProgress?.({ fraction: (done + share) / names.length, model });
    progress(0);
    options.signal?.throwIfAborted();
    const verdicts: Verdict[] = [];
    const optimiser = await analysis
      .optimiser(model)
      .including(given, given.length > 0 ? ['maximin'] : []);
    for (const x of given) {
      await checkpoint(analysis.problem.cancellation);
      verdicts.push(await verdictOn(optimiser, x));
      progress(verdicts.length / given.length);
    }
    judged.push({ model, optimiser, verdicts });
    progress(1);
  }

  const rivals = judged.flatMap(({ verdicts }) => verdicts.map(({ rival }) => rival?.design));
  const reported = distinctDesigns([...given, ...rivals]);
  const models: CheckResult['models'] = {};
  for (const { model, optimiser, verdicts } of judged) {
    const designs: CheckedDesign[] = [];
    for (const [i, one] of own.entries()) {
      const verdict = await againstOthers(
        analysis,
        optimiser,
        { ...one, verdict: verdicts[i] },
        reported,
      );
      designs.push(await checkedDesign(analysis, model, one, verdict));
    }
    models[model] = { designs };
  }
  options.signal?.throwIfAborted();
  return { version: 1, models };
}
