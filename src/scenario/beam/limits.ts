import type { Measure } from '../../units/display.js';
import { formatNumber } from '../../units/format.js';
import { valueOf } from '../../units/quantity.js';
import type { Bay, Member } from '../../fem/member.js';
import { filled } from '../../numeric/vector.js';
import type { LimitBase } from '../../problems/beam/limits/kind.js';
import type { DisplacementLimit } from '../../problems/beam/limits/kinds/displacement.js';
import type { StressLimit } from '../../problems/beam/limits/kinds/stress.js';
import { titleOf, type Limit } from '../../problems/beam/limits/limit.js';
import { DISPLACEMENT } from '../../problems/beam/model/beam.js';
import { listText } from '../../problems/beam/working/names.js';
import { quote } from '../../units/quote.js';
import type { Path } from '../error.js';
import type { AnyLimits, DeflectionLimit, FrequencyLimitEntry, StrengthLimit } from '../format.js';
import { LIMITS } from '../limits.js';
import { nameFinder } from '../names.js';
import { toAllowed } from './allowed.js';
import type { Context } from './context.js';
import type { Cases } from './loadCases.js';

interface Reading {
  context: Context;
  entry: WrittenLimit['entry'];
  bays: Bay[];
  pathOf(key: string): Path;
}

/** One key of `limits`. */
interface LimitKey {
  /** Whether it is `always` unless it says otherwise. */
  always: boolean;
  /** The key that a text alone stands for, with a value to start from. One that has none is written as `true`. */
  short?: {
    key: 'max' | 'min';
    example: string;
    /** Unless it is a limit on movement. */ measure?: Measure;
  };
  read(base: LimitBase, reading: Reading): Limit;
}

const displacementKey = (type: DisplacementLimit['type'], example: string): LimitKey => ({
  always: false,
  short: { key: 'max', example },
  read: (base, { context, entry, bays, pathOf }) => ({
    ...base,
    kind: 'displacement',
    type,
    allowed: toAllowed(context, { ...entry, max: entry.max! }, bays, pathOf),
  }),
});

/** A larger one that no note explains is likelier to be a safety factor. */
const MOST_PLAIN_FACTOR = 1.2;

function strengthFactorOf({ context, entry, pathOf }: Reading): number {
  const { strengthFactor = 1, note } = entry;
  if (strengthFactor > MOST_PLAIN_FACTOR && !note)
    context.findings.warn(
      pathOf('strengthFactor'),
      `This multiplies the strength. For a safety factor of ${strengthFactor}, give ${formatNumber(1 / strengthFactor, 3)}. If it is meant, say why in the check's note.`,
    );
  return strengthFactor;
}

const stressKey = (type: StressLimit['type']): LimitKey => ({
  always: true,
  read: (base, reading) => ({
    ...base,
    kind: 'stress',
    type,
    strengthFactor: strengthFactorOf(reading),
  }),
});

export type LimitType = keyof AnyLimits;

/** In the order in which their checks are reported. */
export const LIMIT_KEYS: Record<LimitType, LimitKey> = {
  elongation: displacementKey('elongation', 'L/1000'),
  deflection: displacementKey('deflection', 'L/300'),
  stress: stressKey('stress'),
  shear: stressKey('shear'),
  buckling: {
    always: true,
    read: (base, reading) => ({
      ...base,
      kind: 'buckling',
      type: 'buckling',
      strengthFactor: strengthFactorOf(reading),
    }),
  },
  frequency: {
    always: false,
    short: { key: 'min', example: '8 Hz', measure: 'frequency' },
    read: (base, { entry }) => ({
      ...base,
      kind: 'frequency',
      type: 'frequency',
      min: valueOf(entry.min!, 'frequency'),
    }),
  },
};

export const LIMIT_TYPES = Object.keys(LIMIT_KEYS) as LimitType[];

export interface WrittenLimit {
  type: LimitType;
  /** As an object, however it was written. */
  entry: Partial<DeflectionLimit & FrequencyLimitEntry> & StrengthLimit;
  path: Path;
  /** Whether it was written as its `max` alone, or as `true`. */
  short: boolean;
}

