// Numbers and quantities as text, in significant digits.
import { readQuantity } from './quantity.js';
import { readUnit, type Dimension, type UnitReading } from './units.js';

export type UnitSystem = 'SI' | 'US';

/** What a number is for decides its unit: a span is in metres, and a deflection in millimetres. */
export const MEASURES = {
  span: { dimension: 'length', SI: 'm', US: 'ft' },
  small: { dimension: 'length', SI: 'mm', US: 'in' },
  area: { dimension: 'area', SI: 'mm²', US: 'in²' },
  sectionModulus: { dimension: 'sectionModulus', SI: 'mm³', US: 'in³' },
  inertia: { dimension: 'inertia', SI: 'mm⁴', US: 'in⁴' },
  force: { dimension: 'force', SI: 'kN', US: 'lbf' },
  intensity: { dimension: 'intensity', SI: 'kN/m', US: 'lbf/ft' },
  pressure: { dimension: 'pressure', SI: 'kN/m²', US: 'psf' },
  stiffness: { dimension: 'stiffness', SI: 'kN/m', US: 'lbf/in' },
  moment: { dimension: 'moment', SI: 'kN·m', US: 'lbf·ft' },
  modulus: { dimension: 'modulus', SI: 'GPa', US: 'ksi' },
  stress: { dimension: 'stress', SI: 'MPa', US: 'psi' },
  density: { dimension: 'density', SI: 'kg/m³', US: 'lb/ft³' },
  mass: { dimension: 'mass', SI: 'kg', US: 'lb' },
} satisfies Record<string, { dimension: Dimension } & Record<UnitSystem, string>>;
export type Measure = keyof typeof MEASURES;

/** Never "0.00" for a small number, nor "11.999999999999998". */
export function formatNumber(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-6 || size >= 10 ** Math.max(7, digits))
    return value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** Never 100% or 0% for something that is not certain. */
export function formatChance(chance: number): string {
  if (chance === 0 || chance === 1) return `${100 * chance}%`;
  const rare = Math.min(chance, 1 - chance);
  if (rare >= 0.001) return `${formatNumber(100 * chance, rare < 0.01 && chance > 0.5 ? 4 : 3)}%`;
  if (rare < 1e-9) return chance < 0.5 ? 'under 1 in a billion' : 'all but under 1 in a billion';
  const odds = `1 in ${Number((1 / rare).toPrecision(2))
    .toLocaleString('en')
    .replaceAll(',', '\u202f')}`;
  return chance < 0.5 ? odds : `all but ${odds}`;
}

export interface Display {
  system: UnitSystem;
  unit(measure: Measure): string;
  /** From SI to the unit shown, and back. */
  value(si: number, measure: Measure): number;
  toSI(shown: number, measure: Measure): number;
  number(si: number, measure: Measure, digits?: number): string;
  text(si: number, measure: Measure, digits?: number): string;
}

export function display(system: UnitSystem): Display {
  const unit = (measure: Measure): string => MEASURES[measure][system];
  const factor = (measure: Measure): number =>
    (readUnit(unit(measure), MEASURES[measure].dimension) as UnitReading).factor;
  const value = (si: number, measure: Measure): number => si / factor(measure);
  const number = (si: number, measure: Measure, digits?: number): string =>
    formatNumber(value(si, measure), digits);
  return {
    system,
    unit,
    value,
    toSI: (shown, measure) => shown * factor(measure),
    number,
    text: (si, measure, digits) => `${number(si, measure, digits)} ${unit(measure)}`,
  };
}

/** The system in which the beam's length was typed. */
export function systemOf(scenario: object): UnitSystem {
  const length =
    'length' in scenario && typeof scenario.length === 'string'
      ? readQuantity(scenario.length, 'length')
      : undefined;
  return length && 'us' in length && length.us ? 'US' : 'SI';
}
