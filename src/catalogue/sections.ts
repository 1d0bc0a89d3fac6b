// Standard sections, for bending about the strong axis. A family is worked out when it is first asked for.
import { box, iShape, rectangle, round, type Section } from '../fem/section.js';
import { memo } from '../numeric/memo.js';
import europeanHollow from './tables/european-hollow.json';
import europeanI from './tables/european-i.json';
import hss from './tables/hss.json';
import wShapes from './tables/w-shapes.json';
import { INCH } from '../units/feetAndInches.js';

export const SECTION_SOURCE =
  'Nominal figures, read from public transcriptions and not from the standards. Hollow sections are hot-finished in Europe, and have their design wall in the US.';

export const FAMILY_TITLES = {
  IPE: 'IPE beams',
  HEA: 'HEA beams',
  HEB: 'HEB beams',
  HEM: 'HEM beams',
  UB: 'Universal beams',
  UC: 'Universal columns',
  RHS: 'Rectangular tubes',
  SHS: 'Square tubes',
  CHS: 'Round tubes',
  W: 'W shapes',
  HSS: 'HSS tubes',
  sawn: 'Sawn joists',
  glulam: 'Glulam beams',
  LVL: 'LVL beams',
  '2x': '2x lumber',
  '4x': '4x lumber',
  'built-up': 'Plies of 2x lumber',
  'US glulam': 'US glulam beams',
  'US LVL': 'US LVL beams',
} as const;
export type Family = keyof typeof FAMILY_TITLES;
export const FAMILIES = Object.keys(FAMILY_TITLES) as [Family, ...Family[]];

export type NamedSection = Section & { name: string };

export const [MM, CM] = [1e-3, 1e-2];

const named = (name: string, section: Section): NamedSection => ({
  ...section,
  name,
  written: name,
});

const rowsOf = (
  { rows }: { rows: Record<string, number[]> },
  family: string,
): [string, number[]][] => Object.entries(rows).filter(([name]) => name.startsWith(family));

/** Their properties follow from their dimensions, since the tables' torsion constants disagree. */
const rolled = (family: string): NamedSection[] =>
  rowsOf(europeanI, family).map(([name, sizes]) => {
    const [height, width, web, flange, radius] = sizes.map((size) => size * MM);
    return named(name, iShape({ width, height, web, flange, radius }));
  });

const published = ([A, I, S, Z, Iy, J]: number[], unit: number): Partial<Section> => ({
  area: A * unit ** 2,
  inertia: I * unit ** 4,
  sectionModulus: S * unit ** 3,
  plasticModulus: Z * unit ** 3,
  lateralInertia: Iy * unit ** 4,
  torsionConstant: J * unit ** 4,
});

/** The root radius is what k_des leaves beyond the flange. */
const wideFlanges = (): NamedSection[] =>
  rowsOf(wShapes, 'W').map(([name, row]) => {
    const [height, width, web, flange, k] = row.map((size) => size * INCH);
    return named(name, {
      ...iShape({ width, height, web, flange, radius: k - flange }),
      ...published(row.slice(5), INCH),
      warpingConstant: row[11] * INCH ** 6,
    });
  });

/** Of each W shape: its depth in mm and its mass in kg/m, as its metric name has them. */
export const metricName = (name: string): number[] =>
  (wShapes.rows as Record<string, number[]>)[name].slice(12);

function hollow(rows: [string, number[]][], sizeUnit: number, unit: number): NamedSection[] {
  return rows.map(([name, row]) => {
    const [height, width, wall] = row.map((size) => size * sizeUnit);
    const shape = name.startsWith('CHS') ? round(height, wall) : box(width, height, wall);
    return named(name, { ...shape, ...published(row.slice(3), unit) });
  });
}

const withPlies = (name: string, plies: number): string => (plies > 1 ? `${plies}-${name}` : name);

/** Dressing takes half an inch off a nominal size, and three quarters from 8 in on. */
export function lumber(thickness: number, depth: number, plies = 1): NamedSection {
  const dressed = (nominal: number): number => (nominal - (nominal < 8 ? 0.5 : 0.75)) * INCH;
  return named(
    withPlies(`${thickness}x${depth}`, plies),
    rectangle(dressed(thickness), dressed(depth), plies),
  );
}

