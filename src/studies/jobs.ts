// What the app asks of its workers. Each job hands over its findings in parts, as they come.
import { beamAnalysis, type BeamAnalysis } from '../api/beamAnalysis.js';
import { programAnalysis } from '../api/programAnalysis.js';
import { beamKey, type Beam } from '../problems/beam/beam.js';
import type { Program } from '../problems/linear/program.js';
import type { ModelName } from '../decision/models/model.js';
import type { Range } from '../numeric/vector.js';
import { every, type Cancellation } from '../numeric/cancellation.js';
import type { Graph } from '../problems/path/graph.js';
import { compare, selectedEntry, type Comparison, type ComparisonRequest } from './compare.js';
import { cutList, type CutList } from './cuts.js';
import { designMap, type MapPoint } from './map.js';
import { programPicture, type GainCurves, type Regions } from './pictures.js';
import { checkSpec, solveSpec } from '../api/run.js';
import {
  assuranceCurve,
  penaltyStudy,
  responseCurve,
  type CurvePoint,
  type PenaltyStudy,
  type ResponseCurve,
} from './studies.js';
import { type CheckResult, type SolveResult, type Progress } from '../api/types.js';
import type { Working } from '../problems/beam/working.js';
import { checkWorkings } from './detail.js';
import { testValues, type TestValue } from './testValues.js';
import { reportData, type ReportData, type ReportKind } from './reportData.js';

export interface AnswerJob extends ComparisonRequest {
  beam: Beam;
  /** The entry to detail, and the step of its cut list. */
  selected: string;
  step: number;
}

export interface Answer {
  comparison: Comparison;
  /** 1 once every verdict is in. */
  progress: number;
  /** Of the selected entry: each check at its worst case, and the cut list. */
  checks?: Working[];
  cuts?: CutList;
  responses?: ResponseCurve[];
}

export interface Studies {
  curves?: Partial<Record<ModelName, CurvePoint[]>>;
  penalty?: PenaltyStudy;
  tests?: TestValue[];
  map?: MapPoint[];
  ranges?: Partial<Record<'interval' | 'possibility', { ranges: Range[]; exact: boolean }>>;
  done?: boolean;
}

export interface OtherAnswer {
  progress: number;
  solved?: SolveResult;
  checked?: CheckResult;
  picture?: GainCurves | Regions;
}

export interface Jobs {
  answer(job: AnswerJob, tell: (part: Answer) => void): Promise<void>;
  report(job: AnswerJob & { kind: ReportKind }, tell: (data: ReportData) => void): Promise<void>;
  study(job: { beam: Beam; models: ModelName[] }, tell: (part: Studies) => void): Promise<void>;
  other(
    job: { spec: Program | Graph; models: ModelName[] },
    tell: (part: OtherAnswer) => void,
  ): Promise<void>;
}

/** The jobs must run one at a time, since they share the watch and the last beam's analysis. */
export function createJobs(cancellation: Cancellation): Jobs {
  let last: { key: string; analysis: BeamAnalysis } | undefined;
  async function opened(beam: Beam): Promise<BeamAnalysis> {
    const key = beamKey(beam);
    if (last?.key !== key) last = { key, analysis: await beamAnalysis(beam, cancellation) };
    return last.analysis;
  }

  return {
    async answer({ beam, selected, step, ...request }, tell) {
      const analysis = await opened(beam);
      const slow = every(80);
      const large = beam.segments.length > 24;
      const comparison = await compare(
        analysis,
        request,
        (part, progress) => (slow() || large) && tell({ comparison: part, progress }),
      );
      const { design } = selectedEntry(comparison.entries, selected);
      const answer: Answer = {
        comparison,
        progress: 1,
        checks: await checkWorkings(analysis, design),
      };
      if (large) tell(answer);
      answer.cuts = await cutList(analysis, request.models, design, step);
      tell(answer);
      const responses: ResponseCurve[] = [];
      for (const model of request.models)
        responses.push(await responseCurve(analysis, beam, model, design));
      tell({ ...answer, responses });
    },

    async report({ beam, selected, step, kind, ...request }, tell) {
      const analysis = await opened(beam);
      const comparison = await compare(analysis, request);
      const chosen = selectedEntry(comparison.entries, selected);
      tell(await reportData(analysis, comparison, chosen, { kind, step }));
    },

    async study({ beam, models }, tell) {
      const analysis = await opened(beam);
      const curves: Studies['curves'] = {
        possibility: await assuranceCurve(analysis, 'possibility'),
      };
      const studies: Studies = {
        curves,
        penalty: await penaltyStudy(analysis, curves.possibility!),
        map: [],
        ranges: {},
      };
      tell(studies);
      studies.tests = await testValues(analysis);
      const due = every(200);
      for await (const point of designMap(analysis)) {
        if (studies.map!.push(point) === 20 || due()) tell(studies);
      }
      for (const model of ['interval', 'possibility'] as const) {
        tell(studies);
        const optimiser = analysis.optimiser(model);
        if (await optimiser.maximin()) studies.ranges![model] = await optimiser.maximalSet();
      }
      for (const model of models) {
        tell(studies);
        if (model !== 'interval') curves[model] ??= await assuranceCurve(analysis, model);
      }
      tell({ ...studies, done: true });
    },

    async other({ spec, models }, tell) {
      const due = every(100);
      const options = { models, signal: cancellation.signal };
      const onProgress = ({ fraction }: Progress): unknown =>
        due() && tell({ progress: 0.9 * fraction });
      if (spec.problem === 'path')
        return tell({ progress: 1, solved: await solveSpec(spec, { ...options, onProgress }) });
      const analysis = await programAnalysis(spec, cancellation);
      const solved = await solveSpec(spec, { ...options, onProgress }, analysis);
      const checked = await checkSpec(spec, options, analysis);
      return tell({
        progress: 1,
        solved,
        checked,
        picture: await programPicture(analysis, spec, models),
      });
    },
  };
}
