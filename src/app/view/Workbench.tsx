// The screen for a beam.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { BeamScenario } from '../../scenario/types.js';
import { trailTo } from '../panel/controls.js';
import { panelControls } from '../panel/layout.js';
import { Panel, revealField } from '../panel/Panel.js';
import { shownOf } from '../state/designs.js';
import type { State } from '../state/store.js';
import { Main, type Locate } from './Messages.js';
import { Results } from './Results.js';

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
