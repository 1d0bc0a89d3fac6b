// The sheet's tables and lists.
import type { Step, TextTable } from '../../problems/beam/working/steps.js';
import { markup, type Markup } from '../markup.js';
import { unbroken } from '../words.js';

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

/** "k_mod" with its subscript lowered. A longer name with an underscore, which is the user's, stays as it is. */
const withSubscripts = (text: string): (string | Markup)[] =>
  text
    .split(/(?<=(?:^|[^\p{L}_])\p{L})_([\w⊥τ]+(?:,\w+)*)/u)
    .map((part, i) => (i % 2 ? markup`<sub>${part}</sub>` : part));

export function steps(list: SheetStep[]): Markup {
  function line(part: SheetStep[1]): Markup | undefined {
    if (!part) return undefined;
    if (typeof part === 'string') return markup`<p>${withSubscripts(unbroken(part))}</p>`;
    if (!('rows' in part)) return part;
    return part.wide ? markup`<div class="wide">${table(part)}</div>` : table(part);
  }
  return markup`<dl>${list.map(([label, ...working]) => markup`<div><dt>${label}</dt><dd>${working.map(line)}</dd></div>`)}</dl>`;
}

export const bullets = (lines: string[]): Markup =>
  markup`<ul>${lines.map((line) => markup`<li>${line}</li>`)}</ul>`;

export const note = (text: string | undefined): Markup | undefined =>
  text ? markup`<p class="note">${text}</p>` : undefined;
