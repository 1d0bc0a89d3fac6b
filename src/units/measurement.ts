// A measured length with its error: "3.2 ± 0.2 mm", "3.2 mm +/- 5%".

import { readSmallNumber } from './number.js';
import { readQuantity } from './quantity.js';

export interface Measured {
  min: number;
  likely: number;
  max: number;
}

const PLUS_OR_MINUS = /±|\+\s*\/?\s*[-−]/;

function percentOf(text: string): number {
  const reading = readSmallNumber(text.slice(0, -1));
  return 'value' in reading ? reading.value : NaN;
}

export function readMeasurement(text: string): Measured | { problem: string } {
  const [value, error, ...rest] = text
    .replace(/[()]/g, ' ')
    .split(PLUS_OR_MINUS)
    .map((part) => part.trim());
  if (!error || rest.length > 0)
    return {
      problem:
        'Every measurement has an error. Give it too, as in "3.2 ± 0.2 mm", or give a "min" and a "max".',
    };
  // A bare number takes the other one's unit.
  const unitOf = (part: string): string => part.replace(/^[-−+\d\s.,/]*/, '');
  const isShare = error.endsWith('%');
  const middle = readQuantity(
    unitOf(value) || isShare ? value : `${value} ${unitOf(error)}`,
    'length',
  );
  if ('problem' in middle) return middle;
  const spread = isShare
    ? { value: (Math.abs(middle.value) * percentOf(error)) / 100 }
    : readQuantity(unitOf(error) ? error : `${error} ${unitOf(value)}`, 'length');
  if ('problem' in spread) return spread;
  if (!(spread.value >= 0))
    return {
      problem: 'The error must be a size or a percentage, as in "3.2 ± 0.2 mm" or "3.2 mm ± 5%".',
    };
  return {
    min: middle.value - spread.value,
    likely: middle.value,
    max: middle.value + spread.value,
  };
}
