// The sheet's tables and lists.
import type { Step, TextTable } from '../../problems/beam/working/steps.js';
import { markup, type Markup } from '../markup.js';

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

/** A step that may have markup of its own. */
export type SheetStep = [label: string, ...working: (Step[1] | Markup)[]];

export function steps(list: SheetStep[]): Markup {
  function line(part: SheetStep[1]): Markup | undefined {
    if (!part || typeof part === 'string') return part ? markup`<p>${part}</p>` : undefined;
    if (!('rows' in part)) return part;
    return part.wide ? markup`<div class="wide">${table(part)}</div>` : table(part);
  }
  return markup`<dl>${list.map(([label, ...working]) => markup`<div><dt>${label}</dt><dd>${working.map(line)}</dd></div>`)}</dl>`;
}

export const bullets = (lines: string[]): Markup =>
  markup`<ul>${lines.map((line) => markup`<li>${line}</li>`)}</ul>`;

export const note = (text: string | undefined): Markup | undefined =>
  text ? markup`<p class="note">${text}</p>` : undefined;
