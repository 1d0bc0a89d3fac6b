// What holds the beam sideways between its supports.

import { fieldName } from '../../scenario/error.js';
import type { BeamScenarioV3, RestraintEntry } from '../../scenario/format.js';
import { editBeam } from '../state/edit.js';
import { along } from '../state/layout.js';
import { put } from '../state/patch.js';
import { choice, folder, menu, remover, type Control } from './controls.js';
import type { Fields } from './fields.js';
import { longestMiddle } from './loadKinds.js';
import { USUAL_FOR } from './usual.js';

const FORMS = { stretch: 'Along a stretch', every: 'At intervals', at: 'At one point' };
const EDGES = { top: 'The top edge', bottom: 'The bottom edge', both: 'Both edges' };
const HEIGHTS = { top: 'On top', centre: 'At the centre', bottom: 'At the bottom' };

const formOf = ({ at, every }: RestraintEntry): keyof typeof FORMS =>
  at !== undefined ? 'at' : every !== undefined ? 'every' : 'stretch';

function started(scenario: BeamScenarioV3, form: string): RestraintEntry {
  if (form === 'at') return { at: longestMiddle(scenario) };
  return form === 'every' ? { every: along(scenario, 0.25) } : { edge: 'top' };
}

function restraintFields(fields: Fields, entry: RestraintEntry, i: number): Control[] {
  const path = ['restraints', i];
  const form = formOf(entry);
  const stretch = [
    fields.position([...path, 'from'], 'From', { otherwise: 'the start' }),
    fields.position([...path, 'to'], 'To', { otherwise: 'the end' }),
  ];
  return [
    choice(fieldName([...path, 'edge']), 'Holds', entry.edge ?? 'both', EDGES, (edge) =>
      editBeam((copy) => put(copy, [...path, 'edge'], edge)),
    ),
    ...(form === 'every'
      ? [fields.quantity([...path, 'every'], 'Every', 'small', { usual: USUAL_FOR.spacing })]
      : []),
    ...(form === 'at'
      ? [
          fields.position([...path, 'at'], 'At'),
          fields.toggle([...path, 'clamped'], 'Clamped', 'clamped'),
        ]
      : stretch),
  ];
}

export const restraintSummary = (fields: Fields, entry: RestraintEntry): string => {
  const where = {
    at: `at ${fields.shown(entry.at, 'span')}`,
    every: `every ${fields.shown(entry.every, 'small')}`,
    stretch: (entry.from ?? entry.to) ? 'in part' : 'throughout',
  };
  return `${EDGES[entry.edge ?? 'both']?.replace('The ', '').toLowerCase()}, ${where[formOf(entry)]}`;
};

export function restraintControls(fields: Fields): Control[] {
  const { restraints = [], loadHeight = 'top' } = fields.scenario;
  const set = (next: RestraintEntry[]): void =>
    editBeam((copy) => put(copy, ['restraints'], next.length > 0 ? next : undefined));
  return [
    ...restraints.map((entry, i) =>
      folder(
        `restraints[${i}]`,
        `${i + 1}. ${FORMS[formOf(entry)]}`,
        () => restraintFields(fields, entry, i),
        {
          open: formOf(entry) !== 'stretch' && i === restraints.length - 1,
          summary: restraintSummary(fields, entry),
          remove: remover(`restraint ${i + 1}`, () => set(restraints.toSpliced(i, 1))),
        },
      ),
    ),
    menu('add restraint', 'Add a restraint', FORMS, (form) =>
      set([...restraints, started(fields.scenario, form)]),
    ),
    choice(
      'loadHeight',
      'Loads act',
      loadHeight,
      HEIGHTS,
      (next) => editBeam((copy) => put(copy, ['loadHeight'], next)),
      'restraint',
    ),
  ];
}
