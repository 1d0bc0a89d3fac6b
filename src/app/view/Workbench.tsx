// The screen for a beam.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { labelOf, Panel, panelFaults, revealField } from '../panel/Panel.js';
import { shownOf } from '../state/designs.js';
import type { State } from '../state/store.js';
import { Main, type Locate } from './Messages.js';
import { Results } from './Results.js';

export function Workbench({ state }: { state: State }): VNode {
  const { answer, spec, view } = state;
  const shown = useMemo(() => shownOf(state), [answer?.comparison, spec, view]);
  const faults = useMemo(() => panelFaults(state), [state.faults, view]);
  const [editing, setEditing] = useState(false);
  const locate: Locate = (field) => {
    const label = labelOf(state, field);
    const reveal = (): void => {
      setEditing(true);
      requestAnimationFrame(() => revealField(field));
    };
    return label ? { label, reveal } : undefined;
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
      <Main state={{ ...state, faults }} locate={locate}>
        {shown && <Results state={state} shown={shown} />}
      </Main>
    </div>
  );
}
