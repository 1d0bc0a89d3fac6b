// Edits to the checks. A type's limits may be written as a text, as true, as an object or as a list.
import {
  LIMIT_KEYS,
  writtenLimits,
  type LimitType,
  type WrittenLimit,
} from '../../scenario/beam/limits.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import { put, valueAt } from './patch.js';

type Keys = WrittenLimit['entry'];

/** Whether it has no size of its own to type. */
export const isStrength = (type: LimitType): boolean => !LIMIT_KEYS[type].short;

export const factorTables = ({ limits }: BeamScenarioV3): Record<string, number>[] =>
  writtenLimits(limits).flatMap(({ entry }) => (entry.factors ? [entry.factors] : []));

const EDITED = 'Edited since this was written: ';

/** A short form is written out first, if the key needs that. */
export function setCheckKey(
  scenario: BeamScenarioV3,
  { type, path }: WrittenLimit,
  key: keyof Keys,
  value: unknown,
): void {
  const written = valueAt(scenario, path);
  const shortKey = LIMIT_KEYS[type].short?.key ?? 'max';
  if (key === shortKey && typeof written === 'string') return put(scenario, path, value);
  if (typeof written !== 'object')
    put(scenario, path, written === true ? {} : { [shortKey]: written });
  put(scenario, [...path, key], value);
  // A note must not vouch for figures that it did not give.
  const { note } = valueAt(scenario, path) as Keys;
  if (note && !note.startsWith(EDITED) && !['name', 'note', 'always'].includes(key))
    put(scenario, [...path, 'note'], EDITED + note);
}

export function addCheck(scenario: BeamScenarioV3, type: LimitType, keys: Keys): void {
  const others = writtenLimits(scenario.limits).flatMap((check) =>
    check.type === type ? [check.entry] : [],
  );
  put(scenario, ['limits', type], others.length > 0 ? [...others, keys] : keys);
}

export function removeCheck(scenario: BeamScenarioV3, { type, path }: WrittenLimit): void {
  const written: unknown = scenario.limits?.[type];
  const rest = Array.isArray(written) ? written.toSpliced(Number(path[2]), 1) : [];
  put(scenario, ['limits', type], rest.length > 0 ? rest : undefined);
}
