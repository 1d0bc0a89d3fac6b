// The panel as plain data. gui.ts shows it with lil-gui.
import { bestBy } from '../../numeric/vector.js';
import type { Fault } from '../../scenario/error.js';
import type { Term } from '../view/glossary.js';

interface Common {
  /** The path of its field where it has one, so that a fault finds it. */
  id: string;
  label: string;
  help?: Term;
}

export interface Slider {
  value: number;
  /** Absent: twice the value that the field had when it was last typed. */
  max?: number;
  text(value: number): string;
}

export interface TextControl extends Common {
  kind: 'text';
  value: string;
  placeholder?: string;
  /** The unit that a bare number takes. */
  unit?: string;
  slider?: Slider;
  /** What is wrong with it, where the reader's own words would not suit the panel. */
  problem?: string;
  /** The fields that it makes a part of, if it has none of its own. */
  partOf?: string[];
  /** How the value was understood, where that is not obvious. */
  note?: string;
  /** Whether text that is still being typed is worth applying already. */
  ready?(text: string): boolean;
  set(text: string): void;
}

export interface Folder extends Common {
  kind: 'folder';
  open?: boolean;
  /** The field that it holds as a whole, if that is not its id. */
  field?: string;
  colour?: string;
  /** What it holds, in a few words, for its title while it is closed. */
  summary?: string;
  /** Shown as a cross beside its title. */
  remove?: Button;
  /** Asked for only while the folder is open. */
  children(): Control[];
}

export interface Button {
  label: string;
  /** For a label that is only a sign. */
  title?: string;
  disabled?: boolean;
  /** The id of the buttons to go on from, when this one moves their owner. */
  follow?: string;
  run(): void;
}

export type Control =
  | TextControl
  | Folder
  | (Common & {
      kind: 'choice';
      value: string;
      options: [value: string, label: string][];
      set(value: string): void;
    })
  | (Common & { kind: 'switch'; value: boolean; set(value: boolean): void })
  | (Common & { kind: 'colour'; value: string; set(value: string): void })
  | (Common & { kind: 'note' })
  | (Common & { kind: 'buttons'; buttons: Button[] });

export function folder(
  id: string,
  label: string,
  children: () => Control[],
  more?: Partial<Folder>,
): Folder {
  return { kind: 'folder', id, label, children, ...more };
}

export function buttons(id: string, ...list: Button[]): Control {
  return { kind: 'buttons', id, label: '', buttons: list };
}

export function note(id: string, text: string): Control {
  return { kind: 'note', id, label: text };
}

/** A list from which an action is picked. */
export function menu(
  id: string,
  label: string,
  options: Record<string, string>,
  run: (value: string) => void,
): Control {
  return choice(id, label, '', { '': 'Choose…', ...options }, (value) => value && run(value));
}

export function remover(what: string, run: () => void, disabled = false): Button {
  return { label: '×', title: `Remove ${what}`, disabled, run };
}

export function choice(
  id: string,
  label: string,
  value: string,
  options: Record<string, string> | (string | [value: string, label: string])[],
  set: (value: string) => void,
  help?: Term,
): Control {
  return {
    kind: 'choice',
    id,
    label,
    value,
    options: Array.isArray(options)
      ? options.map((one) => (Array.isArray(one) ? one : [one, one]))
      : Object.entries(options),
    set,
    help,
  };
}

/** A folder that holds just a field is a better match for it than a control inside that field. */
const [INSIDE, WHOLE] = [1e3, 1e4];

/** How well a control's id matches a fault's field: best if equal, else the one just inside or around it. */
function closeness(id: string, field: string): number {
  const within = (inner: string, outer: string): boolean =>
    inner.startsWith(outer) && '.['.includes(inner[outer.length]);
  return id === field ? Infinity : within(id, field) ? INSIDE : within(field, id) ? id.length : 0;
}

/** The folders that lead to the control nearest to a field, and that control. Empty if there is none. */
export function trailTo(controls: Control[], field: string): Control[] {
  const holds = (control: Control): boolean =>
    control.kind === 'folder' && (control.field ?? control.id) === field;
  const score = (trail: Control[]): number => {
    const last = trail.at(-1)!;
    return last.kind === 'folder' ? (holds(last) ? WHOLE : 0) : closeness(last.id, field);
  };
  const trails = controls.flatMap((control) => {
    const inner = control.kind === 'folder' ? trailTo(control.children(), field) : [];
    return inner.length > 0 ? [[control], [control, ...inner]] : [[control]];
  });
  return trails.some((trail) => score(trail) > 0) ? bestBy(trails, score) : [];
}

const textsIn = (controls: Control[]): TextControl[] =>
  controls.flatMap((one) =>
    one.kind === 'folder' ? textsIn(one.children()) : one.kind === 'text' ? one : [],
  );

/** Each fault, or in its place the problems of the controls that cause it. */
export function inOwnWords(controls: Control[], faults: Fault[]): Fault[] {
  const troubled = faults.length > 0 ? textsIn(controls).filter(({ problem }) => problem) : [];
  const all = faults.flatMap((fault) => {
    const causes = troubled.filter(({ id, partOf = [id, `${id}[0]`] }) =>
      partOf.includes(fault.field),
    );
    return causes.length > 0
      ? causes.map(({ id, problem }) => ({ field: id, message: problem! }))
      : fault;
  });
  return all.filter(({ field }, i) => all.findIndex((other) => other.field === field) === i);
}
