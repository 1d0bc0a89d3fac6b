// Numbers as people type them.
import { quote } from './quote.js';

/** A value, or else why the text could not be read. */
export type Reading = { value: number } | { problem: string };

export interface NumberStyle {
  /** The decimal mark, where the context tells. Without it, "1,500" is refused. */
  decimal?: '.' | ',';
}

const VULGAR = /[¼½¾⅛⅜⅝⅞]/g;

/** Plain spaces, signs, quotes and fractions in place of their typographic kin. */
export function plainText(text: string): string {
  return text
    .replace(VULGAR, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–—‑]/g, '-')
    .replace(/[′’‘]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replaceAll('⁄', '/')
    .replace(/\s+/g, ' ')
    .trim();
}

const DIGITS = String.raw`(?:\d|[.,]\d)(?:[\d.,]|[ '](?=\d{3}(?![\d/])))*`;
const FRACTION = String.raw`(?:(\d+)[ -])?(\d+) ?/ ?(\d+)`;
/** What follows the 10 of a power: ^4, **4, ^(-4) or ⁴. */
export const EXPONENT = String.raw`(?: ?(?:\^|\*\*) ?(?:[-+]?\d+|\([-+]?\d+\))|[⁻⁺]?[⁰¹²³⁴-⁹]+)`;
const TIMES = ' ?[xX×*·⋅∙•] ?';
// 1.2e4, 1.2×10^4, and the textbooks' 29(10^3) and 29(10)^3.
const POWER_OF_TEN = String.raw`${TIMES}10${EXPONENT}|(?:${TIMES}| ?)\(10(?:${EXPONENT}\)|\)${EXPONENT})`;
const POWER = String.raw`(?:(?:[eE]| [eE](?=[-+]))([-+]?\d+)|(${POWER_OF_TEN}))?`;

/** A number at the start of plain text. */
export const LEADING_NUMBER = new RegExp(`^([-+]?) ?(?:${FRACTION}|(${DIGITS})${POWER})`);

const grouped = (digits: string, mark: string): boolean =>
  /^[1-9]\d{0,2}(_\d{3})+$/.test(digits.replaceAll(mark, '_'));

/** The decimal mark that these digits show beyond doubt, if they do. */
export function decimalMark(digits: string): '.' | ',' | undefined {
  const [dot, comma] = [digits.lastIndexOf('.'), digits.lastIndexOf(',')];
  if (dot >= 0 && comma >= 0) return dot > comma ? '.' : ',';
  if (dot < 0 && comma < 0) return undefined;
  const [mark, other] = dot >= 0 ? (['.', ','] as const) : ([',', '.'] as const);
  if (!grouped(digits, mark)) return mark;
  return digits.indexOf(mark) === digits.lastIndexOf(mark) ? undefined : other;
}

function decimalOf(typed: string, style: NumberStyle): string | { problem: string } {
  const digits = typed.replace(/[ ']/g, '');
  const mark = decimalMark(digits) ?? style.decimal ?? (digits.includes(',') ? undefined : '.');
  if (!mark) {
    const [small, large] = [Number(digits.replace(',', '.')), digits.replace(',', '')];
    return { problem: `${quote(typed)} could be ${small} or ${large}; write whichever you mean` };
  }
  const separator = mark === '.' ? ',' : '.';
  const [whole, fraction = '', ...more] = digits.split(mark);
  const sound =
    more.length === 0 &&
    /^\d*$/.test(fraction) &&
    (/^\d*$/.test(whole) || grouped(whole, separator));
  return sound
    ? `${whole.replaceAll(separator, '')}.${fraction}`
    : { problem: `${quote(typed)} is not a number` };
}

function exponentOf(powerOfTen = ''): string {
  const after = powerOfTen.slice(powerOfTen.indexOf('10') + 2).normalize('NFKC');
  return after.replace('−', '-').replace(/[^-\d]/g, '') || '0';
}

/** Reads a match of LEADING_NUMBER. */
export function numberOf(match: RegExpMatchArray, style: NumberStyle = {}): Reading {
  const [, sign, whole = '0', above, below, digits, power, powerOfTen] = match;
  let size = Number(whole) + Number(above) / Number(below);
  if (digits !== undefined) {
    const decimal = decimalOf(digits, style);
    if (typeof decimal !== 'string') return decimal;
    size = Number(`${decimal}e${power ?? exponentOf(powerOfTen)}`);
  }
  if (!(size <= 1e30)) return { problem: `${quote(match[0])} is too large` };
  return { value: sign === '-' ? 0 - size : size };
}

export function readNumber(text: string, style?: NumberStyle): Reading {
  const plain = plainText(text.slice(0, 100));
  const match = plain.match(LEADING_NUMBER);
  return match?.[0] === plain
    ? numberOf(match, style)
    : { problem: `${quote(text)} is not a number` };
}

/** For a number that is never in the thousands, such as a chance, so that a comma can only mark decimals. */
export function readSmallNumber(text: string): Reading {
  return readNumber(text, { decimal: text.includes(',') ? ',' : '.' });
}
