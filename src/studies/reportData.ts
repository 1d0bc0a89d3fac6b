// What the reports need beyond a comparison. Each kind gets only what it shows.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type { Quantity } from '../fem/element.js';
import { stationsOf, type Result } from '../fem/response.js';
import { inTurn } from '../numeric/cancellation.js';
import { bestBy, indices } from '../numeric/vector.js';
import { combinationsFor } from '../problems/beam/limits/kinds/displacement.js';
import { kindOf } from '../problems/beam/limits/limit.js';
import type { StationRanges } from '../problems/beam/results/envelope.js';
import type { Working } from '../problems/beam/working/working.js';
import type { Combination } from '../standards/rules.js';
import { alternatives, type Alternatives } from './alternatives.js';
import { chanceWorkings, type ChanceWorking } from './chances.js';
import type { Comparison, Entry } from './compare.js';
import { cutList, type CutList } from './cuts.js';
import { checkWorkings } from './detail.js';

/** `appendix` is the sheet with its appendix. */
export type ReportKind = 'sheet' | 'appendix' | 'designs' | 'response' | 'deck';

export interface ReportRequest {
  kind: ReportKind;
  /** Of the cut list. */
  step: number;
  /** The check whose worst case a deck or a response is of. */
  check?: number;
}

export type Envelopes = Record<Result, { combinations: Combination[]; stations: StationRanges[] }>;

export interface ReportData {
  comparison: Comparison;
  /** The design whose working, cut list and solver deck are given, and each of its checks at its worst case. */
  chosen: Entry;
  checks: Working[];
  check?: number;
  /** For a sheet. */
  cuts?: CutList;

  envelopes?: Envelopes;
  /** For its appendix. */
  chances?: ChanceWorking[];
  alternatives?: Alternatives;
  /** For a response: the envelope at each of its stations. */
  ranges?: StationRanges[];
}

/** The displacement, the moment and the force, each under the combination of the check that it uses most. */
async function governingEnvelopes(
  analysis: BeamAnalysis,
  { design, checks, detail }: Entry,
): Promise<Envelopes> {
  const { beam } = analysis;
  const { limits, loadCases } = beam;
  const under = async (...quantities: Quantity[]): Promise<Envelopes[Result]> => {
    const own = quantities
      .map((quantity) =>
        indices(limits.length).filter(
          (i) => kindOf(limits[i]).quantity(limits[i], beam) === quantity,
        ),
      )
      .find((some) => some.length > 0);
    if (!own)
      return {
        combinations: [{ factors: loadCases.map(() => 1) }],
        stations: detail.envelope,
      };
    const limit =
      limits[
        own.find((i) => limits[i].id === 'deflection.total') ??
          bestBy(own, (i) => checks[i].utilisation[1])
      ];
    const combinations = combinationsFor(limit, analysis.mechanicsOf(design).beam);
    return { combinations, stations: await analysis.ranges(design, { combinations }).along() };
  };
  return {
    displacement: await under('displacement'),
    moment: await under('moment', 'shear'),
    force: await under('shear', 'moment'),
  };
}

export async function reportData(
  analysis: BeamAnalysis,
  comparison: Comparison,
  chosen: Entry,
  { kind, step, check }: ReportRequest,
): Promise<ReportData> {
  const checks = await checkWorkings(analysis, chosen.design);
  const data: ReportData = { comparison, chosen, checks, check };
  if (kind === 'sheet' || kind === 'appendix') {
    data.cuts = await cutList(analysis, comparison.models, chosen.design, step);

    data.envelopes = await governingEnvelopes(analysis, chosen);
  }
  if (kind === 'appendix') {
    data.chances = await chanceWorkings(analysis, comparison, chosen);
    if (analysis.beam.choices.length > 0)
      data.alternatives = await alternatives(analysis, comparison.models);
  } else if (kind === 'response') {
    const { response } = check === undefined ? chosen.detail.working : checks[check];
    const finder = analysis.ranges(chosen.design);
    data.ranges = await inTurn(stationsOf(response, analysis.beam.length), ({ at }) =>
      finder.at(at),
    );
  }
  return data;
}
