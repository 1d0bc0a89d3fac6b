// What the other cells of a row say of whether it is a specimen.
import { memo } from '../numeric/memo.js';
import { isNumeric } from './cells.js';
import { isStatistic, statisticIn, type Statistic } from './statistics.js';
import type { Column, Table } from './table.js';

export interface Label {
  /**
   * A cell that names a statistic. If that is "likely", the row's value must bear it out. If it is only
   * "possible", as for Max in a column of operators, the row must also follow a summary.
   */
  name?: { text: string; statistic: Statistic; evidence: 'certain' | 'likely' | 'possible' };
  /** Whether it breaks the pattern of the other labels. Absent if they have none. */
  odd?: boolean;
}

const hasDigit = (text = ''): boolean => /\d/.test(text);
const stemOf = (text: string): string => text.replace(/\d[\d.,]*/g, '9');
const shapeOf = (text: string): string => text.replace(/\p{Lu}/gu, 'A').replace(/\p{Ll}/gu, 'a');

function countsOf(texts: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

/** The label of each of the rows `at`, whose results are in `column`. */
export function labelsOf({ rows, columns }: Table, column: Column, at: number[]): Label[] {
  const cellsOf = (c: number): string[] => at.map((r) => rows[r][c] ?? '');
  const nameIn = memo(statisticIn);
  const usesIn = memo((c: number) => countsOf(cellsOf(c)));
  const plainIn = memo((c: number) =>
    at
      .slice(0, 300)
      .map((r) => rows[r][c] ?? '')
      .filter((cell) => !nameIn(cell)?.whole),
  );
  const mostly = (c: number, test: (cell: string) => boolean): boolean =>
    plainIn(c).filter(test).length > plainIn(c).length / 2;
  const isNumbered = memo((c: number) => mostly(c, hasDigit));
  const shapesIn = memo((c: number) => new Set(plainIn(c).map(shapeOf)));
  const idColumns = columns
    .filter(({ index, kind }) =>
      index < column.index ? kind !== 'other' && kind !== 'modulus' : kind === 'label',
    )
    .map(({ index }) => index)
    .filter((c) => c !== column.index)
    .slice(0, 5);
  const patterns = idColumns
    .filter((c) => c === 0 || isNumbered(c))
    .map((c) => {
      const stems = countsOf(cellsOf(c).map(stemOf));
      return { c, fits: (cell = ''): boolean => cell !== '' && stems.get(stemOf(cell))! > 1 };
    })
    .filter(({ c, fits }) => mostly(c, fits));

  function nameAt(r: number, c: number): Label['name'] {
    const text = rows[r][c];
    const name = c === column.index ? undefined : nameIn(text);
    // A name to the right may belong to a figure beside the table.
    if (!name || (c > column.index && isNumeric(rows[r][c + 1]))) return undefined;
    const { statistic, word, clear, whole } = name;
    if (usesIn(c).get(text)! > at.length / 2) return undefined;
    const leads = c < column.index || isNumbered(c);
    // In place of a number, "Average" is a statistic, but "STD" or "High" may be a mix.
    const beside = [rows[r - 1]?.[c], rows[r + 1]?.[c]];
    const replacesId =
      isNumbered(c) &&
      !beside.includes(text) &&
      (/^(min|max|.{5,})$/.test(word) || beside.some(isStatistic));
    if (whole && (clear ? leads : replacesId)) return { text, statistic, evidence: 'certain' };
    const hasId = idColumns.some(
      (k) =>
        k !== c &&
        (k < c || columns[k].kind === 'label') &&
        rows[r][k] &&
        rows[r][k] !== rows[r - 1]?.[k],
    );
    // M among lettered specimens is one of them, and so is Max among Tom and Ann.
    const standsOut = whole
      ? word.length > 3 || !shapesIn(c).has(shapeOf(text))
      : leads && (clear || (statistic === 'mean' && word.length > 3));
    const likely = standsOut && (isNumbered(c) || !hasId);
    return { text, statistic, evidence: likely ? 'likely' : 'possible' };
  }

  return at.map((r) => {
    const names = rows[r].flatMap((_, c) => nameAt(r, c) ?? []);
    return {
      name: names.find(({ evidence }) => evidence !== 'possible') ?? names[0],
      odd: patterns.length > 0 ? patterns.some(({ c, fits }) => !fits(rows[r][c])) : undefined,
    };
  });
}
