// What the app says back about a beam: what to build, whether it passes, and the tabs.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { agreesWithRanges, tieNote } from '../../report/answer.js';
import { notCheckedText } from '../../report/notChecked.js';
import type { Comparison, Entry } from '../../studies/compare.js';
import { display } from '../../units/display.js';
import { Scene } from '../scene/Scene.js';
import type { Shown } from '../state/designs.js';
import type { State, View } from '../state/store.js';
import { selectedCheck } from '../state/tabs.js';
import { modelOfData, switchModel } from '../state/view.js';
import { paletteOf } from '../work/theme.js';
import { Answer } from './Answer.js';
import { Checks } from './Checks.js';
import { Tabs } from './Tabs.js';
import { likelyText } from '../../report/checks.js';
import { isExact } from '../../uncertainty/uncertain.js';

/** So many designs leave room for the checks on a small laptop. */
const MOST_DRAWN = { bar: 5, beam: 3 };

/** Whether it is one model's answer, and an earlier model has the same. */
function repeats(comparison: Comparison, { id, role, model, design }: Entry): boolean {
  if (role === 'maximin') return model !== 'interval' && agreesWithRanges(comparison, model!);
  const first = comparison.entries.find((entry) => entry.design.join() === design.join());
  return role === 'stiffest' && first?.id !== id;
}

/** The selected design, a rival with what it beats, and then the others in order, each answer only once. */
function drawnEntries(
  { beam, entries, selected }: Shown,
  comparison: Comparison,
  view: View,
): Entry[] {
  const wanted = entries.filter(({ id }) => [selected.id, 'rival', view.rival?.of].includes(id));
  const others = entries.filter((entry) => !wanted.includes(entry) && !repeats(comparison, entry));
  const drawn = [...wanted, ...others].slice(0, MOST_DRAWN[beam.kind]);
  return entries.filter((entry) => drawn.includes(entry));
}

export function Results({ state, shown }: { state: State; shown: Shown }): VNode {
  const { view, spec } = state;
  const answer = state.answer!;
  const { comparison } = answer;
  const suited = modelOfData(state.work.scenario);
  const units = useMemo(() => display(view.units), [view.units]);
  const drawn = useMemo(
    () => ({ ...shown, entries: drawnEntries(shown, comparison, view) }),
    [shown],
  );
  const hidden = shown.entries.some(
    (entry) => !drawn.entries.includes(entry) && !repeats(comparison, entry),
  );
  return (
    <div class={answer.beam === spec ? 'results fresh' : 'results'}>
      <section class="card lead" aria-label="Answer">
        <Answer beam={shown.beam} comparison={comparison} units={units} />
        {suited && !view.models.includes(suited) && (
          <p class="note offer">
            You gave distributions too.{' '}
            <button type="button" class="link" onClick={() => switchModel(suited, true)}>
              See what trusting them would save
            </button>
          </p>
        )}
        <Scene shown={drawn} units={units} palette={paletteOf(state)} />
        <Checks
          shown={shown}
          workings={answer.selected === shown.selected.id ? answer.checks : undefined}
          check={selectedCheck(view, shown.beam)}
          units={units}
        />
        <p class="note">
          {shown.beam.loadCases.some(({ scale }) => !isExact(scale)) && likelyText(shown.beam)}{' '}
          {notCheckedText(shown.beam)} {tieNote(shown.beam)}{' '}
          {hidden && 'Select the other designs under Alternatives.'}
        </p>
      </section>
      <Tabs state={state} shown={shown} units={units} />
    </div>
  );
}
