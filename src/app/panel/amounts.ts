// The values of an uncertain number, which are quantities or plain factors.
import type { Path } from '../../scenario/error.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import { MEASURES, type Measure } from '../../units/display.js';
import { formatNumber } from '../../units/format.js';
import { valueOf } from '../../units/quantity.js';
import { put, valueAt } from '../state/patch.js';
import type { Control } from './controls.js';
import type { FieldOptions, Fields } from './fields.js';

export type Amount = string | number;

/** How values of one kind are read, written and typed. */
export interface Amounts {
  /** In SI: where a value starts that was not given. */
  typical: number;
  read(value: unknown): number;
  write(value: number, digits: number): Amount;
  field(path: Path, label: string, options?: FieldOptions): Control;
}

export function quantities(fields: Fields, measure: Measure, typical: number): Amounts {
  return {
    typical,
    read: (text) => valueOf(text, MEASURES[measure].dimension),
    write: (value, digits) => fields.units.text(value, measure, digits),
    field: (path, label, options) => fields.quantity(path, label, measure, options),
  };
}

export function factors(fields: Fields): Amounts {
  return {
    typical: 1,
    read: Number,
    write: (value, digits) => Number(formatNumber(value, digits)),
    field: fields.number,
  };
}

export const firstOf = (value: unknown): unknown => (Array.isArray(value) ? value[0] : value);

/** Two fields for a value that may be one amount or two. */
export function pairControls(
  fields: Fields,
  amounts: Amounts,
  path: Path,
  labels: [string, string],
  first: FieldOptions,
  second: FieldOptions,
): Control[] {
  const value = valueAt(fields.scenario, path);
  const ends: unknown[] = Array.isArray(value) ? value : [value, undefined];
  return (value === undefined ? [first] : [first, second]).map((options, end) => {
    const store = (copy: BeamScenarioV3, text: unknown): void => {
      const given = ends.with(end, text).filter((one) => one !== undefined);
      put(copy, path, given.length === 2 ? given : given[0]);
    };
    return amounts.field(end === 0 ? path : [...path, 1], labels[end], {
      ...options,
      value: ends[end],
      store,
    });
  });
}
