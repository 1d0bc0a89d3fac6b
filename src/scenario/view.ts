// The settings that a file keeps for the app and the sheet.
import type { Beam } from '../problems/beam/beam.js';
import { readSmallNumber, type Reading } from '../units/number.js';
import { valueOf } from '../units/quantity.js';
import type { ViewEntry } from './format.js';

/** A percentage, or a bare number below 1 as a plain chance. */
export function readChance(text: string): Reading {
  const reading = readSmallNumber(text.replace('%', ''));
  if (!('value' in reading && reading.value > 0 && reading.value <= 100))
    return { problem: 'Give a chance above 0% and at most 100%, such as "95%".' };
  return { value: reading.value < 1 && !text.includes('%') ? reading.value : reading.value / 100 };
}

/** What the command's reports take from it. */
export const toView = ({ models, step, units }: ViewEntry): Beam['view'] => ({
  models: models && [...new Set(models)],
  step: step === undefined ? undefined : valueOf(step, 'length'),
  units,
});
