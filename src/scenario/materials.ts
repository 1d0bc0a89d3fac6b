// Common materials. The figures are indicative, from secondary sources; no standard was read directly.
import type { MaterialEntry } from './types.js';

export interface CommonMaterial {
  name: string;
  /** Min, likely and max, in GPa. */
  moduli: [number, number | undefined, number];
  /** In kg/m³. */
  density: number;
  source: string;
  /** What we chose ourselves, where the source gives no whole range. */
  assumed?: string;
}

const COURSE = 'Missouri S&T course table';
const TEXTBOOK = 'Lord et al., Strength of Materials';
const AROUND = 'the range, ±3% of a single value';
const TIMBER =
  'min is the 5% value, which 1 piece in 20 falls below; max mirrors it about the mean';

export const COMMON_MATERIALS: CommonMaterial[] = [
  {
    name: 'structural steel',
    moduli: [193, 200, 207],
    density: 7850,
    source: `${COURSE}; ${TEXTBOOK}`,
  },
  {
    name: 'stainless 304',
    moduli: [187, 193, 199],
    density: 7860,
    source: TEXTBOOK,
    assumed: AROUND,
  },
  {
    name: 'aluminium alloy',
    moduli: [69, undefined, 79],
    density: 2710,
    source: `${COURSE}; ${TEXTBOOK}`,
  },
  {
    name: 'aluminium 6061-T6',
    moduli: [66.8, 68.9, 71],
    density: 2710,
    source: TEXTBOOK,
    assumed: AROUND,
  },
  { name: 'brass', moduli: [97, undefined, 110], density: 8500, source: COURSE },
  { name: 'copper', moduli: [110, undefined, 124], density: 8900, source: COURSE },
  {
    name: 'Ti-6Al-4V',
    moduli: [105, undefined, 120],
    density: 4420,
    source: "A supplier's data sheet",
  },
  {
    name: 'grey cast iron, class 20',
    moduli: [66, undefined, 97],
    density: 7200,
    source: 'MakeItFrom',
  },
  {
    name: 'pultruded GFRP profile',
    moduli: [13.1, undefined, 18.6],
    density: 1750,
    source: 'Tencom',
  },
  { name: 'pultruded GFRP rod', moduli: [20.6, undefined, 41.4], density: 1950, source: 'Tencom' },
  {
    name: 'timber C16',
    moduli: [5.4, 8, 10.6],
    density: 370,
    source: 'A transcription of EN 338',
    assumed: TIMBER,
  },
  {
    name: 'timber C24',
    moduli: [7.4, 11, 14.6],
    density: 420,
    source: 'A transcription of EN 338',
    assumed: TIMBER,
  },
  {
    name: 'timber C30',
    moduli: [8, 12, 16],
    density: 460,
    source: 'A transcription of EN 338',
    assumed: TIMBER,
  },
  {
    name: 'glulam GL24h',
    moduli: [9.6, 11.5, 13.4],
    density: 420,
    source: 'structuralbasics.com',
    assumed: TIMBER,
  },
  {
    name: 'glulam GL28h',
    moduli: [10.5, 12.6, 14.7],
    density: 460,
    source: 'structuralbasics.com',
    assumed: TIMBER,
  },
  {
    name: 'concrete C30/37',
    moduli: [23.1, 33, 39.6],
    density: 2400,
    source: 'Summaries of EN 1992',
  },
  {
    name: 'printed PLA',
    moduli: [1.6, undefined, 4],
    density: 1240,
    source: "Makers' data sheets",
  },
  { name: 'printed PETG', moduli: [2, undefined, 3], density: 1270, source: "Makers' data sheets" },
];

export function materialEntry({
  moduli: [min, likely, max],
  density,
}: CommonMaterial): MaterialEntry {
  return {
    modulus: { min: `${min} GPa`, ...(likely && { likely: `${likely} GPa` }), max: `${max} GPa` },
    density: `${density} kg/m^3`,
  };
}
