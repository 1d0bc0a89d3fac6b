// How a field shows a quantity, and what it makes of what is typed.
import { display, MEASURES, type Measure, type UnitSystem } from '../../units/display.js';
import { parseExpression } from '../../units/expression.js';
import { LEADING_NUMBER, plainText } from '../../units/number.js';
import { LONGEST_TEXT, readQuantity } from '../../units/quantity.js';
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

/** A bare number, or arithmetic on bare numbers, takes the unit shown. */
export function withUnit(text: string, unit: string): string {
  const plain = plainText(text);
  // Nobody means a 360th of a millimetre.
  if (/^1 ?\/ ?\d{3,}$/.test(plain)) return `L${plain.slice(1)}`;
  if (plain.match(LEADING_NUMBER)?.[0] === plain) return `${plain} ${unit}`;
  const sum = plain.length <= LONGEST_TEXT && parseExpression(plain, { dimension: 'length' });
  return sum && 'units' in sum && sum.units.length === 0 ? `(${plain}) ${unit}` : text.trim();
}

const SYMBOL = String.raw`(?:[cm]?m|ft|in|[kM]?N|lbf|kip|[kMG]?Pa|[pk]si|(?:kg|lb)(?=/(?:m|ft)\^?[3³]))(?:\^?[2-4²³⁴])?`;
/** A decimal number and a unit in standard symbols, which nobody could read in two ways. */
const PLAINEST = new RegExp(String.raw`^-?\d+(?:\.\d+)?(?:e-?\d+)? ?${SYMBOL}(?:[/*·]${SYMBOL})?$`);

/** How a quantity was understood, unless that is obvious: in its own system, and in that of the view. */
export function readingNote(text: string, measure: Measure, view: UnitSystem): string | undefined {
  const reading = readQuantity(text, MEASURES[measure].dimension);
  if ('problem' in reading || PLAINEST.test(text)) return undefined;
  const [own, shown] = [reading.us ? 'US' : 'SI', view].map((system) =>
    display(system as UnitSystem).text(reading.value, measure, 5),
  );
  return `Read as ${own}${shown === own ? '' : ` (${shown})`}`;
}
