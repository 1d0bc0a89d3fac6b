// The one schema: it checks each field by itself, and the published JSON Schema is made from it.
// What involves several fields is checked where the scenario is turned into SI.
import * as z from 'zod/mini';
import { quote } from './error.js';
import { FORMAT_VERSION, LIMITS } from './limits.js';
import { wanted } from '../units/dimensions.js';
import { readLimit } from '../units/limit.js';
import { readPrice } from '../units/price.js';
import { readQuantity } from '../units/quantity.js';
import { typedAs } from './typedValues.js';
import type { BeamScenario, LinearScenario, PathScenario, UncertainEntry } from './types.js';
import type { Dimension } from '../units/units.js';

type Sign = 'any' | 'positive' | 'nonNegative';
type Schema<T> = z.ZodMiniType<T, T>;

function signProblem(value: number, sign: Sign): string | undefined {
  if (sign === 'positive' && !(value > 0)) return 'This must be greater than zero.';
  if (sign === 'nonNegative' && value < 0) return 'This cannot be negative. Give zero or more.';
  if (Math.abs(value) > 1e30) return 'This is too large. Check its exponent.';
  return sign === 'positive' && value < 1e-30
    ? 'This is too small. Check its exponent.'
    : undefined;
}

function checked<T>(schema: Schema<T>, problemOf: (value: T) => string | undefined): Schema<T> {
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
const quantity = (dimension: Dimension, sign: Sign = 'positive'): Schema<string> =>
  typedAs(checkedQuantity(dimension, sign), (text) => readQuantity(text, dimension));
const number = (sign: Sign = 'any'): Schema<number> =>
  checked(z.number(), (value) => signProblem(value, sign));
const share = checked(z.number(), (value) =>
  value >= 0 && value <= 1 ? undefined : 'This must be from 0 to 1.',
);
const oneOrTwo = <T>(value: Schema<T>): Schema<T | [T, T]> =>
  z.union([value, z.tuple([value, value])]);
const list = <T>(item: Schema<T>, most: number, least = 1): Schema<T[]> =>
  z.array(item).check(z.minLength(least), z.maxLength(most));

/** Free text. A number in its place is taken as its digits. */
export const freeText = z.string();

const uncertain = <T>(value: Schema<T>, spread: Schema<T>): Schema<T | UncertainEntry<T>> =>
  z.union([
    value,
    z.strictObject({
      min: value,
      likely: z.optional(oneOrTwo(value)),
      max: value,
      cuts: z.optional(
        list(z.strictObject({ level: share, min: value, max: value }), LIMITS.cuts, 0),
      ),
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

const length = quantity('length');
const position = quantity('length', 'any');
const part = quantity('length', 'nonNegative');

/** A design's lengths must add up, so a misread one is refused, and needs no warning. */
const designLength = checkedQuantity('length', 'nonNegative');

const limit = typedAs(
  checked(quantityText('length'), (text) => {
    const reading = readLimit(text);
    if ('problem' in reading) return reading.problem;
    return typeof reading.limit === 'number' ? signProblem(reading.limit, 'positive') : undefined;
  }),
  readLimit,
);

/** A number, or text such as "$45", which the reader then replaces by its number. */
function price(sign: Sign, per?: Dimension): Schema<number> {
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
const pricePerMetre = price('nonNegative', 'length');

const colour = checked(z.string(), (text) =>
  /^(#([\da-f]{3}){1,2}|[a-z]{3,20}|(rgb|hsl)\([\d .,%]{5,30}\))$/i.test(text)
    ? undefined
    : `${quote(text)} is not a colour. Write it like "#0072b2".`,
);

const section = z.strictObject({
  area: z.optional(quantity('area')),
  inertia: z.optional(quantity('inertia')),
  sectionModulus: z.optional(quantity('sectionModulus')),
  shearArea: z.optional(quantity('area')),
  width: z.optional(length),
  height: z.optional(length),
  diameter: z.optional(length),
  wall: z.optional(length),
});

const load = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('axial'), force: quantity('force', 'any') }),
  z.strictObject({ type: z.literal('point'), force: quantity('force', 'any'), at: position }),
  z.strictObject({
    type: z.literal('distributed'),
    intensity: quantity('intensity', 'any'),
    from: z.optional(position),
    to: z.optional(position),
  }),
  z.strictObject({ type: z.literal('moment'), moment: quantity('moment', 'any'), at: position }),
  z.strictObject({ type: z.literal('selfWeight') }),
]);

const material = z.strictObject({
  modulus: uncertain(quantity('modulus'), quantity('modulus')),
  costPerMetre: z.optional(pricePerMetre),
  density: z.optional(quantity('density', 'nonNegative')),
  colour: z.optional(colour),
  oneBatch: z.optional(z.boolean()),
  treatAs: z.optional(z.enum(['interval', 'possibility', 'probability', 'pbox'])),
});

const segment = z.strictObject({
  material: freeText,
  minLength: z.optional(part),
  maxLength: z.optional(part),
  section: z.optional(section),
  costPerMetre: z.optional(pricePerMetre),
});

const heading = {
  $schema: z.optional(z.string()),
  version: z.literal(FORMAT_VERSION),
  name: z.optional(freeText),
  description: z.optional(freeText),
};

const beam: Schema<BeamScenario> = z.strictObject({
  ...heading,
  problem: z.optional(z.literal('beam')),
  length,
  section: z.optional(section),
  supports: z.optional(
    list(
      z.strictObject({ type: z.enum(['fixed', 'pin', 'roller']), at: position }),
      LIMITS.loads,
      0,
    ),
  ),
  loads: list(load, LIMITS.loads),
  limits: z.strictObject({ elongation: z.optional(limit), deflection: z.optional(limit) }),
  materials: z.record(z.string(), material),
  segments: list(segment, LIMITS.segments),
  objective: z.discriminatedUnion('type', [
    z.strictObject({ type: z.literal('length'), material: freeText, penalty: position }),
    z.strictObject({ type: z.literal('cost'), failureCost: price('any') }),
  ]),
  contamination: z.optional(share),
  designs: z.optional(
    list(
      z.strictObject({ name: freeText, lengths: list(designLength, LIMITS.segments) }),
      LIMITS.designs,
      0,
    ),
  ),
});

const uncertainNumber = uncertain(number(), number('positive'));

const linear: Schema<LinearScenario> = z.strictObject({
  ...heading,
  problem: z.literal('linear'),
  variables: z.record(
    z.string(),
    z.strictObject({
      gain: number(),
      min: z.optional(number('nonNegative')),
      max: number('nonNegative'),
    }),
  ),
  constraints: list(
    z.strictObject({
      terms: z.record(z.string(), uncertainNumber),
      atMost: z.optional(uncertainNumber),
      atLeast: z.optional(uncertainNumber),
      equals: z.optional(
        z.number({
          error: 'An equality takes an exact number. For an uncertain one, use atMost or atLeast.',
        }),
      ),
    }),
    LIMITS.constraints,
  ),
  penalty: number(),
  designs: z.optional(
    list(
      z.strictObject({ name: freeText, values: z.record(z.string(), number()) }),
      LIMITS.designs,
      0,
    ),
  ),
});

const path: Schema<PathScenario> = z.strictObject({
  ...heading,
  problem: z.literal('path'),
  from: freeText,
  to: freeText,
  edges: list(
    z.strictObject({
      from: freeText,
      to: freeText,
      weight: uncertain(number('nonNegative'), number('positive')),
    }),
    LIMITS.edges,
  ),
  penalty: number(),
});

export const SCHEMAS = { beam, linear, path };
