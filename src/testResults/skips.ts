import { groupIndices } from '../numeric/vector.js';

export interface SkippedRow {
  /** Counted from 1. */
  row: number;
  reason: string;
}

/** Up to this many rows of one kind get a line each, where their reasons differ in detail. */
const LISTED = 6;

/** "2–321, 400, 402", cut short after a few runs. */
function rowList(rows: number[]): string {
  const runs = groupIndices(rows, (row, i) => row - i).map((run) =>
    run.length === 1 ? String(rows[run[0]]) : `${rows[run[0]]}–${rows[run.at(-1)!]}`,
  );
  return runs.slice(0, LISTED).join(', ') + (runs.length > LISTED ? ', …' : '');
}

/** A line for each reason, such as "row 4: It is empty." */
export function skipLines(skipped: SkippedRow[]): string[] {
  const kinds = groupIndices(skipped, ({ reason }) => reason.replace(/"(?:[^"\\]|\\.)*"/g, ''));
  return kinds.flatMap((kind) => {
    const group = kind.map((i) => skipped[i]);
    const [first] = group;
    const same = group.every(({ reason }) => reason === first.reason);
    if (group.length <= (same ? 1 : LISTED))
      return group.map(({ row, reason }) => `row ${row}: ${reason}`);
    const example = same ? '' : `, as row ${first.row} was`;
    return `${group.length} rows (${rowList(group.map(({ row }) => row))})${example}: ${first.reason}`;
  });
}
