import { plainText, readNumber } from '../units/number.js';
import { readQuantity } from '../units/quantity.js';
import { quote } from '../units/quote.js';

export type ShearModulusReading =
  { modulus: { value: number } | { share: number }; warnings: string[] } | { problem: string };

const CURE = 'Give a modulus such as "690 MPa", or a share of the Young’s modulus such as "E/16".';

/** An exact quantity, or a share of the modulus: "E/16", "0.385 E" or "E × 0.385". */
export function readShearModulus(text: string): ShearModulusReading {
  const exact = readQuantity(text, 'modulus');
  if ('value' in exact) return { modulus: { value: exact.value }, warnings: exact.warnings };
  const [, divisor, after, before] =
    plainText(text.slice(0, 100)).match(/^(?:E ?\/(.+)|E ?[×x*·](.+)|(.+?) ?[×x*·]? ?E)$/i) ?? [];
  const typed = divisor ?? after ?? before;
  if (typed === undefined) return { problem: exact.problem.replace(/Give a modulus.*/, CURE) };
  const reading = readNumber(typed.trim());
  if (!('value' in reading && reading.value > 0))
    return { problem: `${quote(text)} is not a share of the modulus. ${CURE}` };
  const share = divisor === undefined ? reading.value : 1 / reading.value;
  const warnings =
    share > 1
      ? [`${quote(text)} is above the Young’s modulus. Timber has about E/16, and steel E/2.6.`]
      : [];
  return { modulus: { share }, warnings };
}
