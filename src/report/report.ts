import type { Beam } from '../problems/beam/beam.js';
import type { Working } from '../problems/beam/working.js';
import type { Comparison, Entry } from '../studies/compare.js';
import type { CutList } from '../studies/cuts.js';
import type { Fault } from '../scenario/error.js';
import type { Display } from '../units/display.js';

/** Everything that a report is written from. */
export interface Report {
  beam: Beam;
  comparison: Comparison;
  /** The design whose working, cut list and solver deck are given. */
  chosen: Entry;
  /** Each of its checks at its worst case. */
  checks: Working[];
  cuts: CutList;
  units: Display;
  /** What the reader of the scenario warned of. */
  warnings: Fault[];
}
