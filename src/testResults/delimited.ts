// From the text of a CSV file, or of a pasted column, to rows of cells.
import { bestBy, groupIndices, indices } from '../numeric/vector.js';
import { decode } from '../scenario/decode.js';
import { LIMITS } from '../scenario/limits.js';
import { isBlank, isNumeric, type Grid } from './cells.js';
import { isUnitCell } from './headerUnit.js';
import { memberKindOf } from './vocabulary.js';

/** The layout is judged from this many lines. */
const SAMPLE = 300;
const NO_DELIMITER = '\u001f';
const CODE_PAGES = ['windows-1251', 'shift_jis', 'gbk', 'big5', 'euc-kr', 'windows-1250'];

/** A file that is not Unicode is in the code page in which most of its foreign words are known. */
function textOf(input: string | Uint8Array): string {
  const read = (source: string | Uint8Array): string =>
    decode(source, 'The file of test results', LIMITS.tableBytes);
  const usual = read(input);
  if (typeof input === 'string') return usual;
  const start = input.subarray(0, 4000);
  const as = (page: string): string => new TextDecoder(page).decode(start, { stream: true });
  if (start.includes(0) || !as('utf-8').includes('\ufffd') || start[0] >= 0xfe) return usual;
  const known = (page: string): number =>
    as(page)
      .split(/[\n,;\t]/, SAMPLE)
      .filter(
        (cell) =>
          /[^ -~\r]/.test(cell) && ['modulus', 'other', 'label'].includes(memberKindOf(cell)),
      ).length;
  const page = bestBy(['windows-1252', ...CODE_PAGES], known);
  return page === 'windows-1252' ? usual : read(new TextDecoder(page).decode(input));
}

function delimiterOf(lines: string[]): string {
  const data = lines
    .filter((line) => /\d/.test(line))
    .map((line) =>
      line.replace(/"[^"]*"/g, (quoted) => (/^"[,;\t|]/.test(quoted) ? quoted : '""')),
    );
  const common = (mark: string): boolean =>
    data.filter((line) => line.includes(mark)).length > data.length / 2;
  const plain = ['\t', ';', '|', '，', '；'].find(common);
  if (plain || !common(',')) return plain ?? NO_DELIMITER;
  if (
    data.filter((line) => /^ *[^\s,]+( +[^\s,]+)* {2,}\d+,\d+(\s|$)/.test(line)).length >
    data.length / 2
  )
    return NO_DELIMITER;
  // "35,2" on each line is one column with decimal commas, unless a header or a running number says two.
  const first = lines.findIndex((line) => isNumeric(line.trim()));
  const single = lines.filter((line) => isNumeric(line.trim()));
  const numbered = single.length > 2 && single.every((line, i) => line.startsWith(`${i + 1},`));
  const header = (lines[first - 1] ?? '').replace(/"[^"]*"|\([^)]*\)/g, '');
  const twoNames =
    header.includes(',') && !isUnitCell(header.slice(header.indexOf(',') + 1).trim());
  return single.length > data.length / 2 && !numbered && !twoNames ? NO_DELIMITER : ',';
}

/** Columns that are parted by runs of spaces, or in every line by the same number of single spaces. */
function partedBySpaces(text: string, lines: string[]): string {
  const most = (test: (line: string) => boolean): boolean =>
    lines.filter(test).length > lines.length / 2;
  const trimmed = (): string => text.replace(/^ +/gm, '');
  if (most((line) => /\S {2,}\d/.test(line))) return trimmed().replace(/ {2,}/g, NO_DELIMITER);
  const gap = / +(?![ ([]|$)/gm;
  const widths = new Set(lines.map((line) => line.trim().split(gap).length));
  const spaced =
    widths.size === 1 && most((line) => !isNumeric(line.trim()) && / [\d.]+$/.test(line.trim()));
  return spaced ? trimmed().replace(gap, NO_DELIMITER) : text;
}

/** The usual number of cells in a line, and a test of whether a line, taken alone, is a row of the table. */
function rowPattern(
  lines: string[],
  delimiter: string,
): { width: number; isRow(line: string): boolean } {
  const cellsOf = (line: string): string[] =>
    line
      .replace(/"([^"]*)"/g, (quoted, inner: string) =>
        inner.startsWith(delimiter) ? quoted : inner.replaceAll(delimiter, ''),
      )
      .split(delimiter)
      .map((cell) => cell.trim());
  const all = lines.map(cellsOf).filter((cells) => cells.some(isNumeric));
  const usual = (
    bestBy(
      groupIndices(all, (cells) => cells.length),
      (group) => group.length,
    ) ?? []
  ).map((i) => all[i]);
  const width = usual[0]?.length ?? 1;
  const numeric = indices(width).filter(
    (c) => usual.filter((cells) => isNumeric(cells[c])).length > usual.length / 2,
  );
  return {
    width,
    isRow(line) {
      const cells = cellsOf(line);
      const numbers = numeric.filter((c) => isNumeric(cells[c]?.replaceAll('"', ''))).length;
      return numbers > 0 && (cells.length >= width || numbers === numeric.length);
    },
  };
}

