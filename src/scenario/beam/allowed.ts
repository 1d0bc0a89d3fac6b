// What a limit on movement allows in each bay. The two versions of the format differ here.
import { isOverhang, type Bay } from '../../fem/member.js';
import { AGREEMENT } from '../../numeric/tolerances.js';
import type { DisplacementLimit } from '../../problems/beam/limits/kinds/displacement.js';
import { evaluate } from '../../units/expression.js';
import { readLimit } from '../../units/limit.js';
import { quote } from '../../units/quote.js';
import type { Path } from '../error.js';
import type { DeflectionLimit } from '../format.js';
import type { Context } from './context.js';

const lengthOf = ({ from, to }: Bay): number => to - from;

/** The bay itself, or for an overhang the span beside it, if there is one. */
function spanBeside(bays: Bay[], b: number): number {
  const span = [bays[b], bays[b - 1], bays[b + 1]].find((bay) => bay && !isOverhang(bay));
  return span ? lengthOf(span) : bays.at(-1)!.to;
}

function valueIn(text: unknown, L: number, span = L): number {
  const reading = typeof text === 'string' ? readLimit(text) : undefined;
  return reading && 'limit' in reading ? evaluate(reading.limit, { L, span }) : NaN;
}

/**
 * In version 2, "L" and "span" are both the bay's own length. In version 1, "L" is the total length,
 * and "span" the distance between the supports.
 */
export function allowedByBay(
  { max, overhang = max }: DeflectionLimit,
  bays: Bay[],
  version: number,
): DisplacementLimit['allowed'] {
  return bays.map((bay, b) => {
    const text = isOverhang(bay) ? overhang : max;
    const value =
      version === 1
        ? valueIn(text, bays.at(-1)!.to, spanBeside(bays, b))
        : valueIn(text, lengthOf(bay));
    return { value, text: String(text) };
  });
}

/** In version 1, "L/300" may be laxer than its writer thinks. */
function doubtOf(
  { units }: Context,
  bays: Bay[],
  allowed: DisplacementLimit['allowed'],
): string | undefined {
  const show = (length: number): string => units.text(length, 'small');
  for (const [b, { value, text }] of allowed.entries()) {
    const ofSpan = valueIn(text, spanBeside(bays, b));
    if (ofSpan > 0 && value > (1 + AGREEMENT) * ofSpan) {
      const whole = bays.some(isOverhang) ? 'overhang included' : 'all spans together';
      return `${quote(text)} is taken of the total length, ${whole}, and allows ${show(value)}. Of the span it would allow ${show(ofSpan)}; for that, use "span", as in "span/300".`;
    }
  }
  return undefined;
}

/** `pathOf` gives the field of each of the entry's two texts. */
export function toAllowed(
  context: Context,
  entry: DeflectionLimit,
  bays: Bay[],
  pathOf: (key: 'max' | 'overhang') => Path,
  version: number = context.scenario.version,
): DisplacementLimit['allowed'] {
  const { findings } = context;
  const allowed = allowedByBay(entry, bays, version);
  allowed.forEach(({ value, text }, b) => {
    const key = isOverhang(bays[b]) && entry.overhang !== undefined ? 'overhang' : 'max';
    if (!(value > 0 && value < Infinity))
      findings.fault(pathOf(key), `${quote(text)} must come to a length above zero.`);
  });
  const doubt = version === 1 && doubtOf(context, bays, allowed);
  if (doubt) findings.warn(pathOf('max'), doubt);
  return allowed;
}
