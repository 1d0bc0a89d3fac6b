// What one cell of a table holds.
import { LEADING_NUMBER, plainText } from '../units/number.js';
import { readUnit } from '../units/units.js';

/**
 * What a workbook tells of a cell beyond its text. It is "merged" with the number above it, "scaled" by its
 * format, a formula whose value is "unsaved", or a formula that is a "summary" of its own column.
 */
export type Mark = 'hidden' | 'struck' | 'merged' | 'scaled' | 'unsaved' | 'summary';
export const isWithdrawn = (mark?: Mark): mark is 'hidden' | 'struck' =>
  mark === 'hidden' || mark === 'struck';

/** Rows of trimmed cells, from a text file or from one sheet of a workbook. */
export interface Grid {
  rows: string[][];
  /** By row and column, with gaps. */
  marks: (Mark | undefined)[][];
  /** Of a text file. */
  delimiter?: string;
  /** Of a sheet. */
  name?: string;
  hidden?: boolean;
  warnings: string[];
}

export const MOST_CELLS = 10_000_000;
export const MISSING = /^(|n\/?a|#n\/a|nan|null|none|[-–—]+|\?|\.)$/i;
export const DITTO = /^(["“”„〃»]|''|,,|-"-|-\/\/-|ditto|do\.|idem|dito|同上)$/i;

const LOCAL_UNITS = Object.entries({
  GPa: 'гпа|吉帕|ギガパスカル',
  MPa: 'мпа|兆帕|メガパスカル',
  kPa: 'кпа|千帕',
  Pa: 'па|帕',
  kgf: String.raw`кгс|(?:кг|kg|kp)(?= ?/ ?(?:[cm]m|[см]м)\^?2)`,
  kN: 'кн',
  N: 'н',
  mm: 'мм',
  cm: 'см',
  m: 'м',
}).map(
  ([unit, names]) => [new RegExp(`(?<![a-zа-я])(?:${names})(?![a-zа-я])`, 'gi'), unit] as const,
);

/** Plain text, with powers as ^n and units in Latin letters. */
export function latinText(text: string): string {
  const plain = plainText(text.slice(0, 200))
    .replace(/[⁻⁺]?[⁰¹²³⁴-⁹]+/g, (power) => `^${power}`)
    .normalize('NFKC')
    .replaceAll('−', '-')
    .replaceAll('【', '[')
    .replaceAll('】', ']');
  return LOCAL_UNITS.reduce((result, [names, unit]) => result.replace(names, unit), plain);
}

/** Every such unit has "Pa", "si", "bar" or a division in it, so most words need no further look. */
export const isModulusUnit = (text: string): boolean =>
  text.length < 24 &&
  /^[a-z]/i.test(text) &&
  /pa|si|bar|\/|per|-2/i.test(text) &&
  typeof readUnit(text, 'modulus') === 'object';

export const PLAIN_NUMBER = /^[-+]?\d+([.,]\d+)?$/;

/** Raised signs, stars and daggers at either end, but not the power of a ten or of a unit. */
const FOOTNOTE =
  /^[⁰¹²³⁴-⁾]+|(?<![x×*·⋅( ]10\)?|[mм⁰¹²³⁴-⁾]|in)[⁰¹²³⁴-⁾\p{Lm}*†‡][⁰¹²³⁴-⁾\p{Lm}*†‡,]*$/giu;
export const withoutFootnote = (cell: string): string => cell.replace(FOOTNOTE, '');

/** The number that a cell starts with, and the unit of modulus that follows it, if that is all it holds. */
export function splitCell(cell: string): { number: string; unit: string } | undefined {
  if (PLAIN_NUMBER.test(cell)) return { number: cell, unit: '' };
  if (cell === '' || cell.length > 100 || /^\p{L}/u.test(cell)) return undefined;
  // Spreadsheets guard text with a leading apostrophe, or as ="…".
  const bare = withoutFootnote(cell.replace(/^'|^="(.*)"$/, '$1'));
  const text = /^[ -~]*$/.test(bare) ? plainText(bare) : latinText(bare);
  const number = text.match(LEADING_NUMBER)?.[0];
  if (number === undefined) return undefined;
  const unit = text.slice(number.length).trim();
  return unit === '' || isModulusUnit(unit) ? { number, unit } : undefined;
}

/** A number, bare or with a unit of modulus. */
export const isNumeric = (cell = ''): boolean => splitCell(cell) !== undefined;

/** Good enough to see a trend or a size. */
export const roughValue = (cell = ''): number => parseFloat(cell.replace(',', '.'));

export const isBlank = (row: string[]): boolean => row.every((cell) => cell === '');
