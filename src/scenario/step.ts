import { readQuantity } from '../units/quantity.js';
import type { Reading } from '../units/number.js';

/** The step of a cut list, which has to suit the beam. */
export function readStep(text: string, length: number): Reading {
  const reading = readQuantity(text, 'length');
  if ('problem' in reading || (reading.value >= 1e-9 * length && reading.value <= length))
    return reading;
  return {
    problem: 'The step must be above zero, and no longer than the beam. Give one such as "1 mm".',
  };
}
