// The reader of test results is large, so it is fetched apart from the other dialogs.
import type { VNode } from 'preact';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import { display } from '../../units/display.js';
import { isBar } from '../state/layout.js';
import type { Dialog, State } from '../state/store.js';
import { useModule } from '../view/parts.js';
import { paletteOf } from '../work/theme.js';
import { CommonMaterials } from './CommonMaterials.js';
import { New } from './New.js';
import { Sections } from './Sections.js';
import { Share } from './Share.js';
import { SwitchToRules } from './SwitchToRules.js';

export function Dialogs({ state, dialog }: { state: State; dialog: Dialog }): VNode | undefined {
  const tests = useModule(() => import('./Results.js'), dialog.kind === 'results');
  const scenario = state.work.scenario as BeamScenarioV3;
  const names = Object.keys(scenario.materials ?? {});
  const units = display(state.view.units);
  switch (dialog.kind) {
    case 'share':
      return <Share link={dialog.link} />;
    case 'new':
      return <New units={units.system} />;
    case 'rules':
      return <SwitchToRules scenario={scenario} units={units.system} />;
    case 'sections':
      return <Sections scenario={scenario} path={dialog.path} units={units} />;
    case 'materials':
      return (
        <CommonMaterials names={names} units={units} kind={isBar(scenario) ? 'bar' : 'beam'} />
      );
    default:
      return (
        tests && (
          <tests.Results {...dialog} names={names} units={units} palette={paletteOf(state)} />
        )
      );
  }
}
