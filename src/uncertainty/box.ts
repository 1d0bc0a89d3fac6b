import { filled } from '../numeric/vector.js';
import { cutEnd, type Treatment, type Uncertain } from './uncertain.js';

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

export function emptyBox(size: number): Box {
  return { lo: filled(size), hi: filled(size) };
}

/** Sets the range of coefficient k, whose number lies between `min` and `max`. */
export function setRange(
  box: Box,
  k: number,
  form: Coefficient['form'],
  min: number,
  max: number,
): void {
  box.lo[k] = convert(form, form === 'plain' ? min : max);
  box.hi[k] = convert(form, form === 'plain' ? max : min);
}

/** B(α): the cut of the joint possibility distribution. Level 0 is the whole interval box. */
export function boxAt(coefficients: readonly Coefficient[], level: number): Box {
  const box = emptyBox(coefficients.length);
  for (let k = 0; k < coefficients.length; k++) {
    const { number, form } = coefficients[k];
    setRange(box, k, form, cutEnd(number, level, false), cutEnd(number, level, true));
  }
  return box;
}

export function pointBox(point: number[]): Box {
  return { lo: point, hi: point };
}
