// Reads one column of a table as moduli. What it cannot go on without, it asks by refusing.
import { quote } from '../units/quote.js';
import { refuse } from '../scenario/error.js';
import { isBlank, isNumeric, isWithdrawn, MISSING, withoutFootnote, type Mark } from './cells.js';
import { chooseColumn, refuseUnsaved } from './column.js';
import { applyWhere, findSplit, type Split, type Where } from './groups.js';
import { startsTable } from './header.js';
import { labelsOf } from './labels.js';
import type { SkippedRow } from './skips.js';
import { isStatistic, statisticIn } from './statistics.js';
import { findDoubts, findSummaries, type Entry, type Reasons } from './summaries.js';
import type { Column, Table } from './table.js';
import { readValues } from './values.js';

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
  /** Rows, counted from 1, that are specimens though they look like summaries, or are hidden or struck through. */
  keep?: readonly number[];
  /** Rows, counted from 1, to leave out. */
  skip?: readonly number[];
}

export interface Results {
  /** In Pa. */
  values: number[];
  column: Column;
  /** The unit that the results are best given in, and the one that they were read in. */
  unit: string;
  readIn: string;
  skipped: SkippedRow[];
  /** Rows to ask about, answered or not: those used in doubt, and those skipped as their owner marked them. */
  doubtful: SkippedRow[];
  withdrawn: SkippedRow[];
  /** The indices of the rows that `keep` and `skip` can decide, and of those that are no summaries. */
  optional: number[];
  specimens: number[];
  split?: Split;
  warnings: string[];
}

const WITHDRAWN = { hidden: 'It is hidden.', struck: 'It is struck through.' };

/** Why each row that has no number in the column has none. */
function rowsWithoutNumber(table: Table, { index }: Column): [Reasons, warnings: string[]] {
  const { rows, marks, headerRows, firstData } = table;
  const ownHeader = headerRows.map((r) => rows[r][index] ?? '');
  // Surplus cells in a text file may mean that the others have shifted. In a workbook they cannot.
  const width =
    table.delimiter && headerRows.length > 0
      ? Math.max(...headerRows.map((r) => rows[r].length))
      : Infinity;
  const reasons: Reasons = new Map();
  const warnings: string[] = [];
  let foreign = false;

  function reasonToSkip(cells: string[], r: number): string | undefined {
    const cell = cells[index] ?? '';
    if (isBlank(cells)) return marks[r] ? 'It is hidden or struck through.' : 'It is empty.';
    if (r < firstData) return 'It is above the table.';
    if (cell !== '' && ownHeader.includes(cell) && !isNumeric(cell)) {
      foreign = false;
      return 'It repeats the header.';
    }
    if (headerRows.length > 0 && startsTable(rows, r, index)) {
      warnings[0] ??= `Another table, of ${quote(cell)}, starts at row ${r + 1}. It was skipped.`;
      foreign = true;
    }
    if (foreign) return 'It belongs to another table.';
    const beside = cells[width] === '' && isNumeric(cell) && !isNumeric(cells[width + 1]);
    if (cells.slice(width).some((text) => text !== '') && !beside && !statisticIn(cells[width]))
      return 'It has more cells than the header.';
    if (MISSING.test(cell)) return 'It has no value.';
    if (marks[r]?.[index] === 'merged') return 'Its value is merged with the one above.';
    return isNumeric(cell) ? undefined : `${quote(cell)} is not a number.`;
  }

  rows.forEach((cells, r) => {
    const reason = headerRows.includes(r) ? undefined : reasonToSkip(cells, r);
    if (reason) reasons.set(r, reason);
  });
  return [reasons, warnings];
}

/** The indices of the rows that an option names. */
function rowsOf(options: ResultOptions, field: 'keep' | 'skip', count: number): Set<number> {
  const given = [options[field] ?? []].flat();
  if (!given.every((row) => Number.isInteger(row) && row >= 1 && row <= count))
    refuse(field, `Give the numbers of rows, from 1 to ${count}.`);
  return new Set(given.map((row) => row - 1));
}

