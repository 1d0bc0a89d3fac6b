import { display, systemOf } from '../units/display.js';
import { limitValue, readLimit } from '../units/limit.js';
import { quote, type Findings } from './error.js';
import type { BeamScenario } from './types.js';

/** In metres. "L" is the total length, and "span" the distance between the supports. */
export function toLimit(
  scenario: BeamScenario,
  response: 'elongation' | 'deflection',
  { L, span }: { L: number; span: number },
  findings: Findings,
): number {
  const text = scenario.limits[response];
  const path = ['limits', response];
  const reading = typeof text === 'string' ? readLimit(text) : undefined;
  if (!reading || 'problem' in reading) return NaN;
  const limit = limitValue(reading.limit, { L, span });
  // Lengths that are at fault have been reported already.
  if (!(L > 0 && span > 0)) return limit;
  if (!(limit > 0 && limit < Infinity)) {
    findings.fault(path, `${quote(text!)} must come to a length above zero.`);
    return NaN;
  }
  const ofSpan = limitValue(reading.limit, { L: span, span });
  if (ofSpan > 0 && limit > (1 + 1e-6) * ofSpan) {
    const show = (length: number): string => display(systemOf(scenario)).text(length, 'small');
    findings.warn(
      path,
      `${quote(text!)} is taken of the total length, overhang included, and allows ${show(limit)}. Of the span it would allow ${show(ofSpan)}; for that, use "span", as in "span/300".`,
    );
  }
  return limit;
}
