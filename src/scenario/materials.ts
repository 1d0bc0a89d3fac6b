// The catalogue's materials as a scenario writes them, and what a grade fills in.
import { gradeNamed, type GradedMaterial } from '../catalogue/grades.js';
import { creditOf, KSI, type CommonMaterial } from '../catalogue/material.js';
import type { Member } from '../fem/member.js';
import type { UnitSystem } from '../units/display.js';
import { formatNumber } from '../units/format.js';
import { valueOf } from '../units/quantity.js';
import type { Dimension } from '../units/units.js';
import type { AnyMaterial, BeamScenarioV3 } from './format.js';
import { nameFinder } from './names.js';

export const PRICES_NOTE = 'The price is a placeholder: put in your own.';

const UNITS = {
  SI: { modulus: 'GPa', stress: 'MPa', density: 'kg/m^3' },
  US: { modulus: 'ksi', stress: 'ksi', density: 'lb/ft^3' },
} satisfies Record<UnitSystem, Partial<Record<Dimension, string>>>;

/** A bar of timber gets no strength: that in tension is well below that in bending. */
export function figuresOf(
  material: CommonMaterial,
  units: UnitSystem = material.units ?? 'SI',
  kind: Member['kind'] = 'beam',
): AnyMaterial {
  const { moduli, percentiles, shearStrength, bearingStrength, shearRatio, density } = material;
  const [min, likely, max] = moduli;
  const strength = kind === 'bar' && material.group === 'Timber' ? undefined : material.strength;
  function text(value: number, dimension: keyof typeof UNITS.SI): string {
    const small = dimension === 'stress' && value < 10 * KSI && units === 'US';
    const unit = small ? 'psi' : UNITS[units][dimension];
    const factor = valueOf(`1 ${UNITS.SI[dimension]}`, dimension) / valueOf(`1 ${unit}`, dimension);
    // Three decimals would be warned of as thousands.
    return `${formatNumber(value * factor, value * factor < 10 ? 3 : 4)} ${unit}`;
  }
  return {
    ...(material.kind && { kind: material.kind }),
    modulus: {
      min: text(min, 'modulus'),
      ...(likely && { likely: text(likely, 'modulus') }),
      max: text(max, 'modulus'),
      ...(percentiles && {
        outsideChance: 0.1,
        basis: 'min is the 5% value, and max the 95% value',
      }),
    },
    ...(strength && { strength: text(strength, 'stress') }),
    ...(shearStrength && { shearStrength: text(shearStrength, 'stress') }),
    ...(bearingStrength && { bearingStrength: text(bearingStrength, 'stress') }),
    ...(shearRatio && { shearModulus: `E/${formatNumber(shearRatio)}` }),
    density: text(density, 'density'),
  };
}

/** With its source and a price. A strength that depends on the section's size is left to the grade. */
export function materialEntry(
  material: CommonMaterial,
  units?: UnitSystem,
  kind?: Member['kind'],
  priced = false,
): AnyMaterial {
  const { grade, price } = material;
  const figures = figuresOf(material, units, kind);
  if (grade?.bySize) delete figures.strength;
  if (grade?.bySize?.of === 'thickness') delete figures.shearStrength;
  return {
    ...(grade && { grade: grade.name }),
    ...figures,
    ...(priced && price),
    source: `${creditOf(material)}${priced ? ` ${PRICES_NOTE}` : ''}`,
  };
}

/** The grade that a material names. One that gives no modulus may be named after it. */
export const gradeOf = (
  name: string,
  { grade, modulus }: AnyMaterial,
): GradedMaterial | undefined =>
  grade !== undefined || modulus === undefined ? gradeNamed(String(grade ?? name)) : undefined;

/** The scenario's materials as they are written, and after them the grades that only its segments name. */
export function listedMaterials({
  materials,
  segments,
}: BeamScenarioV3): Record<string, AnyMaterial> {
  const listed = { ...materials };
  for (const name of segments.flatMap(({ material }) =>
    typeof material === 'object' ? material.oneOf : material,
  ))
    if (nameFinder(Object.keys(listed))(String(name)) < 0 && gradeNamed(String(name)))
      listed[name] = { grade: name };
  return listed;
}

/** With the keys that it leaves out filled in from its grade. */
export function withGrade(name: string, entry: AnyMaterial, kind: Member['kind']): AnyMaterial {
  const graded = gradeOf(name, entry);
  return graded
    ? { ...figuresOf(graded, undefined, kind), source: creditOf(graded), ...entry }
    : entry;
}
