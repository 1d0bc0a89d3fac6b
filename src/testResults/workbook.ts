// The sheets of an .xlsx workbook as rows of text. It is read synchronously, because `fit` is.
import { refuse, ScenarioError } from '../scenario/error.js';
import { LIMITS, tooLarge } from '../scenario/limits.js';
import { isBlank, isNumeric, MOST_CELLS, type Grid } from './cells.js';
import { elements, visitXml, type Attributes, type Visitor } from './xml.js';
import { openZip } from './zip.js';

export interface Sheet extends Grid {
  hidden?: boolean;
}

/** What the sheets share. */
interface Book {
  strings: string[];
  /** By the index of a cell's style. */
  isDate: boolean[];
  /** Day 0, in days from 1970. */
  epoch: number;
  /** Counts cells against the limit, empty ones too. */
  spend(cells: number): void;
}

const CURE = 'Save it as an .xlsx workbook without a password, or as CSV.';

const startsWith = (input: unknown, ...mark: number[]): boolean =>
  ArrayBuffer.isView(input) && mark.every((byte, i) => (input as Uint8Array)[i] === byte);
const isOldWorkbook = (input: unknown): boolean => startsWith(input, 0xd0, 0xcf, 0x11, 0xe0);
export const isWorkbook = (input: unknown): input is Uint8Array =>
  startsWith(input, 0x50, 0x4b, 3, 4) || isOldWorkbook(input);

/** Gathers the text of each `item`: its value or its runs, without formulas or phonetic guides. */
function textVisitor(item: string, take: (text: string) => void): Required<Visitor> {
  let [text, reading, phonetic] = ['', false, false];
  return {
    open(name) {
      if (name === item) text = '';
      phonetic ||= name === 'rPh';
      reading = !phonetic && (name === 't' || name === 'v');
    },
    text: (part) => void (reading && (text += part)),
    close(name) {
      reading = false;
      if (name === 'rPh') phonetic = false;
      if (name === item)
        take(
          text
            .replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)))
            .trim(),
        );
    },
  };
}

