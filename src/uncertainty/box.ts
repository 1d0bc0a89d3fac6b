import { cutAt, type Treatment, type Uncertain } from './uncertain.js';

/** An uncertain number as it enters a constraint: a compliance is the reciprocal of a modulus. */
export interface Coefficient {
  number: Uncertain;
  form: 'plain' | 'negated' | 'reciprocal';
  /** Its part in the mixed model. */
  treatAs: Treatment;
}

/** A range for each coefficient. */
export interface Box {
  lo: number[];
  hi: number[];
}

/** From a number to its coefficient. Each form is its own inverse. */
export function convert(form: Coefficient['form'], value: number): number {
  return form === 'plain' ? value : form === 'negated' ? -value : 1 / value;
}

/** Appends the range of a coefficient whose number lies between `min` and `max`. */
export function extend(box: Box, form: Coefficient['form'], min: number, max: number): void {
  box.lo.push(convert(form, form === 'plain' ? min : max));
  box.hi.push(convert(form, form === 'plain' ? max : min));
}

/** B(α): the cut of the joint possibility distribution. Level 0 is the whole interval box. */
export function boxAt(coefficients: readonly Coefficient[], level: number): Box {
  const box: Box = { lo: [], hi: [] };
  for (const { number, form } of coefficients) {
    const cut = cutAt(number, level);
    extend(box, form, cut[0], cut[1]);
  }
  return box;
}

export function pointBox(point: number[]): Box {
  return { lo: point, hi: point };
}
