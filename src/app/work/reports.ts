import type { Beam } from '../../problems/beam/beam.js';
import { selectedEntry } from '../../studies/compare.js';
import { indices } from '../../numeric/vector.js';
import { REPORT_FILES, type ReportKind } from '../../report/files.js';
import { display } from '../../units/display.js';
import { state } from '../state/store.js';
import { download } from './files.js';
import { createJobQueue } from './jobQueue.js';
import { answerJob } from './solving.js';

const queue = createJobQueue();

/** A report has all the user's designs, not only those on the screen, so it is worked out afresh. */
export function downloadReport(kind: ReportKind, beam: Beam): void {
  const { view, warnings } = state();
  queue.run(
    'answer',
    { ...answerJob(beam, view), own: indices(beam.designs.length) },
    ({ comparison, checks, cuts }) => {
      if (!cuts || !checks) return;
      queue.cancel();
      const chosen = selectedEntry(comparison.entries, view.selected);
      const { extension, type, write } = REPORT_FILES[kind];
      download(
        `-${kind}${extension}`,
        new Blob(
          [write({ beam, comparison, chosen, checks, cuts, units: display(view.units), warnings })],
          { type },
        ),
      );
    },
  );
}
