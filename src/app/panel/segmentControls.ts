// The segments: the material, bounds, section and price of each.
import { fieldName } from '../../scenario/error.js';
import { LIMITS } from '../../scenario/limits.js';
import { materialsOf } from '../state/choices.js';
import { editBeam } from '../state/edit.js';
import { colourOf } from '../state/materials.js';
import { put } from '../state/patch.js';
import { buttons, choice, folder, remover, type Control } from './controls.js';
import { listButtons, swap, type Fields } from './fields.js';
import { priceField } from './priceField.js';
import { sectionControls } from './sectionControls.js';

/** Does the same to the segments, and to each design's lengths and choices. */
function editSegments(
  change: (list: unknown[], of: 'segments' | 'lengths' | 'choices') => void,
): void {
  editBeam(({ segments, designs = [] }) => {
    change(segments, 'segments');
    for (const { lengths, choices } of designs) {
      change(lengths, 'lengths');
      if (choices) change(choices, 'choices');
    }
  });
}

/** No material can have this name. */
const ANY = '__proto__';

/** What a segment is made of: one material, or whichever of those ticked the app finds best. */
export function madeOfControls({ scenario }: Fields, i: number): Control[] {
  const { material } = scenario.segments[i];
  const names = Object.keys(scenario.materials);
  const path = ['segments', i, 'material'];
  const set = (next: unknown): void => editBeam((copy) => put(copy, path, next));
  const offered = materialsOf(scenario.segments[i]);
  const open = typeof material === 'object';
  const all = [...new Set([...names, ...offered])];
  const tick = (name: string): Control => ({
    kind: 'switch',
    id: `${fieldName(path)} ${name}`,
    label: `May be ${name}`,
    value: offered.includes(name),
    set(on) {
      const oneOf = all.filter((one) => (one === name ? on : offered.includes(one)));
      if (oneOf.length > 0) set({ oneOf });
    },
  });
  return [
    choice(
      fieldName(path),
      'Made of',
      open ? ANY : material,
      [...names, [ANY, 'Best of those ticked']],
      (name) => set(name === ANY ? { oneOf: names } : name),
    ),
    ...(open ? all.map(tick) : []),
  ];
}

function segmentFields(fields: Fields, i: number): Control[] {
  const { objective, segments } = fields.scenario;
  const path = ['segments', i];
  const priced = (objective?.type ?? 'cost') === 'cost' || segments[i].costPerMetre !== undefined;
  return [
    ...madeOfControls(fields, i),
    fields.quantity([...path, 'minLength'], 'Shortest', 'span', { otherwise: '0' }),
    fields.quantity([...path, 'maxLength'], 'Longest', 'span', { otherwise: 'any' }),
    ...sectionControls(fields, [...path, 'section']),
    ...(priced ? [priceField(fields, path, 'costPerMetre', "the material's")] : []),
    listButtons(`segment ${i + 1}`, i, segments.length, {
      move: (to) => editSegments((list) => swap(list, i, to)),
      idAt: (k) => `segments[${k}] buttons`,
    }),
  ];
}

export function segmentControls(fields: Fields): Control[] {
  const { scenario } = fields;
  const { segments } = scenario;
  // A new segment carries on the pattern.
  const model = segments.at(-2) ?? segments[0];
  const add = (): void =>
    editSegments((list, of) => {
      list.push(structuredClone({ segments: model, lengths: '0 m', choices: {} }[of]));
    });
  return [
    ...segments.map((segment, i) => {
      const names = materialsOf(segment);
      return folder(
        `segments[${i}]`,
        `${i + 1}. ${names.join(' or ')}`,
        () => segmentFields(fields, i),
        {
          colour: names.length === 1 ? colourOf(scenario, names[0]) : undefined,
          remove: remover(
            `segment ${i + 1}`,
            () => editSegments((list) => void list.splice(i, 1)),
            segments.length === 1,
          ),
        },
      );
    }),
    buttons('add segment', {
      label: 'Add a segment',
      disabled: segments.length >= LIMITS.segments,
      run: add,
    }),
  ];
}