/** A rectangle by its true size. */
export function plank(width: number, height: number, unit: 'mm' | 'in', plies = 1): NamedSection {
  const size = unit === 'mm' ? MM : INCH;
  const name = `${width}x${height}${unit === 'mm' && Math.max(width, height) >= LEAST_IN_MM ? '' : ` ${unit}`}`;
  return named(withPlies(name, plies), rectangle(width * size, height * size, plies));
}

/** Two smaller numbers with no unit may as well be inches or centimetres. */
export const LEAST_IN_MM = 40;

const steps = (from: number, to: number, step: number): number[] =>
  Array.from({ length: 1 + (to - from) / step }, (_, i) => from + i * step);

/** Every pair that is from once to so many times as deep as it is wide. */
const planks = (
  widths: number[],
  heights: number[],
  unit: 'mm' | 'in',
  aspect: number,
): NamedSection[] =>
  widths.flatMap((width) =>
    heights
      .filter((height) => height > width && height <= aspect * width)
      .map((height) => plank(width, height, unit)),
  );

const LUMBER_DEPTHS = [4, 6, 8, 10, 12];
const LVL_DEPTHS = [7.25, 9.25, 9.5, 11.25, 11.875, 14, 16, 18];

/** The lists of wood are our own, of sizes that are commonly stocked. */
const MEMBERS: Record<Family, (family: string) => NamedSection[]> = {
  IPE: rolled,
  HEA: rolled,
  HEB: rolled,
  HEM: rolled,
  UB: rolled,
  UC: rolled,
  RHS: (family) => hollow(rowsOf(europeanHollow, family), MM, CM),
  SHS: (family) => hollow(rowsOf(europeanHollow, family), MM, CM),
  CHS: (family) => hollow(rowsOf(europeanHollow, family), MM, CM),
  W: () => wideFlanges().reverse(),
  HSS: (family) => hollow(rowsOf(hss, family), INCH, INCH).reverse(),
  sawn: () => planks([45, 70], steps(95, 295, 25), 'mm', 7),
  glulam: () => planks([90, 115, 140, 165, 190, 215], steps(180, 1215, 45), 'mm', 7),
  LVL: () => planks([45, 51, 63, 75], [200, 220, 240, 260, 300, 360, 400, 450, 500, 600], 'mm', 8),
  '2x': () => LUMBER_DEPTHS.map((depth) => lumber(2, depth)),
  '4x': () => LUMBER_DEPTHS.map((depth) => lumber(4, depth)),
  'built-up': () =>
    [2, 3, 4].flatMap((plies) => LUMBER_DEPTHS.slice(1).map((depth) => lumber(2, depth, plies))),
  'US glulam': () => planks([3.125, 5.125, 6.75, 8.75], steps(6, 36, 1.5), 'in', 7),
  'US LVL': () =>
    [1, 2, 3].flatMap((plies) => LVL_DEPTHS.map((depth) => plank(1.75, depth, 'in', plies))),
};

export const sectionsOf = memo((family: Family): NamedSection[] => MEMBERS[family](family));

/** The weights of each depth that versions 1 and 2 of the format mean by the family W. */
const RELEASED_W = {
  4: [13],
  5: [16, 19],
  6: [9, 12, 15, 16, 20, 25],
  8: [10, 13, 15, 18, 21, 24, 28, 31],
  10: [12, 15, 17, 19, 22, 26, 30, 33, 39],
  12: [14, 16, 19, 22, 26, 30, 35, 40, 45],
  14: [22, 26, 30, 34, 38, 43, 48],
  16: [26, 31, 36, 40, 45, 50, 57],
  18: [35, 40, 46, 50, 55, 60],
  21: [44, 48, 50, 55, 57, 62, 68],
  24: [55, 62, 68, 76],
};

/** What a family stands for in versions 1 and 2 of the format. */
export function releasedSectionsOf(family: Family): NamedSection[] {
  const all = sectionsOf(family);
  if (family === 'W')
    return Object.entries(RELEASED_W).flatMap(([depth, weights]) =>
      weights.map((weight) => all.find(({ name }) => name === `W${depth}x${weight}`)!),
    );
  const deepest = family === 'IPE' ? 600 : family === 'HEA' || family === 'HEB' ? 400 : Infinity;
  return all.filter(({ height }) => height <= (deepest + 1) * MM);
}
