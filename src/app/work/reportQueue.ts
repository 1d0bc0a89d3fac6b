// A report has a worker of its own, so that an edit does not interrupt it.
import { setTask } from '../state/tabs.js';
import { createJobQueue } from './jobQueue.js';

export const reportQueue = createJobQueue((status) =>
  setTask('report', status === 'stale' ? undefined : 0),
);

export function cancelReport(): void {
  reportQueue.cancel();
  setTask('report', undefined);
}
