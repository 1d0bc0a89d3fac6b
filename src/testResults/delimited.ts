// From the text of a CSV file, or of a pasted column, to rows of cells.
import { bestBy, groupIndices } from '../numeric/vector.js';
import { decode } from '../scenario/decode.js';
import { LIMITS } from '../scenario/limits.js';
import { isBlank, isNumeric, type Grid } from './cells.js';
import { isUnitCell } from './headerUnit.js';
import { kindOf } from './vocabulary.js';

/** The layout is judged from this many lines, and this much of each. */
const SAMPLE = 300;
const LONGEST_LINE = 10_000;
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
        (cell) => /[^ -~\r]/.test(cell) && ['modulus', 'other', 'label'].includes(kindOf(cell)),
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

/** The usual number of cells in a line that has a number. */
function usualWidth(lines: string[], delimiter: string): number {
  const widths = lines
    .map((line) => line.replace(/"[^"]*[^",;\t]"/g, '0').split(delimiter))
    .filter((cells) => cells.some((cell) => isNumeric(cell.trim())))
    .map((cells) => cells.length);
  const usual = bestBy(groupIndices(widths, Number), (group) => group.length);
  return usual ? widths[usual[0]] : 1;
}

/**
 * RFC 4180, but a double quote is plain text where it would swallow rows or cells, as ditto marks do,
 * or where it is never closed.
 */
function parse(text: string, delimiter: string, width: number): Pick<Grid, 'rows' | 'warnings'> {
  const mark = `\\u{${delimiter.codePointAt(0)!.toString(16)}}`;
  const quoted = new RegExp(
    `[^\\S\\n${mark}]*"([^"]*(?:""[^"]*){0,${LONGEST_LINE}})" *?(?=[${mark}\\n]|$)`,
    'uy',
  );
  const plain = new RegExp(`[^${mark}\\n]*`, 'uy');
  const isRow = (line: string): boolean => {
    const cells = line.replaceAll('"', '').split(delimiter);
    return (
      cells.length >= width - Number(width > 2) && cells.some((cell) => isNumeric(cell.trim()))
    );
  };
  /** Whether quotes around `inner`, in the line from `start`, would join two rows, or two cells of a full row. */
  function swallows(inner: string, start: number): boolean {
    const breaks = inner.split('\n', SAMPLE).length - 1;
    if (breaks === 0 && !(inner[0] === delimiter && inner.endsWith(delimiter))) return false;
    const lines = text.slice(start, start + LONGEST_LINE).split('\n', breaks + 1);
    return breaks > 0
      ? lines.filter(isRow).length > 1
      : lines[0].split(delimiter, width + 1).length === width;
  }
  const rows: string[][] = [[]];
  const warnings: string[] = [];
  for (let at = 0, start = 0; at <= text.length; at++) {
    quoted.lastIndex = plain.lastIndex = at;
    const inner = quoted.exec(text)?.[1];
    const isPlain = inner === undefined || swallows(inner, start);
    const cell = (isPlain ? plain.exec(text)![0] : inner.replaceAll('""', '"')).trim();
    if (isPlain && /^"[^"]+$/.test(cell))
      warnings[0] ??= `Row ${rows.length} opens a double quote that its line does not close. It was read as plain text, so check that row and the next.`;
    rows.at(-1)!.push(cell);
    at = (isPlain ? plain : quoted).lastIndex;
    if (text[at] !== '\n') continue;
    rows.push([]);
    start = at + 1;
  }
  return { rows, warnings };
}

export function readDelimited(input: string | Uint8Array): Grid {
  const text = textOf(input);
  const sampleOf = (source: string): string[] =>
    source
      .trimStart()
      .split('\n', SAMPLE)
      .map((line) => line.slice(0, LONGEST_LINE))
      .filter((line) => line.trim() !== '');
  const lines = sampleOf(text);
  // Excel may name the separator on a line of its own.
  const delimiter =
    lines[0]?.match(/^"?sep=(.)"?\s*$/i)?.[1].replace('"', ',') ?? delimiterOf(lines);
  const source = delimiter === NO_DELIMITER ? partedBySpaces(text, lines) : text;
  const { rows, warnings } = parse(source, delimiter, usualWidth(sampleOf(source), delimiter));
  while (rows.length > 0 && isBlank(rows[rows.length - 1])) rows.pop();
  return { rows, marks: [], delimiter, warnings };
}
