// Finds the shape of a file of test results: its separator, header, units and columns of numbers.
import Papa from 'papaparse';
import { bestBy, indices } from '../../numeric/vector.js';
import { decode } from '../decode.js';
import { refuse } from '../error.js';
import { LIMITS } from '../limits.js';
import { LEADING_NUMBER, plainText } from '../../units/number.js';
import { readUnit } from '../../units/units.js';

export interface Column {
  index: number;
  name: string;
  /** The unit of modulus that its header, or a row of units, gives. */
  unit?: string;
}

export interface Table {
  /** Every row of the file, as trimmed cells. */
  rows: string[][];
  delimiter: string;
  /** The rows of names and of units. */
  headers: number[];
  firstData: number;
  /** Those that hold numbers. */
  columns: Column[];
}

export const MISSING = /^(|n\/?a|#n\/a|nan|null|none|-+|\?|\.)$/i;
const SPOILT = /^(#\S+|[-+]?(inf|infinity|∞)|.*\d[.,]\d+\W?|[<>~≈].*\d)$/i;
/** The shape is judged from this many rows, and columns. */
const SAMPLE = 300;
const NO_DELIMITER = '\u001f';

const isModulusUnit = (text: string): boolean =>
  text.length < 20 && typeof readUnit(text, 'modulus') === 'object';

/** A number, bare or with a unit of modulus. */
export function isNumeric(cell: string | undefined): boolean {
  const text = plainText(cell?.slice(0, 100) ?? '');
  const match = text.match(LEADING_NUMBER);
  return match !== null && (match[0] === text || isModulusUnit(text.slice(match[0].length).trim()));
}

/** The unit in "E (GPa)", "E_MPa", "Modulus in N/mm²" or "[ksi]". */
function unitIn(header: string | undefined): string | undefined {
  const text = plainText(header?.slice(0, 200) ?? '');
  const bracketed = [...text.matchAll(/[([]([^()[\]]+)[)\]]/g)].map((match) => match[1].trim());
  // A scale in the header, as in "E (10^3 MPa)", must not pass for the bare unit.
  if (/10\^|10[³⁶]|1e\d|1000/i.test(text)) return undefined;
  return [
    ...bracketed,
    ...text.split(/[\s_,:]+/).reverse(),
    text.split(/[/.-]/).at(-1)!.trim(),
  ].find(isModulusUnit);
}

function delimiterOf(lines: string[]): string {
  const data = lines
    .filter((line) => /\d/.test(line))
    .map((line) => line.replace(/"[^"]*"/g, '""'));
  const common = (mark: string): boolean =>
    data.filter((line) => line.includes(mark)).length > data.length / 2;
  const plain = ['\t', ';', '|'].find(common);
  if (plain || !common(',')) return plain ?? NO_DELIMITER;
  // "35,2" on each line is one column with decimal commas, unless a header or a running number says two.
  const first = lines.findIndex((line) => isNumeric(line));
  const single = lines.filter((line) => isNumeric(line));
  const numbered = single.length > 2 && single.every((line, i) => line.startsWith(`${i + 1},`));
  const header = lines[first - 1] ?? '';
  const twoNames =
    header.includes(',') && !isModulusUnit(header.slice(header.indexOf(',') + 1).trim());
  return single.length > data.length / 2 && !numbered && !twoNames ? NO_DELIMITER : ',';
}

function splitRows(text: string): Pick<Table, 'rows' | 'delimiter'> {
  const lines = text
    .split('\n', SAMPLE)
    .map((line) => line.slice(0, 10_000))
    .filter((line) => line.trim() !== '');
  // Excel may name the separator on a line of its own.
  const delimiter =
    lines[0]?.match(/^"?sep=(.)"?\s*$/i)?.[1].replace('"', ',') ?? delimiterOf(lines);
  const aligned =
    delimiter === NO_DELIMITER &&
    lines.filter((line) => /\S {2,}\d/.test(line)).length > lines.length / 2;
  const source = aligned ? text.replace(/^ +/gm, '').replace(/ {2,}/g, delimiter) : text;
  const { data, errors } = Papa.parse<string[]>(source, { delimiter, newline: '\n' });
  const open = errors.find(({ code }) => code === 'MissingQuotes');
  if (open)
    refuse(
      '',
      `Row ${(open.row ?? 0) + 1} opens a double quote that is never closed. Close it, or remove it.`,
    );
  const rows = data.map((row) => row.map((cell) => cell.trim()));
  while (rows.length > 0 && rows[rows.length - 1].every((cell) => cell === '')) rows.pop();
  // One line of values is a column on its side.
  return { rows: rows.length === 1 ? rows[0].map((cell) => [cell]) : rows, delimiter };
}

export function readTable(input: string | Uint8Array): Table {
  const { rows, delimiter } = splitRows(
    decode(input, 'The file of test results', LIMITS.tableBytes),
  );
  const sample = rows.slice(0, SAMPLE);
  const width = Math.min(SAMPLE, Math.max(0, ...sample.map((row) => row.length)));
  const counts = indices(width).map((c) => sample.filter((row) => isNumeric(row[c])).length);
  const numeric = indices(width).filter((c) => counts[c] >= 2);
  if (numeric.length === 0)
    refuse('', 'There is no column with two or more numbers. Give one test result on each row.');

  const fullest = bestBy(numeric, (c) => counts[c]);
  const dense = numeric.filter((c) => counts[c] >= counts[fullest] / 2);
  const isData = (row: string[]): boolean =>
    dense.filter((c) => isNumeric(row[c])).length > dense.length / 2;
  let firstData = sample.findIndex(isData);
  if (firstData < 0) firstData = sample.findIndex((row) => isNumeric(row[fullest]));
  // The header is the nearest row above with words over the numbers, and a spoilt value is no word.
  const isWord = (text = ''): boolean =>
    !MISSING.test(text) && !SPOILT.test(text.slice(0, 100)) && !isNumeric(text);
  const worded = (row: string[]): boolean =>
    dense.filter((c) => isWord(row[c])).length > dense.filter((c) => isNumeric(row[c])).length;
  const above = indices(firstData)
    .filter((r) => worded(rows[r]))
    .reverse();
  const bare = (cell: string): string => cell.replace(/^[([]|[)\]]$/g, '');
  const unitRow =
    above.length > 0 && rows[above[0]].some((cell) => isModulusUnit(bare(cell)))
      ? above.shift()
      : undefined;
  const headers = [above.at(0), unitRow].filter((r) => r !== undefined);
  const cell = (r: number | undefined, c: number): string | undefined =>
    r === undefined ? undefined : rows[r][c];
  const columns = numeric.map((index) => ({
    index,
    name: cell(above.at(0), index) || `Column ${index + 1}`,
    unit: unitIn(cell(unitRow, index)) ?? unitIn(cell(above.at(0), index)),
  }));
  return {
    rows,
    delimiter,
    headers,
    firstData: headers.length > 0 ? Math.max(...headers) + 1 : firstData,
    columns,
  };
}
