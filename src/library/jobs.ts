// What the app asks of its workers. Each job hands over its findings in parts, as they come.
import { beamKey, type Beam } from '../beam/beam.js';
import type { Program } from '../linear/program.js';
import type { ModelName } from '../models/model.js';
import type { Range } from '../numeric/vector.js';
import { every, type Watch } from '../numeric/watch.js';
import type { Graph } from '../path/graph.js';
import { analyse, type Analysis } from './analysis.js';
import { compare, selectedEntry, type Comparison, type ComparisonRequest } from './compare.js';
import { cutList, type CutList } from './cuts.js';
import { designMap, type MapPoint } from './map.js';
import { programPicture, type GainCurves, type Regions } from './pictures.js';
import { checkSpec, solveSpec } from './run.js';
import {
  assuranceCurve,
  penaltyStudy,
  responseCurve,
  testValues,
  type CurvePoint,
  type PenaltyStudy,
  type ResponseCurve,
  type TestValue,
} from './studies.js';
import type { CheckResult, SolveResult } from './types.js';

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
  study(job: { beam: Beam; models: ModelName[] }, tell: (part: Studies) => void): Promise<void>;
  other(
    job: { spec: Program | Graph; models: ModelName[] },
    tell: (part: OtherAnswer) => void,
  ): Promise<void>;
}

/** The jobs must run one at a time, since they share the watch and the last beam's analysis. */
export function createJobs(watch: Watch): Jobs {
  let last: { key: string; analysis: Analysis } | undefined;
  async function opened(beam: Beam): Promise<Analysis> {
    const key = beamKey(beam);
    if (last?.key !== key) last = { key, analysis: await analyse(beam, watch) };
    return last.analysis;
  }

  return {
    async answer({ beam, selected, step, ...request }, tell) {
      const analysis = await opened(beam);
      const slow = every(80);
      const large = beam.segments.length > 24;
      const comparison = await compare(
        analysis,
        beam,
        request,
        (part, progress) => (slow() || large) && tell({ comparison: part, progress }),
      );
      const { lengths } = selectedEntry(comparison.entries, selected);
      const answer: Answer = { comparison, progress: 1 };
      if (large) tell(answer);
      answer.cuts = await cutList(analysis, request.models, lengths, step);
      tell(answer);
      const responses: ResponseCurve[] = [];
      for (const model of request.models)
        responses.push(await responseCurve(analysis, beam, model, lengths));
      tell({ ...answer, responses });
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
      studies.tests = await testValues(analysis, beam);
      const due = every(200);
      for await (const point of designMap(analysis, beam)) {
        if (studies.map!.push(point) === 20 || due()) tell(studies);
      }
      for (const model of ['interval', 'possibility'] as const) {
        tell(studies);
        const judge = analysis.judge(model);
        if (await judge.maximin()) studies.ranges![model] = await judge.maximalRanges();
      }
      for (const model of models) {
        tell(studies);
        if (model !== 'interval') curves[model] ??= await assuranceCurve(analysis, model);
      }
      tell({ ...studies, done: true });
    },

    async other({ spec, models }, tell) {
      const due = every(100);
      const options = { models, signal: watch.signal };
      const solved = await solveSpec(spec, {
        ...options,
        onProgress: ({ fraction }) => due() && tell({ progress: 0.9 * fraction }),
      });
      if (spec.problem === 'path') return tell({ progress: 1, solved });
      const checked = await checkSpec(spec, options);
      return tell({
        progress: 1,
        solved,
        checked,
        picture: await programPicture(await analyse(spec, watch), spec, models),
      });
    },
  };
}
