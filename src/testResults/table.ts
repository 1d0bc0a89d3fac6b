// Finds the shape of a grid of test results: which way it lies, its header and its columns.
import { bestBy, extent, filled, indices } from '../numeric/vector.js';
import { refuse } from '../scenario/error.js';
import { isNumeric, isWithdrawn, MOST_CELLS, type Grid } from './cells.js';
import { columnNames, findHeader, kindOfHeader } from './header.js';
import { headerUnit, type HeaderUnit } from './headerUnit.js';
import { statisticIn } from './statistics.js';
import { spellsModulus, type Kind } from './vocabulary.js';

export interface Column extends HeaderUnit {
  index: number;
  name: string;
  kind: Kind;
  /** Whether it holds two numbers or more. */
  numeric: boolean;
  /** Whether all of those are hidden or struck through. */
  hidden: boolean;
}

export interface Table extends Grid {
  headerRows: number[];
  firstData: number;
  columns: Column[];
  /** Whether the file has a specimen in each column, so that these rows are its columns. */
  transposed: boolean;
}

/** As in a spreadsheet. */
const MOST_COLUMNS = 16_384;

const widthOf = (rows: string[][]): number => Math.max(0, extent(rows.map((row) => row.length))[1]);

function numberCounts(rows: string[][], width: number): number[] {
  const counts = filled(width);
  for (const row of rows) row.forEach((cell, c) => void (isNumeric(cell) && counts[c]++));
  return counts;
}

/** Whether the names run down the side: a row of numbers is named like a modulus, and no column is named. */
function liesOnItsSide(rows: string[][]): boolean {
  if (rows.length === 1) return true;
  const sample = rows.slice(0, 300).map((row) => row.slice(0, 300));
  const series = sample.filter((row) => row.filter(isNumeric).length >= 2);
  const labels = series.map((row) => row.slice(0, row.findIndex(isNumeric)).join(' ').trim());
  const kinds = labels.map(kindOfHeader);
  // "E" and "E1" may as well be the labels of specimens.
  const amongNames =
    kinds.some((kind, i) => kind === 'other' && labels[i].length > 2) ||
    series.length === 1 ||
    sample.some(
      ([first = '', ...rest]) =>
        kindOfHeader(first) === 'label' &&
        rest.length > 2 &&
        rest.every((cell) => /^\D{0,9}\d+$/.test(cell)),
    );
  const named = labels.some((label, i) => {
    if ((statisticIn(label)?.word.length ?? 0) > 2 && series.length > 2 && !amongNames)
      return false;
    return (
      headerUnit(label).unit !== undefined ||
      (kinds[i] === 'modulus' && (spellsModulus(label) || amongNames || /^\p{L}{3}/u.test(label)))
    );
  });
  if (!named) return false;
  const first = series[0].findIndex(isNumeric);
  const top = sample
    .slice(0, sample.indexOf(series.at(-1)!))
    .filter((row) => !row.some(isNumeric) && new Set(row).size > 1);
  const lettered = (cells: string[]): boolean =>
    cells.length > 2 && cells.every((cell) => /^\p{L}\d*$/u.test(cell));
  const names = top.map((row) => row.slice(first)).filter((cells) => !lettered(cells));
  return !names.flat().some((cell) => kindOfHeader(cell) === 'modulus' || headerUnit(cell).unit);
}

function turned(rows: string[][]): string[][] {
  const width = widthOf(rows);
  if (width * rows.length > MOST_CELLS)
    refuse(
      '',
      `The table spans more than the limit of ${MOST_CELLS / 1e6} million cells. Save the results alone.`,
    );

  return indices(width).map((c) => rows.map((row) => row[c] ?? ''));
}

/** A formula over a column of the sheet is then of one specimen, and no summary. */
function turnedMarks(marks: Grid['marks']): Grid['marks'] {
  const result: Grid['marks'] = [];
  marks.forEach((line, r) =>
    line.forEach((mark, c) => void (mark !== 'summary' && ((result[c] ??= [])[r] = mark))),
  );
  return result;
}

export function readTable(grid: Grid): Table {
  const transposed = liesOnItsSide(grid.rows);
  const rows = transposed ? turned(grid.rows) : grid.rows;
  const marks = transposed ? turnedMarks(grid.marks) : grid.marks;
  const width = widthOf(rows);
  if (width > MOST_COLUMNS)
    refuse(
      '',
      `The table has ${width} columns, and the limit is ${MOST_COLUMNS}. Give one test result on each row.`,
    );
  const counts = numberCounts(rows, width);
  const numeric = indices(width).filter((c) => counts[c] >= 2);
  if (numeric.length === 0)
    refuse('', 'There is no column with two or more numbers. Give one test result on each row.');
  const most = counts[bestBy(numeric, (c) => counts[c])];
  const header = findHeader(
    rows,
    numeric,
    numeric.filter((c) => counts[c] >= most / 2),
  );
  const { nameRows, unitRow, firstData } = header;
  const above = numberCounts(rows.slice(0, firstData), width);
  const columns = columnNames(rows, header, width).map(({ name, unitText }, index): Column => {
    const given = headerUnit(unitText);
    const own = headerUnit(name);
    return {
      index,
      name: name || `Column ${index + 1}`,
      kind: kindOfHeader(name),
      numeric: counts[index] - above[index] >= 2,
      hidden:
        counts[index] > 0 &&
        rows.every(
          (row, r) => r < firstData || isWithdrawn(marks[r]?.[index]) || !isNumeric(row[index]),
        ),
      ...(given.unit || given.unclear
        ? {
            ...given,
            scale: own.unit || given.scale !== 1 ? given.scale : own.scale,
            unclear: given.unclear ?? own.unclear,
          }
        : { ...own, scale: own.scale * given.scale }),
    };
  });
  const headerRows = unitRow === undefined ? nameRows : [...nameRows, unitRow];
  return { ...grid, rows, marks, headerRows, firstData, columns, transposed };
}
