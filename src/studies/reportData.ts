// What the reports need beyond a comparison. Each kind gets only what it shows.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type { RateResult } from '../api/rate.js';
import type { Quantity } from '../fem/element.js';
import { stationsOf, type Result } from '../fem/response.js';
import { inTurn } from '../numeric/cancellation.js';
import { bestBy, indices } from '../numeric/vector.js';
import { combinationsFor } from '../problems/beam/limits/kinds/displacement.js';
import { kindOf } from '../problems/beam/limits/limit.js';
import type { StationRanges } from '../problems/beam/results/envelope.js';
import { isSoleDesign } from '../problems/beam/search/space.js';
import { utilisationOf, type Working } from '../problems/beam/working/working.js';
import type { Combination } from '../standards/rules.js';
import { alternatives, type Alternatives } from './alternatives.js';
import { chanceWorkings, type ChanceWorking } from './chances.js';
import type { Comparison, Entry } from './compare.js';
import { cutList, type CutList } from './cuts.js';
import { checkWorkings } from './detail.js';
import { ratingsOf } from './existing.js';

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
  /** Where the beam cannot buckle in that check's worst case: the worst in which it can. */
  weakened?: Working;
  /** Under rules, of a beam with nothing to choose. */
  ratings?: RateResult[];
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
  const { limits } = beam;
  const under = async (...quantities: Quantity[]): Promise<Envelopes[Result]> => {
    const own = quantities
      .map((quantity) =>
        indices(limits.length).filter(
          (i) => kindOf(limits[i]).quantity(limits[i], beam) === quantity,
        ),
      )
      .find((some) => some.length > 0);
    if (!own) return { combinations: detail.combinations, stations: detail.envelope };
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

async function weakenedCase(
  { mechanicsOf }: BeamAnalysis,
  { design, lengths }: Entry,
  checks: Working[],
): Promise<Working | undefined> {
  const mechanics = mechanicsOf(design);
  const index = mechanics.beam.limits.findIndex(({ id }) => id === 'buckling');
  if (index < 0 || checks[index].lines) return undefined;
  const [limit, meshed] = [mechanics.beam.limits[index], mechanics.meshed(lengths)];
  const each = await inTurn(limit.combinations, (combination) => {
    const alone = kindOf(limit).prepare(
      { ...limit, combinations: [combination] },
      mechanics,
      index,
    );
    return alone(meshed).modes(mechanics.whole, Infinity)[0].working();
  });
  return bestBy(
    each.filter(({ lines }) => lines),
    utilisationOf,
  );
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
    data.weakened = await weakenedCase(analysis, chosen, checks);
    // A rating takes many solves, so the short sheet has one only for a beam that was tested.
    const { beam } = analysis;
    const wanted = kind === 'appendix' || beam.materials.some(({ untested }) => untested);
    if (wanted && isSoleDesign(beam) && beam.rules) data.ratings = await ratingsOf(analysis);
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
