// The materials and the segments.
import { defaultColour } from '../../report/palette.js';
import { fieldName, type Path } from '../../scenario/error.js';
import { LIMITS } from '../../scenario/limits.js';
import type { BeamScenario } from '../../scenario/types.js';
import { editBeam } from '../state/edit.js';
import { addMaterial, moveMaterial, removeMaterial, renameMaterial } from '../state/materials.js';
import { update } from '../state/store.js';
import { buttons, choice, folder, type Control } from './controls.js';
import { listButtons, put, swap, type Fields } from './fields.js';
import { modulusControls } from './modulusControls.js';
import { sectionControls } from './sectionControls.js';

const TREATMENTS = {
  interval: 'Interval',
  possibility: 'Possibility',
  probability: 'Probability',
  pbox: 'P-box',
};

function colourOf({ materials }: BeamScenario, name: string): string | undefined {
  const index = Object.keys(materials).indexOf(name);
  return index < 0 ? undefined : (materials[name].colour ?? defaultColour(index));
}

function costField(fields: Fields, path: Path, otherwise: string): Control {
  const { units } = fields;
  return fields.price([...path, 'costPerMetre'], `Cost per ${units.unit('span')}`, {
    otherwise,
    per: 'span',
  });
}

function materialFields(fields: Fields, name: string, index: number): Control[] {
  const { scenario } = fields;
  const path = ['materials', name];
  const id = fieldName(path);
  const store = (key: string, value: string, gesture?: string): void =>
    editBeam((copy) => put(copy, [...path, key], value), gesture);
  const details = (): Control[] => [
    {
      kind: 'text',
      id: `${id} name`,
      label: 'Name',
      value: name,
      set: (text) => renameMaterial(name, text.trim()),
    },
    fields.quantity([...path, 'density'], 'Density', 'density', { otherwise: 'not given' }),
    {
      kind: 'colour',
      id: `${id}.colour`,
      label: 'Colour',
      value: colourOf(scenario, name)!,
      set: (colour) => store('colour', colour, `${id}.colour`),
    },
    fields.toggle([...path, 'oneBatch'], 'One batch', 'oneBatch'),
    choice(
      `${id}.treatAs`,
      'If mixed, as',
      scenario.materials[name].treatAs ?? 'interval',
      TREATMENTS,
      (kind) => store('treatAs', kind),
      'mixed',
    ),
    listButtons(name, index, Object.keys(scenario.materials).length, {
      idAt: (i) => `material ${i} buttons`,
      move: (to) => moveMaterial(index, to),
      remove: () => removeMaterial(name),
    }),
  ];
  return [
    ...(scenario.objective.type === 'cost' ? [costField(fields, path, 'not given')] : []),
    ...modulusControls(fields, name),
    folder(`material ${index} details`, 'Name, colour and more', details),
    buttons(`${id} import`, {
      label: 'From test results…',
      title: `Take the modulus of ${name} from test results`,
      run: () => update({ dialog: { kind: 'results', material: name } }),
    }),
  ];
}

export function materialControls(fields: Fields): Control[] {
  const { scenario, units } = fields;
  const names = Object.keys(scenario.materials);
  const modulus = {
    min: units.text(60e9, 'modulus', 2),
    likely: units.text(70e9, 'modulus', 2),
    max: units.text(80e9, 'modulus', 2),
  };
  return [
    ...names.map((name, i) =>
      folder(`material ${i}`, name, () => materialFields(fields, name, i), {
        colour: colourOf(scenario, name),
        open: i === names.length - 1,
      }),
    ),
    buttons(
      'add material',
      {
        label: 'Add a material',
        run: () => addMaterial('new material', { modulus, density: units.text(2700, 'density') }),
      },
      {
        label: 'Common ones…',
        title: 'Pick from common materials',
        run: () => update({ dialog: { kind: 'materials' } }),
      },
    ),
  ];
}

/** Does the same to the segments and to each design's lengths. */
function editSegments(change: (list: unknown[], isSegments: boolean) => void): void {
  editBeam(({ segments, designs = [] }) => {
    change(segments, true);
    for (const { lengths } of designs) change(lengths, false);
  });
}

function segmentFields(fields: Fields, i: number): Control[] {
  const { scenario } = fields;
  const path = ['segments', i];
  const actions = {
    move: (to: number): void => editSegments((list) => swap(list, i, to)),
    remove: (): void => editSegments((list) => void list.splice(i, 1)),
  };
  return [
    choice(
      `segments[${i}].material`,
      'Material',
      scenario.segments[i].material,
      Object.keys(scenario.materials),
      (name) => editBeam((copy) => put(copy, [...path, 'material'], name)),
    ),
    fields.quantity([...path, 'minLength'], 'Shortest', 'span', { otherwise: '0' }),
    fields.quantity([...path, 'maxLength'], 'Longest', 'span', { otherwise: 'any' }),
    ...sectionControls(fields, [...path, 'section'], true),
    ...(scenario.objective.type === 'cost' ? [costField(fields, path, "the material's")] : []),
    listButtons(`segment ${i + 1}`, i, scenario.segments.length, {
      ...actions,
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
    editSegments((list, isSegments) => void list.push(isSegments ? structuredClone(model) : '0 m'));
  return [
    ...segments.map(({ material }, i) =>
      folder(`segments[${i}]`, `${i + 1}. ${material}`, () => segmentFields(fields, i), {
        colour: colourOf(scenario, material),
      }),
    ),
    buttons('add segment', {
      label: 'Add a segment',
      disabled: segments.length >= LIMITS.segments,
      run: add,
    }),
  ];
}
