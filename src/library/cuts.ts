import { cutLengths } from '../beam/cutList.js';
import type { ModelName } from '../models/model.js';
import type { Analysis } from './analysis.js';
import type { Assessment } from './types.js';

export interface CutList {
  step: number;
  lengths: number[];
  /** The design before and after rounding, under each model. */
  judged: { model: ModelName; before: Assessment; after: Assessment }[];
}

export async function cutList(
  analysis: Analysis,
  models: ModelName[],
  x: number[],
  step: number,
): Promise<CutList> {
  const lengths = await cutLengths(analysis.problem, x, step);
  const judged = models.map((model) => ({
    model,
    before: analysis.assess(model, x),
    after: analysis.assess(model, lengths),
  }));
  return { step, lengths, judged };
}
