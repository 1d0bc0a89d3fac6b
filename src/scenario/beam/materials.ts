import type { Material } from '../../problems/beam/model/beam.js';
import type { Property } from '../../problems/beam/model/numbers.js';
import type { Uncertain } from '../../uncertainty/uncertain.js';
import { formatNumber } from '../../units/display.js';
import { valueOf } from '../../units/quantity.js';
import type { AnyMaterial } from '../format.js';
import { readShearModulus } from '../shearModulus.js';
import { toUncertain } from '../toUncertain.js';
import type { Context } from './context.js';

/** The figures of structural materials lie between these, in Pa. */
const [SOFTEST, STIFFEST] = [1e6, 2e12];
const [WEAKEST, STRONGEST] = [1e4, 1e10];

function toShearModulus(text: unknown): Material['shearModulus'] {
  const reading = typeof text === 'string' ? readShearModulus(text) : undefined;
  return reading && 'modulus' in reading ? reading.modulus : undefined;
}

function toMaterial({ findings }: Context, name: string, entry: AnyMaterial): Material {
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
    modulus: read('modulus')!,
    strength: read('strength'),
    shearStrength: read('shearStrength'),
    bearingStrength: read('bearingStrength'),
    kind: entry.kind,
    shearModulus: toShearModulus(entry.shearModulus),
    density: entry.density === undefined ? 0 : valueOf(entry.density, 'density'),
    costPerMetre: entry.costPerMetre,
    costPerCubicMetre: entry.costPerCubicMetre,
    costPerKg: entry.costPerKg,
    colour: entry.colour,
    source: entry.source,
    oneBatch: entry.oneBatch ?? false,
    treatAs: entry.treatAs ?? 'interval',
  };
}

export function toMaterials(context: Context): Material[] {
  return Object.entries(context.scenario.materials).map(([name, entry]) =>
    toMaterial(context, name, entry),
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
    for (const key of ['strength', 'shearStrength'] as const) {
      const { min = NaN, max = NaN } = material[key]?.cuts[0] ?? {};
      if (min < WEAKEST) warn(key, `weak as ${formatNumber(min)} Pa`);
      if (max > STRONGEST) warn(key, `strong as ${formatNumber(max / 1e9)} GPa`);
      else if (min > modulus.cuts[0].max / 4 && modulus.cuts[0].min >= SOFTEST)
        warn(key, 'strong as this for its modulus', 'Check the units of both.');
    }
  }
  return findings.warnings.length > before;
}
