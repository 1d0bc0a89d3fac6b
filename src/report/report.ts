import type { Beam } from '../beam/beam.js';
import type { Comparison, Entry } from '../library/compare.js';
import type { CutList } from '../library/cuts.js';
import type { Fault } from '../scenario/error.js';
import type { Display } from '../units/display.js';

/** Everything that a report is written from. */
export interface Report {
  beam: Beam;
  comparison: Comparison;
  /** The design whose working, cut list and solver deck are given. */
  chosen: Entry;
  cuts: CutList;
  units: Display;
  /** What the reader of the scenario warned of. */
  warnings: Fault[];
}