function dateStyles(xml: string | undefined): boolean[] {
  const codes = new Map(
    elements(xml, 'numFmt', 'numFmts').map(({ numFmtId, formatCode }) => [numFmtId, formatCode]),
  );
  return elements(xml, 'xf', 'cellXfs').map(({ numFmtId }) => {
    const code = codes.get(numFmtId)?.replace(/"[^"]*"|\[[^[\]]*\]|[\\_*].|general|standard/gi, '');
    if (code !== undefined) return /[dmyhs]/i.test(code) && !/[#?]|^0/.test(code);
    return /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/.test(numFmtId ?? '');
  });
}

function cellText(text: string, { t: type = 'n', s: style }: Attributes, book: Book): string {
  if (text === '') return '';
  if (type === 's') return book.strings[Number(text)] ?? '';
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  const value = Number(text);
  if (type !== 'n' || !Number.isFinite(value)) return text;
  // A spreadsheet can turn "11.2" into a date, whose serial number must not pass for a result.
  if (book.isDate[Number(style)])
    return new Date((book.epoch + value) * 864e5).toJSON()?.slice(0, 10) ?? '#DATE';
  // With a fourth decimal, the point cannot be taken to mark thousands.
  return String(Number(value.toPrecision(15))).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
}

/** "B3" as [2, 1]. */
function placeOf(address: string): [row: number, column: number] {
  const [, letters, digits] = address.match(/^\$?([A-Z]{1,3})\$?([1-9]\d*)$/)!;
  return [
    Number(digits) - 1,
    [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1,
  ];
}

function readSheet(xml: string | undefined, book: Book): Grid {
  const rows: string[][] = [];
  const hidden: number[] = [];
  let [r, c, width] = [-1, -1, 0];
  let cell: Attributes = {};
  function put(row: number, column: number, text: string): void {
    book.spend(
      1 + 4 * Math.max(0, row - rows.length) + Math.max(0, column - (rows[row]?.length ?? 0)),
    );
    while (rows.length <= row) rows.push([]);
    while (rows[row].length < column) rows[row].push('');
    rows[row][column] = text;
    width = Math.max(width, column + 1);
  }
  /** A merged name belongs to each of its cells, but a merged number is still one result. */
  function merge(range: string): void {
    const corners = range.split(':').map(placeOf);
    const [[top, left], [bottom, right]] = [corners[0], corners.at(-1)!];
    const text = rows[top]?.[left];
    if (!text || isNumeric(text)) return;
    for (let row = top; row <= Math.min(bottom, rows.length - 1); row++)
      for (let column = left; column <= Math.min(right, width - 1); column++)
        put(row, column, text);
  }
  const texts = textVisitor('c', (text) => void (text && put(r, c, cellText(text, cell, book))));
  visitXml(xml, {
    ...texts,
    open(name, attributes) {
      texts.open(name, attributes);
      if (name === 'c') {
        cell = attributes();
        [r, c] = cell.r ? placeOf(cell.r) : [r, c + 1];
      } else if (name === 'row') {
        const row = attributes();
        [r, c] = [row.r ? Number(row.r) - 1 : r + 1, -1];
        if (row.hidden === '1' || row.hidden === 'true') hidden.push(r);
      } else if (name === 'mergeCell') merge(attributes().ref!);
    },
  });
  const unseen = hidden.filter((row) => !isBlank(rows[row] ?? []));
  const warnings = unseen
    .slice(0, 1)
    .map(
      (row) =>
        `The sheet has hidden rows (${unseen.length}, from row ${row + 1}). They were read like the others.`,
    );
  return { rows, warnings };
}

function readSheets(bytes: Uint8Array): Sheet[] {
  const file = openZip(bytes);
  const target = (links: Attributes[], type: string): string | undefined =>
    links.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target;
  const main =
    target(elements(file('_rels/.rels'), 'Relationship'), 'officeDocument')?.replace(/^\//, '') ??
    'xl/workbook.xml';
  const workbook = main.endsWith('.xml') ? file(main) : undefined;
  const sheets = elements(workbook, 'sheet');
  if (sheets.length === 0) refuse('', `This file is not an .xlsx workbook. ${CURE}`);
  const folder = main.replace(/[^/]*$/, '');
  const links = elements(file(`${folder}_rels/${main.slice(folder.length)}.rels`), 'Relationship');
  const paths = new Map(links.map(({ Id, Target }) => [Id, Target]));
  const part = (path: string | undefined): string | undefined =>
    path && file(path.startsWith('/') ? path.slice(1) : folder + path);
  let cells = 0;
  const book: Book = {
    strings: [],
    isDate: dateStyles(part(target(links, 'styles'))),
    epoch: /^(1|true)$/.test(elements(workbook, 'workbookPr')[0]?.date1904 ?? '') ? -24107 : -25569,
    spend(more) {
      cells += more;
      if (!(cells <= MOST_CELLS))
        refuse(
          '',
          `The workbook spans more than the limit of ${MOST_CELLS / 1e6} million cells. Save the results alone.`,
        );
    },
  };
  visitXml(
    part(target(links, 'sharedStrings')),
    textVisitor('si', (text) => book.strings.push(text)),
  );
  return sheets.map(({ name = '', id, state = 'visible' }) => ({
    ...readSheet(part(paths.get(id)), book),
    name,
    hidden: state !== 'visible',
  }));
}

export function readWorkbook(bytes: Uint8Array): Sheet[] {
  if (bytes.length > LIMITS.tableBytes) refuse('', tooLarge('The workbook', LIMITS.tableBytes));
  if (isOldWorkbook(bytes))
    refuse('', `This is an old .xls workbook, or one with a password. ${CURE}`);
  try {
    return readSheets(bytes);
  } catch (error) {
    if (error instanceof ScenarioError) throw error;
    return refuse('', `The workbook is damaged or incomplete. ${CURE}`);
  }
}
