// How a field shows a quantity, and what it makes of what is typed.
import { display, MEASURES, type Measure, type UnitSystem } from '../../units/display.js';
import { LEADING_NUMBER, plainText } from '../../units/number.js';
import { readQuantity } from '../../units/quantity.js';
import type { View } from '../state/store.js';

/** As typed, until the user has chosen a system of units; from then on, in that system. */
export function shownText(typed: unknown, measure: Measure, { units, unitsChosen }: View): string {
  const text = String(typed ?? '');
  const reading = readQuantity(text, MEASURES[measure].dimension);
  return !unitsChosen || 'problem' in reading || reading.us === (units === 'US')
    ? text
    : display(units).text(reading.value, measure, 5);
}

export function unitShown(shown: string, measure: Measure, view: UnitSystem): string {
  const reading = readQuantity(shown, MEASURES[measure].dimension);
  return 'unit' in reading ? reading.unit : MEASURES[measure][view];
}

/** A bare number takes the unit shown. */
export function withUnit(text: string, unit: string): string {
  const plain = plainText(text);
  // Nobody means a 360th of a millimetre.
  if (/^1 ?\/ ?\d{3,}$/.test(plain)) return `L${plain.slice(1)}`;
  return plain.match(LEADING_NUMBER)?.[0] === plain ? `${plain} ${unit}` : text.trim();
}
