// The sheet's tables and lists, and the numbers in its formulas.
import { formatNumber } from '../../units/display.js';
import { markup, type Markup } from '../markup.js';
import type { TextTable } from '../tables.js';

/** One line of a calculation: what it finds, and how. */
export type Step = [label: string, ...working: (string | Markup | undefined)[]];

/** A table of up to so many rows is kept on one page. */
const SHORT = 12;

export function table({ head, rows, foot, words }: TextTable, marked = -1): Markup {
  const kind = (column: number): string => (column < words ? 'words' : 'number');
  const cells = (row: string[]): Markup[] =>
    row.map((cell, i) => markup`<td class="${kind(i)}">${cell}</td>`);
  const heading =
    head.length > 0
      ? markup`<thead><tr>${head.map((cell, i) => markup`<th class="${kind(i)}">${cell}</th>`)}</tr></thead>`
      : '';
  const body = rows.map((row, i) =>
    i === marked ? markup`<tr class="marked">${cells(row)}</tr>` : markup`<tr>${cells(row)}</tr>`,
  );
  return markup`<table class="${rows.length > SHORT ? 'long' : 'whole'}">${heading}<tbody>${body}</tbody>${foot && markup`<tfoot><tr>${cells(foot)}</tr></tfoot>`}</table>`;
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

export function steps(list: Step[]): Markup {
  const line = (part: Step[1]): Step[1] =>
    part && typeof part === 'string' ? markup`<p>${part}</p>` : part;
  return markup`<dl>${list.map(([label, ...working]) => markup`<div><dt>${label}</dt><dd>${working.map(line)}</dd></div>`)}</dl>`;
}

export const bullets = (lines: string[]): Markup =>
  markup`<ul>${lines.map((line) => markup`<li>${line}</li>`)}</ul>`;

export const note = (text: string | undefined): Markup | undefined =>
  text ? markup`<p class="note">${text}</p>` : undefined;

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
