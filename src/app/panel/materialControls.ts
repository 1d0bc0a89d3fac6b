// The materials: the price and modulus of each. The rest is in materialDetails.ts.
import { fieldName } from '../../scenario/error.js';
import { addMaterial, colourOf, removeMaterial } from '../state/materials.js';
import { valueAt } from '../state/patch.js';
import { update } from '../state/store.js';
import { quantities } from './amounts.js';
import { buttons, folder, remover, type Control } from './controls.js';
import type { Fields } from './fields.js';
import { gradeChoice, materialDetails, strengthControls } from './materialDetails.js';
import { mainPrice, priceField } from './priceField.js';
import { madeOfControls, segmentControls } from './segmentControls.js';
import { uncertainControls } from './uncertainControls.js';

function materialFields(fields: Fields, name: string, index: number): Control[] {
  const path = ['materials', name];
  const price = mainPrice(fields.scenario, name);
  const { strength } = fields.scenario.materials[name];
  return [
    ...(fields.scenario.rules ? [gradeChoice(fields, name)] : []),
    ...(price ? [priceField(fields, path, price, 'not given')] : []),
    ...uncertainControls(
      fields,
      quantities(fields, 'modulus', 1e10),
      [...path, 'modulus'],
      'Modulus',
    ),
    folder(
      `material ${index} strength`,
      'Strength and shear',
      () => strengthControls(fields, name),
      { summary: fields.shown(valueAt(strength, ['min']) ?? strength, 'stress') },
    ),
    folder(`material ${index} details`, 'Name, density and more', () =>
      materialDetails(fields, name, index),
    ),
    buttons(`${fieldName(path)} import`, {
      label: 'From test results…',
      title: `Take the modulus of ${name} from test results`,
      run: () => update({ dialog: { kind: 'results', material: name } }),
    }),
  ];
}

export function materialControls(fields: Fields): Control[] {
  const { scenario, units } = fields;
  const { segments } = scenario;
  const names = Object.keys(scenario.materials);
  const onePiece = segments.length === 1;
  const modulus = {
    min: units.text(60e9, 'modulus', 2),
    likely: units.text(70e9, 'modulus', 2),
    max: units.text(80e9, 'modulus', 2),
  };
  return [
    ...(onePiece && names.length > 1 ? madeOfControls(fields, 0) : []),
    ...names.map((name, i) =>
      folder(`material ${i}`, name, () => materialFields(fields, name, i), {
        colour: colourOf(scenario, name),
        open: i === names.length - 1 && !onePiece,
        remove: remover(name, () => removeMaterial(name), names.length === 1),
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
    folder('segments', `Segments (${segments.length})`, () => segmentControls(fields)),
  ];
}
