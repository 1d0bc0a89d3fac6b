// The tabs under the answer, and the work that goes on for them.
import type { Beam } from '../../problems/beam/beam.js';
import { fixedLengths, isSoleDesign } from '../../problems/beam/search/space.js';
import { state, update, type State, type Tab, type Task, type View } from './store.js';

const TABS: Record<Tab, string> = {
  rating: 'What it can carry',
  diagrams: 'Diagrams',
  reactions: 'Reactions',
  alternatives: 'Alternatives',
  costs: 'What the uncertainty costs',
  cuts: 'Cut list',
  more: 'More models',
};

/** Where the lengths are free, the last tab leads with the maximal designs. */
export const tabTitle = (tab: Tab, beam: Beam): string =>
  tab === 'more' && !fixedLengths(beam) ? 'Unbeaten designs, and more' : TABS[tab];

/** Those that bear on this beam. */
export function tabsFor(beam: Beam): Tab[] {
  const given = isSoleDesign(beam);
  const applies: Partial<Record<Tab, boolean>> = {
    rating: given,
    alternatives: !given,
    costs: !given,
    cuts: beam.segments.length > 1,
  };
  return (Object.keys(TABS) as Tab[]).filter((tab) => applies[tab] ?? true);
}

/** The comparison of the answers is what the app is for, so it is open from the start. */
export const openTab = ({ tab }: State, beam: Beam): Tab =>
  [tab, 'alternatives', 'rating'].find((one): one is Tab => tabsFor(beam).includes(one as Tab))!;

/** An edit may have removed the check that was selected. */
export const selectedCheck = ({ check }: View, { limits }: Beam): number | undefined =>
  check !== undefined && check < limits.length ? check : undefined;

/** Notes how far a task has got, or that it has ended. */
export function setTask(task: Task, progress: number | undefined): void {
  const { tasks } = state();
  if (tasks?.[task] !== progress) update({ tasks: { ...tasks, [task]: progress } });
}
