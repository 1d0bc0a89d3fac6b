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

/** A value that is asked about is stored as "0.4 mm?". That is a fault, so no answer rests on it. */
export const inQuestion = (text: string): string | undefined => text.match(/^(.+)\?$/)?.[1];

export function unitShown(shown: string, measure: Measure, view: UnitSystem): string {
  const reading = readQuantity(inQuestion(shown) ?? shown, MEASURES[measure].dimension);
  return 'unit' in reading ? reading.unit : MEASURES[measure][view];
}

const isNumber = (plain: string): boolean => plain.match(LEADING_NUMBER)?.[0] === plain;
/** Nobody means a 360th of a millimetre. */
const isRatio = (plain: string): boolean => /^1 ?\/ ?\d{3,}$/.test(plain);

/** Whether it is a number with no unit, or arithmetic on such numbers. */
export function isBare(text: string): boolean {
  const plain = plainText(text);
  if (isNumber(plain)) return !isRatio(plain);
  const sum = plain.length <= LONGEST_TEXT && parseExpression(plain, { dimension: 'length' });
  return sum && 'units' in sum && sum.units.length === 0;
}

/** Bare text takes the unit shown. */
export function withUnit(text: string, unit: string): string {
  const plain = plainText(text);
  if (isRatio(plain)) return `L${plain.slice(1)}`;
  if (!isBare(text)) return text.trim();
  return isNumber(plain) ? `${plain} ${unit}` : `(${plain}) ${unit}`;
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
  if (own === text && shown === own) return undefined;
  return `Read as ${own}${shown === own ? '' : ` (${shown})`}`;
}

/** "L/3" on the way to "L/360" is not worth applying. */
export const isWholeShare = (draft: string): boolean => /^L ?\/ ?\d{3,}$/i.test(draft);
