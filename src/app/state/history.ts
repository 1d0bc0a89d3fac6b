// Every change to the work goes through here, so that each can be undone.
import { checkScenario, readData } from '../../scenario/read.js';
import type { BeamScenarioV3, ScenarioV3 } from '../../scenario/format.js';
import { forEditing } from './opening.js';
import { openingView } from './savedView.js';
import { state, update, type Work } from './store.js';
import { readingOf } from './reading.js';

const MOST_UNDOS = 200;

/** The gesture that made the last change. More of the same replaces that change. */
let gesture: string | undefined;

const problemKindOf = ({ scenario }: Work): string => scenario.problem ?? 'beam';

function arrive(work: Work, past: Work[], future: Work[], fresh = false): void {
  const before = state().work;
  update({ work, past: past.slice(-MOST_UNDOS), future, ...readingOf(work) });
  // The answer to another scenario is not even an old answer to this one.
  if (fresh || problemKindOf(work) !== problemKindOf(before)) {
    update({
      view: openingView(work.scenario),
      answer: undefined,
      details: undefined,
      studies: undefined,
      other: undefined,
    });
  }
}

export const newSlot = (): string => Math.random().toString(36).slice(2, 12);

export function endGesture(): void {
  gesture = undefined;
}

/** `make` gets the work as it was before this gesture began, so that a slider leaves no trail. */
export function change(
  make: (work: Work) => Pick<Work, 'scenario' | 'source' | 'corrigible'>,
  name?: string,
): void {
  const { work, past } = state();
  const continued = name !== undefined && name === gesture;
  const base = continued ? past[past.length - 1] : work;
  const { scenario, source, corrigible } = make(base);
  if (source === work.source && JSON.stringify(scenario) === JSON.stringify(work.scenario)) return;
  gesture = name;
  const slot = work.slot ?? newSlot();
  arrive({ scenario, source, corrigible, slot }, continued ? past : [...past, work], []);
}

export function editSource(source: string): void {
  change(({ scenario }) => {
    let typed: ScenarioV3;
    try {
      typed = checkScenario(readData(source)).scenario;
    } catch {
      return { scenario, source };
    }
    return 'segments' in typed ? { scenario: forEditing(typed) } : { scenario: typed, source };
  }, 'source');
}

export function openWork(work: Work): void {
  endGesture();
  update({ notice: undefined });
  arrive(work, [...state().past, state().work], [], true);
}

/** The first edit of a preset gives it a slot, which does not make it another scenario. */
const sameLine = (earlier: Work, later: Work): boolean =>
  earlier.slot
    ? earlier.slot === later.slot
    : later.slot !== undefined && earlier.scenario.name === later.scenario.name;

export function undo(): void {
  const { work, past, future } = state();
  const earlier = past.at(-1);
  endGesture();
  if (earlier) arrive(earlier, past.slice(0, -1), [work, ...future], !sameLine(earlier, work));
}

export function redo(): void {
  const { work, past, future } = state();
  const [later, ...rest] = future;
  endGesture();
  if (later) arrive(later, [...past, work], rest, !sameLine(work, later));
}

/** The latest earlier state of this same work that passes the test, so that switching back loses nothing. */
export function recall(test: (scenario: BeamScenarioV3) => boolean): BeamScenarioV3 | undefined {
  const { work, past } = state();
  for (let i = past.length - 1; i >= 0 && sameLine(past[i], past[i + 1] ?? work); i--) {
    if (test(past[i].scenario as BeamScenarioV3))
      return structuredClone(past[i].scenario) as BeamScenarioV3;
  }
  return undefined;
}