/** The rows that their owner has withdrawn, the summaries, and the rows in doubt. */
function judge(
  table: Table,
  column: Column,
  numbers: Entry[],
): Record<'withdrawn' | 'summaries' | 'doubts', Reasons> {
  const { rows, marks } = table;
  const [withdrawn, formulas]: Reasons[] = [new Map(), new Map()];
  for (const { r } of numbers) {
    const mark = marks[r]?.[column.index];
    if (mark === 'summary') formulas.set(r, 'Its formula sums up other rows of the column.');
    else if (isWithdrawn(mark) && !(mark === 'hidden' && column.hidden))
      withdrawn.set(r, WITHDRAWN[mark]);
  }
  const standing = numbers.filter(({ r }) => !withdrawn.has(r) && !formulas.has(r));
  const labels = labelsOf(
    table,
    column,
    standing.map(({ r }) => r),
  );
  const entries = standing.map(({ r, written, value }, i) => ({ r, written, value, ...labels[i] }));
  const summaries = new Map([...formulas, ...findSummaries(entries)]);
  const doubts = findDoubts(entries, summaries);
  for (const { r } of entries) {
    const cell = rows[r][column.index];
    if (summaries.has(r)) continue;
    if (withoutFootnote(cell) !== cell) doubts.set(r, `It has a footnote (${quote(cell)}).`);
    if (marks[r]?.[rows[r].findIndex(Boolean)] === 'struck')
      doubts.set(r, 'It has a label that is struck through.');
  }
  return { withdrawn, summaries, doubts };
}

const listed = (reasons: Iterable<[number, string]>): SkippedRow[] =>
  [...reasons].sort(([a], [b]) => a - b).map(([r, reason]) => ({ row: r + 1, reason }));

export function readResults(table: Table, options: ResultOptions = {}): Results {
  const { rows, marks, firstData } = table;
  const [keep, skip] = [rowsOf(options, 'keep', rows.length), rowsOf(options, 'skip', rows.length)];
  for (const r of skip)
    if (keep.has(r)) refuse('skip', `Row ${r + 1} is also to be kept. Choose one.`);
  const { column, warnings: ofColumn } = chooseColumn(table, options.column);
  const [reasons, ofRows] = rowsWithoutNumber(table, column);
  const numbered = [...rows.keys()].filter((r) => r >= firstData && !reasons.has(r));
  const marked = (mark: Mark): number[] =>
    numbered.filter((r) => marks[r]?.[column.index] === mark);
  if (marked('unsaved').some((r) => !skip.has(r) && !rows[r].some(isStatistic)))
    refuseUnsaved(column);
  const read = readValues(table, column, numbered, options);
  const warnings = [...table.warnings, ...ofColumn, ...read.warnings, ...ofRows];
  if (marked('scaled').length > 0)
    warnings.push(
      `The number format of ${quote(column.name)} scales what is stored. It was read as the sheet shows it, such as ${rows[marked('scaled')[0]][column.index]}.`,
    );
  for (const [r, reason] of read.unread) reasons.set(r, reason);
  for (const r of marked('unsaved')) reasons.set(r, 'Its formula has no stored value.');

  const { withdrawn, summaries, doubts } = judge(table, column, read.numbers);
  const isSpecimen = (r: number): boolean => keep.has(r) || !summaries.has(r);
  if (options.where) {
    // A group's label may stand in a row that has no result.
    const labelled = [...rows.keys()].filter(
      (r) => r >= firstData && !isBlank(rows[r]) && isSpecimen(r),
    );
    const filter = applyWhere(table, labelled, options.where);
    for (const [r, reason] of filter.reasons) if (!reasons.has(r)) reasons.set(r, reason);
    warnings.push(...filter.warnings);
  }
  const optional = numbered.filter((r) => !reasons.has(r));
  const asked = (all: Reasons): SkippedRow[] => listed([...all].filter(([r]) => !reasons.has(r)));
  const questions = { doubtful: asked(doubts), withdrawn: asked(withdrawn) };
  for (const r of optional) {
    const reason =
      withdrawn.get(r) ?? summaries.get(r) ?? (skip.has(r) && 'It was left out as asked.');
    if (reason && !keep.has(r)) reasons.set(r, reason);
  }

  const used = read.numbers.filter(({ r }) => !reasons.has(r));
  const skipped = listed(reasons);
  if (used.some(({ unit }) => !unit))
    refuse(
      'unit',
      `The file does not say what unit ${quote(column.name)} is in. Give it, such as GPa, MPa or ksi.`,
    );
  if (used.length < 2) {
    const first = skipped.find(({ row }) => row > firstData);
    refuse(
      '',
      `At least two test results are needed, and ${used.length} could be read.${first ? ` Row ${first.row}: ${first.reason}` : ''}`,
    );
  }
  if (table.transposed && rows[0].length > 1 && skipped.length + doubts.size > 0)
    warnings.push('The table has a specimen in each column, so its columns are counted as "rows".');
  const values = used.map(({ value, factor }) => value * factor);
  const at = used.map(({ r }) => r);
  return {
    values,
    column,
    unit: read.unit ?? used[0].unit!,
    readIn: read.readIn ?? used[0].unit!,
    skipped,
    ...questions,
    optional,
    specimens: read.numbers.map(({ r }) => r).filter(isSpecimen),
    split: findSplit(table, at, values),
    warnings,
  };
}
