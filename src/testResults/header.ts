// The rows that name a table's columns, among titles, notes and summaries.
import { bestBy, indices } from '../numeric/vector.js';
import { isNumeric, MISSING } from './cells.js';
import { bareName, hasOtherUnit, headerUnit, isUnitCell } from './headerUnit.js';
import { statisticIn } from './statistics.js';
import { isNotYoungs, kindOf, type Kind } from './vocabulary.js';

export interface Header {
  /** The rows of names, from the top: those above the last name groups of columns. */
  nameRows: number[];
  unitRow?: number;
  firstData: number;
}

const SPOILT = /^(#\S+|[-+]?(inf|infinity|∞)|.*\d[.,]\d+\W?|[<>~≈].*\d)$/i;
const BRACKETED = /^[([].*[)\]]$/;
/** The header is looked for in this many rows. */
const SAMPLE = 2000;

export function kindOfHeader(name: string): Kind {
  if (name === '') return 'generic';
  const whole = kindOf(name);
  if (hasOtherUnit(name)) return 'other';
  // Brackets may hold the name, as in "Result (MOE)", or a remark, as in "E (shear-free)".
  const bare = kindOf(bareName(name));
  return bare === 'modulus' || bare === 'other'
    ? bare
    : whole === 'modulus' || whole === 'other'
      ? whole
      : bare;
}

const isWord = (text = ''): boolean =>
  !MISSING.test(text) && !SPOILT.test(text.slice(0, 100)) && !isNumeric(text);
const hasUnit = (cell: string): boolean => {
  const { unit, unclear } = headerUnit(cell);
  return (unit ?? unclear) !== undefined;
};
const saysModulus = (cell = ''): boolean =>
  isWord(cell) && (kindOfHeader(cell) === 'modulus' || hasUnit(cell));
const shapeOf = (cell = ''): string => cell.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '9');

/** Some rows of words, and the rows of numbers under them. */
interface Block {
  words: number[];
  data: number[];
}

/** The block that is most like a table of moduli, or the first of several. */
function likeliestBlock(rows: string[][], numeric: number[], dense: number[]): Block {
  const count = (row: string[], test: (cell: string) => boolean): number =>
    dense.filter((c) => test(row[c])).length;
  const blocks: Block[] = [{ words: [], data: [] }];
  rows.slice(0, SAMPLE).forEach((row, r) => {
    const { words, data } = blocks.at(-1)!;
    const numbers = count(row, isNumeric);
    if (count(row, isWord) <= numbers) return void (numbers > 0 && data.push(r));
    if (data.length === 0) words.push(r);
    else if (data.length < 12 || numeric.some((c) => saysModulus(row[c])))
      blocks.push({ words: [r], data: [] });
  });
  return bestBy(blocks, ({ words, data }) => {
    const lines = words.map((r) => rows[r]);
    const names = lines.flatMap((row) => numeric.map((c) => row[c])).filter(saysModulus);
    const labelled = (row: string[]): boolean =>
      count(row, isWord) === dense.length && row.some((cell) => kindOf(cell) === 'label');
    if (names.length === 0) return Number(blocks[0].words.length === 0 && lines.some(labelled));
    const modulus = names.some((name) => kindOfHeader(name) !== 'other');
    const specimens = data.filter((r) => !statisticIn(rows[r].find(isWord) ?? '')?.whole).length;
    const unit = lines.at(-1)!.some(hasUnit) && !lines.at(-1)!.some(isNumeric);
    return 2 + 4 * Number(modulus) + 2 * Number(specimens >= 2) + Number(unit);
  });
}

