// Keeps the answers in step with the input.
import { beamKey, type Beam } from '../../problems/beam/beam.js';
import type { AnswerJob } from '../../studies/jobs.js';
import { state, update, type State, type View } from '../state/store.js';
import { assuranceOf, shownDesigns, stepOf } from '../state/view.js';
import { createJobQueue } from './jobQueue.js';

/** The plots wait until the input has been still for this long. */
const SETTLE_MS = 80;

const answers = createJobQueue((status) => update({ status }));
const studies = createJobQueue();
let asked: Partial<Pick<State, 'spec' | 'view'>> & { studies?: string } = {};
let timer: number | undefined;

export function answerJob(beam: Beam, view: View): AnswerJob {
  const { models, rival, selected } = view;
  return {
    beam,
    models,
    rival,
    selected,
    assurance: assuranceOf(view),
    own: shownDesigns(view, beam.designs.length),
    step: stepOf(view, beam),
  };
}

function study(beam: Beam, { models }: View): void {
  const key = beamKey(beam) + models.join();
  if (asked.studies === key && state().studies) return;
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    asked.studies = key;
    studies.run('study', { beam, models }, (part) => update({ studies: { ...part, beam } }));
  }, SETTLE_MS);
}

function stopStudying(): void {
  clearTimeout(timer);
  studies.cancel();
  asked.studies = undefined;
}

export function keepSolving({ spec, view }: State): void {
  if (spec === asked.spec && view === asked.view) return;
  asked = { ...asked, spec, view };
  clearTimeout(timer);
  if (spec?.problem !== 'beam' || asked.studies !== beamKey(spec) + view.models.join())
    stopStudying();
  update({ status: spec ? 'working' : 'stale' });
  if (!spec) answers.cancel();
  else if (spec.problem === 'beam') {
    answers.run('answer', answerJob(spec, view), (part) => {
      // The last curves stay up, marked as old, until the new ones come.
      const responses = part.responses ?? state().answer?.responses;
      update({
        answer: { ...part, responses, responsesCurrent: Boolean(part.responses), beam: spec },
        status: part.progress === 1 ? 'current' : 'working',
      });
      if (part.progress === 1) study(spec, view);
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
