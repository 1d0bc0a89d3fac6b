// The whole panel, from the state.
import { STANDARD_TITLES } from '../../report/words.js';
import { writtenLimits } from '../../scenario/beam/limits.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import { isBar } from '../state/layout.js';
import { formOf } from '../state/sections.js';
import type { View } from '../state/store.js';
import { AIMS, aimControls, objectiveOf } from './aimControls.js';
import { checkControls } from './checkControls.js';
import { folder, type Control } from './controls.js';
import { fieldsOf } from './fields.js';
import { loadControls } from './loadControls.js';
import { loadTestControls } from './loadTestControls.js';
import { materialControls } from './materialControls.js';
import { moreControls } from './moreControls.js';
import { restraintControls, restraintSummary } from './restraintControls.js';
import { sectionControls } from './sectionControls.js';
import { spanControls } from './spanControls.js';
import { sectionSummary } from './summaries.js';

export function panelControls(scenario: BeamScenarioV3, view: View): Control[] {
  const fields = fieldsOf(scenario, view);
  const open = true;
  const { rules, limits, restraints = [], segments, section, loadTests } = scenario;
  const buckles = !isBar(scenario) && (rules ?? limits?.buckling ?? restraints[0]);
  const onePiece =
    segments.length === 1 &&
    typeof segments[0].material === 'string' &&
    !['family', 'oneOf'].includes(formOf(segments[0].section ?? section ?? ''));
  return [
    folder('spans', 'Spans', () => spanControls(fields), {
      open,
      summary: fields.shown(scenario.length, 'span'),
    }),
    folder('loads', 'Loads', () => loadControls(fields), {
      open,
      summary: String(scenario.loads.length),
    }),
    ...(buckles
      ? [
          folder('restraints', 'Held by', () => restraintControls(fields), {
            open,
            summary:
              restraints.map((one) => restraintSummary(fields, one)).join('; ') ||
              'the supports alone',
          }),
        ]
      : []),
    folder('section', 'Section', () => sectionControls(fields, ['section']), {
      open: !isBar(scenario),
      summary: sectionSummary(fields, scenario.section),
    }),
    folder('materials', 'Materials', () => materialControls(fields), {
      open,
      summary: Object.keys(scenario.materials).join(', '),
    }),
    ...(loadTests || onePiece
      ? [
          folder('loadTests', 'Load tests', () => loadTestControls(fields), {
            open,
            summary: String(loadTests?.length ?? 'none'),
          }),
        ]
      : []),
    folder('checks', 'Checks', () => checkControls(fields), {
      open,
      summary: rules ? STANDARD_TITLES[rules.standard] : String(writtenLimits(limits).length),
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
