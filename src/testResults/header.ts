// The rows that name a table's columns, among titles, notes and summaries.
import { indices } from '../numeric/vector.js';
import { isBlank, isNumeric, MISSING } from './cells.js';
import { bareName, hasOtherUnit, headerUnit, isUnitCell } from './headerUnit.js';
import { isNotYoungs, memberKindOf, summaryWord, type Kind } from './vocabulary.js';

export interface Header {
  /** The rows of names, from the top: those above the last name groups of columns. */
  nameRows: number[];
  unitRow?: number;
  firstData: number;
}

const SPOILT = /^(#\S+|[-+]?(inf|infinity|∞)|.*\d[.,]\d+\W?|[<>~≈].*\d)$/i;
/** The header is looked for in this many rows. */
const SAMPLE = 2000;

export function kindOfHeader(name: string): Kind {
  if (name === '') return 'generic';
  const whole = memberKindOf(name);
  if (hasOtherUnit(name)) return 'other';
  // Brackets may hold the name, as in "Result (MOE)", or a remark, as in "E (shear-free)".
  const bare = memberKindOf(bareName(name));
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

/** `numeric` are the columns with numbers, and `dense` the fuller of those. */
export function findHeader(rows: string[][], numeric: number[], dense: number[]): Header {
  const sample = rows.slice(0, SAMPLE);
  const count = (row: string[], test: (cell: string) => boolean): number =>
    dense.filter((c) => test(row[c])).length;
  const worded = sample.map((row) => count(row, isWord) > count(row, isNumeric));
  const isData = (r: number): boolean => !worded[r] && count(sample[r], isNumeric) > 0;
  const names = (r: number, test: (cell: string) => boolean): boolean =>
    numeric.some((c) => sample[r][c] && test(sample[r][c]));

  // Each block is some rows of words and the rows of numbers under them.
  const blocks: { words: number[]; data: number[] }[] = [{ words: [], data: [] }];
  sample.forEach((_, r) => {
    const heads = worded[r] && (blocks.at(-1)!.data.length < 12 || names(r, saysModulus));
    if (heads && blocks.at(-1)!.data.length > 0) blocks.push({ words: [], data: [] });
    if (heads) blocks.at(-1)!.words.push(r);
    else if (isData(r)) blocks.at(-1)!.data.push(r);
  });
  const specimens = (data: number[]): number =>
    data.filter((r) => !summaryWord(sample[r].find(isWord) ?? '')).length;
  const naming = (test: (cell: string) => boolean): typeof blocks =>
    blocks.filter(({ words }) => words.some((r) => names(r, test)));
  const ofModulus = naming((cell) => saysModulus(cell) && kindOfHeader(cell) !== 'other');
  const titled = ofModulus.length > 0 ? ofModulus : naming(saysModulus);
  const nearest = ({ words }: { words: number[] }): string[] => sample[words.at(-1)!] ?? [];
  // A line such as "Test, Modulus" among the notes is no header if a fuller one follows close by.
  const superseded = (i: number): boolean =>
    (i + 1 < titled.length && specimens(titled[i].data) < 2) ||
    titled
      .slice(i + 1, i + 4)
      .some(
        (later) =>
          !nearest(titled[i]).some(hasUnit) &&
          nearest(later).some(hasUnit) &&
          !nearest(later).some(isNumeric),
      );
  const headed = blocks
    .slice(1)
    .find(({ words }) =>
      words.some(
        (r) =>
          count(sample[r], isWord) === dense.length &&
          sample[r].some((cell) => memberKindOf(cell) === 'label'),
      ),
    );
  const block =
    titled.find((_, i) => !superseded(i)) ?? (blocks[0].words.length === 0 ? headed : undefined);
  const { words, data } = block ?? blocks[0];
  const first = data[0] ?? (words.at(-1) ?? -1) + 1;
  const above = [...words];

  /** A specimen with text for its value: it is labelled like the next, or stands under a whole header and names nothing. */
  function isSpecimen(r: number, over: number): boolean {
    const c = (rows[first] ?? []).findIndex((cell) => cell !== '');
    const label = sample[r][c] ?? '';
    if (/\d/.test(label) && shapeOf(label) === shapeOf(rows[first][c]))
      return !names(r, isUnitCell);
    const known = names(r, (cell) => saysModulus(cell) || hasOtherUnit(cell));
    const whole = above.some(
      (k) =>
        k < r &&
        names(k, saysModulus) &&
        sample[k][c] &&
        (new Set(sample[k]).size > 1 || rows[first].length === 1),
    );
    return (
      !known &&
      whole &&
      label !== '' &&
      label !== sample[over][c] &&
      memberKindOf(label) !== 'label' &&
      !/^[-([]|^units?$/i.test(label) &&
      !names(r, (cell) => /^[([].*[)\]]$/.test(cell))
    );
  }
  while (above.length > 1 && isSpecimen(above.at(-1)!, above.at(-2)!)) above.pop();

  const last = above.at(-1);
  const isUnits = (r: number): boolean =>
    names(
      r,
      (cell) =>
        isUnitCell(cell) ||
        (above.length > 1 && /^[([].*[)\]]$/.test(cell) && memberKindOf(cell) !== 'modulus'),
    ) && !names(r, (cell) => memberKindOf(cell) === 'modulus');
  const unitRow = last !== undefined && isUnits(last) ? above.pop() : undefined;
  const nameRows = above.slice(-1);
  // Rows above belong to the header while they have a name of their own over a column of numbers.
  for (let r = nameRows[0] - 1; r >= 0 && nameRows.length < 4; r--) {
    const filledCells = new Set(sample[r].filter((cell) => cell !== ''));
    const isTitle =
      filledCells.size === 1 &&
      sample[r][sample[nameRows.at(-1)!].findIndex((cell) => cell !== '')];
    if (isBlank(sample[r]) || isTitle || sample[r].some(isNumeric) || !names(r, isWord)) break;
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
