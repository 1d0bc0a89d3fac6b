import type { VNode } from 'preact';
import type { State } from '../state/store.js';
import { NoticeBox } from './Messages.js';
import { focusAnswer, useModule } from './parts.js';
import { Toolbar } from './Toolbar.js';
import { Workbench } from './Workbench.js';

export function App({ state }: { state: State }): VNode {
  const isBeam = 'segments' in state.work.scenario;
  const other = useModule(() => import('../other/OtherProblem.js'), !isBeam);
  const dialogs = useModule(() => import('../dialogs/Dialogs.js'), state.dialog !== undefined);
  return (
    <>
      <button type="button" class="skip" onClick={focusAnswer}>
        Skip to the answer
      </button>
      <Toolbar state={state} />
      {isBeam ? <Workbench state={state} /> : other && <other.OtherProblem state={state} />}
      <NoticeBox notice={state.notice} />
      {state.dialog && dialogs && <dialogs.Dialogs state={state} dialog={state.dialog} />}
    </>
  );
}
