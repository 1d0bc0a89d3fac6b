// What the app asks of its workers. Each job hands over its findings in parts, as they come, with a
// `progress` that is 1 in the last.
import { beamAnalysis, type BeamAnalysis } from '../api/beamAnalysis.js';
import { programAnalysis } from '../api/programAnalysis.js';
import { checkSpec, solveSpec } from '../api/run.js';
import type { CheckResult, Progress, SolveResult } from '../api/types.js';
import type { ModelName } from '../decision/models/model.js';
import { every, type Cancellation } from '../numeric/cancellation.js';
import { beamKey, type Beam } from '../problems/beam/beam.js';
import type { Working } from '../problems/beam/working/working.js';
import type { Program } from '../problems/linear/program.js';
import type { Graph } from '../problems/path/graph.js';
import { bracingOf, isWeakenedByBuckling, type Bracing } from './bracing.js';
import { compare, selectedEntry, type Comparison, type ComparisonRequest } from './compare.js';
import { checkWorkings } from './detail.js';
import { programPicture, type GainCurves, type Regions } from './pictures.js';
import { reportData, type ReportData, type ReportKind } from './reportData.js';
import {
  runDetails,
  runStudy,
  type DetailJob,
  type Details,
  type Studies,
  type StudyJob,
} from './tabJobs.js';

export interface AnswerJob extends ComparisonRequest {
  beam: Beam;
  /** The entry to detail. */
  selected: string;
}

export interface Answer {
  comparison: Comparison;
  /** 1 once every verdict is in. */
  progress: number;
  /** The entry that was detailed, and each of its checks at its worst case. */
  selected: string;
  checks: Working[];
  /** It comes last of all, where it applies. */
  bracing?: Bracing;
}

export interface OtherAnswer {
  progress: number;
  solved?: SolveResult;
  checked?: CheckResult;
  picture?: GainCurves | Regions;
}

export interface Jobs {
  answer(job: AnswerJob, tell: (part: Answer) => void): Promise<void>;
  report(
    job: AnswerJob & { kind: ReportKind; step: number },
    tell: (part: { progress: number; data?: ReportData }) => void,
  ): Promise<void>;
  details(job: DetailJob, tell: (part: Details) => void): Promise<void>;
  study(job: StudyJob, tell: (part: Studies) => void): Promise<void>;
  other(
    job: { spec: Program | Graph; models: ModelName[] },
    tell: (part: OtherAnswer) => void,
  ): Promise<void>;
}

/** The jobs must run one at a time, since they share the cancellation and the last beam's analysis. */
export function createJobs(cancellation: Cancellation): Jobs {
  let last: { key: string; analysis: BeamAnalysis } | undefined;
  async function opened(beam: Beam): Promise<BeamAnalysis> {
    const key = beamKey(beam);
    if (last?.key !== key) last = { key, analysis: await beamAnalysis(beam, cancellation) };
    // The key leaves out the user's own designs, so that dragging one keeps all that is known of the rest.
    last.analysis.designs = beam.designs.map(({ name, lengths, picks }) => ({
      name,
      design: lengths.concat(picks),
    }));
    return last.analysis;
  }

  return {
    async answer({ beam, selected, ...request }, tell) {
      const analysis = await opened(beam);
      const slow = every(80);
      let worked: Pick<Answer, 'selected' | 'checks'> | undefined;
      async function answerOf(comparison: Comparison, progress: number): Promise<Answer> {
        const { id, design } = selectedEntry(comparison.entries, selected);
        if (worked?.selected !== id)
          worked = { selected: id, checks: await checkWorkings(analysis, design) };
        return { comparison, progress, ...worked };
      }
      // A short bar's verdicts take less time than showing the designs without them would.
      const quick = analysis.problem.provedOptimum && beam.segments.length <= 24;
      const comparison = await compare(analysis, request, async (part, progress) => {
        if (slow() || !(quick || worked)) tell(await answerOf(part, progress));
      });
      const whole = await answerOf(comparison, 1);
      const entry = selectedEntry(comparison.entries, selected);
      if (!isWeakenedByBuckling(beam, entry)) return tell(whole);
      tell({ ...whole, progress: 0.95 });
      return tell({ ...whole, bracing: await bracingOf(analysis, entry, whole.checks) });
    },

    async report({ beam, selected, step, kind, ...request }, tell) {
      const analysis = await opened(beam);
      const comparison = await compare(analysis, request, (_, done) =>
        tell({ progress: 0.9 * done }),
      );
      const chosen = selectedEntry(comparison.entries, selected);
      tell({ progress: 1, data: await reportData(analysis, comparison, chosen, { kind, step }) });
    },

    details: async (job, tell) => runDetails(await opened(job.beam), job, tell),
    study: async (job, tell) => runStudy(await opened(job.beam), job, tell),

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
