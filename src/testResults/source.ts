// From a file to the one grid of cells that holds the results.
import { quote } from '../units/quote.js';
import { refuse } from '../scenario/error.js';
import { isNumeric, type Grid } from './cells.js';
import { readDelimited } from './delimited.js';
import { isWorkbook, readWorkbook } from './workbook/workbook.js';

const MOST_OFFERED = 20;

/** The first few of some names, for a message. */
export function offer(names: string[]): string {
  const more = names.length - MOST_OFFERED;
  return names.slice(0, MOST_OFFERED).map(quote).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** A text file is one sheet without a name. */
export function readSource(input: string | Uint8Array): Grid[] {
  return isWorkbook(input) ? readWorkbook(input) : [readDelimited(input)];
}

/** A cover sheet may have a stray number or two, but not two in one column or side by side. */
function holdsNumbers({ rows }: Grid): boolean {
  const seen = new Set<number>();
  return rows.some((row) =>
    row.some(
      (cell, c) => isNumeric(cell) && (seen.has(c) || isNumeric(row[c + 1]) || !seen.add(c)),
    ),
  );
}

export function chooseSheet(sheets: Grid[], wanted: string | undefined): Grid {
  const choices = (some: Grid[]): string =>
    `Choose one of ${offer(some.map(({ name }) => name!))}.`;
  if (wanted !== undefined) {
    if (sheets[0].name === undefined)
      refuse('sheet', 'This file is text, and only a workbook has sheets. Leave the sheet out.');
    const text = String(wanted);
    return (
      sheets.find(({ name }) => name === text) ??
      sheets.find(({ name }) => name!.trim().toLowerCase() === text.trim().toLowerCase()) ??
      sheets[Number(text) - 1] ??
      refuse('sheet', `There is no sheet called ${quote(text)}. ${choices(sheets)}`)
    );
  }
  if (sheets.length === 1) return sheets[0];
  const numbered = sheets.filter(holdsNumbers);
  const shown = numbered.filter(({ hidden }) => !hidden);
  const candidates = shown.length > 0 ? shown : numbered;
  if (candidates.length > 1) refuse('sheet', `Several sheets hold numbers. ${choices(candidates)}`);
  const sheet = candidates[0] ?? sheets[0];
  const warning = `No visible sheet holds numbers, so the hidden sheet ${quote(sheet.name!)} was read.`;
  return sheet.hidden ? { ...sheet, warnings: [...sheet.warnings, warning] } : sheet;
}
