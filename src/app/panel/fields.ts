// Controls that are bound to a path in the scenario.
import {
  display,
  formatNumber,
  MEASURES,
  type Display,
  type Measure,
} from '../../units/display.js';
import { fieldName, type Path } from '../../scenario/error.js';
import { readNumber } from '../../units/number.js';
import { readPrice, type PriceReading } from '../../units/price.js';
import { readQuantity } from '../../units/quantity.js';
import type { BeamScenario } from '../../scenario/types.js';
import { editBeam } from '../state/edit.js';
import type { View } from '../state/store.js';
import type { Term } from '../view/glossary.js';
import { buttons, type Control, type TextControl } from './controls.js';
import { readingNote, shownText, unitShown, withUnit } from './typed.js';

type Node = Record<string | number, unknown>;

export function valueAt(scenario: BeamScenario, path: Path): unknown {
  return path.reduce<unknown>((node, key) => (node as Node | undefined)?.[key], scenario);
}

/** Undefined removes the key. */
export function put(scenario: BeamScenario, path: Path, value: unknown): void {
  const parent = valueAt(scenario, path.slice(0, -1)) as Node;
  if (value === undefined) delete parent[path[path.length - 1]];
  else parent[path[path.length - 1]] = value;
}

export interface FieldOptions {
  /** What an empty field means. Without it, the field may not be empty. */
  otherwise?: string;
  slider?: boolean;
  help?: Term;
  /** For a value that is not simply the one at the path. */
  value?: unknown;
  store?(scenario: BeamScenario, value: unknown): void;
}

export interface Fields {
  scenario: BeamScenario;
  units: Display;
  text(path: Path, label: string): TextControl;
  quantity(path: Path, label: string, measure: Measure, options?: FieldOptions): TextControl;
  /** What is shown is `scale` times what is stored. */
  number(path: Path, label: string, options?: FieldOptions & { scale?: number }): TextControl;
  /** With `per`, a price per metre that is shown per that measure's unit. */
  price(path: Path, label: string, options?: FieldOptions & { per?: 'span' }): TextControl;
  toggle(path: Path, label: string, help: Term): Control;
}

export function fieldsOf(scenario: BeamScenario, view: View): Fields {
  const current = (path: Path, options: FieldOptions): unknown =>
    'value' in options ? options.value : valueAt(scenario, path);
  function field(
    path: Path,
    label: string,
    value: string,
    options: FieldOptions,
    stored: (text: string) => unknown,
  ): TextControl {
    const id = fieldName(path);
    const { otherwise, help, store = (copy, next): void => put(copy, path, next) } = options;
    const set = (text: string): void => {
      if (text !== value)
        editBeam(
          (copy) =>
            store(copy, text.trim() === '' && otherwise !== undefined ? undefined : stored(text)),
          id,
        );
    };
    return { kind: 'text', id, label, value, placeholder: otherwise, help, set };
  }

  const units = display(view.units);
  const fields: Fields = {
    scenario,
    units,
    text: (path, label) =>
      field(path, label, String(valueAt(scenario, path) ?? ''), { otherwise: '' }, String),
    quantity(path, label, measure, options = {}) {
      const shown = shownText(current(path, options), measure, view);
      const unit = unitShown(shown, measure, view.units);
      const read = (text: string): ReturnType<typeof readQuantity> =>
        readQuantity(withUnit(text, unit), MEASURES[measure].dimension);
      const reading = read(shown);
      const text = (value: number): string => `${formatNumber(value, 3)} ${unit}`;
      return {
        ...field(path, label, shown, options, (typed) => withUnit(typed, unit)),
        note: readingNote(shown, measure, view.units),
        ready: (typed) => 'value' in read(typed),
        slider: options.slider
          ? { value: 'value' in reading ? reading.value / reading.factor : NaN, text }
          : undefined,
      };
    },
    number(path, label, options = {}) {
      const { scale = 1 } = options;
      const value = current(path, options);
      // What cannot be read is stored as typed, so that its fault shows and nothing is lost.
      const stored = (text: string): number | string => {
        const reading = readNumber(text);
        return 'value' in reading ? reading.value / scale : text;
      };
      return {
        ...field(
          path,
          label,
          typeof value === 'number'
            ? formatNumber(value * scale, scale === 1 ? 12 : 5)
            : String(value ?? ''),
          options,
          stored,
        ),
        ready: (text) => typeof stored(text) === 'number',
        slider: options.slider
          ? { value: Number(value) * scale, text: (size) => formatNumber(size, 3) }
          : undefined,
      };
    },
    price(path, label, { per, ...options } = {}) {
      const [scale, unit] = per ? [units.toSI(1, per), units.unit(per)] : [1, undefined];
      const read = (text: string): PriceReading => readPrice(text, per && 'length');
      // Text with a currency or a warning is kept, so that the scenario's reader sees it too.
      const stored = (text: string): number | string => {
        const reading = read(text);
        if ('problem' in reading || reading.per) return text.trim();
        if (!reading.currency && reading.warnings.length === 0) return reading.value / scale;
        return scale === 1 ? text.trim() : `${text.trim()}/${unit}`;
      };
      const value = current(path, options);
      const reading = typeof value === 'string' ? read(value) : undefined;
      const size = reading && 'value' in reading ? reading.value : undefined;
      const control = fields.number(path, label, { ...options, scale, value: size ?? value });
      // A price per another unit than the label's is shown converted.
      if (per && reading && 'value' in reading && (reading.per ?? 'm') !== unit)
        control.note = `Typed as ${value}${reading.per ? '' : '/m'}`;
      else if (size !== undefined) {
        control.value = String(value);
        control.note = `Read as ${formatNumber(size * scale, 6)}${per ? ` per ${unit}` : ''}`;
      }
      return {
        ...control,
        ...field(path, label, control.value, options, stored),
        ready: (text) => 'value' in read(text),
      };
    },
    toggle: (path, label, help) => ({
      kind: 'switch',
      id: fieldName(path),
      label,
      help,
      value: valueAt(scenario, path) === true,
      set: (on) => editBeam((copy) => put(copy, path, on || undefined)),
    }),
  };
  return fields;
}

/** Up, down and remove, for one of `count` things in a list. */
export function listButtons(
  what: string,
  index: number,
  count: number,
  actions: { idAt(index: number): string; move(to: number): void; remove(): void },
): Control {
  return buttons(
    actions.idAt(index),
    {
      label: '↑',
      title: `Move ${what} up`,
      disabled: index === 0,
      follow: actions.idAt(index - 1),
      run: () => actions.move(index - 1),
    },
    {
      label: '↓',
      title: `Move ${what} down`,
      disabled: index === count - 1,
      follow: actions.idAt(index + 1),
      run: () => actions.move(index + 1),
    },
    { label: 'Remove', title: `Remove ${what}`, disabled: count === 1, run: actions.remove },
  );
}

export function swap<T>(items: T[], i: number, j: number): void {
  [items[i], items[j]] = [items[j], items[i]];
}
