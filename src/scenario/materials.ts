// Common materials. The figures are indicative, from secondary sources; no standard was read directly.
import type { Member } from '../fem/member.js';
import { formatNumber, type UnitSystem } from '../units/display.js';
import { valueOf } from '../units/quantity.js';
import type { Dimension } from '../units/units.js';
import type { AnyMaterial } from './format.js';

export interface CommonMaterial {
  name: string;
  group: 'Steel' | 'Timber' | 'Other';
  /** The units that it is known in, if they are US ones. */
  units?: 'US';
  /** Min, likely and max, in GPa. */
  moduli: [number, number | undefined, number];
  /** Whether min and max are the 5% and 95% values. */
  percentiles?: boolean;
  /** In MPa. Absent where it depends on a grade that the name does not give. */
  strength?: number;
  shearStrength?: number;
  /** E/G. */
  shearRatio?: number;
  /** In kg/m³. */
  density: number;
  /** A placeholder, in no particular currency. */
  price: Pick<AnyMaterial, 'costPerKg' | 'costPerCubicMetre'>;
  source: string;
  /** What kind of values its strengths are, if they are not the source's plain figures. */
  strengths?: string;
  /** What we chose ourselves, where the source gives no figure. */
  assumed?: Partial<Record<Figure, string>>;
}

export type Figure = 'modulus' | 'strength' | 'shearStrength' | 'shearModulus' | 'density';

export const PRICES_NOTE = 'The price is a placeholder: put in your own.';

const COURSE = 'Missouri S&T course table';
const TEXTBOOK = 'Lord et al., Strength of Materials';
const MINIMUM = 'The yield strength is the specified minimum of the grade';
const AROUND = 'the range, ±3% of a single value';
const VON_MISES = 'a shear strength of the yield strength over √3';

/** In MPa, and in kg/m³. */
const KSI = valueOf('1 ksi', 'stress') / 1e6;
const PCF = valueOf('1 lb/ft^3', 'density');

const yielding = (strength: number): Pick<CommonMaterial, 'strength' | 'shearStrength'> => ({
  strength,
  shearStrength: Math.floor(strength / Math.sqrt(3)),
});

const STEEL = {
  group: 'Steel',
  shearRatio: 2.6,
  density: 7850,
  price: { costPerKg: 1.5 },
} as const;
const SCATTER = 'the range, from the nominal modulus and the JCSS coefficient of variation of 0.03';

const STEELS: CommonMaterial[] = [
  {
    ...STEEL,
    name: 'structural steel',
    moduli: [193, 200, 207],
    ...yielding(235),
    source: `${COURSE}; ${TEXTBOOK}`,
    assumed: { strength: 'the yield strength of S235', shearStrength: VON_MISES },
  },
  ...[235, 275, 355].map((grade) => ({
    ...STEEL,
    name: `steel S${grade}`,
    moduli: [200, 210, 220] as CommonMaterial['moduli'],
    percentiles: true,
    ...yielding(grade),
    source: 'The nominal yield strength of the grade, which is lower in thick parts',
    assumed: { modulus: SCATTER, shearStrength: VON_MISES },
  })),
  {
    ...STEEL,
    name: 'steel A992',
    units: 'US',
    moduli: [27.6 * KSI, 29 * KSI, 30.4 * KSI],
    percentiles: true,
    strength: 50 * KSI,
    shearStrength: 30 * KSI,
    density: 490 * PCF,
    source: 'The nominal yield strength of the grade',
    assumed: { modulus: SCATTER, shearStrength: 'a shear strength of 0.6 of the yield strength' },
  },
];

/** Name, bending and shear strength, 5% and mean modulus, density, and price by volume. */
const EN_GRADES: [string, ...number[]][] = [
  ['timber C16', 16, 3.2, 5.4, 8, 370, 500],
  ['timber C18', 18, 3.4, 6, 9, 380, 530],
  ['timber C24', 24, 4, 7.4, 11, 420, 600],
  ['timber C30', 30, 4, 8, 12, 460, 750],
  ['timber C35', 35, 4, 8.7, 13, 470, 850],
  ['timber C40', 40, 4, 9.4, 14, 480, 950],
  ['glulam GL24h', 24, 3.5, 9.6, 11.5, 420, 1000],
  ['glulam GL28h', 28, 3.5, 10.5, 12.6, 460, 1150],
];

/** Name, bending and shear stress in psi, mean modulus in ksi, density in lb/ft³, and price by volume. */
const US_GRADES: [string, ...number[]][] = [
  ['Douglas fir-larch No. 2', 900, 180, 1600, 32, 600],
  ['Douglas fir-larch No. 1', 1000, 180, 1700, 32, 700],
  ['hem-fir No. 2', 850, 150, 1300, 28, 550],
  ['spruce-pine-fir No. 2', 875, 135, 1400, 26, 550],
];

const TIMBER = { group: 'Timber', percentiles: true, shearRatio: 16 } as const;
const MIRRORED = 'the greatest modulus mirrors the 5% value about the mean';

