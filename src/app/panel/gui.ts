// Shows the controls with lil-gui. A control is rebuilt only when its shape changes, so
// that typing, focus and a slider under the pointer all survive an update.
import GUI from 'lil-gui';
import type { Fault } from '../../scenario/error.js';
import { trailTo, type Button, type Control, type Folder } from './controls.js';
import { createWidget, crossOn, type Remark, type Widget } from './widgets.js';

interface Mounted {
  gui: GUI;
  element: HTMLElement;
  /** By shape. */
  children: Map<string, Mounted | Widget>;
  showCross?(button: Button): void;
  destroy(): void;
}

interface Messages {
  faults: Fault[];
  warnings: Fault[];
}

export interface Panel {
  show(controls: Control[], messages: Messages): void;
  /** Opens the folders around the control nearest to a field, and puts the cursor in it. */
  reveal(field: string): void;
  destroy(): void;
}

function shapeOf(control: Control): string {
  const { kind, id, help } = control;
  const extra =
    kind === 'folder'
      ? Boolean(control.remove)
      : kind === 'choice'
        ? control.options
        : kind === 'buttons' && control.buttons.length;
  return JSON.stringify([kind, id, help, extra]);
}

function mounted(gui: GUI): Mounted {
  return { gui, element: gui.domElement, children: new Map(), destroy: () => gui.destroy() };
}

/** What is said under a control: its fault, or else how it was read, and whether that is in doubt. */
function remarkOn(control: Control, { faults, warnings }: Messages): Remark | undefined {
  const own = ({ field }: Fault): boolean => field === control.id || field === `${control.id}[0]`;
  const typed = control.kind === 'text' ? control : undefined;
  const problem = typed?.problem ?? faults.find(own)?.message;
  if (problem) return { kind: 'problem', text: problem };
  const warning = warnings.find(own);
  if (warning)
    return { kind: 'warning', text: `${typed?.note ? `${typed.note}. ` : ''}${warning.message}` };
  return typed?.note ? { kind: 'note', text: typed.note } : undefined;
}

export function createPanel(container: HTMLElement): Panel {
  const root = mounted(new GUI({ container, title: 'Scenario' }));
  const opened = new Map<string, boolean>();
  let last: Parameters<Panel['show']> = [[], { faults: [], warnings: [] }];
  const isOpen = (control: Folder): boolean => opened.get(control.id) ?? control.open ?? false;

  function mount(parent: GUI, control: Control): Mounted | Widget {
    if (control.kind !== 'folder') {
      const widget = createWidget(parent, control);
      widget.element.dataset.field = control.id;
      return widget;
    }
    const gui = parent.addFolder('');
    gui.domElement.dataset.folder = control.id;
    // Folders fill only when they open, which lil-gui's animation cannot measure in time.
    gui.openAnimated = (open = true): GUI => {
      opened.set(control.id, open);
      show(...last);
      return gui;
    };
    return { ...mounted(gui), showCross: control.remove && crossOn(gui) };
  }

  function fill({ gui: parent, children }: Mounted, controls: Control[], messages: Messages): void {
    const shapes = controls.map(shapeOf);
    for (const [shape, child] of children) {
      if (shapes.includes(shape)) continue;
      children.delete(shape);
      child.destroy();
    }
    controls.forEach((control, i) => {
      const child = children.get(shapes[i]) ?? mount(parent, control);
      children.set(shapes[i], child);
      const there = parent.$children.children[i];
      if (there !== child.element) parent.$children.insertBefore(child.element, there);
      if (control.kind !== 'folder') {
        return (child as Widget).show(control, remarkOn(control, messages));
      }
      const { gui, showCross } = child as Mounted;
      if (gui.$title.textContent !== control.label) gui.title(control.label);
      gui.$title.dataset.summary = (!isOpen(control) && control.summary) || '';
      showCross?.(control.remove!);
      gui.$title.style.setProperty('--swatch', control.colour ?? null);
      gui.$title.classList.toggle('has-swatch', control.colour !== undefined);
      gui.open(isOpen(control));
      fill(child as Mounted, isOpen(control) ? control.children() : [], messages);
    });
  }

  const inputsOf = (id: string): HTMLElement[] => [
    ...container.querySelectorAll<HTMLElement>(
      `[data-field="${CSS.escape(id)}"] :is(input, select, button)`,
    ),
  ];

  function show(controls: Control[], messages: Messages): void {
    last = [controls, messages];
    const focused = document.activeElement as HTMLElement;
    const id = focused?.closest<HTMLElement>('[data-field]')?.dataset.field;
    const place = id === undefined ? -1 : inputsOf(id).indexOf(focused);
    const around = [...container.querySelectorAll<HTMLElement>('[data-folder]')].filter((folder) =>
      folder.contains(focused),
    );
    fill(root, controls, messages);
    if (around.length === 0 || (focused.isConnected && !focused.matches(':disabled'))) return;
    // The keyboard stays on the same control if there still is one, and else on the nearest folder.
    const same = inputsOf(id ?? '').find((input, i) => i === place && !input.matches(':disabled'));
    (same ?? around.findLast((folder) => folder.isConnected)?.querySelector('button'))?.focus();
  }

  /** When a thing moves in its list, its open folder and the keyboard go with it. */
  container.addEventListener('follow', ({ target, detail }: CustomEventInit<string> & Event) => {
    const from = (target as HTMLElement).closest<HTMLElement>('[data-field]')!.dataset.field!;
    const place = inputsOf(from).indexOf(target as HTMLElement);
    for (const [id, open] of [
      [from, false],
      [detail!, true],
    ] as const) {
      for (const folder of trailTo(last[0], id).slice(1, -1)) opened.set(folder.id, open);
    }
    show(...last);
    const buttons = inputsOf(detail!);
    (buttons[place].matches(':disabled') ? buttons[1 - place] : buttons[place]).focus();
  });

  return {
    show,
    reveal(field) {
      const trail = trailTo(last[0], field).map(({ id }) => id);
      for (const id of trail) opened.set(id, true);
      show(...last);
      const id = trail.at(-1) ?? '';
      const input = inputsOf(id).find((one) => one.matches('[type=text], select'));
      (
        input ?? container.querySelector<HTMLElement>(`[data-folder="${CSS.escape(id)}"] > button`)
      )?.focus();
    },
    destroy: () => root.gui.destroy(),
  };
}
