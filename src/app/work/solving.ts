// Keeps the answers in step with the input. Of the tabs, only the open one is worked out.
import { beamKey, type Beam } from '../../problems/beam/beam.js';
import { selectedEntry } from '../../studies/compare.js';
import type { Answer, AnswerJob } from '../../studies/jobs.js';
import type { Answered } from '../../studies/penalty.js';
import type { DetailJob, StudyJob } from '../../studies/tabJobs.js';
import { state, update, type State, type View } from '../state/store.js';
import { openTab, selectedCheck, setTask } from '../state/tabs.js';
import { assuranceOf, shownDesigns, stepOf } from '../state/view.js';
import { createJobQueue, type JobQueue } from './jobQueue.js';

/** The studies wait until the input has been still for this long. */
const SETTLE_MS = 80;

/** The tasks of the tabs, each with the queue that it was last given to. */
const queues: Partial<Record<'details' | 'studies', JobQueue>> = {};

/** Tells whichever task is on this queue that it was given up, or taken up again. Else it is the answer. */
function onStatus(queue: JobQueue, status: 'stale' | 'working'): void {
  const task = (['details', 'studies'] as const).find((name) => queues[name] === queue);
  if (task) setTask(task, status === 'stale' ? undefined : 0);
  else update({ status });
}

/** The second worker lets a tab be worked out while the first still looks for rivals. */
const answers: JobQueue = createJobQueue((status) => onStatus(answers, status));
const second: JobQueue = createJobQueue((status) => onStatus(second, status));

/** What each job was last started for. */
interface Asked extends Partial<Pick<State, 'spec' | 'view' | 'tab'>> {
  answer?: string;
  details?: string;
  studies?: string;
}
let asked: Asked = {};
let timer: number | undefined;

export function answerJob(beam: Beam, view: View): AnswerJob {
  const { models, rival, selected } = view;
  const own = shownDesigns(view, beam.designs.length);
  return { beam, models, rival, selected, assurance: assuranceOf(view), own, conventional: true };
}

/** The assurance of a rating, unless the user requires another. */
const USUAL_ASSURANCE = 0.95;

function detailJob(now: State, beam: Beam, answer: Answer): DetailJob | null {
  const [view, tab] = [now.view, openTab(now, beam)];
  const { models, entries } = answer.comparison;
  const common = { beam, models, design: selectedEntry(entries, answer.selected).design };
  const check = selectedCheck(view, beam);
  if (tab === 'rating')
    return { ...common, topic: tab, reliability: assuranceOf(view)?.level ?? USUAL_ASSURANCE };
  if (tab === 'cuts') return { ...common, topic: tab, step: stepOf(view, beam) };
  if (tab === 'diagrams' || tab === 'more') return { ...common, topic: tab, check };
  return tab === 'alternatives' && beam.choices.length > 0 ? { beam, models, topic: tab } : null;
}

function answeredOf({ comparison: { solutions, entries } }: Answer): Answered {
  const answered: Answered = {};
  for (const model of ['interval', 'possibility'] as const) {
    if (!solutions[model]) continue;
    const { maximin } = solutions[model];
    const { design, gain } = selectedEntry(entries, model);
    answered[model] = maximin ? { design, gain, assurance: maximin.lowerProbability } : null;
  }
  return answered;
}

function studyJob(now: State, beam: Beam, answer: Answer): StudyJob | null {
  const tab = openTab(now, beam);
  if (tab === 'more') return { beam, topic: tab };
  const { models } = answer.comparison;
  return tab === 'costs' ? { beam, topic: tab, models, answered: answeredOf(answer) } : null;
}

const keyOf = (job: { beam: Beam } | null): string | undefined =>
  job ? beamKey(job.beam) + JSON.stringify({ ...job, beam: undefined }) : undefined;

