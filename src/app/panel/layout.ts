// The whole panel, from the state.
import { writtenLimits } from '../../scenario/beam/limits.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import { isBar } from '../state/layout.js';
import type { View } from '../state/store.js';
import { AIMS, aimControls, objectiveOf } from './aimControls.js';
import { checkControls } from './checkControls.js';
import { folder, type Control } from './controls.js';
import { fieldsOf } from './fields.js';
import { loadControls } from './loadControls.js';
import { materialControls } from './materialControls.js';
import { moreControls } from './moreControls.js';
import { sectionControls } from './sectionControls.js';
import { spanControls } from './spanControls.js';
import { sectionSummary } from './summaries.js';

export function panelControls(scenario: BeamScenarioV3, view: View): Control[] {
  const fields = fieldsOf(scenario, view);
  const open = true;
  return [
    folder('spans', 'Spans', () => spanControls(fields), {
      open,
      summary: fields.shown(scenario.length, 'span'),
    }),
    folder('loads', 'Loads', () => loadControls(fields), {
      open,
      summary: String(scenario.loads.length),
    }),
    folder('section', 'Section', () => sectionControls(fields, ['section']), {
      open: !isBar(scenario),
      summary: sectionSummary(fields, scenario.section),
    }),
    folder('materials', 'Materials', () => materialControls(fields), {
      open,
      summary: Object.keys(scenario.materials).join(', '),
    }),
    folder('checks', 'Checks', () => checkControls(fields), {
      open,
      summary: String(writtenLimits(scenario.limits).length),
    }),
    folder('objective', 'Aim', () => aimControls(fields), {
      open,
      summary: AIMS[objectiveOf(scenario).type].toLowerCase(),
    }),
    folder('more', 'More', () => moreControls(fields, view), {
      summary: 'models, assurance, title block',
    }),
  ];
}
