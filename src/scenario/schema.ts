// The one schema: it checks each field by itself, and the published JSON Schema is made from it.
// What involves several fields is checked where the scenario is turned into SI.
import * as z from 'zod/mini';
import { MATERIAL_KINDS } from '../catalogue/material.js';
import { FAMILIES } from '../catalogue/sections.js';
import { MODEL_NAMES } from '../decision/models/model.js';
import { EDGES, LOAD_HEIGHTS } from '../fem/member.js';
import { CASE_KINDS, CATEGORIES, DURATIONS, STANDARDS } from '../standards/rules.js';
import {
  chance,
  checked,
  colour,
  designLength,
  freeText,
  length,
  limit,
  list,
  number,
  part,
  position,
  price,
  pricePerMetre,
  quantity,
  share,
  shearModulus,
  uncertain,
  type Schema,
} from './fields.js';
import type { ScenarioV3, AnySection } from './format.js';
import { LIMITS } from './limits.js';

const uncertainNumber = uncertain(number(), number('positive'));
const treatAs = z.optional(z.enum(['interval', 'possibility', 'probability', 'pbox']));

const plies = checked(z.union([z.number(), z.string()]), (count) =>
  /^(?:[1-9]|1\d|20)$/.test(String(count))
    ? undefined
    : 'Give the number of pieces side by side, from 1 to 20.',
);
const sectionName = z.string({ error: 'Give a name such as "IPE 200", or dimensions in { }.' });
const sectionSizes = z.strictObject({
  area: z.optional(quantity('area')),
  inertia: z.optional(quantity('inertia')),
  sectionModulus: z.optional(quantity('sectionModulus')),
  shearArea: z.optional(quantity('area')),
  width: z.optional(length),
  height: z.optional(length),
  diameter: z.optional(length),
  wall: z.optional(length),
  web: z.optional(length),
  flange: z.optional(length),
  radius: z.optional(part),
  plies: z.optional(plies),
  depth: z.optional(length),
  plasticModulus: z.optional(quantity('sectionModulus')),
  lateralInertia: z.optional(quantity('inertia')),
  torsionConstant: z.optional(quantity('inertia')),
  warpingConstant: z.optional(quantity('warpingConstant', 'nonNegative')),
});
const sectionOption = z.union([sectionName, sectionSizes]);
// One object with every key, since zod's findings in a union of objects may be those of the wrong one.
// The reader checks that a choice stands alone.
const orFamily = z.extend(sectionSizes, {
  family: z.optional(z.enum(FAMILIES)),
  maxDepth: z.optional(length),
  maxWidth: z.optional(length),
});
const section = z.union([
  sectionName,
  z.extend(orFamily, { oneOf: z.optional(list(z.union([sectionName, orFamily]), LIMITS.oneOf)) }),
]) as Schema<AnySection>;

const bearingLength = z.optional(length);
const support = z.discriminatedUnion(
  'type',
  [
    z.strictObject({ type: z.literal('fixed'), at: position }),
    z.strictObject({ type: z.enum(['pin', 'roller']), at: position, bearingLength }),
    z.strictObject({
      type: z.literal('spring'),
      at: position,
      stiffness: quantity('stiffness'),
      bearingLength,
    }),
  ],
  {
    error: ({ input }) =>
      /^hinge$/i.test(String((input as { type?: unknown } | null)?.type))
        ? 'Is this a support that lets the beam turn, or a joint in the beam? Give "pin" for the first, and list the second under "hinges".'
        : undefined,
  },
);

const restraint = z.strictObject({
  at: z.optional(position),
  from: z.optional(position),
  to: z.optional(position),
  every: z.optional(length),
  edge: z.optional(z.enum(EDGES)),
  clamped: z.optional(z.boolean()),
});

const force = quantity('force', 'any');
const intensity = quantity('intensity', 'any');
const inCase = { case: z.optional(freeText) };
const load = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('axial'), force, at: z.optional(position), ...inCase }),
  z.strictObject({ type: z.literal('point'), force, at: position, ...inCase }),
  z.strictObject({
    type: z.literal('distributed'),
    intensity,
    endIntensity: z.optional(intensity),
    from: z.optional(position),
    to: z.optional(position),
    ...inCase,
  }),
  z.strictObject({
    type: z.literal('moment'),
    moment: quantity('moment', 'any'),
    at: position,
    ...inCase,
  }),
  z.strictObject({ type: z.literal('selfWeight'), ...inCase }),
  z.strictObject({ type: z.literal('hangingWeight'), ...inCase }),
]);

const loadCase = z.strictObject({
  scale: z.optional(uncertainNumber),
  bySpan: z.optional(z.boolean()),
  kind: z.optional(z.enum(CASE_KINDS)),
  category: z.optional(z.enum(CATEGORIES)),
  duration: z.optional(z.enum(DURATIONS)),
  treatAs,
});

const anyLimit = {
  name: z.optional(freeText),
  note: z.optional(freeText),
  factors: z.optional(z.record(z.string(), number())),
  always: z.optional(z.boolean()),
};
const elongation = z.strictObject({ ...anyLimit, max: limit });
const deflection = z.strictObject({ ...anyLimit, max: limit, overhang: z.optional(limit) });
const strengthLimit = z.strictObject({
  ...anyLimit,
  strengthFactor: z.optional(number('positive')),
});
const strengthLimits = z.union([
  z.boolean({
    error:
      'Give true, or factors in { }. What is allowed is the strength, which belongs to each material.',
  }),
  strengthLimit,
  list(strengthLimit, LIMITS.limits, 0),
]);
const frequencyLimit = z.strictObject({ ...anyLimit, min: quantity('frequency') });

