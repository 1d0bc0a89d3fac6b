// One place that shows any work under way, and stops it.
import type { VNode } from 'preact';
import { state as latest, type State } from '../state/store.js';
import { cancelReport } from '../work/reportQueue.js';
import { cancelSolving, resumeSolving } from '../work/solving.js';

/** What is being waited for, and how far it has got. The bar has no end while that is unknown. */
function underWay({ status, tasks = {}, answer, other, spec }: State): [string, number] | null {
  if (tasks.report !== undefined) return ['Writing the report…', tasks.report];
  if (status === 'working') {
    const { progress = 0 } = (spec?.problem === 'beam' ? answer : other) ?? {};
    const judging = spec?.problem === 'beam' && answer?.beam === spec && progress < 1;
    return [judging ? 'Looking for rivals…' : 'Working…', progress];
  }
  const progress = tasks.studies ?? tasks.details;
  return progress === undefined ? null : ['Working on this tab…', progress];
}

const cancel = (): void => (latest().tasks?.report === undefined ? cancelSolving : cancelReport)();

export function Progress({ state }: { state: State }): VNode {
  const work = underWay(state);
  if (work) {
    const [text, fraction] = work;
    return (
      <span class="progress shown">
        {text}
        <progress
          aria-label="Progress"
          value={fraction > 0 && fraction < 1 ? fraction : undefined}
        />
        <button type="button" class="link" aria-label="Cancel the work" onClick={cancel}>
          Cancel
        </button>
      </span>
    );
  }
  if (state.cancelled) {
    return (
      <span class="progress shown">
        Cancelled
        <button type="button" class="link" onClick={resumeSolving}>
          Resume
        </button>
      </span>
    );
  }
  const stale = state.status === 'stale';
  return <span class={stale ? 'progress shown' : 'progress'}>{stale && 'Out of date'}</span>;
}