const TIMBERS: CommonMaterial[] = [
  ...EN_GRADES.map(
    ([name, strength, shearStrength, min, mean, density, costPerCubicMetre]): CommonMaterial => ({
      ...TIMBER,
      name,
      moduli: [min, mean, 2 * mean - min],
      strength,
      shearStrength,
      density,
      price: { costPerCubicMetre },
      source: name.startsWith('glulam') ? 'structuralbasics.com' : 'A transcription of EN 338',
      strengths: 'The bending and shear strengths are 5% values, which 1 piece in 20 falls below',
      assumed: { modulus: MIRRORED },
    }),
  ),
  ...US_GRADES.map(([name, bending, shear, mean, density, costPerCubicMetre]): CommonMaterial => {
    // The 5% value is E(1 − 1.645 × 0.25), as the NDS takes it for visually graded lumber.
    const spread = 10 * Math.round((1.645 * 0.25 * mean) / 10);
    const inGPa = (ksi: number): number => (ksi * KSI) / 1000;
    return {
      ...TIMBER,
      name,
      units: 'US',
      moduli: [inGPa(mean - spread), inGPa(mean), inGPa(mean + spread)],
      strength: (bending * KSI) / 1000,
      shearStrength: (shear * KSI) / 1000,
      // Its tabulated modulus is an apparent one, which has shear deformation in it.
      shearRatio: undefined,
      density: density * PCF,
      price: { costPerCubicMetre },
      source: 'Table 4A of the NDS Supplement, as transcribed by the XC project',
      strengths: 'The bending and shear strengths are allowable stresses, for unfactored loads',
      assumed: {
        density: 'the density',
        modulus: `a 5% modulus from a coefficient of variation of 0.25; ${MIRRORED}`,
      },
    };
  }),
];

const OTHERS: Omit<CommonMaterial, 'group'>[] = [
  {
    name: 'stainless 304',
    moduli: [187, 193, 199],
    density: 7860,
    price: { costPerKg: 5 },
    source: TEXTBOOK,
    assumed: { modulus: AROUND },
  },
  {
    name: 'aluminium alloy',
    moduli: [69, undefined, 79],
    density: 2710,
    price: { costPerKg: 6 },
    source: `${COURSE}; ${TEXTBOOK}`,
  },
  {
    name: 'aluminium 6061-T6',
    moduli: [66.8, 68.9, 71],
    density: 2710,
    price: { costPerKg: 6 },
    ...yielding(241),
    shearRatio: 2.65,
    source: TEXTBOOK,
    strengths: MINIMUM,
    assumed: { modulus: AROUND, shearStrength: VON_MISES },
  },
  {
    name: 'brass',
    moduli: [97, undefined, 110],
    density: 8500,
    price: { costPerKg: 10 },
    source: COURSE,
  },
  {
    name: 'copper',
    moduli: [110, undefined, 124],
    density: 8900,
    price: { costPerKg: 12 },
    source: COURSE,
  },
  {
    name: 'Ti-6Al-4V',
    moduli: [105, undefined, 120],
    density: 4420,
    price: { costPerKg: 40 },
    ...yielding(827),
    shearRatio: 2.6,
    source: "A supplier's data sheet",
    strengths: MINIMUM,
    assumed: { shearStrength: VON_MISES },
  },
  {
    name: 'grey cast iron, class 20',
    moduli: [66, undefined, 97],
    density: 7200,
    price: { costPerKg: 2 },
    source: 'MakeItFrom',
  },
  {
    name: 'pultruded GFRP profile',
    moduli: [12.4, undefined, 14.4],
    density: 1750,
    price: { costPerKg: 6 },
    source: 'Tencom, in bending',
  },
  {
    name: 'pultruded GFRP rod',
    moduli: [20.6, undefined, 41.4],
    density: 1950,
    price: { costPerKg: 6 },
    source: 'Tencom',
  },
  {
    name: 'concrete C30/37',
    moduli: [23.1, 33, 39.6],
    density: 2400,
    price: { costPerKg: 0.06 },
    source: 'Summaries of EN 1992',
  },
  {
    name: 'printed PLA',
    moduli: [1.6, undefined, 4],
    density: 1240,
    price: { costPerKg: 20 },
    source: "Makers' data sheets",
  },
  {
    name: 'printed PETG',
    moduli: [2, undefined, 3],
    density: 1270,
    price: { costPerKg: 25 },
    source: "Makers' data sheets",
  },
];

export const COMMON_MATERIALS: CommonMaterial[] = [
  ...STEELS,
  ...TIMBERS,
  ...OTHERS.map((material) => ({ ...material, group: 'Other' as const })),
];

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

const UNITS = {
  SI: { modulus: 'GPa', stress: 'MPa', density: 'kg/m^3' },
  US: { modulus: 'ksi', stress: 'ksi', density: 'lb/ft^3' },
} satisfies Record<UnitSystem, Partial<Record<Dimension, string>>>;

/** As a scenario writes it. A bar of timber gets no strength: that in tension is well below that in bending. */
export function materialEntry(
  material: CommonMaterial,
  units: UnitSystem = material.units ?? 'SI',
  kind: Member['kind'] = 'beam',
): AnyMaterial {
  const { moduli, percentiles, shearStrength, shearRatio, density, price } = material;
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
    ...(shearRatio && { shearModulus: `E/${shearRatio}` }),
    density: text(density, 'density'),
    ...price,
    source: `${creditOf(material)} ${PRICES_NOTE}`,
  };
}
