// Reads one column of a table as moduli. It asks, by refusing, whenever it would have to guess.
import { readNumber } from '../units/number.js';
import { quote, refuse } from '../scenario/error.js';
import { isBlank, isModulusUnit, isNumeric, latinText, MISSING, splitCell } from './cells.js';
import { chooseColumn } from './column.js';
import { applyWhere, findSplit, type Split, type Where } from './groups.js';
import { startsTable } from './header.js';
import type { SkippedRow } from './skips.js';
import { findSummaries, type Entry } from './summaries.js';
import type { Column, Table } from './table.js';
import { decimalOf, unitOf, unitReading, unitText } from './values.js';
import { summaryWord } from './vocabulary.js';

export interface ResultOptions {
  /** A column's name, or its number from 1. Needed when several could be the modulus. */
  column?: string;
  /** Needed when the file gives none. It may have a scale, as "1e6 psi" has. */
  unit?: string;
  /** Needed when every number could be read either way, as 35,272 can. */
  decimal?: '.' | ',';
  /** A sheet's name, or its number from 1. Needed when several sheets of a workbook hold numbers. */
  sheet?: string;
  /** Takes only the rows that have, in each column named, one of the values given. */
  where?: Where;
  /** Rows, counted from 1, that are specimens though they look like summaries. */
  keep?: readonly number[];
}

export interface Results {
  /** In Pa. */
  values: number[];
  column: Column;
  /** The unit that the results are best given in, and the one that they were read in. */
  unit: string;
  readIn: string;
  skipped: SkippedRow[];
  /** The indices of the rows that were taken for summaries, and of those that could be specimens. */
  summaries: number[];
  specimens: number[];
  split?: Split;
  warnings: string[];
}

const MOST_DOUBTS = 3;

/** The rows with a number in the column, and why each of the others has none. */
function sortRows(
  table: Table,
  { index }: Column,
): { numbered: number[]; reasons: Map<number, string>; warnings: string[] } {
  const { rows, nameRows, unitRow, firstData } = table;
  const headers = [...nameRows, unitRow].filter((r) => r !== undefined);
  const ownHeader = headers.map((r) => rows[r][index] ?? '');
  // Surplus cells in a text file may mean that the others have shifted. In a workbook they cannot.
  const width =
    table.delimiter && headers.length > 0
      ? Math.max(...headers.map((r) => rows[r].length))
      : Infinity;
  const numbered: number[] = [];
  const reasons = new Map<number, string>();
  const warnings: string[] = [];
  let foreign = false;

  function reasonToSkip(cells: string[], r: number): string | undefined {
    const cell = cells[index] ?? '';
    if (isBlank(cells)) return 'It is empty.';
    if (r < firstData) return 'It is above the table.';
    if (cell !== '' && ownHeader.includes(cell) && !isNumeric(cell)) {
      foreign = false;
      return 'It repeats the header.';
    }
    if (headers.length > 0 && startsTable(rows, r, index)) {
      if (!foreign && warnings.length === 0)
        warnings.push(`Another table, of ${quote(cell)}, starts at row ${r + 1}. It was skipped.`);
      foreign = true;
    }
    if (foreign) return 'It belongs to another table.';
    const beside = cells[width] === '' && isNumeric(cell) && !isNumeric(cells[width + 1]);
    if (cells.slice(width).some((text) => text !== '') && !beside && !summaryWord(cells[width]))
      return 'It has more cells than the header.';
    if (MISSING.test(cell)) return 'It has no value.';
    return isNumeric(cell) ? undefined : `${quote(cell)} is not a number.`;
  }

  rows.forEach((cells, r) => {
    if (headers.includes(r)) return;
    const reason = reasonToSkip(cells, r);
    if (reason) reasons.set(r, reason);
    else numbered.push(r);
  });
  return { numbered, reasons, warnings };
}

