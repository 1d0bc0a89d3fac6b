// What the reports need beyond a comparison. Each kind gets only what it shows.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import { stationsOf } from '../fem/response.js';
import { checkpoint } from '../numeric/cancellation.js';
import { groupIndices } from '../numeric/vector.js';
import { rangeFinder, type ReactionRanges, type StationRanges } from '../problems/beam/envelope.js';
import type { Working } from '../problems/beam/working.js';
import { alternatives, type Alternatives } from './alternatives.js';
import { chanceWorkings, type ChanceWorking } from './chances.js';
import type { Comparison, Entry } from './compare.js';
import { cutList, type CutList } from './cuts.js';
import { checkWorkings } from './detail.js';

export type ReportKind = 'sheet' | 'designs' | 'response' | 'deck';

export interface ReportRequest {
  kind: ReportKind;
  /** Of the cut list. */
  step: number;
  /** The check whose worst case a deck or a response is of. */
  check?: number;
}

export interface ReportData {
  comparison: Comparison;
  /** The design whose working, cut list and solver deck are given, and each of its checks at its worst case. */
  chosen: Entry;
  checks: Working[];
  check?: number;
  /** For a sheet. */
  cuts?: CutList;
  chances?: ChanceWorking[];
  alternatives?: Alternatives;
  /** Under each combination that a check of strength has. */
  reactions?: { factors: number[]; ranges: ReactionRanges[] }[];
  /** For a response: the envelope at each of its stations. */
  ranges?: StationRanges[];
}

function factoredReactions(
  analysis: BeamAnalysis,
  { design, lengths }: Entry,
): ReportData['reactions'] {
  const combinations = analysis.beam.limits
    .filter(
      ({ allowed, factors }) => allowed.length === 0 && factors.some((factor) => factor !== 1),
    )
    .map(({ factors }) => factors);
  return groupIndices(combinations, String).map(([i]) => ({
    factors: combinations[i],
    ranges: rangeFinder(analysis.mechanicsOf(design), lengths, false, combinations[i]).reactions(),
  }));
}

export async function reportData(
  analysis: BeamAnalysis,
  comparison: Comparison,
  chosen: Entry,
  { kind, step, check }: ReportRequest,
): Promise<ReportData> {
  const checks = await checkWorkings(analysis, chosen.design);
  const data: ReportData = { comparison, chosen, checks, check };
  if (kind === 'sheet') {
    data.cuts = await cutList(analysis, comparison.models, chosen.design, step);
    data.reactions = factoredReactions(analysis, chosen);
    data.chances = await chanceWorkings(analysis, comparison, chosen);
    if (analysis.beam.choices.length > 0)
      data.alternatives = await alternatives(analysis, comparison.models);
  } else if (kind === 'response') {
    const { response } = check === undefined ? chosen.detail.working : checks[check];
    const finder = rangeFinder(analysis.mechanicsOf(chosen.design), chosen.lengths, false);
    data.ranges = [];
    for (const { at } of stationsOf(response, analysis.beam.length)) {
      await checkpoint(analysis.problem.cancellation);
      data.ranges.push(finder.at(at));
    }
  }
  return data;
}
