// A scenario as the app edits it.
import { caseNames } from '../../scenario/beam/loadCases.js';
import { memberKindOf } from '../../scenario/beam/loads.js';
import type { BeamScenarioV3, ScenarioV3 } from '../../scenario/format.js';
import { gradeOf, listedMaterials, materialEntry } from '../../scenario/materials.js';
import { migrate } from '../../scenario/migrate.js';
import { nameFinder } from '../../scenario/names.js';
import { systemOf } from '../../units/display.js';
import { factorTables } from './checks.js';
import { put } from './patch.js';

/** Wherever a material is named, other than in the list of materials. */
export function mapMaterialNames(scenario: BeamScenarioV3, map: (name: string) => string): void {
  const choices = (scenario.designs ?? []).flatMap((design) => design.choices ?? []);
  for (const user of [...scenario.segments, scenario.objective ?? {}, ...choices]) {
    if (!('material' in user) || user.material === undefined) continue;
    const { material } = user as BeamScenarioV3['segments'][number];
    user.material =
      typeof material === 'object'
        ? { oneOf: [...new Set(material.oneOf.map(map))] }
        : map(material);
  }
}

function speller(known: string[]): (typed: string) => string {
  const find = nameFinder(known);
  return (typed) => known[find(String(typed))] ?? typed;
}

/** A file may name a material or a load case in any letter case. The panel matches names exactly. */
function respell(scenario: BeamScenarioV3): void {
  mapMaterialNames(scenario, speller(Object.keys(scenario.materials)));
  const cases = caseNames(scenario);
  scenario.loads.forEach((load, i) => {
    if (load.case !== undefined || cases[i] !== 'dead') load.case = cases[i];
  });
  const spelt = speller([...new Set([...cases, ...Object.keys(scenario.loadCases ?? {})])]);
  for (const factors of factorTables(scenario)) {
    for (const [name, factor] of Object.entries(factors)) {
      if (Object.hasOwn(factors, spelt(name))) continue;
      put(factors, [name], undefined);
      put(factors, [spelt(name)], factor);
    }
  }
}

/** The panel shows what is written, so a grade's figures are written out. */
function spellOutGrades(scenario: BeamScenarioV3): void {
  scenario.materials = listedMaterials(scenario);
  for (const [name, entry] of Object.entries(scenario.materials)) {
    const graded = gradeOf(name, entry);
    if (graded)
      scenario.materials[name] = {
        ...materialEntry(graded, systemOf(scenario), memberKindOf(scenario)),
        ...entry,
      };
  }
}

/** In the present version of the format, with the same answers. */
export function forEditing(stored: ScenarioV3): ScenarioV3 {
  const scenario = structuredClone(migrate(stored, { to: 3 }));
  if (!('segments' in scenario)) return scenario;
  spellOutGrades(scenario);
  respell(scenario);
  return scenario;
}
