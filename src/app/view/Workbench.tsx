// The screen for a beam.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { tieNote } from '../../report/answer.js';
import { NOT_CHECKED } from '../../report/words.js';
import { display } from '../../units/display.js';
import type { BeamScenario } from '../../scenario/types.js';
import { trailTo } from '../panel/controls.js';
import { panelControls } from '../panel/layout.js';
import { Panel, revealField } from '../panel/Panel.js';
import { Scene } from '../scene/Scene.js';
import { shownOf, type Shown } from '../state/designs.js';
import type { State } from '../state/store.js';
import { paletteOf } from '../work/theme.js';
import { Answer } from './Answer.js';
import { Comparison } from './Comparison.js';
import { Cuts, Inspector } from './Inspector.js';
import { Main, type Locate } from './Messages.js';
import { Help, useModule } from './parts.js';

function Results({ state, shown }: { state: State; shown: Shown }): VNode {
  const { comparison, cuts } = state.answer!;
  const { view } = state;
  const units = useMemo(() => display(view.units), [view.units]);
  const plots = useModule(() => import('../plots/Plots.js'));
  const searched = Object.values(comparison.solutions).map(({ method }) => method === 'search');
  const method = searched.every(Boolean)
    ? 'The safest bets are the best that a search found.'
    : searched.some(Boolean)
      ? 'The safest bets under distributions come from a search; the others are exact.'
      : 'The safest bets are exact.';
  return (
    <div class="results">
      <section class="card lead" aria-label="Answer">
        <Answer beam={shown.beam} comparison={comparison} units={units} />
        <Scene shown={shown} units={units} palette={paletteOf(state)} />
        <Comparison shown={shown} models={comparison.models} view={view} units={units} />
        <p class="note">
          <b>Maximal</b> <Help term="maximal" /> means that no other design beats it; a safe one can
          be beaten by a risk that pays on average. Each <b>chance</b> <Help term="chance" /> is a
          bound. {method} {tieNote(shown.beam)} {NOT_CHECKED}
        </p>
      </section>
      <div class="details">
        <Inspector shown={shown} units={units} />
        <Cuts beam={shown.beam} cuts={cuts} view={view} units={units} />
      </div>
      {plots && <plots.Plots state={state} shown={shown} units={units} />}
    </div>
  );
}

export function Workbench({ state }: { state: State }): VNode {
  const { work, answer, spec, view } = state;
  const shown = useMemo(() => shownOf(state), [answer?.comparison, spec, view]);
  const [editing, setEditing] = useState(false);
  const locate: Locate = (field) => {
    const trail = trailTo(panelControls(work.scenario as BeamScenario, view), field);
    const reveal = (): void => {
      setEditing(true);
      requestAnimationFrame(() => revealField(field));
    };
    // A fault of a whole group names the group, not its first control.
    const named = trail[0]?.id === field ? trail.slice(0, 1) : trail;
    return trail.length > 0
      ? { label: named.map(({ label }) => label).join(' › '), reveal }
      : undefined;
  };
  return (
    <div class="workbench">
      <aside class={editing ? 'editing' : undefined} aria-label="Scenario">
        <button
          type="button"
          class="panel-toggle"
          aria-expanded={editing}
          onClick={() => setEditing(!editing)}
        >
          {editing ? 'Hide the inputs' : 'Edit the inputs'}
        </button>
        <Panel state={state} />
      </aside>
      <Main state={state} locate={locate}>
        {shown && <Results state={state} shown={shown} />}
      </Main>
    </div>
  );
}
