import { indices } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { REPORT_FILES, type ReportKind } from '../../report/files.js';
import { display } from '../../units/display.js';
import { state } from '../state/store.js';
import { setTask } from '../state/tabs.js';
import { stepOf } from '../state/view.js';
import { download } from './files.js';
import { cancelReport, reportQueue } from './reportQueue.js';
import { answerJob } from './solving.js';

export type Export = ReportKind | 'print';

/** Opens the browser's print view on a page that stays hidden. */
function print(page: string): void {
  document.querySelector('iframe.printed')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'printed',
    title: 'The sheet',
    hidden: true,
    srcdoc: page,
  });
  frame.addEventListener('load', () => frame.contentWindow!.print());
  document.body.append(frame);
}

/** A report has all the user's designs, not only those on the screen, so it is worked out afresh. */
export function downloadReport(wanted: Export, beam: Beam): void {
  const kind = wanted === 'print' ? 'sheet' : wanted;
  const { work, view, warnings } = state();
  const { scenario } = work;
  const job = {
    ...answerJob(beam, view),
    own: indices(beam.designs.length),
    kind,
    conventional: kind === 'appendix' || view.selected === 'conventional',
  };
  setTask('report', 0);
  reportQueue.run('report', { ...job, step: stepOf(view, beam) }, ({ progress, data }) => {
    if (!data) return setTask('report', progress);
    cancelReport();
    const { extension, type, write } = REPORT_FILES[kind];
    const text = write({ ...data, beam, scenario, units: display(view.units), warnings });
    if (wanted === 'print') print(text);
    else
      download(`-${kind === 'appendix' ? 'sheet' : kind}${extension}`, new Blob([text], { type }));
  });
}