function stop(task: 'details' | 'studies'): void {
  const { details } = state();
  if (task === 'studies') clearTimeout(timer);
  else if (details && !details.old) update({ details: { ...details, old: true } });
  queues[task]?.cancel();
  queues[task] = asked[task] = undefined;
  setTask(task, undefined);
}

/** These wait for the first worker: the options use its verdicts, and the second has the studies. */
const followsAnswer = ({ topic }: DetailJob): boolean =>
  topic === 'alternatives' || topic === 'more';

/** Whether this job's result is there, or on its way. Opening a scenario drops the results, even for the same one. */
function isInHand(task: 'details' | 'studies', job: { beam: Beam } | null): boolean {
  const now = state();
  return keyOf(job) === asked[task] && (!job || (now[task] ?? now.tasks?.[task]) !== undefined);
}

function keepDetails(job: DetailJob | null): void {
  if (isInHand('details', job)) return;
  stop('details');
  if (!job || (followsAnswer(job) && state().status !== 'current')) return;
  asked.details = keyOf(job);
  setTask('details', 0);
  queues.details = followsAnswer(job) ? answers : second;
  queues.details.run('details', job, ({ progress, ...found }) => {
    if (Object.keys(found).length > 0) update({ details: { ...found, job } });
    setTask('details', progress < 1 ? progress : undefined);
    if (progress === 1) queues.details = undefined;
  });
}

function keepStudies(job: StudyJob | null): void {
  if (isInHand('studies', job)) return;
  stop('studies');
  if (!job) return;
  asked.studies = keyOf(job);
  setTask('studies', 0);
  timer = window.setTimeout(() => {
    queues.studies = second;
    second.run('study', job, (part) => {
      update({ studies: { ...part, beam: job.beam } });
      setTask('studies', part.progress < 1 ? part.progress : undefined);
    });
  }, SETTLE_MS);
}

function keepTab(): void {
  const now = state();
  const { answer, spec } = now;
  if (!answer || answer.beam !== spec) return;
  const study = studyJob(now, answer.beam, answer);
  // What is no longer wanted must leave the second worker before anything is given to it.
  if (!study) keepStudies(null);
  keepDetails(detailJob(now, answer.beam, answer));
  keepStudies(study);
}

function solve(spec: State['spec'], view: View): void {
  if (queues.details) stop('details');
  if (spec?.problem !== 'beam' || !asked.studies?.startsWith(beamKey(spec))) stop('studies');
  update({ status: spec ? 'working' : 'stale' });
  if (!spec) answers.cancel();
  else if (spec.problem === 'beam') {
    answers.run('answer', answerJob(spec, view), (part) => {
      update({
        answer: { ...part, beam: spec },
        status: part.progress === 1 ? 'current' : 'working',
      });
      keepTab();
    });
  } else {
    answers.run('other', { spec, models: view.models }, (part) => {
      const { other } = state();
      update(
        part.solved
          ? { other: { ...part, spec }, status: 'current' }
          : { other: other && { ...other, progress: part.progress } },
      );
    });
  }
}

export function keepSolving({ spec, view, tab, cancelled }: State): void {
  if (spec === asked.spec && view === asked.view && tab === asked.tab) return;
  const answer = JSON.stringify(
    spec?.problem === 'beam' ? { ...answerJob(spec, view), beam: undefined } : view.models,
  );
  const same = spec === asked.spec && answer === asked.answer;
  asked = { ...asked, spec, view, tab, answer };
  if (cancelled) update({ cancelled: false });
  if (same) keepTab();
  else solve(spec, view);
}

/** Stops all that is under way. The next change, or `resumeSolving`, takes it up again. */
export function cancelSolving(): void {
  const { status, tasks } = state();
  for (const task of ['details', 'studies'] as const) if (tasks?.[task] !== undefined) stop(task);
  if (status === 'working') {
    answers.cancel();
    asked.answer = undefined;
    update({ status: 'stale' });
  }
  update({ cancelled: true });
}

export function resumeSolving(): void {
  asked.view = undefined;
  keepSolving(state());
}
