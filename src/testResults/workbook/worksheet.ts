// One sheet of a workbook, as its owner sees it.
import { extent } from '../../numeric/vector.js';
import { isNumeric, isWithdrawn, type Grid, type Mark } from '../cells.js';
import { runVisitor, showRuns, type Run } from './richText.js';
import { showNumber, type Style } from './styles.js';
import { isOn, visitXml, type Attributes } from './xml.js';

/** What the sheets share. */
export interface Book {
  strings: Run[][];
  styles: Style[];
  /** Whether each conditional format strikes through. */
  conditional: boolean[];
  /** Day 0, in days from 1970. */
  epoch: number;
  /** Whether it asks to be worked out on opening, so that a formula's 0 only holds a place. */
  uncalculated: boolean;
  /** Counts cells against the limit, empty ones too. */
  spend(cells: number): void;
}

interface Cell {
  attributes: Attributes;
  value?: string;
  inline?: Run[];
  formula?: { text: string; shared?: string };
}

/** "B3" as [2, 1]. */
function placeOf(address: string): [row: number, column: number] {
  const [, letters, digits] = address.match(/^\$?([A-Z]{1,3})\$?([1-9]\d*)$/)!;
  return [
    Number(digits) - 1,
    [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1,
  ];
}

/** As AVERAGE(B2:B9) does, if it stands in column B of the same sheet. */
const sumsUpColumn = (formula: string, column: number): boolean =>
  [...formula.matchAll(/(?<![!$\w])(\$?([A-Z]{1,3})\$?[1-9]\d*):\$?\2\$?\d/g)].some(
    ([, first]) => placeOf(first)[1] === column,
  );

function show({ attributes, value, inline, formula }: Cell, book: Book): [string, Mark?] {
  const { t: type = 'n', s: style = '0' } = attributes;
  const { struck = false, format = 'General' } = book.styles[Number(style)] ?? {};
  const stored = type === 'str' ? value !== undefined : value || inline;
  // It stands as 0, so that its column is still one of numbers.
  if (formula && (!stored || (value === '0' && book.uncalculated))) return ['0', 'unsaved'];
  if (inline && (type === 'inlineStr' || !value)) return showRuns(inline, struck);
  if (!value) return [''];
  if (type === 's') return showRuns(book.strings[Number(value)] ?? [], struck);
  if (type === 'b') return [isOn(value) ? 'TRUE' : 'FALSE'];
  if (type !== 'n' || !Number.isFinite(Number(value))) return showRuns([{ text: value }], struck);
  const [text, mark] = showNumber(Number(value), format, book.epoch);
  return [text, struck ? 'struck' : mark];
}

const isHidden = ({ hidden, ht, width }: Attributes): boolean =>
  isOn(hidden) || Number(ht ?? width) === 0;

export function readWorksheet(xml: string | undefined, book: Book): Grid {
  const rows: string[][] = [];
  const marks: (Mark | undefined)[][] = [];
  const warnings = new Set<string>();
  const [hiddenRows, hiddenColumns] = [new Set<number>(), new Set<number>()];
  const sharedSummaries = new Set<string | undefined>();
  const merges: string[] = [];

  function put(r: number, c: number, text: string, mark?: Mark): void {
    book.spend(1 + 4 * Math.max(0, r - rows.length) + Math.max(0, c - (rows[r]?.length ?? 0)));
    while (rows.length <= r) rows.push([]);
    while (rows[r].length < c) rows[r].push('');
    rows[r][c] = text;
    const unseen = hiddenRows.has(r) || hiddenColumns.has(c);
    const marked = unseen && mark !== 'struck' && mark !== 'unsaved' ? 'hidden' : mark;
    if (marked || marks[r]) (marks[r] ??= [])[c] = marked;
  }

  function take(cell: Cell, r: number, c: number): void {
    const [text, mark] = show(cell, book);
    const { text: formula = '', shared } = cell.formula ?? {};
    const summary = formula ? sumsUpColumn(formula, c) : sharedSummaries.has(shared);
    if (summary && shared) sharedSummaries.add(shared);
    if (text) put(r, c, text, summary && (!mark || mark === 'scaled') ? 'summary' : mark);
  }

  /** Merged text names each cell that it covers. A number is repeated down the rows, for it may be a label. */
  function merge(range: string, width: number): void {
    const corners = range.split(':').map(placeOf);
    const [[top, left], [bottom, right]] = [corners[0], corners.at(-1)!];
    const text = rows[top]?.[left] ?? '';
    const numeric = isNumeric(text);
    for (let r = top; r <= Math.min(bottom, rows.length - 1); r++)
      for (let c = r === top ? left + 1 : left; c <= Math.min(right, width - 1); c++)
        put(r, c, numeric && c > left ? '' : text, numeric ? 'merged' : undefined);
  }

  let [r, c, inside] = [-1, -1, ''];
  let cell: Cell = { attributes: {} };
  const runs = runVisitor((inline) => (cell.inline = inline));
  visitXml(xml, {
    open(name, attributes) {
      runs.open(name, attributes);
      inside = name;
      if (name === 'c') {
        cell = { attributes: attributes() };
        [r, c] = cell.attributes.r ? placeOf(cell.attributes.r) : [r, c + 1];
      } else if (name === 'v') cell.value = '';
      else if (name === 'f') cell.formula = { text: '', shared: attributes().si };
      else if (name === 'row') {
        const row = attributes();
        [r, c] = [row.r ? Number(row.r) - 1 : r + 1, -1];
        if (isHidden(row)) hiddenRows.add(r);
      } else if (name === 'col' && isHidden(attributes())) {
        const [min, max] = [Number(attributes().min), Number(attributes().max)];
        book.spend(Math.abs(max - min));
        for (let column = min; column <= max; column++) hiddenColumns.add(column - 1);
      } else if (name === 'mergeCell') merges.push(attributes().ref!);
      else if (name === 'cfRule' && book.conditional[Number(attributes().dxfId)])
        warnings.add(
          'A conditional format of this sheet may strike cells through. It is not worked out, so such cells were read like the others.',
        );
    },
    text(text) {
      runs.text(text);
      if (inside === 'v') cell.value += text;
      else if (inside === 'f') cell.formula!.text += text;
    },
    close(name) {
      runs.close(name);
      inside = '';
      if (name === 'c') take(cell, r, c);
    },
  });
  const width = extent(rows.map((row) => row.length))[1];
  for (const range of merges) merge(range, width);
  // A line of words that was hidden or struck out must not pass for the header.
  marks.forEach((line, row) => {
    if (rows[row].every((text, k) => !text || (isWithdrawn(line[k]) && !isNumeric(text))))
      rows[row] = [];
  });
  return { rows, marks, warnings: [...warnings] };
}
