// The one reader of quantities, for files, fields and tables.
import {
  DIMENSIONS,
  PURE_NUMBER,
  samePowers,
  wanted,
  weighs,
  type Dimension,
  type Powers,
} from './dimensions.js';
import { evaluate, isExpression, parseExpression } from './expression.js';
import { FOOT, leadingFeetAndInches } from './feetAndInches.js';
import { LEADING_NUMBER, numberOf, plainText, type NumberStyle } from './number.js';
import { quote } from './quote.js';
import { readAnyUnit, readUnit, valueAs, type UnitReading } from './units.js';
import { quantityWarnings } from './warnings.js';

export type QuantityReading =
  | {
      /** In SI. */
      value: number;
      /** The unit as typed, and its size in SI. Feet and inches give feet, and a product a usual unit. */
      unit: string;
      factor: number;
      us: boolean;
      /** How else the text may have been meant. */
      warnings: string[];
    }
  | { problem: string };

export const LONGEST_TEXT = 100;

/** A number, in a product, that can only be the acceleration of gravity. */
const BARE_GRAVITY = /(?<![\d.,])9[.,]8(?:1|0\d*)?(?![\d.,]| ?(?!x\b)\p{L})/u;

const refusal = (reason: string, dimension: Dimension): QuantityReading => ({
  problem: `${reason}. Give ${wanted(dimension)}.`,
});

function mismatch(
  text: string,
  { powers, us }: { powers: Powers; us: boolean },
  dimension: Dimension,
): QuantityReading {
  if (dimension === 'intensity' && !Number.isNaN(valueAs(1, powers, 'pressure'))) {
    const load = text.includes('+') ? `(${text})` : text;
    return {
      problem: `${quote(text)} is a load on an area. Multiply it by the width that the beam carries, as in ${quote(`${load} × ${us ? '16 in' : '0.6 m'}`)}.`,
    };
  }
  const reason = samePowers(powers, PURE_NUMBER)
    ? 'has no unit'
    : `is not ${DIMENSIONS[dimension].noun}`;
  return refusal(`${quote(text)} ${reason}`, dimension);
}

/** One number and its unit. */
function readSingle(plain: string, dimension: Dimension, style?: NumberStyle): QuantityReading {
  const feet = dimension === 'length' && leadingFeetAndInches(plain);
  if (feet && feet.text === plain)
    return { value: feet.value, unit: 'ft', factor: FOOT, us: true, warnings: feet.warnings };
  const match = plain.match(LEADING_NUMBER);
  if (!match) return refusal(`${quote(plain)} does not start with a number`, dimension);
  const typedUnit = plain.slice(match[0].length).trim();
  if (typedUnit === '') return refusal(`${quote(plain)} has no unit`, dimension);
  const unit = readUnit(typedUnit, dimension);
  if (typeof unit === 'string') {
    const other = readAnyUnit(typedUnit);
    return 'problem' in other
      ? refusal(other.problem, dimension)
      : mismatch(plain, other, dimension);
  }
  // With US units a comma before three digits marks thousands.
  const number = numberOf(match, style?.decimal ? style : { decimal: unit.us ? '.' : undefined });
  if ('problem' in number) return { problem: `${number.problem}.` };
  const warnings = style?.decimal ? [] : quantityWarnings(match[0], typedUnit, dimension);
  return { value: number.value * unit.factor, unit: typedUnit, ...unit, warnings };
}

/** A sum or a product. */
function readCompound(plain: string, dimension: Dimension, style?: NumberStyle): QuantityReading {
  const parsed = parseExpression(plain, { dimension, style });
  if ('problem' in parsed)
    return refusal(`${quote(plain)} cannot be read. ${parsed.problem}`, dimension);
  const { expression, powers, units, warnings } = parsed;
  const first = readAnyUnit(units[0] ?? '');
  const us = 'us' in first && first.us;
  if (Number.isNaN(valueAs(1, powers, dimension)))
    return mismatch(plain, { powers, us }, dimension);
  if (weighs(powers, DIMENSIONS[dimension].powers) && BARE_GRAVITY.test(plain))
    return { problem: 'A mass is already taken as its weight. Leave out the factor for gravity.' };
  const value = valueAs(evaluate(expression), powers, dimension);
  if (!Number.isFinite(value))
    return refusal(`${quote(plain)} is too large, or divides by zero`, dimension);
  const fits = (name: string): boolean => typeof readUnit(name, dimension) === 'object';
  const unit = units.find(fits) ?? DIMENSIONS[dimension].usual[us ? 1 : 0];
  return { value, unit, ...(readUnit(unit, dimension) as UnitReading), warnings };
}

function readAnew(text: string, dimension: Dimension, style?: NumberStyle): QuantityReading {
  const plain = plainText(text);
  if (plain === '') return refusal('This is empty', dimension);
  const single = readSingle(plain, dimension, style);
  if ('value' in single) return single;
  // The signs within one number, as in "1/2" and "2×10^5", make no expression.
  const number = plain.match(LEADING_NUMBER)?.[0] ?? '';
  const rest = plain.slice(number.length);
  return isExpression(number === '10' ? plain : `${number && 1}${rest}`)
    ? readCompound(plain, dimension, style)
    : single;
}

/** The whole scenario is read again at every step of a drag, though hardly any of it changes. */
const MOST_KEPT = 5000;
const readings = new Map<string, QuantityReading>();

export function readQuantity(
  text: string,
  dimension: Dimension,
  style?: NumberStyle,
): QuantityReading {
  if (text.length > LONGEST_TEXT) return refusal('This is too long', dimension);
  if (style !== undefined) return readAnew(text, dimension, style);
  const key = `${dimension} ${text}`;
  if (readings.size > MOST_KEPT) readings.clear();
  if (!readings.has(key)) readings.set(key, readAnew(text, dimension));
  const reading = readings.get(key)!;
  return 'value' in reading ? { ...reading, warnings: [...reading.warnings] } : { ...reading };
}

/** In SI, or NaN for anything that cannot be read. */
export function valueOf(text: unknown, dimension: Dimension): number {
  const reading = typeof text === 'string' ? readQuantity(text, dimension) : undefined;
  return reading && 'value' in reading ? reading.value : NaN;
}
