// Brings a file's keys and keywords to the schema's spelling, and reports the keys that it does not know.
import type { core } from 'zod/mini';
import { readNumber } from '../units/number.js';
import { LIMIT_TYPES } from './beam/limits.js';
import { fieldName, refuse, type Findings, type Path } from './error.js';
import { chance, freeText } from './fields.js';
import { LIMITS } from './limits.js';
import { readerOf, type TypedValue } from './typedValues.js';
import { unknownKey } from './unknownKey.js';

type Schema = core.$ZodType;
type Definition = core.$ZodTypes['_zod']['def'];

interface Context {
  findings: Findings;
  /** Gathers the quantities, limits and prices that are met on the way. */
  typed: TypedValue[];
}

const definitionOf = (schema: Schema): Definition => (schema as core.$ZodTypes)._zod.def;
const fold = (word: string): string =>
  word
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** Other words for our keys and keywords, folded. */
const ALIASES = new Map(
  Object.entries({
    colour: ['color'],
    costpermetre: ['costpermeter'],
    costpercubicmetre: ['costpercubicmeter'],
    pin: ['pinned', 'hinged', 'simple', 'simplysupported'],
    roller: ['rollers', 'rolling'],
    fixed: ['fix', 'fullyfixed', 'clamp', 'clamped', 'builtin', 'encastre', 'encastré'],
    spring: ['springs', 'elastic'],
  }).flatMap(([word, others]) => others.map((other) => [other, word])),
);

/** As in "pinned support" and "fixed end". */
const SUPPORT_ENDING = /(?<=pin|ed|roller|spring|simple|elastic|builtin)(?:support|end)$/;

/** The known word that `typed` stands for. */
function wordFor<Word>(typed: string, known: readonly Word[]): Word | undefined {
  const plain = fold(typed).replace(SUPPORT_ENDING, '');
  const spelt = (as?: string): Word | undefined => known.find((word) => fold(String(word)) === as);
  return spelt(plain) ?? spelt(ALIASES.get(plain));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value under a key in any spelling. */
export function looseGet(data: Record<string, unknown>, key: string): unknown {
  return data[key] ?? Object.entries(data).find(([typed]) => fold(typed) === key)?.[1];
}

export function keyword(value: unknown, known: readonly unknown[]): unknown {
  return typeof value === 'string' ? (wordFor(value, known) ?? value) : value;
}

export function setAt(data: unknown, path: Path, value: unknown): void {
  const parent = path
    .slice(0, -1)
    .reduce((node, key) => (node as Record<string, unknown>)[key], data);
  (parent as Record<string, unknown>)[path[path.length - 1]] = value;
}

/** The `type` keywords of one form of a discriminated union. */
function typesOf(option: Schema): unknown[] {
  const definition = definitionOf(option);
  return [...((definition.type === 'object' && definition.shape.type?._zod.values) || [])];
}

/** The form of a union that a value is meant to have. */
function chooseOption(options: readonly Schema[], value: unknown): Schema | undefined {
  const types = options.flatMap(typesOf);
  if (types.length > 0) {
    const type = isRecord(value) ? keyword(looseGet(value, 'type'), types) : undefined;
    return options.find((option) => typesOf(option).includes(type));
  }
  const kinds = Array.isArray(value)
    ? ['tuple', 'array']
    : isRecord(value)
      ? ['object']
      : undefined;
  return kinds ? options.find((option) => kinds.includes(definitionOf(option).type)) : options[0];
}

function tidyObject(
  shape: Record<string, Schema>,
  value: Record<string, unknown>,
  path: Path,
  context: Context,
): unknown {
  const { findings } = context;
  const known = Object.keys(shape);
  const result: Record<string, unknown> = {};
  for (const [typed, item] of Object.entries(value)) {
    const key = Object.hasOwn(shape, typed) ? typed : wordFor(typed, known);
    if (item === undefined || (item === null && key)) continue;
    if (!key) {
      findings.fault([...path, typed.slice(0, 40)], unknownKey(typed, path, known));
    } else if (key in result)
      findings.fault([...path, key], 'This is given twice, in two spellings. Keep one.');
    else result[key] = tidy(shape[key], item, [...path, key], context);
  }
  return result;
}

const NOUNS: Record<string, string> = { oneOf: 'options', loadCases: 'load cases' };

const MOST_ITEMS: Record<string, number> = {
  ...LIMITS,
  lengths: LIMITS.segments,
  choices: LIMITS.segments,
  factors: LIMITS.loadCases + 1,
  ...Object.fromEntries(LIMIT_TYPES.map((type) => [type, LIMITS.limits])),
  terms: LIMITS.variables,
  values: LIMITS.variables,
};

/** Too long a list is refused before any of it is read. */
function checkCount(count: number, path: Path): void {
  const key = String(path.at(-1));
  const most =
    key === 'values' && path.at(-2) === 'distribution' ? LIMITS.results : MOST_ITEMS[key];
  if (count > most)
    refuse(
      fieldName(path),
      `There are ${count} ${NOUNS[key] ?? (path[0] === 'limits' && key !== 'factors' ? 'limits' : key)}, and the limit is ${most}. Use fewer.`,
    );
}

/** A tidied copy of `value`. What does not fit the schema is left for the schema to report. */
export function tidy(schema: Schema, value: unknown, path: Path, context: Context): unknown {
  const read = readerOf(schema);
  if (read && typeof value === 'string') {
    context.typed.push({ path, text: value, read });
    return value;
  }
  const definition = definitionOf(schema);
  const inner = (item: Schema, entry: unknown, key: string | number): unknown =>
    tidy(item, entry, [...path, key], context);
  switch (definition.type) {
    case 'optional':
      return tidy(definition.innerType, value, path, context);
    case 'union': {
      const option = chooseOption(definition.options, value);
      return option ? tidy(option, value, path, context) : value;
    }
    case 'object':
      return isRecord(value) ? tidyObject(definition.shape, value, path, context) : value;
    case 'record':
      if (!isRecord(value)) return value;
      checkCount(Object.keys(value).length, path);
      if (Object.hasOwn(value, '__proto__'))
        context.findings.fault(path, '"__proto__" cannot be a name. Choose another.');
      return Object.fromEntries(
        Object.entries(value)
          .filter(([, entry]) => entry !== undefined)
          .map(([key, entry]) => [key, inner(definition.valueType, entry, key)]),
      );
    case 'array':
      if (!Array.isArray(value)) return value;
      checkCount(value.length, path);
      return value.map((entry, i) => inner(definition.element, entry, i));
    case 'tuple':
      return Array.isArray(value)
        ? value.slice(0, 3).map((entry, i) => inner(definition.items[0], entry, i))
        : value;
    case 'enum':
      return keyword(value, Object.values(definition.entries));
    case 'literal':
      return keyword(value, definition.values);
    case 'boolean':
      return keyword(value, [true, false]);
    case 'number': {
      const reading = typeof value === 'string' ? readNumber(value) : undefined;
      return reading && 'value' in reading ? reading.value : value;
    }
    default:
      return (schema === freeText || schema === chance) && typeof value === 'number'
        ? String(value)
        : value;
  }
}
