// The segments: the material, bounds, section and price of each.
import { LIMITS } from '../../scenario/limits.js';
import { materialsOf } from '../state/choices.js';
import { editBeam } from '../state/edit.js';
import { buttons, folder, remover, type Control } from './controls.js';
import { listButtons, swap, type Fields } from './fields.js';
import { colourOf, madeOfControls, priceField } from './materialControls.js';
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
