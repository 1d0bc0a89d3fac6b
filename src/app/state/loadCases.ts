// Edits to the load cases, which loads, `loadCases` and the checks' factors all name.
import { kindOfCase } from '../../scenario/beam/loadCases.js';
import type { BeamScenarioV3, AnyLoad } from '../../scenario/format.js';
import { nameFinder } from '../../scenario/names.js';
import { kindFromName } from '../../standards/caseKinds.js';
import { factorTables } from './checks.js';
import { editBeam } from './edit.js';
import { put, valueAt } from './patch.js';
import { mention, state } from './store.js';

export const caseOf = (load: AnyLoad): string => load.case ?? 'dead';

export function distinctCases({ loads, loadCases = {} }: BeamScenarioV3): string[] {
  return [...new Set([...loads.map(caseOf), ...Object.keys(loadCases)])];
}

/** Declares the cases, if one that the checks name has lost its loads, so that it keeps its factors. */
export function declareCases(scenario: BeamScenarioV3): void {
  const used = scenario.loads.map(caseOf);
  const named = factorTables(scenario)
    .flatMap(Object.keys)
    .filter((name) => name !== 'dead');
  const all = [...named, ...distinctCases(scenario)];
  if (all.every((name) => used.includes(name))) return;
  for (const name of all) {
    if (name !== 'dead' && !valueAt(scenario, ['loadCases', name]))
      put(scenario, ['loadCases', name], {});
  }
}

/** A check counts a case that its factors do not name as 0, so a new case starts with each one's greatest. */
export function moveToCase(scenario: BeamScenarioV3, index: number, name: string): void {
  const tables = factorTables(scenario);
  const known =
    distinctCases(scenario).includes(name) ||
    tables.some((factors) => Object.hasOwn(factors, name));
  if (tables.length > 0 && !known) {
    for (const factors of tables)
      put(
        factors,
        [name],
        factors.live ?? Math.max(1, ...Object.values(factors).map((factor) => Number(factor) || 0)),
      );
    mention(
      `Every check now counts "${name}" as it does a live load. Set its factors under Checks.`,
    );
  }
  put(scenario.loads[index], ['case'], name === 'dead' ? undefined : name);
  declareCases(scenario);
}

export function renameCase(from: string, to: string): void {
  if (to === from) return;
  const others = distinctCases(state().work.scenario as BeamScenarioV3).filter(
    (name) => name !== from,
  );
  const taken = nameFinder(others)(to) >= 0;
  if (to === '' || to === '__proto__' || taken)
    return mention(`A load case needs a name of its own, so "${from}" keeps its name.`);
  editBeam((scenario) => {
    // A kind that the old name implied stays with the case.
    if (scenario.rules && !kindFromName(to))
      put(scenario, ['loadCases', from, 'kind'], kindOfCase(scenario, from));
    for (const load of scenario.loads) if (caseOf(load) === from) load.case = to;
    for (const table of [scenario.loadCases ?? {}, ...factorTables(scenario)]) {
      put(table, [to], valueAt(table, [from]));
      put(table, [from], undefined);
    }
  });
}

export function removeCase(name: string): void {
  editBeam((scenario) => {
    for (const table of [scenario.loadCases ?? {}, ...factorTables(scenario)])
      put(table, [name], undefined);
  });
}
