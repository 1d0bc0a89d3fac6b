// What the catalogue knows of a material. The figures are indicative, from secondary sources.

import { valueOf } from '../units/quantity.js';

export const MATERIAL_KINDS = ['steel', 'timber', 'glulam', 'lvl'] as const;
export type MaterialKind = (typeof MATERIAL_KINDS)[number];

/** What a standard needs to know of a material because it is of a named grade. */
export interface Grade {
  name: string;
  /** The standards that its figures are for. */
  system: 'EN' | 'US';
  hardwood?: boolean;
  /** Whether its bending strength has C_F in it already. */
  includesSizeFactor?: boolean;
  /** Its bending strength in hogging, as a share of that in sagging. */
  hogging?: number;
  /** Where its strength falls with a size: the share that is left up to each, in metres. Past the last it is not known. */
  bySize?: { of: 'thickness' | 'depth'; steps: [upTo: number, share: number][] };
}

export interface CommonMaterial {
  name: string;
  group: 'Steel' | 'Timber' | 'Other';
  kind?: MaterialKind;
  grade?: Grade;
  /** The units that it is known in, if they are US ones. */
  units?: 'US';
  /** Min, likely and max, in GPa. */
  moduli: [number, number | undefined, number];
  /** Whether min and max are the 5% and 95% values. */
  percentiles?: boolean;
  /** In MPa. Absent where it depends on a grade that the name does not give. */
  strength?: number;
  shearStrength?: number;
  bearingStrength?: number;
  /** E/G. */
  shearRatio?: number;
  /** In kg/m³. */
  density: number;
  /** A placeholder, in no particular currency. */
  price: { costPerKg?: number; costPerCubicMetre?: number };
  source: string;
  /** What kind of values its strengths are, if they are not the source's plain figures. */
  strengths?: string;
  /** What we chose ourselves, where the source gives no figure. */
  assumed?: Partial<Record<Figure, string>>;
}

export type Figure =
  'modulus' | 'strength' | 'shearStrength' | 'bearingStrength' | 'shearModulus' | 'density';

/** In MPa, and in kg/m³. */
export const KSI = valueOf('1 ksi', 'stress') / 1e6;
export const PCF = valueOf('1 lb/ft^3', 'density');

export const VON_MISES = 'a shear strength of the yield strength over √3';

export const yielding = (strength: number): Pick<CommonMaterial, 'strength' | 'shearStrength'> => ({
  strength,
  shearStrength: Math.floor(strength / Math.sqrt(3)),
});

/** The source, with what it says of the strengths and what we assume. Nothing is said of the figures in `others`. */
export function creditOf(
  { source, strengths, assumed = {} }: CommonMaterial,
  others: Figure[] = [],
): string {
  const ours = Object.entries(assumed).flatMap(([figure, text]) =>
    others.includes(figure as Figure) ? [] : text,
  );
  const sentences = [
    source,
    !others.includes('strength') && strengths,
    ours.length > 0 && `Our assumption: ${ours.join('; ')}`,
  ];
  return `${sentences.filter(Boolean).join('. ')}.`;
}
