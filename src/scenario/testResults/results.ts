// Reads one column of a table as moduli. It asks, by refusing, whenever it would have to guess.
import { quote, refuse } from '../error.js';
import { decimalMark, LEADING_NUMBER, plainText, type NumberStyle } from '../../units/number.js';
import { readQuantity } from '../../units/quantity.js';
import { isNumeric, MISSING, type Column, type Table } from './table.js';
import { readUnit } from '../../units/units.js';

export interface ResultOptions {
  /** A column's name, or its number from 1. Needed when several could be the modulus. */
  column?: string;
  /** Needed when the file gives none. */
  unit?: string;
  /** Needed when every number could be read either way, as 35,272 can. */
  decimal?: '.' | ',';
}

export interface SkippedRow {
  /** Counted from 1. */
  row: number;
  reason: string;
}

export interface Results {
  /** In Pa. */
  values: number[];
  column: string;
  unit: string;
  skipped: SkippedRow[];
  warnings: string[];
}

const MODULUS_NAME = /^(e|ec|ecm|e0|emod|moe)(?![a-z])|modul|young|elastic|stiffness/i;
const SUMMARY =
  /^(mean|average|avg|median|total|sum|min(imum)?|max(imum)?|st\.? ?d(ev)?|sd|standard deviation|cov|count)\b[.:]?$/i;

function chooseColumn({ columns }: Table, wanted: string | undefined): Column {
  const choices = `Choose one of ${columns
    .slice(0, 20)
    .map(({ name }) => quote(name))
    .join(', ')}.`;
  const only = (test: (column: Column) => boolean): Column | undefined => {
    const found = columns.filter(test);
    return found.length === 1 ? found[0] : undefined;
  };
  if (wanted !== undefined) {
    const name = wanted.trim().toLowerCase();
    return (
      only((column) => column.name.toLowerCase() === name) ??
      only((column) => column.name.toLowerCase().split(/ ?[([_]/)[0] === name) ??
      only(({ index }) => String(index + 1) === name) ??
      refuse('column', `No one column of numbers is called ${quote(wanted)}. ${choices}`)
    );
  }
  const named = columns.filter(({ name }) => MODULUS_NAME.test(name));
  return (
    only(() => true) ??
    only((column) => named.includes(column)) ??
    only((column) => column.unit !== undefined && (named.length === 0 || named.includes(column))) ??
    refuse('column', `It is unclear which column holds the modulus. ${choices}`)
  );
}

const digitsOf = (cell: string | undefined): string =>
  plainText(cell?.slice(0, 100) ?? '')
    .match(LEADING_NUMBER)?.[5]
    ?.replace(/[ ']/g, '') ?? '';

/** The decimal mark that this column shows beyond doubt, or else that the other columns do. */
function decimalOf(
  { rows, firstData, columns, delimiter }: Table,
  column: Column,
): NumberStyle['decimal'] {
  const data = rows.slice(firstData, firstData + 5000);
  for (const group of [[column], columns]) {
    const cells = group.flatMap(({ index }) => data.map((row) => row[index]).filter(isNumeric));
    const marks = new Set(
      cells.map((cell) => decimalMark(digitsOf(cell))).filter((mark) => mark !== undefined),
    );
    if (marks.size > 0) return marks.size === 1 ? [...marks][0] : undefined;
  }
  // Semicolons come from spreadsheets in which a point may mark thousands.
  const pointed = data.map((row) => row[column.index]).find((cell) => digitsOf(cell).includes('.'));
  if (delimiter === ';' && pointed)
    refuse(
      'decimal',
      `In ${quote(pointed)} the point could mark decimals or thousands. Say which the decimal mark is.`,
    );
  return undefined;
}

export function readResults(table: Table, options: ResultOptions = {}): Results {
  const column = chooseColumn(table, options.column);
  const style = { decimal: options.decimal ?? decimalOf(table, column) };
  let unit = options.unit === undefined ? column.unit : plainText(options.unit);
  const given = unit === undefined ? undefined : readUnit(unit, 'modulus');
  if (typeof given === 'string')
    refuse('unit', `${quote(unit!)} is not a unit of modulus. Give one such as GPa, MPa or ksi.`);
  const stated = column.unit === undefined ? given : readUnit(column.unit, 'modulus');
  const overruled =
    typeof stated === 'object' && Math.abs(stated.factor / given!.factor - 1) > 1e-9;
  const warnings = overruled
    ? [`The file gives this column in ${column.unit}, but it was read in ${unit} as asked.`]
    : [];
  const values: number[] = [];
  const skipped: SkippedRow[] = [];
  const width = table.rows[table.headers[0]]?.length ?? Infinity;

  function reasonToSkip(cells: string[], r: number): string | undefined {
    const cell = cells[column.index] ?? '';
    if (cells.every((text) => text === '')) return 'It is empty.';
    if (r < table.firstData) return 'It is above the table.';
    const label = cells.find((text) => SUMMARY.test(text));
    if (label) return `It is a summary (${quote(label)}), not a specimen.`;
    if (cells.slice(width).some((text) => text !== '')) return 'It has more cells than the header.';
    if (MISSING.test(cell)) return 'It has no value.';
    return isNumeric(cell) ? undefined : `${quote(cell)} is not a number.`;
  }

  table.rows.forEach((cells, r) => {
    if (table.headers.includes(r)) return;
    const reason = reasonToSkip(cells, r);
    if (reason) return void skipped.push({ row: r + 1, reason });
    const cell = plainText(cells[column.index]);
    const bare = /[\d.,]$/.test(cell) && !/[a-df-z]/i.test(cell);
    if (bare && !given)
      refuse(
        'unit',
        `The file does not say what unit ${quote(column.name)} is in. Give it, such as GPa, MPa or ksi.`,
      );
    const reading = readQuantity(bare ? `${cell} ${unit}` : cell, 'modulus', style);
    if ('problem' in reading) {
      if (reading.problem.includes('could be'))
        refuse(
          'decimal',
          `In row ${r + 1}, the comma in ${quote(cell)} could mark decimals or thousands. Say which the decimal mark is.`,
        );
      skipped.push({ row: r + 1, reason: reading.problem });
    } else if (reading.value > 0) {
      values.push(reading.value);
      unit ??= reading.unit;
    } else skipped.push({ row: r + 1, reason: `${quote(cell)} is not above zero.` });
  });
  if (values.length < 2) {
    const [first] = skipped.filter(({ row }) => row > table.firstData);
    refuse(
      '',
      `At least two test results are needed, and ${values.length} could be read.${first ? ` Row ${first.row}: ${first.reason}` : ''}`,
    );
  }
  return { values, column: column.name, unit: unit!, skipped, warnings };
}
