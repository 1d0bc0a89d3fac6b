// A calculation as lines of plain text and tables, and the numbers in its formulas.
import type { Display, Measure } from '../../../units/display.js';
import { formatNumber } from '../../../units/format.js';

export interface TextTable {
  head: string[];
  rows: string[][];
  foot?: string[];
  /** How many leading columns hold words; the rest hold numbers. */
  words: number;
  /** Whether it needs the width of the page. */
  wide?: boolean;
}

/** One line of a calculation: what it finds, and how. */
export type Step = [label: string, ...working: (string | TextTable | undefined)[]];

export const headingOf = (name: string, measure: Measure, units: Display): string =>
  `${name} (${units.unit(measure)})`;

export function shareText(part: number, whole: number): string {
  return whole === 0 ? '' : `${formatNumber(Math.round((1000 * part) / whole) / 10)}%`;
}

/** The same table without the columns in which no row has anything to say. */
export function withoutBlanks({ head, rows, foot, words }: TextTable): TextTable {
  const kept = (_: string, i: number): boolean => rows.some((row) => !['', '–'].includes(row[i]));
  return {
    head: head.filter(kept),
    rows: rows.map((row) => row.filter(kept)),
    foot: foot?.filter(kept),
    words: head.slice(0, words).filter(kept).length,
  };
}

/** A number in a formula, with a true minus sign. */
export const figure = (value: number, digits?: number): string =>
  formatNumber(value, digits).replace(/^-/, '−');

/** The same within a product. */
export const factor = (value: number): string => (value < 0 ? `(${figure(value)})` : figure(value));

/** Terms that each begin with their sign, as a sum. */
export const sumText = (terms: string[]): string =>
  terms
    .map((term, i) => (i === 0 ? term : term.startsWith('−') ? `− ${term.slice(1)}` : `+ ${term}`))
    .join(' ') || '0';
