// The materials: the price and modulus of each. The rest is in materialDetails.ts.
import { defaultColour } from '../../report/palette.js';
import { fieldName, type Path } from '../../scenario/error.js';
import type { AnyBeamScenario } from '../../scenario/format.js';
import { materialsOf } from '../state/choices.js';
import { editBeam } from '../state/edit.js';
import { addMaterial, removeMaterial } from '../state/materials.js';
import { put, valueAt } from '../state/patch.js';
import { update } from '../state/store.js';
import { buttons, choice, folder, remover, type Control, type TextControl } from './controls.js';
import { deferred } from './deferred.js';
import type { Fields } from './fields.js';
import { quantities, uncertainControls } from './uncertainControls.js';

/** In the order in which they count. */
export const PRICES = {
  costPerMetre: 'span',
  costPerCubicMetre: 'volume',
  costPerKg: 'mass',
} as const;
export type PriceKey = keyof typeof PRICES;

export function colourOf({ materials }: AnyBeamScenario, name: string): string | undefined {
  const index = Object.keys(materials).indexOf(name);
  return index < 0 ? undefined : (materials[name].colour ?? defaultColour(index));
}

export function priceField(
  fields: Fields,
  path: Path,
  key: PriceKey,
  otherwise: string,
): TextControl {
  const per = PRICES[key];
  return fields.price([...path, key], `Cost per ${fields.units.unit(per)}`, { otherwise, per });
}

/** The price that counts, or else the kind that is wanted; none when prices play no part. */
export function mainPrice(
  { objective, materials, section }: AnyBeamScenario,
  name: string,
): PriceKey | undefined {
  if (objective && objective.type !== 'cost') return undefined;
  const given = (Object.keys(PRICES) as PriceKey[]).find(
    (key) => materials[name][key] !== undefined,
  );
  const chosen = valueAt(section, ['family']) ?? valueAt(section, ['oneOf']);
  return given ?? (chosen ? 'costPerCubicMetre' : 'costPerMetre');
}

function materialFields(fields: Fields, name: string, index: number): Control[] {
  const path = ['materials', name];
  const price = mainPrice(fields.scenario, name);
  const { strength } = fields.scenario.materials[name];
  return [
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
      deferred(({ strengthControls }) => strengthControls(fields, name)),
      { summary: fields.shown(valueAt(strength, ['min']) ?? strength, 'stress') },
    ),
    folder(
      `material ${index} details`,
      'Name, density and more',
      deferred(({ materialDetails }) => materialDetails(fields, name, index)),
    ),
    buttons(`${fieldName(path)} import`, {
      label: 'From test results…',
      title: `Take the modulus of ${name} from test results`,
      run: () => update({ dialog: { kind: 'results', material: name } }),
    }),
  ];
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
      [...names, [ANY, 'App picks from those ticked']],
      (name) => set(name === ANY ? { oneOf: names } : name),
    ),
    ...(open ? all.map(tick) : []),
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
    folder(
      'segments',
      `Segments (${segments.length})`,
      deferred(({ segmentControls }) => segmentControls(fields)),
    ),
  ];
}
