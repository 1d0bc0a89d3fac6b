// The selected design's lengths, in whole steps.
import type { VNode } from 'preact';
import { withChoices } from '../../problems/beam/model/beam.js';
import { cutTable, cutVerdict, DEFAULT_STEP } from '../../report/tables.js';
import { entryTitle } from '../../report/words.js';
import { readStep } from '../../scenario/step.js';
import { unitShown, withUnit } from '../panel/typed.js';
import { setView } from '../state/store.js';
import { Field, Help, Table } from '../view/parts.js';
import { waitingText, type TabProps } from './props.js';

export function Content({ state, shown, units }: TabProps): VNode {
  const { view, details } = state;
  const step = view.step ?? DEFAULT_STEP[view.units];
  const reading = readStep(step, shown.beam.length);
  const { cuts, job, old } = details ?? {};
  const beam =
    job?.topic === 'cuts' && withChoices(job.beam, job.design.slice(job.beam.segments.length));
  const verdict = cuts && beam ? cutVerdict(beam, cuts, units) : undefined;
  const commit = (text: string): void =>
    setView({
      step: text.trim() ? withUnit(text, unitShown(step, 'small', view.units)) : undefined,
    });
  return (
    <section class={old ? 'card cuts old' : 'card cuts'} aria-label="Cut list">
      <div class="card-head">
        <h3>
          {entryTitle(shown.selected)} <Help term="cutList" />
        </h3>
        <label>
          Step{' '}
          <Field
            label="Step of the cut list"
            value={step}
            invalid={'problem' in reading}
            onCommit={commit}
          />
        </label>
      </div>
      {cuts && beam && <Table label="Lengths to cut" table={cutTable(beam, cuts, units)} />}
      <p class="problem" role="status">
        {'problem' in reading ? reading.problem : verdict?.warning}
      </p>
      <p class="note">{verdict?.text ?? waitingText(state)}</p>
    </section>
  );
}
