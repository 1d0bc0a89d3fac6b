import { fileDisplay } from '../units/display.js';
import type { ReportKind } from '../studies/reportData.js';
import { designsCsv, responseCsv } from './csv.js';
import { solverDeck } from './deck.js';
import type { Report } from './report.js';
import { calculationSheet } from './sheet/sheet.js';

/** Programs read these files, so their US units stay lbf and psi. */
const inFileUnits =
  (write: (report: Report) => string) =>
  (report: Report): string =>
    write({ ...report, units: fileDisplay(report.units.system) });

/** Each kind of report file. */
export const REPORT_FILES = {
  sheet: {
    extension: '.html',
    type: 'text/html',
    write: (report: Report) => calculationSheet(report, false),
  },
  appendix: {
    extension: '.html',
    type: 'text/html',
    write: (report: Report) => calculationSheet(report, true),
  },
  designs: { extension: '.csv', type: 'text/csv', write: inFileUnits(designsCsv) },
  response: { extension: '.csv', type: 'text/csv', write: inFileUnits(responseCsv) },
  deck: { extension: '.inp', type: 'text/plain', write: inFileUnits(solverDeck) },
} satisfies Record<ReportKind, unknown>;
export type { ReportKind };
