// A material's or a segment's price, by length, volume or mass.
import type { Path } from '../../scenario/error.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import { valueAt } from '../state/patch.js';
import type { TextControl } from './controls.js';
import type { Fields } from './fields.js';

/** In the order in which they count. */
export const PRICES = {
  costPerMetre: 'span',
  costPerCubicMetre: 'volume',
  costPerKg: 'mass',
} as const;
export type PriceKey = keyof typeof PRICES;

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
  { objective, materials, section }: BeamScenarioV3,
  name: string,
): PriceKey | undefined {
  if (objective && objective.type !== 'cost') return undefined;
  const given = (Object.keys(PRICES) as PriceKey[]).find(
    (key) => materials[name][key] !== undefined,
  );
  const chosen = valueAt(section, ['family']) ?? valueAt(section, ['oneOf']);
  return given ?? (chosen ? 'costPerCubicMetre' : 'costPerMetre');
}
