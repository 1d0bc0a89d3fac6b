// The app's one state: the scenario, a view of it, and what has been worked out. Everything is drawn from it.
import type { ModelName } from '../../decision/models/model.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { Fault, Path } from '../../scenario/error.js';
import type { ScenarioV3 } from '../../scenario/format.js';
import type { Spec } from '../../scenario/spec.js';
import type { ComparisonRequest } from '../../studies/compare.js';
import type { Answer, OtherAnswer } from '../../studies/jobs.js';
import type { DetailJob, Details, Studies } from '../../studies/tabJobs.js';
import type { UnitSystem } from '../../units/display.js';
import type { Patch } from './patch.js';

/** What is being worked on. Undo and redo move between these. */
export interface Work {
  /** As typed, faults and all. */
  scenario: ScenarioV3;
  /** The text of a problem that is edited as text, which may not be a scenario yet. */
  source?: string;
  /** Its place among the autosaves, or `preset` while it is one, unchanged. */
  slot?: string;
  preset?: string;
  /** By field: all that its last edit changed, for as long as that edit may yet be corrected. */
  corrigible?: Record<string, Patch>;
}

export interface View {
  units: UnitSystem;
  /** Set once the user has used the switch. */
  unitsChosen?: boolean;
  models: ModelName[];
  /** The lower probability asked for, as typed, and the model to hold it under. */
  assurance: string;
  assuranceModel: ModelName;
  selected: string;
  /** The index of the selected check, whose worst case the scene and the diagrams show. */
  check?: number;
  rival?: ComparisonRequest['rival'];
  /** The cut list's step as typed; absent for the default. */
  step?: string;
}

export interface Notice {
  text: string;
  brief?: boolean;
  faults?: Fault[];
  action?: { label: string; run(): void };
}

export type Dialog =
  | { kind: 'share'; link: string }
  | { kind: 'results'; material?: string; file?: File }
  | { kind: 'materials' }
  | { kind: 'sections'; path: Path }
  | { kind: 'new' }
  | { kind: 'rules' };

export type Tab = 'rating' | 'diagrams' | 'reactions' | 'alternatives' | 'costs' | 'cuts' | 'more';
export type Task = 'details' | 'studies' | 'report';

export interface State {
  work: Work;
  past: Work[];
  future: Work[];
  /** The work in SI; absent while it has faults. */
  spec?: Spec;
  faults: Fault[];
  warnings: Fault[];
  view: View;
  dark: boolean;
  /** Each with the input that it belongs to, which may no longer be the current one. */
  answer?: Answer & { beam: Beam };
  /** `old` is set once other details are wanted. */
  details?: Omit<Details, 'progress'> & { job: DetailJob; old?: boolean };
  studies?: Studies & { beam: Beam };
  other?: OtherAnswer & { spec: Spec };
  /** Whether the last answer is that of the current input. */
  status: 'current' | 'working' | 'stale';
  /** How far each other piece of work has got, while it is under way. */
  tasks?: Partial<Record<Task, number>>;
  /** Set from when the user stops the work until the next change. */
  cancelled?: boolean;
  tab?: Tab;
  autosaves: { slot: string; label: string }[];
  notice?: Notice;
  dialog?: Dialog;
}

let current: State;
let due = false;
const listeners: ((state: State) => void)[] = [];

export const state = (): State => current;

function tellListeners(): void {
  let told = current;
  try {
    for (const listener of listeners) listener((told = current));
  } finally {
    due = false;
  }
  if (told !== current) update({});
}

/** Listeners hear once of all the changes made in one task, and of those made by the listeners before them. */
export function update(changes: Partial<State>): void {
  current = { ...current, ...changes };
  if (!due) queueMicrotask(tellListeners);
  due = true;
}

export function subscribe(listener: (state: State) => void): void {
  listeners.push(listener);
}

export function setView(changes: Partial<View>): void {
  update({ view: { ...current.view, ...changes } });
}

export function notify(text: string, more?: Omit<Notice, 'text'>): void {
  update({ notice: { text, ...more } });
}

const MENTION_MS = 9000;

/** A notice that needs no answer, and goes by itself. It never hides one that does. */
export function mention(text: string): void {
  if (current.notice && !current.notice.brief) return;
  const notice = { text, brief: true };
  update({ notice });
  setTimeout(() => current.notice === notice && update({ notice: undefined }), MENTION_MS);
}
