// The work behind the app's tabs. None of it is done until its tab is opened.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type { Design } from '../decision/core/design.js';
import type { ModelName } from '../decision/models/model.js';
import { every } from '../numeric/cancellation.js';
import { weakMemo } from '../numeric/memo.js';
import { bestBy, indices, type Range } from '../numeric/vector.js';
import type { MaximalDesigns } from '../optimise/optimiser.js';
import type { Beam } from '../problems/beam/beam.js';
import { alternatives, type Alternatives } from './alternatives.js';
import { assuranceCurve, type CurvePoint } from './assurance.js';
import { cutList, type CutList } from './cuts.js';
import { diagramsOf, type Diagrams } from './diagrams.js';
import { existingOf, type Existing } from './existing.js';
import { designMap, MAP_SIZE, type MapPoint } from './map.js';
import { penaltyStudy, type Answered, type PenaltyStudy } from './penalty.js';
import { testValues, type TestValue } from './testValues.js';
import { utilisationCurve, type UtilisationCurve } from './utilisationCurve.js';

/** What follows quickly from an answer. */
export type DetailJob = { beam: Beam; models: ModelName[] } & (
  | { topic: 'alternatives' }
  | { topic: 'rating'; design: Design; reliability: number }
  | { topic: 'cuts'; design: Design; step: number }
  | { topic: 'diagrams' | 'more'; design: Design; check?: number }
);

export interface CheckChances {
  check: number;
  /** Its utilisation over the interval box. */
  range: Range;
  curves: UtilisationCurve[];
}

export interface Details {
  progress: number;
  alternatives?: Alternatives;
  cuts?: CutList;
  existing?: Existing;
  diagrams?: Diagrams;
  chances?: CheckChances;
}

/** What takes many solves, and does not depend on the design that is selected. */
export type StudyJob = { beam: Beam } & (
  { topic: 'costs'; models: ModelName[]; answered: Answered } | { topic: 'more' }
);

export interface CostStudy {
  curves: Partial<Record<ModelName, CurvePoint[]>>;
  penalty?: PenaltyStudy;
  tests?: TestValue[];
}

export interface MaximalStudy {
  map?: MapPoint[];
  /** Whether the map's verdicts are proved. */
  exact: boolean;
  /** Null under a model that has no safe design, and so rules none out. */
  sets?: Partial<Record<'interval' | 'possibility', MaximalDesigns | null>>;
}

export interface Studies {
  progress: number;
  costs?: CostStudy;
  maximal?: MaximalStudy;
}

/** Parts are handed over no more often than this, so that the page stays free. */
const PERIOD_MS = 200;

/** What has been finished for an analysis, so that going back to a tab costs nothing. */
const finished = weakMemo((_analysis: BeamAnalysis) => ({
  tables: new Map<string, Alternatives>(),
  studies: new Map<string, Studies>(),
}));

async function checkChances(
  analysis: BeamAnalysis,
  { models, design, check: chosen }: DetailJob & { topic: 'diagrams' | 'more' },
  onProgress: (fraction: number) => void,
): Promise<CheckChances> {
  const { checks } = await analysis.utilisations(design);
  const check = chosen ?? bestBy(indices(checks.length), (i) => checks[i].range[1]);
  // Intervals say only what the range does.
  const drawn = models.length > 1 ? models.filter((model) => model !== 'interval') : models;
  const curves: UtilisationCurve[] = [];
  for (const model of drawn) {
    const partly = (fraction: number): void =>
      onProgress((curves.length + fraction) / drawn.length);
    curves.push(await utilisationCurve(analysis, model, design, check, partly));
  }
  return { check, range: checks[check].range, curves };
}

export async function runDetails(
  analysis: BeamAnalysis,
  job: DetailJob,
  tell: (part: Details) => void,
): Promise<void> {
  const due = every(PERIOD_MS);
  const { models } = job;
  const found: Details = { progress: 1 };
  if (job.topic === 'cuts') found.cuts = await cutList(analysis, models, job.design, job.step);
  else if (job.topic === 'rating')
    found.existing = await existingOf(analysis, job.design, job.reliability);
  else if (job.topic === 'alternatives') {
    const { tables } = finished(analysis);
    const partly = (part: Alternatives): unknown =>
      due() && tell({ alternatives: part, progress: part.rows.length / (part.total + 1) });
    found.alternatives =
      tables.get(models.join()) ?? (await alternatives(analysis, models, partly));
    tables.set(models.join(), found.alternatives);
  } else if (job.topic === 'diagrams')
    found.diagrams = await diagramsOf(analysis, job.design, job.check);
  else
    found.chances = await checkChances(
      analysis,
      job,
      (done) => due() && tell({ progress: 0.99 * done }),
    );
  tell(found);
}

async function studyCosts(
  analysis: BeamAnalysis,
  { models, answered }: StudyJob & { topic: 'costs' },
  tell: (part: Studies) => void,
): Promise<Studies> {
  const others = models.filter((model) => model !== 'interval' && model !== 'possibility');
  const possibility = await assuranceCurve(analysis, 'possibility');
  const costs: CostStudy = { curves: { possibility } };
  let steps = 0;
  const step = (): void => tell({ costs, progress: ++steps / (others.length + 3) });
  step();
  costs.penalty = await penaltyStudy(analysis, possibility, answered);
  step();
  costs.tests = await testValues(analysis);
  for (const model of others) {
    step();
    costs.curves[model] = await assuranceCurve(analysis, model);
  }
  return { costs, progress: 1 };
}

/** A finite set has its table of alternatives instead, and a map would mix unlike sections. */
async function studyMaximal(
  analysis: BeamAnalysis,
  tell: (part: Studies) => void,
): Promise<Studies> {
  const { kind, problem, optimiser } = analysis;
  const maximal: MaximalStudy = { exact: problem.provedOptimum, sets: {} };
  const due = every(PERIOD_MS);
  const reached = (progress: number): void => tell({ maximal, progress });
  const models = kind === 'finite' ? [] : (['interval', 'possibility'] as const);
  for (const model of models) if (!(await optimiser(model).maximin())) maximal.sets![model] = null;
  if (kind === 'lengths') {
    const map: MapPoint[] = (maximal.map = []);
    for await (const point of designMap(analysis))
      if (map.push(point) === 20 || due()) reached((0.6 * map.length) / MAP_SIZE);
  }
  for (const [i, model] of models.entries()) {
    if (maximal.sets![model] === null) continue;
    reached(0.6 + 0.19 * i);
    maximal.sets![model] = await optimiser(model).maximalSet(
      (fraction) => due() && reached(0.6 + 0.19 * (i + fraction)),
    );
  }
  return { maximal, progress: 1 };
}

export async function runStudy(
  analysis: BeamAnalysis,
  job: StudyJob,
  tell: (part: Studies) => void,
): Promise<void> {
  const { studies } = finished(analysis);
  const key = JSON.stringify({ ...job, beam: undefined });
  if (!studies.has(key)) {
    const study =
      job.topic === 'costs' ? studyCosts(analysis, job, tell) : studyMaximal(analysis, tell);
    studies.set(key, await study);
  }
  tell(studies.get(key)!);
}