/** One for each of the beam's limits, in their order. */
export function writtenLimits(limits: AnyLimits = {}): WrittenLimit[] {
  return LIMIT_TYPES.flatMap((type) => {
    const given = limits[type] ?? false;
    const items = Array.isArray(given) ? given : given === false ? [] : [given];
    return items.map((item, i) => ({
      type,
      entry:
        typeof item === 'object'
          ? item
          : item === true
            ? {}
            : { [LIMIT_KEYS[type].short?.key ?? 'max']: item },
      path: Array.isArray(given) ? ['limits', type, i] : ['limits', type],
      short: typeof item !== 'object',
    }));
  });
}

function toFactors(context: Context, { entry, path }: WrittenLimit, cases: Cases): number[] {
  const { findings } = context;
  const factors = filled(cases.loadCases.length, entry.factors ? 0 : 1);
  const seen = new Set<number>();
  for (const [name, factor] of Object.entries(entry.factors ?? {})) {
    const field = [...path, 'factors', name];
    const index = cases.indexOf(name, field);
    if (index < 0) continue;
    if (seen.has(index))
      findings.fault(field, 'This case is given twice, in two spellings. Keep one.');
    seen.add(index);
    factors[index] = factor;
  }
  // A case that is declared and has no loads is warned of by itself.
  const findDeclared = nameFinder(Object.keys(context.scenario.loadCases ?? {}));
  const waiting =
    seen.size === 0 && Object.keys(entry.factors ?? {}).some((name) => findDeclared(name) >= 0);
  if (!waiting && factors.every((factor) => factor === 0))
    findings.warn(
      path,
      'This check counts none of the loads, so it always passes. Give a factor to a case that has loads.',
    );
  return factors;
}

/** Whether the limits suit a bar or a beam. */
export function checkLimitTypes({ scenario, findings }: Context, kind: Member['kind']): void {
  const written = writtenLimits(scenario.limits);
  const others = listText(
    LIMIT_TYPES.filter((type) => titleOf(type, kind) && type !== DISPLACEMENT[kind]).map(quote),
  );
  for (const { type } of written.filter((limit) => !titleOf(limit.type, kind))) {
    findings.fault(
      ['limits', type],
      `${kind === 'bar' ? 'Axial loads make this a bar' : 'Transverse loads make this a beam'}, which has no ${type} to check. Give only "${DISPLACEMENT[kind]}", or ${others}.`,
    );
  }
  if (written.length === 0 && !scenario.rules) {
    findings.fault(
      ['limits', DISPLACEMENT[kind]],
      'This is missing. A design needs at least one check: give a length, or a share such as "L/300", or give "rules" to take the checks from a standard.',
    );
  }
  if (written.length > LIMITS.limits)
    findings.fault(
      ['limits'],
      `There are ${written.length} limits, and the limit is ${LIMITS.limits}. Use fewer.`,
    );
}

export function toLimits(context: Context, bays: Bay[], cases: Cases): Limit[] {
  const limits = writtenLimits(context.scenario.limits).map((written): Limit => {
    const { type, entry, path, short } = written;

    const pathOf = (key: string): Path => (short ? path : [...path, key]);
    const base: LimitBase = {
      ...(entry.name && { name: entry.name }),
      ...(entry.note && { note: entry.note }),
      combinations: [
        {
          factors: toFactors(context, written, cases),
          ...(cases.relief && { relief: cases.relief }),
        },
      ],
      always: entry.always ?? LIMIT_KEYS[type].always,
    };
    return LIMIT_KEYS[type].read(base, { context, entry, bays, pathOf });
  });
  cases.loadCases.forEach(({ name }, c) => {
    if (
      context.scenario.rules ||
      limits.some(({ combinations }) => combinations.some(({ factors }) => factors[c] !== 0))
    )
      return;
    context.findings.warn(
      ['loads', cases.ofLoads.indexOf(c), 'case'],
      `No check counts the load case ${quote(name)}, so its loads are ignored. Give it a factor in a check, or put its loads in another case.`,
    );
  });
  return limits;
}
