// Units as people type them. The spelling is tidied here, and mathjs does the dimensions and factors.

import { GRAVITY } from './gravity.js';
import { parseUnit, type Unit } from './mathUnit.js';

export const DIMENSIONS = {
  length: { si: 'm', noun: 'a length', example: '1.5 m' },
  area: { si: 'm^2', noun: 'an area', example: '500 mm^2' },
  inertia: { si: 'm^4', noun: 'a second moment of area', example: '350e6 mm^4' },
  force: { si: 'N', noun: 'a force', example: '50 kN' },
  intensity: { si: 'N/m', noun: 'a force per length', example: '3 kN/m' },
  moment: { si: 'N m', noun: 'a moment', example: '2 kN*m' },
  modulus: { si: 'Pa', noun: 'a modulus', example: '210 GPa' },
  density: { si: 'kg/m^3', noun: 'a density', example: '7850 kg/m^3' },
};
export type Dimension = keyof typeof DIMENSIONS;

export interface UnitReading {
  /** From the unit to SI. */
  factor: number;
  /** Whether it is a US customary unit. */
  us: boolean;
}

/** A multiple of some mathjs units, each to a power. */
type Expansion = [factor: number, powers: Record<string, number>];

// mathjs rounds its kip and psi, so they are built from the pound-force.
const SPELLINGS: [string, Expansion][] = [
  ['m metre metres meter meters', [1, { m: 1 }]],
  ['mm millimetre millimetres millimeter millimeters', [1, { mm: 1 }]],
  ['cm centimetre centimetres centimeter centimeters', [1, { cm: 1 }]],
  ['um µm μm micron microns', [1, { um: 1 }]],
  ['km', [1, { km: 1 }]],
  ['in inch inches "', [1, { in: 1 }]],
  ["ft foot feet '", [1, { ft: 1 }]],
  ['yd yard yards', [1, { yd: 1 }]],
  ['n newton newtons', [1, { N: 1 }]],
  ['kn kilonewton kilonewtons', [1, { kN: 1 }]],
  ['kgf', [1, { kgf: 1 }]],
  ['tf', [1000, { kgf: 1 }]],
  ['lbf lb lbs pound pounds', [1, { lbf: 1 }]],
  ['kip kips', [1000, { lbf: 1 }]],
  ['pa pascal pascals', [1, { Pa: 1 }]],
  ['kpa', [1, { kPa: 1 }]],
  ['mpa megapascal megapascals', [1, { MPa: 1 }]],
  ['gpa gigapascal gigapascals', [1, { GPa: 1 }]],
  ['psi', [1, { lbf: 1, in: -2 }]],
  ['ksi', [1e3, { lbf: 1, in: -2 }]],
  ['msi mpsi', [1e6, { lbf: 1, in: -2 }]],
  ['plf', [1, { lbf: 1, ft: -1 }]],
  ['klf', [1e3, { lbf: 1, ft: -1 }]],
  ['pcf', [1, { lbf: 1, ft: -3 }]],
  ['nm', [1, { N: 1, m: 1 }]],
  ['nmm', [1, { N: 1, mm: 1 }]],
  ['knm', [1, { kN: 1, m: 1 }]],
  ['kncm', [1, { kN: 1, cm: 1 }]],
  ['mnm', [1, { MN: 1, m: 1 }]],
  ['lbft ftlb lbfft ftlbf', [1, { lbf: 1, ft: 1 }]],
  ['kipft', [1e3, { lbf: 1, ft: 1 }]],
  ['kg', [1, { kg: 1 }]],
  ['g', [1, { g: 1 }]],
  ['t tonne tonnes', [1000, { kg: 1 }]],
];
const EXPANSIONS = new Map(
  SPELLINGS.flatMap(([names, expansion]) =>
    names.split(' ').map((name) => [name, expansion] as const),
  ),
);
/** Here the letter case tells milli from mega, so it is taken as typed. */
const CASE_MATTERS = new Set(['mPa']);
const US = /^(in|ft|yd|mi|mil|lbf|lbm)$/;

function tidy(text: string): string {
  return text
    .replace(/⁻/g, '-')
    .replace(/[¹²³⁴]/g, (digit) => digit.normalize('NFKC'))
    .replace(/\bsq(?:uare)?\.? ?([a-z]+)/gi, '$12')
    .replace(/\bper\b/gi, '/')
    .replace(/\*\*|\^/g, '')
    .replace(/[*·⋅×•.()]|-(?!\d)/g, ' ')
    .replace(/ (?=-?\d)/g, '');
}

function expand(text: string): Expansion | undefined {
  let factor = 1;
  const powers = new Map<string, number>();
  for (const [side, part] of tidy(text).split('/').entries()) {
    for (const word of part.trim().split(/ +/)) {
      const [, name, typedPower = '1'] = word.match(/^([a-zµμ]+|['"])(-?\d)?$/i) ?? [];
      if (!name) return undefined;
      const power = (side > 0 ? -1 : 1) * Number(typedPower);
      const known = CASE_MATTERS.has(name) ? undefined : EXPANSIONS.get(name.toLowerCase());
      const [multiple, units] = known ?? [1, { [name]: 1 }];
      factor *= multiple ** power;
      for (const [unit, own] of Object.entries(units))
        powers.set(unit, (powers.get(unit) ?? 0) + own * power);
    }
  }
  return [factor, Object.fromEntries(powers)];
}

function convertUnit(text: string, dimension: Dimension): UnitReading | 'unknown' | 'mismatched' {
  const expansion = expand(text);
  if (!expansion) return 'unknown';
  const [multiple, powers] = expansion;
  let unit: Unit;
  try {
    unit = parseUnit(
      Object.entries(powers)
        .map(([name, power]) => `${name}^${power}`)
        .join(' '),
    );
  } catch {
    return 'unknown';
  }
  const us = Object.keys(powers).some((name) => US.test(name));
  const as = (si: string): number => (unit.equalBase(parseUnit(si)) ? multiple * unit.value : NaN);
  // A pound is read as a force, so a density in pounds, like one in kN/m³, is a weight.
  const factor =
    as(DIMENSIONS[dimension].si) || (dimension === 'density' ? as('N/m^3') / GRAVITY : NaN);
  return factor > 0 && factor < Infinity
    ? { factor: Number(factor.toPrecision(15)), us }
    : 'mismatched';
}

const known = new Map<string, ReturnType<typeof convertUnit>>();

export function readUnit(
  text: string,
  dimension: Dimension,
): UnitReading | 'unknown' | 'mismatched' {
  const key = `${dimension} ${text}`;
  if (known.size > 1000) known.clear();
  if (!known.has(key)) known.set(key, convertUnit(text, dimension));
  return known.get(key)!;
}