/** `numeric` are the columns with numbers, and `dense` the fuller of those. */
export function findHeader(rows: string[][], numeric: number[], dense: number[]): Header {
  const { words, data } = likeliestBlock(rows, numeric, dense);
  const first = data[0] ?? (words.at(-1) ?? -1) + 1;
  const names = (r: number, test: (cell: string) => boolean): boolean =>
    numeric.some((c) => rows[r][c] && test(rows[r][c]));
  const above = [...words];

  /** A specimen with text for its value: it is labelled like the next, or stands under a whole header and names nothing. */
  function isSpecimen(r: number, over: number): boolean {
    const c = (rows[first] ?? []).findIndex(Boolean);
    const label = rows[r][c] ?? '';
    if (/\d/.test(label) && shapeOf(label) === shapeOf(rows[first][c]))
      return !names(r, isUnitCell);
    const isWhole = (k: number): boolean =>
      k < r &&
      names(k, saysModulus) &&
      !!rows[k][c] &&
      (new Set(rows[k]).size > 1 || rows[first].length === 1);
    const heads =
      /^$|^[-([]|^units?$/i.test(label) ||
      label === rows[over][c] ||
      kindOf(label) === 'label' ||
      names(r, (cell) => saysModulus(cell) || hasOtherUnit(cell) || BRACKETED.test(cell));
    return !heads && above.some(isWhole);
  }
  while (above.length > 1 && isSpecimen(above.at(-1)!, above.at(-2)!)) above.pop();

  const isUnits = (r: number): boolean =>
    names(r, (cell) => isUnitCell(cell) || (above.length > 1 && BRACKETED.test(cell))) &&
    !names(r, (cell) => kindOf(cell) === 'modulus');
  const unitRow = above.length > 0 && isUnits(above.at(-1)!) ? above.pop() : undefined;
  const nameRows = above.slice(-1);
  // Rows above belong to the header while they have a name of their own over a column of numbers.
  for (let r = nameRows[0] - 1; r >= 0 && nameRows.length < 4; r--) {
    const left = rows[nameRows.at(-1)!].findIndex(Boolean);
    const isTitle = new Set(rows[r].filter(Boolean)).size === 1 && rows[r][left];
    if (isTitle || rows[r].some(isNumeric) || !names(r, isWord)) break;
    nameRows.unshift(r);
  }
  const end = unitRow ?? nameRows.at(-1);
  return { nameRows, unitRow, firstData: end === undefined ? first : end + 1 };
}

/** Each column's name, joined with those above it where they add something, and its cell in the row of units. */
export function columnNames(
  rows: string[][],
  { nameRows, unitRow }: Header,
  width: number,
): { name: string; unitText: string }[] {
  const line = (r: number | undefined): string[] =>
    indices(width).map((c) => (rows[r ?? -1]?.[c] ?? '').replace(/\s+/g, ' '));
  let names = line(nameRows.at(-1));
  for (const r of nameRows.slice(0, -1).reverse()) {
    const upper = line(r);
    const uses = new Map<string, number>();
    for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
    let group = '';
    names = names.map((own, c) => {
      // A merged cell comes out of a spreadsheet as one name and some empty cells.
      group = upper[c] || (own && group);
      if (own === '' || group === '' || own.startsWith(group)) return own || group;
      const [kind, over] = [kindOfHeader(own), kindOfHeader(group)];
      const adds =
        uses.get(own)! > 1 ||
        (kind === 'modulus'
          ? (upper[c] !== '' && isNotYoungs(group)) ||
            (!hasUnit(own) && hasUnit(group) && over !== 'other')
          : kind !== 'other' &&
            (over === 'modulus' || over === 'other' || hasUnit(group)) &&
            (kind !== 'label' || /\d/.test(own)));
      return adds ? `${group} ${own}` : own;
    });
  }
  const units = line(unitRow);
  // In a row of units, a bare scale or unknown words are as telling as in brackets.
  return names.map((name, c) => ({
    name,
    unitText: /^[([]/.test(units[c]) || units[c] === '' ? units[c] : `(${units[c]})`,
  }));
}

/** Whether a row among the results starts another table, with its own name or unit for column c. */
export function startsTable(rows: string[][], r: number, c: number): boolean {
  const cell = rows[r][c];
  if (!isWord(cell) || rows[r].some(isNumeric)) return false;
  const kind = kindOfHeader(cell);
  const apart = !rows[r - 1].some(isNumeric) && !rows[r - 1][c];
  return (
    (hasUnit(cell) &&
      (isUnitCell(cell) || !/\d ?([GM]Pa|[kp]si|N)/i.test(cell) || /[([]/.test(cell))) ||
    (apart && (kind === 'modulus' || kind === 'other'))
  );
}
