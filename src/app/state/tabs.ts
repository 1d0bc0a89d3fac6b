// The tabs under the answer, and the work that goes on for them.
import type { Beam } from '../../problems/beam/beam.js';
import { state, update, type Tab, type Task, type View } from './store.js';

export const TABS: Record<Tab, string> = {
  diagrams: 'Diagrams',
  alternatives: 'Alternatives',
  costs: 'What the uncertainty costs',
  cuts: 'Cut list',
  more: 'More models and studies',
};

/** The comparison of the answers is what the app is for, so it is open from the start. */
export const FIRST_TAB: Tab = 'alternatives';

/** An edit may have removed the check that was selected. */
export const selectedCheck = ({ check }: View, { limits }: Beam): number | undefined =>
  check !== undefined && check < limits.length ? check : undefined;

/** Notes how far a task has got, or that it has ended. */
export function setTask(task: Task, progress: number | undefined): void {
  const { tasks } = state();
  if (tasks?.[task] !== progress) update({ tasks: { ...tasks, [task]: progress } });
}
