// Text that has one reading here, but may have been meant in another.
import { DIMENSIONS, type Dimension } from './dimensions.js';
import { quote } from './quote.js';
import { readUnit } from './units.js';

/** No beam is longer, in metres, so that "412.125 mm" can only be a decimal. */
const LONGEST = 100;

const THREE_DECIMALS = /^[1-9]\d{0,2}\.\d{3}$/;

/** For a number that is often in the thousands: much of the world writes 25000 as "25.000". */
export function thousandsWarnings(number: string, unit = ''): string[] {
  const digits = number.replace(/^[-+] ?/, '');
  if (!THREE_DECIMALS.test(digits)) return [];
  const [typed, small, large] = [digits, Number(digits), digits.replace('.', '')].map((size) =>
    `${number.startsWith('-') ? '-' : ''}${size} ${unit}`.trim(),
  );
  return [`${quote(typed)} is read as ${small}. If the point marks thousands, write ${large}.`];
}

/** As above, but silent in units such as m and kN, where three decimals are ordinary. */
export function quantityWarnings(number: string, unit: string, likeliest: Dimension): string[] {
  const warnings = thousandsWarnings(number, unit);
  if (warnings.length === 0) return [];
  for (const dimension of [likeliest, ...(Object.keys(DIMENSIONS) as Dimension[])]) {
    const reading = readUnit(unit, dimension);
    if (typeof reading === 'string') continue;
    const tooLong = dimension === 'length' && 1000 * Number(number) * reading.factor > LONGEST;
    return reading.factor <= DIMENSIONS[dimension].smallUnit && !tooLong ? warnings : [];
  }
  return [];
}
