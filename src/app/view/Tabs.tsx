// The tabs under the answer. Each is fetched when it is first opened.
import type { VNode } from 'preact';
import type { Display } from '../../units/display.js';
import type { Shown } from '../state/designs.js';
import { update, type State, type Tab } from '../state/store.js';
import { openTab, tabsFor, tabTitle } from '../state/tabs.js';
import type { TabProps } from '../tabs/props.js';
import { useModule } from './parts.js';

const CONTENTS: Record<Tab, () => Promise<{ Content(props: TabProps): VNode }>> = {
  rating: () => import('../tabs/Rating.js'),
  reactions: () => import('../tabs/Reactions.js'),
  diagrams: () => import('../tabs/Diagrams.js'),
  alternatives: () => import('../tabs/Alternatives.js'),
  costs: () => import('../tabs/Costs.js'),
  cuts: () => import('../tabs/Cuts.js'),
  more: () => import('../tabs/More.js'),
};

function Loaded({ tab, ...props }: TabProps & { tab: Tab }): VNode | undefined {
  const module = useModule(CONTENTS[tab]);
  return module && <module.Content {...props} />;
}

function onKeyDown(event: KeyboardEvent, tabs: Tab[], from: number): void {
  const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  const tab = tabs.at(to % tabs.length)!;
  update({ tab });
  document.getElementById(`tab-${tab}`)!.focus();
}

export function Tabs(props: { state: State; shown: Shown; units: Display }): VNode {
  const [tabs, open] = [tabsFor(props.shown.beam), openTab(props.state, props.shown.beam)];
  const { tasks, status, cancelled } = props.state;
  const busy = status !== 'current' || (tasks?.details ?? tasks?.studies) !== undefined;
  return (
    <div class="tabs">
      <div role="tablist" aria-label="More about the answer">
        {tabs.map((tab, i) => (
          <button
            type="button"
            role="tab"
            id={`tab-${tab}`}
            aria-selected={tab === open}
            tabIndex={tab === open ? 0 : -1}
            onClick={() => update({ tab })}
            onKeyDown={(event) => onKeyDown(event, tabs, i)}
          >
            {tabTitle(tab, props.shown.beam)}
          </button>
        ))}
      </div>
      <div
        role="tabpanel"
        aria-labelledby={`tab-${open}`}
        data-studies={cancelled ? 'cancelled' : busy ? 'working' : 'done'}
      >
        <Loaded key={open} tab={open} {...props} />
      </div>
    </div>
  );
}
