import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type { Assessment } from '../api/types.js';
import type { Design } from '../decision/core/design.js';
import type { ModelName } from '../decision/models/model.js';
import { inTurn } from '../numeric/cancellation.js';
import { cutLengths } from './cutLengths.js';

export interface CutList {
  step: number;
  lengths: number[];
  /** The design before and after rounding, under each model. */
  judged: { model: ModelName; before: Assessment; after: Assessment }[];
}

export async function cutList(
  analysis: BeamAnalysis,
  models: ModelName[],
  x: Design,
  step: number,
): Promise<CutList> {
  const n = analysis.beam.segments.length;
  // Lengths that the scenario fixes are cut as they are.
  const lengths =
    analysis.kind === 'finite'
      ? x.slice(0, n)
      : await cutLengths(await analysis.lengthProblemOf(x), x.length > n ? x.slice(0, n) : x, step);
  const cut = lengths.concat(x.slice(n));
  const judged = await inTurn(models, async (model) => ({
    model,
    before: await analysis.assess(model, x),
    after: await analysis.assess(model, cut),
  }));
  return { step, lengths, judged };
}