/**
 * RFC 4180, but a double quote is plain text where it would swallow rows or cells, as ditto marks do,
 * or where it is never closed.
 */
function parse(text: string, delimiter: string, lines: string[]): Omit<Grid, 'delimiter'> {
  const { width, isRow } = rowPattern(lines, delimiter);
  const rows: string[][] = [];
  const strays: number[] = [];
  const lineEnd = (from: number): number => (text.indexOf('\n', from) + 1 || text.length + 1) - 1;
  let [start, end] = [0, 0];

  /** The place of the quote that closes the cell opened at `open`, if that one does open a cell. */
  function closing(open: number): number | undefined {
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close < 0) return undefined;
    let next = close + 1;
    while (text[next] === ' ' && delimiter !== ' ') next++;
    if (next < text.length && text[next] !== delimiter && text[next] !== '\n') return undefined;
    if (close > end)
      return text.slice(start, lineEnd(close)).split('\n', SAMPLE).filter(isRow).length > 1
        ? undefined
        : close;
    const dittos = text[open + 1] === delimiter && text[close - 1] === delimiter;
    return dittos && text.slice(start, end).split(delimiter, width + 1).length === width
      ? undefined
      : close;
  }

  for (; start <= text.length; start = end + 1) {
    end = lineEnd(start);
    const line = text.slice(start, end);
    if (!line.includes('"')) {
      rows.push(line.split(delimiter).map((cell) => cell.trim()));
      continue;
    }
    const row: string[] = [];
    for (let at = start; at <= end; at++) {
      while (text[at] === ' ' && delimiter !== ' ') at++;
      const from = at;
      const close = text[at] === '"' ? closing(at) : undefined;
      if (close !== undefined && close > end) end = lineEnd(close);
      at = close ?? at;
      while (at < end && text[at] !== delimiter) at++;
      const cell = (
        close === undefined
          ? text.slice(from, at)
          : text.slice(from + 1, close).replaceAll('""', '"')
      ).trim();
      if (close === undefined && /^"[^"]+$/.test(cell)) strays.push(rows.length + 1);
      row.push(cell);
    }
    rows.push(row);
  }
  const warnings = strays
    .slice(0, 1)
    .map(
      (row) =>
        `Row ${row} opens a double quote that its line does not close. It was read as plain text, so check that row and the next.`,
    );
  return { rows, warnings };
}

export function readDelimited(input: string | Uint8Array): Grid {
  const text = textOf(input);
  const sampleOf = (source: string): string[] =>
    source
      .trimStart()
      .split('\n', SAMPLE)
      .map((line) => line.slice(0, 10_000))
      .filter((line) => line.trim() !== '');
  const lines = sampleOf(text);
  // Excel may name the separator on a line of its own.
  const delimiter =
    lines[0]?.match(/^"?sep=(.)"?\s*$/i)?.[1].replace('"', ',') ?? delimiterOf(lines);
  const source = delimiter === NO_DELIMITER ? partedBySpaces(text, lines) : text;
  const { rows, warnings } = parse(source, delimiter, sampleOf(source));
  while (rows.length > 0 && isBlank(rows[rows.length - 1])) rows.pop();
  return { rows, delimiter, warnings };
}
