import { KNOWN_GRADES } from '../../catalogue/grades.js';
import type { Member } from '../../fem/member.js';
import { STRENGTHS, type Material } from '../../problems/beam/model/beam.js';
import type { Property } from '../../problems/beam/model/numbers.js';
import { exactly, type Uncertain } from '../../uncertainty/uncertain.js';
import { formatNumber } from '../../units/format.js';
import { valueOf } from '../../units/quantity.js';
import { quote } from '../../units/quote.js';
import type { AnyMaterial } from '../format.js';
import { gradeOf, withGrade } from '../materials.js';
import { readShearModulus } from '../shearModulus.js';
import { sourceOf } from '../sources.js';
import { toUncertain } from '../toUncertain.js';
import type { Context } from './context.js';

/** The figures of structural materials lie between these, in Pa. */
const [SOFTEST, STIFFEST] = [1e6, 2e12];
const [WEAKEST, STRONGEST] = [1e4, 1e10];

function toShearModulus(text: unknown): Material['shearModulus'] {
  const reading = typeof text === 'string' ? readShearModulus(text) : undefined;
  return reading && 'modulus' in reading ? reading.modulus : undefined;
}

function toMaterial(
  { findings }: Context,
  name: string,
  written: AnyMaterial,
  kind: Member['kind'],
): Material {
  const entry = withGrade(name, written, kind);
  const graded = gradeOf(name, written);
  if (!graded && written.grade !== undefined)
    findings.fault(
      ['materials', name, 'grade'],
      `There is no grade called ${quote(String(written.grade))}. ${KNOWN_GRADES} For any other, give its figures.`,
    );
  else if (entry.modulus === undefined)
    findings.fault(
      ['materials', name, 'modulus'],
      'This is missing. Give a modulus such as "200 GPa", a range with "min" and "max", or the material’s "grade".',
    );
  if (graded && entry.kind !== graded.kind)
    findings.fault(
      ['materials', name, 'kind'],
      `${graded.grade.name} is of the kind "${graded.kind}". Remove the kind, or the grade.`,
    );

  const read = (key: Property): Uncertain | undefined =>
    entry[key] === undefined
      ? undefined
      : toUncertain(
          entry[key],
          (text) => valueOf(text, key === 'modulus' ? key : 'stress'),
          ['materials', name, key],
          findings,
        );
  return {
    name,
    modulus: read('modulus') ?? exactly(NaN),
    strength: read('strength'),
    shearStrength: read('shearStrength'),
    bearingStrength: read('bearingStrength'),
    kind: entry.kind,
    grade: graded?.grade,
    sized:
      graded?.grade.bySize &&
      STRENGTHS.filter(
        (key) => written[key] === undefined && (key === 'strength' || graded.kind === 'steel'),
      ),
    shearModulus: toShearModulus(entry.shearModulus),
    density: entry.density === undefined ? 0 : valueOf(entry.density, 'density'),
    costPerMetre: entry.costPerMetre,
    costPerCubicMetre: entry.costPerCubicMetre,
    costPerKg: entry.costPerKg,
    colour: entry.colour,
    source: entry.source && sourceOf(entry),
    oneBatch: entry.oneBatch ?? false,
    treatAs: entry.treatAs ?? 'interval',
  };
}

export function toMaterials(context: Context, kind: Member['kind']): Material[] {
  return Object.entries(context.materials).map(([name, entry]) =>
    toMaterial(context, name, entry, kind),
  );
}

/** Warns of figures that no material has, and says whether there were any. */
export function warnOfFigures({ findings }: Context, materials: Material[]): boolean {
  const before = findings.warnings.length;
  for (const material of materials) {
    const warn = (key: string, comparison: string, cure = 'Check the unit.'): void =>
      findings.warn(
        ['materials', material.name, key],
        `No structural material is as ${comparison}. ${cure}`,
      );
    const stiffness = (key: string, { min, max }: { min: number; max: number }): void => {
      if (min < SOFTEST)
        warn(key, `soft as ${formatNumber(min)} Pa`, 'Check the unit: MPa or GPa?');
      if (max > STIFFEST) warn(key, `stiff as ${formatNumber(max / 1e9)} GPa`);
    };
    const { modulus, shearModulus: G } = material;
    stiffness('modulus', modulus.cuts[0]);
    if (G && 'value' in G) stiffness('shearModulus', { min: G.value, max: G.value });
    for (const key of STRENGTHS) {
      const { min = NaN, max = NaN } = material[key]?.cuts[0] ?? {};
      if (min < WEAKEST) warn(key, `weak as ${formatNumber(min)} Pa`);
      if (max > STRONGEST) warn(key, `strong as ${formatNumber(max / 1e9)} GPa`);
      else if (min > modulus.cuts[0].max / 4 && modulus.cuts[0].min >= SOFTEST)
        warn(key, 'strong as this for its modulus', 'Check the units of both.');
    }
  }
  return findings.warnings.length > before;
}
