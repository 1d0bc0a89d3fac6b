import { areEqual, filled } from '../numeric/vector.js';
import { cutAt, type Treatment, type Uncertain, likelyValue } from './uncertain.js';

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
    const range = cutAt(number, level);
    setRange(box, k, form, range[0], range[1]);
  }
  return box;
}

export function pointBox(point: number[]): Box {
  return { lo: point, hi: point };
}

export const isPoint = ({ lo, hi }: Box): boolean => areEqual(lo, hi);

/** The middle of each number's fully possible values. */
export function likelyPoint(coefficients: readonly Coefficient[]): number[] {
  return coefficients.map(({ number, form }) => convert(form, likelyValue(number)));
}

/** The nearest point of the box: the same one, if it is in it. */
export function clampToBox(point: number[], { lo, hi }: Box): number[] {
  let inside = point;
  for (let k = 0; k < point.length; k++) {
    if (point[k] >= lo[k] && point[k] <= hi[k]) continue;
    if (inside === point) inside = point.slice();
    inside[k] = point[k] < lo[k] ? lo[k] : hi[k];
  }
  return inside;
}

/** The two halves along number k, or the two faces at its ends. */
export function splitBox({ lo, hi }: Box, k: number, toEnds = false): Box[] {
  const middle = (lo[k] + hi[k]) / 2;
  return [
    { lo, hi: hi.with(k, toEnds ? lo[k] : middle) },
    { lo: lo.with(k, toEnds ? hi[k] : middle), hi },
  ];
}
