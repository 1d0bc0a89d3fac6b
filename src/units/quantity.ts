// The one reader of quantities, for files, fields and tables.
import { quote } from './quote.js';
import { LEADING_NUMBER, numberOf, plainText, type NumberStyle } from './number.js';
import { DIMENSIONS, readUnit, type Dimension } from './units.js';

export type QuantityReading =
  | {
      /** In SI. */
      value: number;
      /** The unit as typed, which for feet and inches together is feet, and its size in SI. */
      unit: string;
      factor: number;
      us: boolean;
    }
  | { problem: string };

const FEET_AND_INCHES =
  /^(-?)(\d+) ?(?:'|ft\.?|feet|foot)[ -]*(\d[\d ./,-]*?) ?(?:"|in\.?|inch|inches)$/i;

export function wanted(dimension: Dimension): string {
  const { noun, example } = DIMENSIONS[dimension];
  return `${noun} with its unit, such as "${example}"`;
}

export function readQuantity(
  text: string,
  dimension: Dimension,
  style?: NumberStyle,
): QuantityReading {
  const refusal = (reason: string): QuantityReading => ({
    problem: `${reason}. Give ${wanted(dimension)}.`,
  });
  if (text.length > 100) return refusal('This is too long');
  const plain = plainText(text);
  if (plain === '') return refusal('This is empty');

  const [, sign, feet, inches] = (dimension === 'length' && plain.match(FEET_AND_INCHES)) || [];
  if (inches) {
    const rest = readQuantity(`${inches} in`, dimension);
    if ('problem' in rest) return rest;
    const factor = 12 * rest.factor;
    return {
      value: (sign ? -1 : 1) * (Number(feet) * factor + rest.value),
      unit: 'ft',
      factor,
      us: true,
    };
  }

  const match = plain.match(LEADING_NUMBER);
  if (!match) return refusal(`${quote(text)} does not start with a number`);
  const typedUnit = plain.slice(match[0].length).trim();
  if (typedUnit === '') return refusal(`${quote(text)} has no unit`);
  const unit = readUnit(typedUnit, dimension);
  if (unit === 'unknown') return refusal(`${quote(typedUnit)} is not a known unit`);
  if (unit === 'mismatched') return refusal(`${quote(text)} is not ${DIMENSIONS[dimension].noun}`);
  // With US units a comma before three digits marks thousands.
  const number = numberOf(match, style?.decimal ? style : { decimal: unit.us ? '.' : undefined });
  if ('problem' in number) return { problem: `${number.problem}.` };
  return { value: number.value * unit.factor, unit: typedUnit, ...unit };
}

/** In SI, or NaN for anything that cannot be read. */
export function valueOf(text: unknown, dimension: Dimension): number {
  const reading = typeof text === 'string' ? readQuantity(text, dimension) : undefined;
  return reading && 'value' in reading ? reading.value : NaN;
}

/** The 300 of "L/300"; undefined if the text is not of that form. */
export function spanRatio(text: string): string | undefined {
  return plainText(text.slice(0, 100)).match(/^(?:L|span) ?\/ ?(.*)$/i)?.[1];
}
