// Each way of making a beam's choices, judged under each model.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type { Check, CheckedDesign } from '../api/types.js';
import { checkedDesign, verdictOn } from '../api/verdicts.js';
import type { Design } from '../decision/core/design.js';
import type { ModelName } from '../decision/models/model.js';
import { checkpoint } from '../numeric/cancellation.js';
import { bestBy, indices } from '../numeric/vector.js';

export interface Alternative {
  /** With free lengths: the safest bet for these choices, or else the lengths that come closest. */
  lengths: number[];
  picks: number[];
  gain: number;
  /** The check of highest utilisation, and its index among the limits. */
  governing: Check & { index: number };
  /** Its chances and its verdict. A `rival` says what beats it, with that design's own `choices`. */
  under: Partial<Record<ModelName, CheckedDesign>>;
  /** Whether it is maximal under at least one of the models, and may hold. */
  maximal: boolean;
}

export interface Alternatives {
  /** The maximal ones, safest first; the nearest that cannot hold; those that may hold, by gain; then the others, nearest first. */
  rows: Alternative[];
  /** How many rows there will be, and whether they are every way of making the choices. */
  total: number;
  complete: boolean;
}

/** Of more options than this, those nearest in gain to the safest bet are shown. */
const MOST_ROWS = 200;

function ordered(rows: Alternative[]): Alternative[] {
  const mayHold = ({ under }: Alternative): boolean =>
    Object.values(under).some(({ upperProbability }) => upperProbability > 0);
  const rank = (row: Alternative): number => (row.maximal ? 0 : mayHold(row) ? 1 : 2);
  const sorted = rows.toSorted(
    (a, b) =>
      rank(a) - rank(b) ||
      (rank(a) < 2 ? b.gain - a.gain : a.governing.utilisation[1] - b.governing.utilisation[1]),
  );
  // Why the next size down fails matters more than every larger size that passes.
  const nearest = sorted.find((row) => rank(row) === 2);
  const leads = (row: Alternative): boolean => row.maximal || row === nearest;
  const safestFirst = (a: Alternative, b: Alternative): number =>
    Number(b.maximal) - Number(a.maximal) ||
    a.governing.utilisation[1] - b.governing.utilisation[1];
  return [...sorted.filter(leads).sort(safestFirst), ...sorted.filter((row) => !leads(row))];
}

/** `onPart` hears of the table as it grows. */
export async function alternatives(
  analysis: BeamAnalysis,
  models: readonly ModelName[],
  onPart?: (part: Alternatives) => void,
): Promise<Alternatives> {
  const { problem, beam } = analysis;
  const { designs, complete } = await analysis.options();
  const safest = await analysis.optimiser(models[0]).maximin();
  const centre = safest ? problem.gain(safest) : Math.min(...designs.map(problem.gain));
  const apart = (x: Design): number => Math.abs(problem.gain(x) - centre);
  const shown = designs.toSorted((a, b) => apart(a) - apart(b)).slice(0, MOST_ROWS);
  const rows: Alternative[] = [];
  const table = (): Alternatives => ({
    rows: ordered(rows),
    total: shown.length,
    complete: complete && shown.length === designs.length,
  });
  for (const design of shown) {
    const under: Alternative['under'] = {};
    for (const model of models) {
      await checkpoint(problem.cancellation);
      const verdict = await verdictOn(analysis.optimiser(model), design);
      under[model] = await checkedDesign(analysis, model, { name: '', design }, verdict);
    }
    const { checks, gain, lengths } = under[models[0]]!;
    const index = bestBy(indices(checks!.length), (i) => checks![i].utilisation[1]);
    const maximal = Object.values(under).some(
      (judged) => judged.maximal && judged.upperProbability > 0,
    );
    rows.push({
      lengths: lengths!,
      picks: design.slice(beam.segments.length),
      gain,
      governing: { ...checks![index], index },
      under,
      maximal,
    });
    onPart?.(table());
  }
  return table();
}
