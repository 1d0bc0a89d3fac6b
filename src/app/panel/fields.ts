// Controls that are bound to a path in the scenario.
import { display, MEASURES, type Display, type Measure } from '../../units/display.js';
import { fieldName, type Path } from '../../scenario/error.js';
import { formatNumber } from '../../units/format.js';
import { readNumber } from '../../units/number.js';
import { readPrice, type PriceReading } from '../../units/price.js';
import { evaluate } from '../../units/expression.js';
import { readLimit } from '../../units/limit.js';
import { readQuantity, valueOf } from '../../units/quantity.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import { editBeam, editField } from '../state/edit.js';
import { along, supportPositions } from '../state/layout.js';
import { put, valueAt } from '../state/patch.js';
import type { View } from '../state/store.js';
import type { Term } from '../view/glossary.js';
import { buttons, type Control, type TextControl } from './controls.js';
import { inQuestion, isBare, readingNote, shownText, unitShown, withUnit } from './typed.js';
import { questionOn, unusualSide, type Usual } from './usual.js';
import { inPanelWords } from './wording.js';

export interface FieldOptions {
  /** What an empty field means. Without it, the field may not be empty. */
  otherwise?: string;
  slider?: boolean;
  /** The sizes that it has in buildings, where those are not its measure's. */
  usual?: Usual;
  help?: Term;
  /** For a value that is not simply the one at the path. */
  value?: unknown;
  store?(scenario: BeamScenarioV3, value: unknown): void;
  /** For a value that the scenario could not hold if it were at fault. */
  accepts?(value: unknown): boolean;
}

export interface Fields {
  scenario: BeamScenarioV3;
  units: Display;
  /** A quantity as its field shows it. */
  shown(typed: unknown, measure: Measure): string;
  reworded(message: string): string;
  text(path: Path, label: string, options?: FieldOptions): TextControl;
  /** It may be typed as "L/3". One that is the far end but for the digits shown becomes that end. */
  position(path: Path, label: string, options?: FieldOptions): TextControl;
  quantity(path: Path, label: string, measure: Measure, options?: FieldOptions): TextControl;
  /** What is shown is `scale` times what is stored. */
  number(path: Path, label: string, options?: FieldOptions & { scale?: number }): TextControl;
  /** With `per`, a price per the SI unit of that measure, which is shown per the view's. */
  price(path: Path, label: string, options?: FieldOptions & { per?: Measure }): TextControl;
  toggle(path: Path, label: string, help: Term): Control;
}

function positionOf(scenario: BeamScenarioV3, text: unknown): unknown {
  const L = valueOf(scenario.length, 'length');
  const supports = supportPositions(scenario);
  const span = supports[supports.length - 1] - supports[0] || L;
  const reading = readLimit(String(text));
  if ('problem' in reading) return text;
  const share = evaluate(reading.limit, { L, span }) / L;
  if (Math.abs(share - 1) < 5e-5) return scenario.length;
  return typeof reading.limit !== 'number' && Number.isFinite(share)
    ? along(scenario, share)
    : text;
}

export function fieldsOf(scenario: BeamScenarioV3, view: View): Fields {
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
      if (text === value) return;
      const next = text.trim() === '' && otherwise !== undefined ? undefined : stored(text);
      if (options.accepts?.(next) ?? true) editField(id, (copy) => store(copy, next));
    };
    return { kind: 'text', id, label, value, placeholder: otherwise, help, set };
  }

  const units = display(view.units);
  const fields: Fields = {
    scenario,
    units,
    shown: (typed, measure) => shownText(typed, measure, view),
    reworded: (message) => inPanelWords(message, view.units),
    text: (path, label, options = {}) =>
      field(
        path,
        label,
        String(current(path, options) ?? ''),
        { otherwise: '', ...options },
        String,
      ),
    position(path, label, options = {}) {
      const { store = (copy, at): void => put(copy, path, at) }: FieldOptions = options;
      return fields.quantity(path, label, 'span', {
        ...options,
        store: (copy, text) => store(copy, positionOf(copy, text)),
      });
    },
    quantity(path, label, measure, options = {}) {
      const shown = shownText(current(path, options), measure, view);
      const unit = unitShown(shown, measure, view.units);
      const { dimension } = MEASURES[measure];
      const reading = readQuantity(shown, dimension);
      const side = (text: string): number =>
        unusualSide(valueOf(text, dimension), measure, options.usual);
      // A field that already has an unusual value takes others like it.
      function stored(typed: string): string {
        const text = withUnit(typed, unit);
        return isBare(typed) && side(text) !== 0 && side(text) !== side(shown) ? `${text}?` : text;
      }
      const asked = inQuestion(shown);
      const text = (value: number): string => `${formatNumber(value, 3)} ${unit}`;
      return {
        ...field(path, label, shown, options, stored),
        unit,
        problem: asked && questionOn(asked),
        note: readingNote(shown, measure, view.units),
        ready: (typed) => 'value' in readQuantity(stored(typed), dimension),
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
      const read = (text: string): PriceReading => readPrice(text, per && MEASURES[per].dimension);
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
      const si = per && MEASURES[per].SI;
      if (per && reading && 'value' in reading && (reading.per ?? si) !== unit)
        control.note = `Typed as ${value}${reading.per ? '' : `/${si}`}`;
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

/** Up and down, for one of `count` things in a list. */
export function listButtons(
  what: string,
  index: number,
  count: number,
  actions: { idAt(index: number): string; move(to: number): void },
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
  );
}

export function swap<T>(items: T[], i: number, j: number): void {
  [items[i], items[j]] = [items[j], items[i]];
}
