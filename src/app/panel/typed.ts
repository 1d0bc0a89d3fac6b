// How a field shows a quantity, and what it makes of what is typed.
import { display, MEASURES, type Measure, type UnitSystem } from '../../scenario/display.js';
import { LEADING_NUMBER, plainText } from '../../scenario/number.js';
import { readQuantity } from '../../scenario/quantity.js';

/** As typed, unless the view has been switched away from the scenario's own system of units. */
export function shownText(
  typed: unknown,
  measure: Measure,
  view: UnitSystem,
  own: UnitSystem,
): string {
  const text = String(typed ?? '');
  const reading = readQuantity(text, MEASURES[measure].dimension);
  return view === own || 'problem' in reading || reading.us === (view === 'US')
    ? text
    : display(view).text(reading.value, measure, 5);
}

export function unitShown(shown: string, measure: Measure, view: UnitSystem): string {
  const reading = readQuantity(shown, MEASURES[measure].dimension);
  return 'unit' in reading ? reading.unit : MEASURES[measure][view];
}

/** A bare number takes the unit shown. */
export function withUnit(text: string, unit: string): string {
  const plain = plainText(text);
  return plain.match(LEADING_NUMBER)?.[0] === plain ? `${plain} ${unit}` : text.trim();
}
