// Edits that bring in rules, and load cases of a kind.

import { gradeNamed, type GradedMaterial } from '../../catalogue/grades.js';
import type { MaterialKind } from '../../catalogue/material.js';
import { writtenLimits } from '../../scenario/beam/limits.js';
import { isFromSet } from '../../scenario/beam/staleLimits.js';
import type { BeamScenarioV3, RestraintEntry } from '../../scenario/format.js';
import type { CaseKind, Standard } from '../../standards/rules.js';
import type { UnitSystem } from '../../units/display.js';
import { floorLoadText } from '../../units/floorLoad.js';
import { valueOf } from '../../units/quantity.js';
import { removeCheck } from './checks.js';
import { freshName } from './edit.js';
import { distinctCases } from './loadCases.js';
import { put } from './patch.js';
import { mention } from './store.js';

export interface RulesChoice {
  standard: Standard;
  /** By the name of each load case, and of each material that is of no known grade. */
  caseKinds: Record<string, CaseKind>;
  materialKinds: Record<string, MaterialKind>;
  restraints?: RestraintEntry[];
}

/** The grade that a material gives, or is named after. */
export const gradeOfMaterial = (
  { materials }: BeamScenarioV3,
  name: string,
): GradedMaterial | undefined => gradeNamed(materials[name].grade ?? name);

/** The rules take over strength, and the limits of a ready-made set. The user's other limits stay. */
export function switchToRules(
  scenario: BeamScenarioV3,
  { standard, caseKinds, materialKinds, restraints }: RulesChoice,
): void {
  for (const check of writtenLimits(scenario.limits).toReversed())
    if (check.type === 'stress' || check.type === 'shear' || isFromSet(check.entry))
      removeCheck(scenario, check);
  if (writtenLimits(scenario.limits).length === 0) delete scenario.limits;
  Object.assign(scenario, { rules: { standard } }, restraints?.length && { restraints });

  for (const [name, kind] of Object.entries(caseKinds)) {
    put(scenario, ['loadCases', name, 'kind'], kind);
    const entry = scenario.loadCases![name];
    // The kind now says that the load may be absent, span by span.
    if (
      !scenario.limits &&
      kind !== 'dead' &&
      typeof entry.scale === 'object' &&
      entry.scale.min === 0 &&
      entry.scale.max === 1
    )
      scenario.loadCases![name] = { kind };
  }
  for (const [name, entry] of Object.entries(scenario.materials)) {
    const graded = gradeOfMaterial(scenario, name);
    if (!graded) entry.kind = materialKinds[name];
    else entry.grade = graded.grade.name;
    // A strength that was copied from the grade would not fall with the section's size.
    if (
      graded?.grade.bySize &&
      Math.abs(valueOf(entry.strength, 'stress') / 1e6 / graded.strength! - 1) < 0.01
    )
      delete entry.strength;
  }
}

const PRESSURES = {
  snow: { SI: '0.75 kN/m²', US: '25 psf' },
  wind: { SI: '-1 kN/m²', US: '-20 psf' },
};
const INTENSITIES = {
  snow: { SI: '1 kN/m', US: '75 plf' },
  wind: { SI: '-1 kN/m', US: '-75 plf' },
};

/** A new case of this kind, with one load over the whole beam. */
export function addWeather(
  scenario: BeamScenarioV3,
  kind: 'snow' | 'wind',
  units: UnitSystem,
  spacing?: string,
): void {
  const intensity = spacing
    ? floorLoadText({ pressure: PRESSURES[kind][units], spacing })
    : INTENSITIES[kind][units];
  scenario.loads.push({
    type: 'distributed',
    intensity,
    case: freshName(kind, distinctCases(scenario)),
  });
  mention(
    `The ${kind} load is a starting value: type your own.${kind === 'wind' ? ' Suction is negative.' : ''}`,
  );
}
