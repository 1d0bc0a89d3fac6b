// One lil-gui controller for each kind of control.
import type { Controller, GUI } from 'lil-gui';
import { endGesture } from '../state/history.js';
import { helpButton } from '../view/help.js';
import type { Button, Control, Folder, TextControl } from './controls.js';
import { isBare } from './typed.js';

type Leaf = Exclude<Control, Folder>;

export interface Remark {
  kind: 'problem' | 'warning' | 'note';
  text: string;
}

export interface Widget {
  element: HTMLElement;
  /** Shows a control of the same shape as the one that it was made for. */
  show(control: Leaf, remark: Remark | undefined): void;
  destroy(): void;
}

/** A pause in typing this long applies the text, if it can be read. */
const PAUSE_MS = 500;
/** So many characters fit beside a slider. A longer formula takes the slider's place. */
const ROOM = 11;

function create<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]>,
): HTMLElementTagNameMap[K] {
  return Object.assign(document.createElement(tag), properties);
}

/** Any CSS colour as #rrggbb, which is all that a colour input takes. */
function hex(colour: string): string {
  const context = Object.assign(create('canvas', {}).getContext('2d')!, { fillStyle: colour });
  return String(context.fillStyle);
}

function attachSlider(controller: Controller, current: () => TextControl): () => void {
  const range = create('input', {
    type: 'range',
    min: '0',
    max: '200',
  });
  let full = 0;
  let sliding = false;
  range.addEventListener('input', () => {
    sliding = true;
    current().set(current().slider!.text((full * Number(range.value)) / 200));
  });
  range.addEventListener('change', endGesture);
  range.addEventListener('blur', () => (sliding = false));
  controller.$widget.prepend(range);
  return () => {
    const { slider, label } = current();
    range.hidden = !slider;
    if (!slider) return;
    const { value, max } = slider;
    range.ariaLabel = `${label} slider`;
    if (!sliding && value !== 0) full = 2 * value;
    full = max ?? full;
    range.hidden = !sliding && Boolean(current().note) && current().value.length > ROOM;
    range.disabled = !full || Number.isNaN(value);
    range.value = String((200 * value) / full || 0);
    range.ariaValueText = current().value || 'none';
  };
}

function textWidget(controller: Controller, current: () => TextControl): () => void {
  const input = controller.$widget.querySelector('input')!;
  let timer: number | undefined;
  const suffix = create('span', { className: 'panel-unit' });
  input.after(suffix);
  const showText = (): void => {
    if (!('typing' in input.dataset)) input.value = current().value;
    const { unit = '' } = current();
    const bare = input.value.trim() === '' || isBare(input.value);
    Object.assign(suffix, { textContent: unit, hidden: !(unit && bare) });
    input.title = unit && `A bare number is in ${unit}`;
  };
  const finish = (): void => {
    clearTimeout(timer);
    if (!('typing' in input.dataset)) return;
    delete input.dataset.typing;
    current().set(input.value);
    endGesture();
    queueMicrotask(showText);
  };
  input.addEventListener('input', () => {
    input.dataset.typing = '';
    showText();
    clearTimeout(timer);
    timer = window.setTimeout(
      () => current().ready?.(input.value) && current().set(input.value),
      PAUSE_MS,
    );
  });
  input.addEventListener('blur', finish);
  // lil-gui would leave the field on Enter, which loses a keyboard user's place.
  controller.$widget.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Enter' || event.target !== input) return;
      event.stopPropagation();
      event.preventDefault();
      finish();
    },
    { capture: true },
  );
  let showSlider: (() => void) | undefined;
  return () => {
    input.placeholder = current().placeholder ?? '';
    showText();
    if (current().slider) showSlider ??= attachSlider(controller, current);
    showSlider?.();
  };
}

function showButton(node: HTMLButtonElement, { label, title, disabled = false }: Button): void {
  // A text that is set anew between the press and the release would lose the click.
  if (node.textContent !== label) node.textContent = label;
  Object.assign(node, { disabled, title: title ?? '', ariaLabel: title ?? null });
}

function buttonsWidget(gui: GUI, control: Leaf & { kind: 'buttons' }): Widget {
  let { buttons } = control;
  const element = create('div', { className: 'panel-buttons' });
  function press(i: number): void {
    const { run, follow } = buttons[i];
    if (follow)
      nodes[i].dispatchEvent(new CustomEvent('follow', { bubbles: true, detail: follow }));
    run();
  }
  const nodes = buttons.map((_, i) =>
    create('button', { type: 'button', onclick: () => press(i) }),
  );
  element.append(...nodes);
  gui.$children.append(element);
  return {
    element,
    show(next) {
      ({ buttons } = next as typeof control);
      buttons.forEach((button, i) => showButton(nodes[i], button));
    },
    destroy: () => element.remove(),
  };
}

function noteWidget(gui: GUI): Widget {
  const element = gui.$children.appendChild(create('p', { className: 'panel-text' }));
  return {
    element,
    show: ({ label }) => void (element.textContent = label),
    destroy: () => element.remove(),
  };
}

/** The cross beside a folder's title. The function returned shows it. */
export function crossOn(gui: GUI): (button: Button) => void {
  const node = create('button', { type: 'button' });
  const holder = create('div', { className: 'panel-cross' });
  holder.append(node);
  gui.$title.after(holder);
  return (button) => showButton(Object.assign(node, { onclick: button.run }), button);
}

export function createWidget(gui: GUI, first: Leaf): Widget {
  if (first.kind === 'buttons') return buttonsWidget(gui, first);
  if (first.kind === 'note') return noteWidget(gui);
  let control = first;
  const bound = { value: control.kind === 'colour' ? hex(control.value) : control.value };
  const controller =
    control.kind === 'colour'
      ? gui.addColor(bound, 'value')
      : control.kind === 'choice'
        ? gui.add(
            bound,
            'value',
            Object.fromEntries(control.options.map(([value, label]) => [label, value])),
          )
        : gui.add(bound, 'value');
  if (control.help) controller.$name.after(helpButton(control.help));
  const showText =
    control.kind === 'text' ? textWidget(controller, () => control as TextControl) : undefined;
  function showValue(): void {
    bound.value = control.kind === 'colour' ? hex(control.value) : control.value;
    controller.updateDisplay();
  }
  if (!showText)
    controller.onFinishChange(endGesture).onChange((value: never) => {
      control.set(value);
      // What was picked may change nothing, and must then not stay on show.
      queueMicrotask(showValue);
    });
  const field =
    controller.$widget.querySelector('input[type=text]') ??
    controller.$widget.querySelector('select, input')!;
  const message = create('div', {
    id: `problem-${controller.$name.id}`,
    hidden: true,
  });
  controller.domElement.append(message);
  for (const input of controller.$widget.querySelectorAll('input:not([type=range]), select'))
    input.setAttribute('aria-describedby', message.id);
  return {
    element: controller.domElement,
    show(next, remark) {
      control = next as typeof control;
      controller.name(control.label);
      Object.assign(message, {
        hidden: !remark,
        className: remark ? `panel-${remark.kind}` : '',
        textContent: remark?.text ?? '',
      });
      field.ariaInvalid = String(remark?.kind === 'problem');
      (showText ?? showValue)();
    },
    destroy: () => controller.destroy(),
  };
}
