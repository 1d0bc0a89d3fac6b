// The schemas of single values: quantities, prices, uncertain numbers and the like.
import * as z from 'zod/mini';
import { wanted } from '../units/dimensions.js';
import { readLimit } from '../units/limit.js';
import { readPrice } from '../units/price.js';
import { readQuantity } from '../units/quantity.js';
import type { Dimension } from '../units/units.js';
import { quote } from '../units/quote.js';
import { LIMITS } from './limits.js';
import { readShearModulus } from './shearModulus.js';
import { typedAs } from './typedValues.js';
import type { UncertainEntry } from './types.js';
import { readChance } from './view.js';

type Sign = 'any' | 'positive' | 'nonNegative';
export type Schema<T> = z.ZodMiniType<T, T>;

function signProblem(value: number, sign: Sign): string | undefined {
  if (sign === 'positive' && !(value > 0)) return 'This must be greater than zero.';
  if (sign === 'nonNegative' && value < 0) return 'This cannot be negative. Give zero or more.';
  if (Math.abs(value) > 1e30) return 'This is too large. Check its exponent.';
  return sign === 'positive' && value < 1e-30
    ? 'This is too small. Check its exponent.'
    : undefined;
}

export function checked<T>(
  schema: Schema<T>,
  problemOf: (value: T) => string | undefined,
): Schema<T> {
  return schema.check((context) => {
    const message = problemOf(context.value);
    if (message) context.issues.push({ code: 'custom', message, input: context.value });
  });
}

function quantityProblem(text: string, dimension: Dimension, sign: Sign): string | undefined {
  const reading = readQuantity(text, dimension);
  return 'problem' in reading ? reading.problem : signProblem(reading.value, sign);
}

function quantityText(dimension: Dimension): Schema<string> {
  const error = ({ input }: { input?: unknown }): string =>
    `${typeof input === 'number' ? `${input} has no unit. ` : input === undefined ? 'This is missing. ' : ''}Give ${wanted(dimension)}.`;
  return z.string({ error }).check(z.describe(`Give ${wanted(dimension)}.`));
}

const checkedQuantity = (dimension: Dimension, sign: Sign): Schema<string> =>
  checked(quantityText(dimension), (text) => quantityProblem(text, dimension, sign));
export const quantity = (dimension: Dimension, sign: Sign = 'positive'): Schema<string> =>
  typedAs(checkedQuantity(dimension, sign), (text) => readQuantity(text, dimension));
export const number = (sign: Sign = 'any'): Schema<number> =>
  checked(z.number(), (value) => signProblem(value, sign));
export const share = checked(z.number(), (value) =>
  value >= 0 && value <= 1 ? undefined : 'This must be from 0 to 1.',
);
const oneOrTwo = <T>(value: Schema<T>): Schema<T | [T, T]> =>
  z.union([value, z.tuple([value, value])]);
export const list = <T>(item: Schema<T>, most: number, least = 1): Schema<T[]> =>
  z.array(item).check(z.minLength(least), z.maxLength(most));

/** Free text. A number in its place is taken as its digits. */
export const freeText = z.string();

export const uncertain = <T>(value: Schema<T>, spread: Schema<T>): Schema<T | UncertainEntry<T>> =>
  z.union([
    value,
    z.strictObject({
      min: value,
      likely: z.optional(oneOrTwo(value)),
      max: value,
      cuts: z.optional(
        list(z.strictObject({ level: share, min: value, max: value }), LIMITS.cuts, 0),
      ),
      outsideChance: z.optional(share),
      basis: z.optional(freeText),
      distribution: z.optional(
        z.strictObject({
          type: z.enum(['uniform', 'normal', 'lognormal', 'weibull', 'gumbel', 'empirical']),
          mean: z.optional(oneOrTwo(value)),
          sd: z.optional(spread),
          cov: z.optional(number('positive')),
          values: z.optional(list(value, LIMITS.results, 2)),
          ranks: z.optional(list(number('positive'), LIMITS.results, 2)),
          confidence: z.optional(share),
        }),
      ),
    }),
  ]) as never;

export const length = quantity('length');
export const position = quantity('length', 'any');
export const part = quantity('length', 'nonNegative');

/** A design's lengths must add up, so a misread one is refused, and needs no warning. */
export const designLength = checkedQuantity('length', 'nonNegative');

export const limit = typedAs(
  checked(quantityText('length'), (text) => {
    const reading = readLimit(text);
    if ('problem' in reading) return reading.problem;
    return typeof reading.limit === 'number' ? signProblem(reading.limit, 'positive') : undefined;
  }),
  readLimit,
);

/** A number, or text such as "$45", which the reader then replaces by its number. */
export function price(sign: Sign, per?: Dimension): Schema<number> {
  const described = z.string().check(z.describe('A price, such as "$45" or "12,50 €".'));
  const text = checked(described, (typed) => {
    const reading = readPrice(typed, per);
    return 'problem' in reading ? reading.problem : signProblem(reading.value, sign);
  });
  return typedAs(z.union([number(sign), text]) as Schema<number>, (typed) => {
    const reading = readPrice(typed, per);
    return 'problem' in reading ? reading : { warnings: reading.warnings, price: reading };
  });
}
export const pricePerMetre = price('nonNegative', 'length');

export const shearModulus = typedAs(
  checked(
    z.string({ error: 'Give an exact modulus such as "690 MPa", or a share such as "E/16".' }),
    (text) => {
      const reading = readShearModulus(text);
      if ('problem' in reading) return reading.problem;
      return signProblem(Object.values(reading.modulus)[0], 'positive');
    },
  ),
  readShearModulus,
);

export const chance = checked(z.string(), (text) => {
  const reading = readChance(text);
  return 'problem' in reading && text.trim() !== '' ? reading.problem : undefined;
});

export const colour = checked(z.string(), (text) =>
  /^(#([\da-f]{3}){1,2}|[a-z]{3,20}|(rgb|hsl)\([\d .,%]{5,30}\))$/i.test(text)
    ? undefined
    : `${quote(text)} is not a colour. Write it like "#0072b2".`,
);
