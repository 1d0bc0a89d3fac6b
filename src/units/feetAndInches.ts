import { readNumber } from './number.js';
import { quote } from './quote.js';

export const FOOT = 0.3048;
export const INCH = 0.0254;

const FEET = String.raw`^(-?)(\d+) ?(?:'|ft\.?|feet|foot)[ -]*`;
const MARKED = new RegExp(
  String.raw`${FEET}(\d[\d ./,-]*?) ?(?:"|inches|inch|in\.?)(?![a-wyz])`,
  'i',
);
/** Without their mark, inches are under twelve and have no unit after them. "10 ft2" is an area. */
const UNMARKED = new RegExp(
  String.raw`${FEET}(?<![a-z.])((?:\d+[ -])?\d+/\d+|(?:1[01]|0?\d)(?:\.\d+)?)(?= ?(?:$|[+*×);]|, ))`,
  'i',
);

interface FeetAndInches {
  /** The part of the text that was read. */
  text: string;
  value: number;
  warnings: string[];
}

/** 10 ft 6 in, 10'-6" or 10'-6, at the start of plain text. */
export function leadingFeetAndInches(plain: string): FeetAndInches | undefined {
  const [text, sign, feet, inches] = plain.match(MARKED) ?? plain.match(UNMARKED) ?? [];
  const rest = text && readNumber(inches, { decimal: '.' });
  if (!rest || 'problem' in rest) return undefined;
  return {
    text,
    value: (sign ? -1 : 1) * (Number(feet) * (12 * INCH) + rest.value * INCH),
    warnings: /t\.? - /i.test(text)
      ? [`${quote(text)} is read as ${feet} ft plus ${inches} in. To subtract, write "+ -".`]
      : [],
  };
}
