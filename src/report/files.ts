import { designsCsv, responseCsv } from './csv.js';
import { solverDeck } from './deck.js';
import { calculationSheet } from './sheet.js';

/** Each kind of report file. */
export const REPORT_FILES = {
  sheet: { extension: '.html', type: 'text/html', write: calculationSheet },
  designs: { extension: '.csv', type: 'text/csv', write: designsCsv },
  response: { extension: '.csv', type: 'text/csv', write: responseCsv },
  deck: { extension: '.inp', type: 'text/plain', write: solverDeck },
};
export type ReportKind = keyof typeof REPORT_FILES;
