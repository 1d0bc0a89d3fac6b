import type { Beam } from '../problems/beam/beam.js';
import type { Working } from '../problems/beam/working/working.js';
import type { Fault } from '../scenario/error.js';
import type { ScenarioV3 } from '../scenario/format.js';
import type { ReportData } from '../studies/reportData.js';
import type { Display } from '../units/display.js';

/** Everything that a report is written from. */
export interface Report extends ReportData {
  beam: Beam;
  /** As it was typed. */
  scenario: ScenarioV3;
  units: Display;
  /** What the reader of the scenario warned of. */
  warnings: Fault[];
}

/** The case that a deck or a response is of: one check at its worst, or else the greatest displacement. */
export function exportedCase({ chosen, checks, check }: ReportData): Working {
  return check === undefined ? chosen.detail.working : checks[check];
}
