// mathjs's Unit class on plain numbers. Its usual set-up brings big numbers, fractions and matrices,
// which cost 50 kB and a sixth of the command's start-up, and which reading a unit never uses.
import * as mathjs from 'mathjs';
import { lazy } from '../numeric/memo.js';

export interface Unit {
  /** In SI. */
  value: number;
  equalBase(other: Unit): boolean;
}

/** mathjs documents its factories, but its type declarations leave them out. */
type Factories = { createUnitClass(dependencies: object): { parse(text: string): Unit } };

const unitClass = lazy(() =>
  (mathjs as unknown as Factories).createUnitClass({
    config: { number: 'number', predictable: false },
    addScalar: (a: number, b: number) => a + b,
    subtractScalar: (a: number, b: number) => a - b,
    multiplyScalar: (a: number, b: number) => a * b,
    divideScalar: (a: number, b: number) => a / b,
    equal: (a: number, b: number) => a === b,
    isNumeric: (value: unknown) => typeof value === 'number',
    pow: Math.pow,
    abs: Math.abs,
    fix: Math.trunc,
    round: Math.round,
    format: String,
    number: Number,
    // Only temperatures and reactive power are defined with these.
    Complex: { I: NaN },
    BigNumber: Number,
    Fraction: Number,
  }),
);

/** Throws if the unit is unknown. */
export function parseUnit(text: string): Unit {
  return unitClass().parse(`1 ${text}`);
}
