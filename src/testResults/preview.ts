// A page of the table as it was read, for a person to check.
import { groupsIn, MOST_GROUPS } from './groups.js';
import type { Results } from './results.js';
import type { Table } from './table.js';

export type Previewed = 'all' | 'used' | 'skipped';

export interface PreviewRow {
  /** Counted from 1. */
  row: number;
  cells: string[];
  /** Absent while a question is open. */
  status?: 'header' | 'used' | 'skipped';
  reason?: string;
  /** Whether the user may decide if it is used. */
  optional: boolean;
}

export interface Preview {
  head: string[];
  /** The place in `head` of the column that is fitted, or -1. */
  chosen: number;
  columnsLeftOut: number;
  rows: PreviewRow[];
  /** Of the rows on all pages. */
  total: number;
}

const MOST_COLUMNS = 12;

export function previewOf(
  table: Table,
  results: Results | undefined,
  shown: Previewed,
  from: number,
  count: number,
): Preview {
  const chosen = results?.column.index ?? -1;
  const columns = table.columns.filter(
    ({ index }) => index < MOST_COLUMNS - Number(chosen >= MOST_COLUMNS) || index === chosen,
  );
  const reasons = new Map(results?.skipped.map(({ row, reason }) => [row - 1, reason]));
  const statusOf = (r: number): PreviewRow['status'] => {
    if (table.headerRows.includes(r)) return 'header';
    return results && (reasons.has(r) ? 'skipped' : 'used');
  };
  const listed = [...table.rows.keys()].filter(
    (r) => shown === 'all' || !results || statusOf(r) === shown,
  );
  return {
    head: columns.map(({ name }) => name.slice(0, 60)),
    chosen: columns.findIndex(({ index }) => index === chosen),
    columnsLeftOut: table.columns.length - columns.length,
    total: listed.length,
    rows: listed.slice(from, from + count).map((r) => ({
      row: r + 1,
      cells: columns.map(({ index }) =>
        table.marks[r]?.[index] === 'unsaved' ? '=…' : (table.rows[r][index]?.slice(0, 40) ?? ''),
      ),
      status: statusOf(r),
      reason: reasons.get(r),
      optional: results?.optional.includes(r) ?? false,
    })),
  };
}

/** The columns that could pick out some of the specimens, with their values. */
export function filtersOf(
  table: Table,
  { specimens, column }: Results,
): { name: string; key: string; values: string[] }[] {
  return table.columns
    .slice(0, 300)
    .filter((other) => other !== column)
    .map((other) => ({
      name: other.name,
      key: table.columns.some((one) => one !== other && one.name === other.name)
        ? String(other.index + 1)
        : other.name,
      values: [...new Set(groupsIn(table, other, specimens))],
    }))
    .filter(
      ({ values }) =>
        values.length >= 2 && values.length <= Math.min(MOST_GROUPS, specimens.length - 1),
    );
}
