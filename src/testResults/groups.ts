// Columns that sort the specimens into groups: taking some groups only, and noticing when they differ.
import studentQuantile from '@stdlib/stats-base-dists-t-quantile';
import { bestBy, extent, groupIndices, sum } from '../numeric/vector.js';
import { quote } from '../units/quote.js';
import { refuse } from '../scenario/error.js';
import { DITTO, PLAIN_NUMBER, roughValue } from './cells.js';
import { findColumn } from './column.js';
import { offer } from './source.js';
import type { Column, Table } from './table.js';
import { isControl, isMaterial } from './vocabulary.js';

type Value = string | number;
/** `{ Alloy: '6061' }`, or as on the command line, `['Alloy=6061']`. */
export type Where = Record<string, Value | readonly Value[]> | string | readonly string[];

/** A column whose groups have clearly different moduli. */
export interface Split {
  column: string;
  /** The means are in Pa. */
  groups: { value: string; count: number; mean: number }[];
}

export const MOST_GROUPS = 50;

/** A column's cell in each of these rows. A ditto mark repeats the one above, and so may an empty cell. */
function labelsIn(
  { rows }: Table,
  { index }: Column,
  at: number[],
): { labels: string[]; filledDown: boolean } {
  const cells = at.map((r) => rows[r][index] ?? '');
  const given = cells.filter((cell) => cell !== '');
  // Merged cells leave each value once, at the top of its group.
  const filledDown =
    cells[0] !== '' &&
    given.length > 1 &&
    given.length <= cells.length / 2 &&
    given.every((cell, i) => cell !== given[i - 1]);
  let above = '';
  return {
    labels: cells.map(
      (cell) => (above = DITTO.test(cell) || (filledDown && cell === '') ? above : cell),
    ),
    filledDown,
  };
}

/** "control" for "control 2". */
const seriesOf = (label: string): string =>
  label.length > 100 ? label : label.replace(/(?<=\p{L}.*)[-_ #/.]*\d+$/u, '');

/** The group of each of these rows: its label or, where every label differs, the series that this numbers. */
export function groupsIn(table: Table, column: Column, at: number[]): string[] {
  const { labels } = labelsIn(table, column, at);
  return new Set(labels).size === labels.length ? labels.map(seriesOf) : labels;
}

/** 28 and 28.0 are the same, as are 5% and 0.05, and letter case does not count. */
const keyOf = (label: string): string =>
  PLAIN_NUMBER.test(label.replace(/ ?%$/, '')) && label.length < 15
    ? (roughValue(label) / (label.endsWith('%') ? 100 : 1)).toPrecision(14)
    : label.normalize('NFKC').trim().toLowerCase();

function conditionsOf(where: Where): [name: string, value: string][] {
  if (typeof where !== 'string' && !Array.isArray(where))
    return Object.entries(where).flatMap(([name, values]) =>
      [values].flat().map((value): [string, string] => [name, String(value).trim()]),
    );
  return [where].flat().map((text) => {
    const [, name, value] =
      String(text).match(/^([^=]+)==?(.*)$/s) ??
      refuse(
        'where',
        `${quote(String(text))} is not of the form COLUMN=VALUE, such as Alloy=6061.`,
      );
    return [name, value.trim()];
  });
}

/** Why each of these rows is left out, if it is. A row must have one of the values asked for in each column named. */
export function applyWhere(
  table: Table,
  at: number[],
  where: Where,
): { reasons: Map<number, string>; warnings: string[] } {
  const wanted = new Map<Column, string[]>();
  for (const [name, value] of conditionsOf(where)) {
    const column =
      findColumn(table.columns, name) ??
      refuse(
        'where',
        `No one column is called ${quote(name)}. Choose one of ${offer(table.columns.map((one) => one.name))}.`,
      );
    wanted.set(column, [...(wanted.get(column) ?? []), value]);
  }
  const reasons = new Map<number, string>();
  const warnings: string[] = [];
  for (const [column, values] of wanted) {
    const { labels, filledDown } = labelsIn(table, column, at);
    const present = [...new Set(labels)];
    // Labels such as 1.1 and 1.10 differ, so a looser match is tried only where there is no exact one.
    const taken = new Set(
      values.flatMap(
        (value) =>
          [
            present.filter((label) => label === value && PLAIN_NUMBER.test(value)),
            present.filter((label) => keyOf(label) === keyOf(value)),
            present.filter((label) => keyOf(seriesOf(label)) === keyOf(value)),
          ].find((found) => found.length > 0) ??
          refuse(
            'where',
            `No result has ${quote(value)} under ${quote(column.name)}. Choose one of ${offer(present)}.`,
          ),
      ),
    );
    if (filledDown)
      warnings.push(
        `Each empty cell under ${quote(column.name)} was taken to repeat the one above it.`,
      );
    const reason = `Its ${quote(column.name)} is not ${values.map(quote).join(' or ')}.`;
    at.forEach((r, i) => void (taken.has(labels[i]) || reasons.has(r) || reasons.set(r, reason)));
  }
  return { reasons, warnings };
}

/** The column that best splits the results, by a one-way analysis of variance of their logarithms. */
export function findSplit(table: Table, at: number[], values: number[]): Split | undefined {
  const logs = values.map(Math.log);
  const n = logs.length;
  const meanOf = (some: number[]): number => sum(some) / some.length;
  const squares = (some: number[]): number => {
    const mean = meanOf(some);
    return sum(some.map((value) => (value - mean) ** 2));
  };
  const total = squares(logs);
  const candidates = table.columns.flatMap((column) => {
    if (column.kind === 'modulus' || column.unit) return [];
    if (new Set(groupsIn(table, column, at.slice(0, 300))).size > MOST_GROUPS) return [];
    const labels = groupsIn(table, column, at);
    const members = groupIndices(labels, (label) => label);
    const k = members.length;
    if (k < 2 || k > MOST_GROUPS) return [];
    // Groups that were made to differ, such as mixes, need no test of significance.
    const named =
      isMaterial(column.name) ||
      members.some(([i, more]) => more && (isControl(labels[i]) || labels[i].includes('%')));
    if (!named && k > (n + 1) / 2) return [];
    const groups = members.map((group) => ({
      value: labels[group[0]],
      count: group.length,
      mean: meanOf(group.map((i) => values[i])),
    }));
    if (!named && groups.filter(({ count }) => count > 1).length < 2) return [];
    const [least, most] = extent(groups.map(({ mean }) => mean));
    const within = sum(members.map((group) => squares(group.map((i) => logs[i]))));
    const ratio = (total - within) / (k - 1) / (within / (n - k));
    // t² is the 1% point of F for two groups, and above it for more.
    const significant = n > k && ratio > studentQuantile(0.995, n - k) ** 2;
    const splits = named
      ? most > (k < n ? 1.05 : 1.5) * least
      : significant && most > 1.1 * least && within < 0.8 * total;
    return splits ? [{ column: column.name, groups, score: named ? Infinity : ratio }] : [];
  });
  const best = bestBy(candidates, ({ score }) => score);
  return best && { column: best.column, groups: best.groups };
}
