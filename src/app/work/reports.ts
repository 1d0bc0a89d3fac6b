import { indices } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { REPORT_FILES, type ReportKind } from '../../report/files.js';
import { display } from '../../units/display.js';
import { mention, state } from '../state/store.js';
import { setTask } from '../state/tabs.js';
import { stepOf } from '../state/view.js';
import { download } from './files.js';
import { cancelReport, reportQueue } from './reportQueue.js';
import { answerJob } from './solving.js';

/** A report has all the user's designs, not only those on the screen, so it is worked out afresh. */
export function downloadReport(kind: ReportKind, beam: Beam): void {
  const { work, view, warnings } = state();
  const { scenario } = work;
  const job = { ...answerJob(beam, view), own: indices(beam.designs.length), kind };
  setTask('report', 0);
  reportQueue.run('report', { ...job, step: stepOf(view, beam) }, ({ progress, data }) => {
    if (!data) return setTask('report', progress);
    cancelReport();
    const { extension, type, write } = REPORT_FILES[kind];
    const text = write({ ...data, beam, scenario, units: display(view.units), warnings });
    download(`-${kind}${extension}`, new Blob([text], { type }));
    if (kind === 'sheet')
      mention(
        'The sheet is in your downloads. Open it, then print it or save it as a PDF with Ctrl+P.',
      );
  });
}
