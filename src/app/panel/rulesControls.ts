// The standard, the conditions of service, and the limits on deflection and frequency that go with them.

import { isWood } from '../../problems/beam/model/beam.js';
import { combinationLists } from '../../report/checks.js';
import { SERVICE_TITLES, STANDARD_TITLES } from '../../report/words.js';
import { defaultDeflections } from '../../scenario/beam/derivedLimits.js';
import { writtenLimits } from '../../scenario/beam/limits.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import { gradeOf } from '../../scenario/materials.js';
import type { Standard } from '../../standards/rules.js';
import { editBeam } from '../state/edit.js';
import { isBar } from '../state/layout.js';
import { put } from '../state/patch.js';
import { mention, state } from '../state/store.js';
import { buttons, choice, folder, note, type Control } from './controls.js';
import type { Fields } from './fields.js';
import { hasOverhang } from './limitField.js';
import { isWholeShare } from './typed.js';
import { USUAL_FOR } from './usual.js';

function setStandard(scenario: BeamScenarioV3, standard: Standard): void {
  const ownWood = Object.values(scenario.materials).some(
    ({ kind, grade }) => !grade && isWood({ kind }),
  );
  if (ownWood && (standard === 'EN') !== (scenario.rules!.standard === 'EN'))
    mention(
      'Check the strengths of your wood: EN takes characteristic values, and the US rules take reference design values, which are far lower.',
    );
  scenario.rules!.standard = standard;
}

function woodControls(fields: Fields): Control[] {
  const { standard, serviceClass = 1 } = fields.scenario.rules!;
  return [
    choice('rules.serviceClass', 'The wood is', String(serviceClass), SERVICE_TITLES, (next) =>
      editBeam((copy) => put(copy, ['rules', 'serviceClass'], Number(next))),
    ),
    fields.toggle(['rules', 'loadSharing'], 'Load sharing', 'loadSharing'),
    ...(standard === 'EN' ? [] : [fields.toggle(['rules', 'incised'], 'Incised', 'incised')]),
  ];
}

function limitControls(fields: Fields): Control[] {
  const { standard, deflection } = fields.scenario.rules!;
  const limit = (key: string, label: string, otherwise: string): Control => ({
    ...fields.quantity(['rules', 'deflection', key], label, 'small', {
      otherwise,
      usual: USUAL_FOR.limit,
      help: key === 'variable' ? 'limit' : undefined,
    }),
    ready: isWholeShare,
  });
  const waived = deflection?.overhang === false;
  const overhangs: Control[] = [
    ...(waived ? [] : [limit('overhang', 'On overhangs', 'the same, of 2L')]),
    {
      kind: 'switch',
      id: 'overhangs waived',
      label: 'Waive on overhangs',
      value: waived,
      set: (on) =>
        editBeam((copy) => put(copy, ['rules', 'deflection', 'overhang'], on ? false : undefined)),
    },
  ];
  return [
    limit('variable', 'Sag, variable', defaultDeflections(standard).variable),
    limit('total', 'Sag, total', defaultDeflections(standard).total),
    ...(hasOverhang(fields) ? overhangs : []),
    fields.quantity(['rules', 'frequency'], 'Least frequency', 'frequency', {
      otherwise: 'not checked',
    }),
  ];
}

function combinationNotes(): Control[] {
  const { spec } = state();
  if (spec?.problem !== 'beam') return [];
  return combinationLists(spec).map(([title, texts]) =>
    note(`combinations ${title}`, `${title}: ${texts.join('; ')}.`),
  );
}

export function rulesControls(fields: Fields): Control[] {
  const { scenario } = fields;
  const wooden = Object.entries(scenario.materials).some(([name, entry]) =>
    isWood({ kind: entry.kind ?? gradeOf(name, entry)?.kind }),
  );
  function byHand(copy: BeamScenarioV3): void {
    delete copy.rules;
    if (writtenLimits(copy.limits).length === 0)
      copy.limits = isBar(copy) ? { stress: true } : { deflection: 'L/300' };
  }
  return [
    choice(
      'rules.standard',
      'Standard',
      scenario.rules!.standard,
      STANDARD_TITLES,
      (next) => editBeam((copy) => setStandard(copy, next as Standard)),
      'rules',
    ),
    ...(wooden ? woodControls(fields) : []),
    ...(isBar(scenario) ? [] : limitControls(fields)),
    folder('combinations', 'Combinations', () => [
      ...combinationNotes(),
      buttons('remove rules', {
        label: 'Write the checks by hand instead',
        run: () => editBeam(byHand),
      }),
    ]),
  ];
}
