// Shows the controls with lil-gui. A folder's contents are rebuilt only when their shape changes, so
// that typing, focus and a slider under the pointer all survive an update.
import GUI from 'lil-gui';
import type { Fault } from '../../scenario/error.js';
import type { Control, Folder } from './controls.js';
import { createWidget, type Widget } from './widgets.js';

interface Mounted {
  gui: GUI;
  shape?: string;
  children: (Mounted | Widget)[];
}

export interface Panel {
  show(controls: Control[], faults: Fault[]): void;
  /** Opens the folders around the control nearest to a field, and puts the cursor in it. */
  reveal(field: string): void;
  destroy(): void;
}

function shapeOf(control: Control): unknown {
  if (control.kind === 'folder') return control.id;
  const extras =
    control.kind === 'text'
      ? [Boolean(control.slider), control.placeholder]
      : control.kind === 'choice'
        ? control.options
        : [];
  return [control.kind, control.id, control.label, extras];
}

/** How well a control's id matches a fault's field: best if equal, else the one just inside or around it. */
function closeness(id: string, field: string): number {
  const within = (inner: string, outer: string): boolean =>
    inner.startsWith(outer) && '.['.includes(inner[outer.length]);
  return id === field ? Infinity : within(id, field) ? 1e3 : within(field, id) ? id.length : 0;
}

function trailTo(controls: Control[], field: string): { trail: string[]; score: number } {
  let best = { trail: [] as string[], score: 0 };
  for (const control of controls) {
    const inner =
      control.kind === 'folder'
        ? trailTo(control.children(), field)
        : { trail: [], score: closeness(control.id, field) };
    if (inner.score > best.score)
      best = { trail: [control.id, ...inner.trail], score: inner.score };
  }
  return best;
}

export function createPanel(container: HTMLElement): Panel {
  const root: Mounted = { gui: new GUI({ container, title: 'Scenario' }), children: [] };
  const opened = new Map<string, boolean>();
  let last: Parameters<Panel['show']> = [[], []];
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
    return { gui, children: [] };
  }

  function fill(mounted: Mounted, controls: Control[], faults: Fault[]): void {
    const shape = JSON.stringify(controls.map(shapeOf));
    if (shape !== mounted.shape) {
      for (const child of mounted.gui.children.slice()) child.destroy();
      mounted.gui.$children.replaceChildren();
      Object.assign(mounted, {
        shape,
        children: controls.map((control) => mount(mounted.gui, control)),
      });
    }
    controls.forEach((control, i) => {
      const child = mounted.children[i];
      if (control.kind !== 'folder') {
        const fault = faults.find(
          ({ field }) => field === control.id || field === `${control.id}[0]`,
        );
        return (child as Widget).show(
          control,
          (control.kind === 'text' && control.problem) || fault?.message,
        );
      }
      const { gui } = child as Mounted;
      gui.title(control.label);
      gui.$title.style.setProperty('--swatch', control.colour ?? null);
      gui.$title.classList.toggle('has-swatch', control.colour !== undefined);
      gui.open(isOpen(control));
      fill(child as Mounted, isOpen(control) ? control.children() : [], faults);
    });
  }

  const inputsOf = (id: string): HTMLElement[] => [
    ...container.querySelectorAll<HTMLElement>(
      `[data-field="${CSS.escape(id)}"] :is(input, select, button)`,
    ),
  ];

  function show(controls: Control[], faults: Fault[]): void {
    last = [controls, faults];
    const focused = document.activeElement as HTMLElement;
    const id = focused?.closest<HTMLElement>('[data-field]')?.dataset.field;
    const place = id === undefined ? -1 : inputsOf(id).indexOf(focused);
    fill(root, controls, faults);
    if (id !== undefined && !focused.isConnected) inputsOf(id)[place]?.focus();
  }

  return {
    show,
    reveal(field) {
      const { trail } = trailTo(last[0], field);
      for (const id of trail) opened.set(id, true);
      show(...last);
      inputsOf(trail.at(-1) ?? '')
        .find((input) => input.matches('[type=text], select'))
        ?.focus();
    },
    destroy: () => root.gui.destroy(),
  };
}