const limits = z.strictObject({
  elongation: z.optional(
    z.union([limit, elongation, list(z.union([limit, elongation]), LIMITS.limits, 0)]),
  ),
  deflection: z.optional(
    z.union([limit, deflection, list(z.union([limit, deflection]), LIMITS.limits, 0)]),
  ),
  stress: z.optional(strengthLimits),
  shear: z.optional(strengthLimits),
  buckling: z.optional(strengthLimits),
  frequency: z.optional(
    z.union([
      quantity('frequency'),
      frequencyLimit,
      list(z.union([quantity('frequency'), frequencyLimit]), LIMITS.limits, 0),
    ]),
  ),
});

const rules = z.strictObject({
  standard: z.enum(STANDARDS),
  serviceClass: z.optional(z.literal([1, 2, 3])),
  loadSharing: z.optional(z.boolean()),
  incised: z.optional(z.boolean()),
  deflection: z.optional(
    z.strictObject({
      variable: z.optional(limit),
      total: z.optional(limit),
      overhang: z.optional(z.union([limit, z.literal(false)])),
    }),
  ),
  frequency: z.optional(quantity('frequency')),
});

const measurement = z.optional(
  z.union([
    z.string(),
    z.strictObject({ min: position, likely: z.optional(position), max: position }),
  ]),
);
const loadTest = z.strictObject({
  loads: list(load, LIMITS.loads),
  at: z.optional(position),
  deflection: measurement,
  elongation: measurement,
});

const strength = z.optional(uncertain(quantity('stress'), quantity('stress')));
const material = z.strictObject({
  kind: z.optional(z.enum(MATERIAL_KINDS)),
  grade: z.optional(freeText),
  modulus: z.optional(uncertain(quantity('modulus'), quantity('modulus'))),
  strength,
  shearStrength: strength,
  bearingStrength: strength,
  shearModulus: z.optional(shearModulus),
  costPerMetre: z.optional(pricePerMetre),
  // A section modulus has the dimension of a volume.
  costPerCubicMetre: z.optional(price('nonNegative', 'sectionModulus')),
  costPerKg: z.optional(price('nonNegative', 'mass')),
  density: z.optional(quantity('density', 'nonNegative')),
  colour: z.optional(colour),
  source: z.optional(freeText),
  oneBatch: z.optional(z.boolean()),
  treatAs,
});

const segment = z.strictObject({
  material: z.union([freeText, z.strictObject({ oneOf: list(freeText, LIMITS.oneOf) })]),
  minLength: z.optional(part),
  maxLength: z.optional(part),
  section: z.optional(section),
  costPerMetre: z.optional(pricePerMetre),
});

const failureFactor = z.optional(
  checked(number(), (factor) =>
    factor > 1
      ? undefined
      : 'A failure must cost more than any design does. Give more than 1, such as 10.',
  ),
);
const of = z.optional(z.enum(['dearest', 'safe']));
const objective = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('length'), material: freeText, penalty: position }),
  z.strictObject({
    type: z.literal('cost'),
    failureCost: z.optional(price('any')),
    failureFactor,
    of,
  }),
  z.strictObject({ type: z.literal('mass'), failureFactor, of }),
]);

const design = z.strictObject({
  name: freeText,
  lengths: list(designLength, LIMITS.segments),
  choices: z.optional(
    list(
      z.strictObject({ material: z.optional(freeText), section: z.optional(sectionOption) }),
      LIMITS.segments,
    ),
  ),
});

const text = z.optional(freeText);
const model = z.enum(MODEL_NAMES);
const heading = {
  $schema: z.optional(z.string()),
  version: z.literal([1, 2, 3]),
  name: text,
  description: text,
  view: z.optional(
    z.strictObject({
      models: z.optional(z.array(model).check(z.minLength(1))),
      assurance: z.optional(chance),
      assuranceModel: z.optional(model),
      step: z.optional(length),
      units: z.optional(z.enum(['SI', 'US'])),
      selected: text,
    }),
  ),
};

const beam = z.strictObject({
  ...heading,
  problem: z.optional(z.literal('beam')),
  titleBlock: z.optional(
    z.strictObject({ project: text, member: text, author: text, checker: text, date: text }),
  ),
  length,
  section: z.optional(section),
  supports: z.optional(list(support, LIMITS.supports, 0)),
  hinges: z.optional(list(position, LIMITS.hinges, 0)),
  restraints: z.optional(list(restraint, LIMITS.restraints, 0)),
  loadHeight: z.optional(z.enum(LOAD_HEIGHTS)),
  loads: list(load, LIMITS.loads),
  loadCases: z.optional(z.record(z.string(), loadCase)),
  rules: z.optional(rules),
  limits: z.optional(limits),
  materials: z.record(z.string(), material),
  segments: list(segment, LIMITS.segments),
  objective: z.optional(objective),
  contamination: z.optional(share),
  designs: z.optional(list(design, LIMITS.designs, 0)),
  loadTests: z.optional(list(loadTest, LIMITS.loadTests, 0)),
});

const linear = z.strictObject({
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

const path = z.strictObject({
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

/** Every key made required, at any depth, so that an optional key that one side lacks is noticed. */
type Full<T> = T extends object ? { [Key in keyof T]-?: Full<T[Key]> } : T;
type Same<A, B> = [A, B, Full<A>, Full<B>] extends [B, A, Full<B>, Full<A>] ? true : false;

// The public types cannot be inferred from the schema, or their users would need zod. They are held equal to it:
// an error here means that a key is in only one of this file and format.ts.
true satisfies Same<z.infer<typeof beam | typeof linear | typeof path>, ScenarioV3>;
