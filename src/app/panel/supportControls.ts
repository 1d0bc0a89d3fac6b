// Each support and hinge.
import { LIMITS } from '../../scenario/limits.js';
import { editBeam } from '../state/edit.js';
import { addHinge, addSupport, isBar, supportsOf } from '../state/layout.js';
import { put } from '../state/patch.js';
import { buttons, choice, folder, remover, type Control } from './controls.js';
import type { Fields } from './fields.js';

const TYPES = { pin: 'Pin', roller: 'Roller', fixed: 'Fixed', spring: 'Spring' };
const FIRST_STIFFNESS = { SI: '1000 kN/m', US: '5 kip/in' };
/** A longer list starts with its folders closed. */
const FEW = 4;

export function supportControls(fields: Fields): Control[] {
  const { scenario, units } = fields;
  const { hinges = [] } = scenario;
  const supports = supportsOf(scenario);
  const open = supports.length + hinges.length <= FEW;
  const stiffness = FIRST_STIFFNESS[units.system];
  const setSupports = (next: unknown[]): void => editBeam((copy) => put(copy, ['supports'], next));
  const supportFields = (i: number): Control[] => [
    choice(`supports[${i}].type`, 'Type', supports[i].type, TYPES, (type) =>
      editBeam((copy) => {
        const { at, bearingLength } = supports[i] as { at: string; bearingLength?: string };
        const next = {
          type,
          at,
          ...(type !== 'fixed' && bearingLength && { bearingLength }),
          ...(type === 'spring' && { stiffness }),
        };
        put(copy, ['supports'], supports.with(i, next as (typeof supports)[number]));
      }),
    ),
    fields.position(['supports', i, 'at'], 'At', {
      value: supports[i].at,
      store: (copy, at) => put((copy.supports = supportsOf(copy)), [i, 'at'], at),
    }),
    ...(supports[i].type === 'spring' || 'stiffness' in supports[i]
      ? [fields.quantity(['supports', i, 'stiffness'], 'Stiffness', 'stiffness', { slider: true })]
      : []),
    ...(scenario.rules && supports[i].type !== 'fixed'
      ? [
          fields.quantity(['supports', i, 'bearingLength'], 'Bearing length', 'small', {
            otherwise: 'not checked',
          }),
        ]
      : []),
  ];
  const removeHinge = (i: number): void =>
    editBeam((copy) =>
      put(copy, ['hinges'], hinges.length > 1 ? hinges.toSpliced(i, 1) : undefined),
    );
  const full = supports.length >= LIMITS.supports;
  return [
    ...supports.map(({ type }, i) =>
      folder(`supports[${i}]`, `${i + 1}. ${TYPES[type] ?? 'Support'}`, () => supportFields(i), {
        open,
        summary: fields.shown(supports[i].at, 'span'),
        remove: remover(
          `support ${i + 1}`,
          () => setSupports(supports.toSpliced(i, 1)),
          supports.length === 1,
        ),
      }),
    ),
    ...hinges.map((at, i) =>
      folder(`hinge ${i}`, `Hinge ${i + 1}`, () => [fields.position(['hinges', i], 'At')], {
        open,
        summary: fields.shown(at, 'span'),
        remove: remover(`hinge ${i + 1}`, () => removeHinge(i)),
      }),
    ),
    ...(isBar(scenario)
      ? []
      : [
          buttons(
            'add support',
            {
              label: '+ Support',
              title: 'Add a support',
              disabled: full,
              run: () => editBeam(addSupport),
            },
            {
              label: '+ Spring',
              title: 'Add a spring',
              disabled: full,
              run: () => editBeam((copy) => addSupport(copy, stiffness)),
            },
            {
              label: '+ Hinge',
              title: 'Add a hinge',
              disabled: hinges.length >= LIMITS.hinges,
              run: () => editBeam(addHinge),
            },
          ),
        ]),
  ];
}
