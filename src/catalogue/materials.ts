// Common materials: the grades, and others that are known less well.

import { GRADES } from './grades.js';
import { VON_MISES, yielding, type CommonMaterial } from './material.js';

const COURSE = 'Missouri S&T course table';
const TEXTBOOK = 'Lord et al., Strength of Materials';
const MINIMUM = 'The yield strength is the specified minimum of the grade';
const AROUND = 'the range, ±3% of a single value';

const ANY_STEEL: CommonMaterial = {
  name: 'structural steel',
  group: 'Steel',
  kind: 'steel',
  moduli: [193, 200, 207],
  ...yielding(235),
  shearRatio: 2.6,
  density: 7850,
  price: { costPerKg: 1.5 },
  source: `${COURSE}; ${TEXTBOOK}`,
  assumed: { strength: 'the yield strength of S235', shearStrength: VON_MISES },
};

/** Its modulus runs from the 5% value of C14 to the mirrored one of C30. Its strengths are those of C14. */
export const OLD_SOFTWOOD: CommonMaterial = {
  name: 'old softwood, ungraded',
  group: 'Timber',
  kind: 'timber',
  moduli: [4.7, 9, 16],
  strength: 14,
  shearStrength: 3,
  bearingStrength: 2,
  shearRatio: 16,
  density: 450,
  price: { costPerCubicMetre: 600 },
  source: 'No source: the wood has not been graded',
  assumed: {
    modulus: 'a modulus anywhere in the classes C14 to C30',
    strength: 'the strengths of C14, for sound wood, which an inspection must confirm',
  },
};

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
  ...GRADES,
  ANY_STEEL,
  OLD_SOFTWOOD,
  ...OTHERS.map((material) => ({ ...material, group: 'Other' as const })),
];
