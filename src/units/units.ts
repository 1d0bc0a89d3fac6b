// Units as people type them. mathjs gives their sizes and dimensions.
import { DIMENSIONS, samePowers, weighs, type Dimension, type Powers } from './dimensions.js';
import { GRAVITY } from './gravity.js';
import { parseUnit } from './mathUnit.js';
import { quote } from './quote.js';
import { expand, isUS } from './spellings.js';

export type { Dimension };

export interface UnitReading {
  /** From the unit to SI. */
  factor: number;
  /** Whether it is a US customary unit. */
  us: boolean;
}

/** A unit of any dimension. One of temperature, current and the like has NaN for its powers. */
export interface AnyUnit extends UnitReading {
  powers: Powers;
}

function parse(text: string): AnyUnit | { problem: string } {
  const unknown = { problem: `${quote(text)} is not a known unit` };
  const expansion = expand(text);
  if (!expansion) return unknown;
  if ('question' in expansion) return { problem: expansion.question };
  const [multiple, units] = expansion;
  try {
    const { value, dimensions } = parseUnit(
      Object.entries(units)
        .map(([name, power]) => `${name}^${power}`)
        .join(' '),
    );
    const [mass, length, time, ...others] = dimensions;
    const powers: Powers = others.some(Boolean) ? [NaN, NaN, NaN] : [mass, length, time];
    return { factor: multiple * value, us: isUS(expansion), powers };
  } catch {
    return unknown;
  }
}

const known = new Map<string, ReturnType<typeof parse>>();

export function readAnyUnit(text: string): AnyUnit | { problem: string } {
  if (known.size > 1000) known.clear();
  if (!known.has(text)) known.set(text, parse(text));
  return known.get(text)!;
}

/**
 * A value with these powers, as one of the dimension; NaN if it is not one. A mass stands for its
 * weight. A pound is read as a force, so a density in pounds, like one in kN/m³, is a weight too.
 */
export function valueAs(value: number, powers: Powers, dimension: Dimension): number {
  const target = DIMENSIONS[dimension].powers;
  if (samePowers(powers, target)) return value;
  if (weighs(powers, target)) return value * GRAVITY;
  return weighs(target, powers) ? value / GRAVITY : NaN;
}

export function readUnit(
  text: string,
  dimension: Dimension,
): UnitReading | 'unknown' | 'mismatched' {
  const unit = readAnyUnit(text);
  if ('problem' in unit) return 'unknown';
  const factor = valueAs(unit.factor, unit.powers, dimension);
  // kg/cm² is a stress, but kg/m² is the weight of a sheet or a floor.
  const sheet = unit.powers[2] === 0 && factor < 1e3 && ['modulus', 'stress'].includes(dimension);
  return factor > 0 && factor < Infinity && !sheet
    ? { factor: Number(factor.toPrecision(15)), us: unit.us }
    : 'mismatched';
}
