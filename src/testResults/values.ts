// The numbers of the chosen column, and which mark parts their decimals.
import { decimalMark, readNumber, type NumberStyle } from '../units/number.js';
import { quote } from '../units/quote.js';
import { refuse } from '../scenario/error.js';
import { isModulusUnit, latinText, splitCell } from './cells.js';
import { unitOf, unitReading, unitText } from './columnUnit.js';
import { isStatistic, type Written } from './statistics.js';
import type { Column, Table } from './table.js';

const digitsOf = (cell = ''): string =>
  splitCell(cell)
    ?.number.match(/[\d.,][\d.,' ]*/)?.[0]
    .replace(/[ ']/g, '') ?? '';

/** The decimal mark that this column shows beyond doubt, or else that the other columns of a text file do. */
function decimalOf(
  { rows, firstData, columns, delimiter }: Table,
  column: Column,
): NumberStyle['decimal'] {
  const data = rows
    .slice(firstData)
    .filter((row) => row[column.index])
    .slice(0, 5000);
  // The points of a label such as 1.2 or 3.4.2024 tell nothing.
  const measured = columns.filter(({ numeric, kind }) => numeric && kind !== 'label').slice(0, 50);
  for (const group of delimiter ? [[column], measured] : [[column]]) {
    const digits = group.flatMap(({ index }) => data.map((row) => digitsOf(row[index])));
    const marks = new Set(
      digits
        .filter((text) => !/\.\d\d?\./.test(text))
        .map(decimalMark)
        .filter((mark) => mark !== undefined),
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

/** A number in its own unit, and the factor from that to Pa. */
interface Value extends Written {
  r: number;
  unit?: string;
  factor: number;
}

/** As 9,812 and 9.812 can. */
const readsBothWays = (written: string): boolean => /^[1-9]\d{0,2}[.,]\d{3}$/.test(written);

/** The numbers above zero in the rows `at`, and why the others could not be read. */
export function readValues(
  table: Table,
  column: Column,
  at: number[],
  options: { unit?: string; decimal?: '.' | ',' },
): {
  numbers: Value[];
  unread: Map<number, string>;
  unit?: string;
  readIn?: string;
  warnings: string[];
} {
  const { rows } = table;
  const decimal = options.decimal ?? decimalOf(table, column);
  const { unit: common, scale, beside, warnings } = unitOf(table, column, options.unit);
  const unread = new Map<number, string>();
  const numbers = at.flatMap((r): Value[] => {
    const { number: written, unit: own } = splitCell(rows[r][column.index])!;
    const listed = own || beside === undefined ? '' : latinText(rows[r][beside] ?? '');
    const skip = (reason: string): Value[] => (unread.set(r, reason), []);
    if (listed && !isModulusUnit(listed)) return skip(`${quote(listed)} is not a unit of modulus.`);
    const unit = own || listed || common;
    const { us = false, factor = NaN } = unit ? unitReading(unit) : {};
    // With US units a comma before three digits marks thousands.
    const reading = readNumber(written, { decimal: decimal ?? (us ? '.' : undefined) });
    if ('problem' in reading && !reading.problem.includes('could be'))
      return skip(`${reading.problem}.`);
    const value = 'value' in reading ? reading.value : NaN;
    if (value <= 0) return skip(`${quote(rows[r][column.index])} is not above zero.`);
    return [{ r, written, value, unit, factor: factor * (own ? 1 : scale) }];
  });
  const settled = options.decimal ? numbers : settledBySize(table, numbers);
  const unclear = settled.find(({ value }) => Number.isNaN(value));
  if (unclear)
    refuse(
      'decimal',
      `In row ${unclear.r + 1}, the ${unclear.written.includes(',') ? 'comma' : 'point'} in ${quote(unclear.written)} could mark decimals or thousands. Say which the decimal mark is.`,
    );
  const [first] = settled;
  const pointed = settled.every(({ written }) => readsBothWays(written) && written.includes('.'));
  if (!decimal && pointed && first?.value * first?.factor < 1e9)
    warnings.push(
      `The point in ${quote(first.written)} was read as a decimal mark. If it marks thousands, say that the decimal mark is a comma.`,
    );
  return {
    numbers: settled,
    unread,
    unit: common && (scale === 1 || unitReading(common).us ? common : 'GPa'),
    readIn: common && unitText(common, scale),
    warnings,
  };
}

/**
 * Among values near 9800, "9,812" is 9812 whatever marks decimals elsewhere. If the plain numbers are
 * too few to settle that, they only turn a reading that they contradict into NaN, which is a question.
 */
function settledBySize({ rows }: Table, numbers: Value[]): Value[] {
  const unclear = numbers.filter(({ written }) => readsBothWays(written));
  if (unclear.length === 0) return numbers;
  const plain = numbers
    .filter(({ r, written }) => !readsBothWays(written) && !rows[r].some(isStatistic))
    .map(({ value, factor }) => value * (factor || 1))
    .sort((a, b) => a - b);
  const median = plain[plain.length >> 1];
  return numbers.map((number) => {
    if (!readsBothWays(number.written)) return number;
    const large = Number(number.written.replace(/\D/, ''));
    const near = [large, large / 1000].find(
      (value) => Math.abs(Math.log((value * (number.factor || 1)) / median)) < Math.log(4),
    );
    if (near === undefined || near === number.value) return number;
    return { ...number, value: plain.length >= unclear.length ? near : NaN };
  });
}
