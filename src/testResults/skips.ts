// Rows that were skipped or are in doubt, gathered by their reason.
import { groupIndices } from '../numeric/vector.js';

export interface SkippedRow {
  /** Counted from 1. */
  row: number;
  reason: string;
}

/** Up to this many rows of one kind get a line each, where their reasons differ in detail. */
const LISTED = 6;

/** Such as "2-321" and "400". */
export const rowRanges = (rows: number[]): string[] =>
  groupIndices(rows, (row, i) => row - i).map((run) =>
    run.length === 1 ? String(rows[run[0]]) : `${rows[run[0]]}-${rows[run.at(-1)!]}`,
  );

/** "2–321, 400, 402", cut short after a few runs. */
export function rowList(rows: number[]): string {
  const runs = rowRanges(rows);
  return runs.slice(0, LISTED).join(', ').replaceAll('-', '–') + (runs[LISTED] ? ', …' : '');
}

/** Reasons that differ only in what they quote are of one kind. */
export const byKind = (rows: SkippedRow[]): SkippedRow[][] =>
  groupIndices(rows, ({ reason }) => reason.replace(/"(?:[^"\\]|\\.)*"/g, '')).map((kind) =>
    kind.map((i) => rows[i]),
  );

/** A line for each reason, such as "row 4: It is empty." */
export function skipLines(skipped: SkippedRow[]): string[] {
  return byKind(skipped).flatMap((group) => {
    const [first] = group;
    const same = group.every(({ reason }) => reason === first.reason);
    if (group.length <= (same ? 1 : LISTED))
      return group.map(({ row, reason }) => `row ${row}: ${reason}`);
    const example = same ? '' : `, as row ${first.row} was`;
    return `${group.length} rows (${rowList(group.map(({ row }) => row))})${example}: ${first.reason}`;
  });
}
