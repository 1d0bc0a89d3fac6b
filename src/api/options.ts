// Which models and criteria may be asked for.
import { MODEL_NAMES, type ModelName } from '../decision/models/model.js';
import { quote } from '../units/quote.js';
import { refuse } from '../scenario/error.js';
import type { Spec } from '../scenario/spec.js';

export const DEFAULT_MODELS: readonly ModelName[] = ['interval', 'possibility'];

export function modelsFor({ problem }: Pick<Spec, 'problem'>): readonly ModelName[] {
  return problem === 'beam' ? MODEL_NAMES : ['interval', 'possibility', 'probability'];
}

export function chosen<T extends string>(
  field: string,
  given: readonly T[],
  known: readonly T[],
  what: string,
): T[] {
  if (!Array.isArray(given)) refuse(field, `Give a list, such as ["${known[0]}"].`);
  const stranger = given.find((name) => !known.includes(name));
  if (stranger !== undefined)
    refuse(field, `${quote(String(stranger))} is not ${what}. Choose from ${known.join(', ')}.`);
  return [...new Set(given)];
}

export function chosenModels(spec: Spec, models = DEFAULT_MODELS): ModelName[] {
  return chosen(
    'models',
    models,
    modelsFor(spec),
    `a model that a ${spec.problem} problem supports`,
  );
}
