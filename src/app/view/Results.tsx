// What the app says back about a beam: what to build, whether it passes, and the tabs.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { withChoices } from '../../problems/beam/model/beam.js';
import { agreesWithRanges, bracingText, tieNote } from '../../report/answer.js';
import { notCheckedText } from '../../report/notChecked.js';
import { upliftText } from '../../report/reactions.js';
import type { Comparison, Entry } from '../../studies/compare.js';
import { display } from '../../units/display.js';
import { ModePicture } from '../scene/ModePicture.js';
import { Scene } from '../scene/Scene.js';
import type { Shown } from '../state/designs.js';
import type { State, View } from '../state/store.js';
import { selectedCheck } from '../state/tabs.js';
import { modelOfData, switchModel } from '../state/view.js';
import { paletteOf } from '../work/theme.js';
import { Answer } from './Answer.js';
import { Checks } from './Checks.js';
import { Tabs } from './Tabs.js';

/** So many designs leave room for the checks on a small laptop. */
const MOST_DRAWN = { bar: 5, beam: 3 };

/** Whether it is one model's answer, and an earlier model has the same. */
function repeats(comparison: Comparison, { id, role, model, design }: Entry): boolean {
  if (role === 'maximin') return model !== 'interval' && agreesWithRanges(comparison, model!);
  const first = comparison.entries.find((entry) => entry.design.join() === design.join());
  return (role === 'stiffest' || role === 'conventional') && first?.id !== id;
}

/** The selected design, a rival with what it beats, and then the others in order, each answer only once. */
function drawnEntries(
  { beam, entries, selected }: Shown,
  comparison: Comparison,
  view: View,
): Entry[] {
  const wanted = entries.filter(({ id }) => [selected.id, 'rival', view.rival?.of].includes(id));
  const others = entries.filter((entry) => !wanted.includes(entry) && !repeats(comparison, entry));
  // Designs of one piece differ only in size, which the answers give.
  const onePiece = beam.segments.length === 1;
  // The user's own designs can be dragged, so the usual calculation gives way to them.
  const last = others.filter(({ role }) => role === 'conventional');
  const drawn = [...wanted, ...others.filter((entry) => !last.includes(entry)), ...last].slice(
    0,
    onePiece ? wanted.length : MOST_DRAWN[beam.kind],
  );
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
  const check = selectedCheck(view, shown.beam);
  const workings = answer.selected === shown.selected.id ? answer.checks : undefined;
  const working = check === undefined ? undefined : workings?.[check];
  const uplift = upliftText(shown.beam, shown.selected.detail.reactions, units);
  const hidden =
    shown.beam.segments.length > 1 &&
    shown.entries.some((entry) => !drawn.entries.includes(entry) && !repeats(comparison, entry));
  return (
    <div class={answer.beam === spec ? 'results fresh' : 'results'}>
      <section class="card lead" aria-label="Answer">
        <Answer
          beam={shown.beam}
          comparison={comparison}
          selected={shown.selected.id}
          units={units}
        />
        {suited && !view.models.includes(suited) && (
          <p class="note offer">
            You gave distributions too.{' '}
            <button type="button" class="link" onClick={() => switchModel(suited, true)}>
              See what trusting them would save
            </button>
          </p>
        )}
        {(working?.buckled ?? working?.vibrating) ? (
          <ModePicture
            beam={withChoices(shown.beam, shown.selected.picks)}
            lengths={shown.selected.lengths}
            working={working}
            palette={paletteOf(state)}
          />
        ) : (
          <Scene shown={drawn} units={units} palette={paletteOf(state)} />
        )}
        <Checks shown={shown} workings={workings} check={check} units={units} />
        {uplift && <p class="advice uplift">{uplift}</p>}
        {workings && answer.bracing && (
          <p class="advice">{bracingText(shown.beam, answer.bracing, units)}</p>
        )}
        <p class="note">
          {notCheckedText(shown.beam)} {tieNote(shown.beam)}{' '}
          {hidden && 'Select the other designs under Alternatives.'}
        </p>
      </section>
      <Tabs state={state} shown={shown} units={units} />
    </div>
  );
}
