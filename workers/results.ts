// Reads and fits a table of test results for the dialog, off the page's thread.
import { expose } from 'comlink';
import { fitResults } from '../src/api/fit.js';
import { ScenarioError, type Fault } from '../src/scenario/error.js';
import { LIMITS } from '../src/scenario/limits.js';
import type { Grid } from '../src/testResults/cells.js';
import { likeliestColumns } from '../src/testResults/column.js';
import { filtersOf, previewOf, type Preview, type Previewed } from '../src/testResults/preview.js';
import { readResults, type ResultOptions, type Results } from '../src/testResults/results.js';
import { skipLines } from '../src/testResults/skips.js';
import { chooseSheet, readSource } from '../src/testResults/source.js';
import { readTable, type Table } from '../src/testResults/table.js';

/** As much as could be read before a question arose. */
export interface Reading {
  question?: Fault;
  sheets: string[];
  sheet?: string;
  /** By number from 1, the likeliest first. */
  columns?: [key: string, name: string][];
  transposed?: boolean;
  fitted?: ReturnType<typeof fitResults> & {
    readIn: string;
    skips: string[];
    filters: ReturnType<typeof filtersOf>;
  };
}

let sheets: Grid[] | undefined;
let table: Table | undefined;
let results: Results | undefined;

async function contentOf(input: string | Blob): Promise<string | Uint8Array> {
  return typeof input === 'string'
    ? input
    : new Uint8Array(await input.slice(0, LIMITS.tableBytes + 1).arrayBuffer());
}

/** A worker serves one input, so it is parsed once. */
const api = {
  async read(input: string | Blob, options: ResultOptions): Promise<Reading> {
    const content = sheets ? '' : await contentOf(input);
    const reading: Reading = { sheets: [] };
    table = results = undefined;
    try {
      sheets ??= readSource(content);
      reading.sheets = sheets.flatMap(({ name }) => name ?? []);
      table = readTable(chooseSheet(sheets, options.sheet));
      reading.sheet = table.name;
      reading.transposed = table.transposed;
      reading.columns = likeliestColumns(table).map(({ index, name, hidden }) => [
        String(index + 1),
        hidden ? `${name} (hidden)` : name,
      ]);
      results = readResults(table, options);
      const fitted = fitResults(results);
      const { readIn, skipped } = results;
      reading.fitted = {
        ...fitted,
        readIn,
        skips: skipLines(skipped),
        filters: filtersOf(table, results),
      };
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      reading.question = error.faults[0];
    }
    return reading;
  },

  preview: (shown: Previewed, from: number, count: number): Preview | undefined =>
    table && previewOf(table, results, shown, from, count),
};

export type ReaderApi = typeof api;
expose(api);