export function readResults(table: Table, options: ResultOptions = {}): Results {
  const { rows } = table;
  const keep = [options.keep ?? []].flat();
  if (!keep.every((row) => Number.isInteger(row) && row >= 1 && row <= rows.length))
    refuse('keep', `Give the numbers of rows, from 1 to ${rows.length}.`);
  const { column, warnings: ofColumn } = chooseColumn(table, options.column);
  const decimal = options.decimal ?? decimalOf(table, column);
  const { unit: common, scale, beside, warnings: ofUnit } = unitOf(table, column, options.unit);
  const { numbered, reasons, warnings: ofRows } = sortRows(table, column);
  const warnings = [...table.warnings, ...ofColumn, ...ofUnit, ...ofRows];

  const entries: (Entry & { unit?: string; scale: number })[] = [];
  for (const r of numbered) {
    const cell = rows[r][column.index];
    const { number: written, unit: own } = splitCell(cell)!;
    const listed = beside === undefined ? '' : latinText(rows[r][beside] ?? '');
    if (!own && listed && !isModulusUnit(listed)) {
      reasons.set(r, `${quote(listed)} is not a unit of modulus.`);
      continue;
    }
    const unit = own || listed || common;
    // With US units a comma before three digits marks thousands.
    const reading = readNumber(written, {
      decimal: decimal ?? (unit && unitReading(unit).us ? '.' : undefined),
    });
    if ('value' in reading)
      entries.push({ r, written, value: reading.value, unit, scale: own ? 1 : scale });
    else if (reading.problem.includes('could be'))
      refuse(
        'decimal',
        `In row ${r + 1}, the comma in ${quote(cell)} could mark decimals or thousands. Say which the decimal mark is.`,
      );
    else reasons.set(r, `${reading.problem}.`);
  }
  for (const { r, value } of entries)
    if (!(value > 0)) reasons.set(r, `${quote(rows[r][column.index])} is not above zero.`);
  const unskipped = (): typeof entries => entries.filter(({ r }) => !reasons.has(r));

  const summaries = findSummaries(table, column, unskipped());
  for (const [r, reason] of summaries.reasons) if (!keep.includes(r + 1)) reasons.set(r, reason);
  const specimens = unskipped().map(({ r }) => r);
  if (options.where) {
    // A group's label may stand in a row that has no result.
    const labelled = [...rows.keys()].filter(
      (r) =>
        r >= table.firstData && !isBlank(rows[r]) && (!summaries.reasons.has(r) || !reasons.has(r)),
    );
    const filter = applyWhere(table, labelled, options.where);
    for (const [r, reason] of filter.reasons) if (!reasons.has(r)) reasons.set(r, reason);
    warnings.push(...filter.warnings);
  }
  const doubts = summaries.doubts.filter(
    ({ r }) => !keep.includes(r + 1) && (!reasons.has(r) || summaries.reasons.has(r)),
  );
  for (const { r, message } of doubts.slice(0, MOST_DOUBTS))
    warnings.push(`Row ${r + 1} ${message}.`);
  if (doubts.length > MOST_DOUBTS)
    warnings.push(`There is such doubt about ${doubts.length - MOST_DOUBTS} more.`);

  const used = unskipped();
  if (used.some(({ unit }) => !unit))
    refuse(
      'unit',
      `The file does not say what unit ${quote(column.name)} is in. Give it, such as GPa, MPa or ksi.`,
    );
  const skipped = [...reasons]
    .sort(([a], [b]) => a - b)
    .map(([r, reason]) => ({ row: r + 1, reason }));
  if (used.length < 2) {
    const first = skipped.find(({ row }) => row > table.firstData);
    refuse(
      '',
      `At least two test results are needed, and ${used.length} could be read.${first ? ` Row ${first.row}: ${first.reason}` : ''}`,
    );
  }
  const values = used.map((entry) => entry.value * entry.scale * unitReading(entry.unit!).factor);
  if (
    !decimal &&
    values[0] < 1e9 &&
    used.every(({ written }) => /^[1-9]\d{0,2}\.\d{3}$/.test(written))
  )
    warnings.push(
      `The point in ${quote(used[0].written)} was read as a decimal mark. If it marks thousands, say that the decimal mark is a comma.`,
    );
  if (table.transposed && rows[0].length > 1 && skipped.length > 0)
    warnings.push(
      'The table has a specimen in each column, so the "rows" that were skipped are its columns.',
    );
  const unit = common ?? used[0].unit!;
  return {
    values,
    column,
    unit: scale === 1 || unitReading(unit).us ? unit : 'GPa',
    readIn: unitText(unit, scale),
    skipped,
    summaries: [...summaries.reasons.keys()],
    specimens,
    split: findSplit(
      table,
      used.map(({ r }) => r),
      values,
    ),
    warnings,
  };
}
