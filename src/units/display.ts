// Numbers and quantities as text, in significant digits.
import { memo } from '../numeric/memo.js';
import { formatNumber } from './format.js';
import { readQuantity } from './quantity.js';
import { readUnit, type Dimension, type UnitReading } from './units.js';

export type UnitSystem = 'SI' | 'US';

/** What a number is for decides its unit: a span is in metres, and a deflection in millimetres. */
export const MEASURES = {
  span: { dimension: 'length', SI: 'm', US: 'ft' },
  small: { dimension: 'length', SI: 'mm', US: 'in' },
  area: { dimension: 'area', SI: 'mm²', US: 'in²' },
  sectionModulus: { dimension: 'sectionModulus', SI: 'mm³', US: 'in³' },
  volume: { dimension: 'sectionModulus', SI: 'm³', US: 'ft³' },
  inertia: { dimension: 'inertia', SI: 'mm⁴', US: 'in⁴' },
  warpingConstant: { dimension: 'warpingConstant', SI: 'mm⁶', US: 'in⁶' },
  force: { dimension: 'force', SI: 'kN', US: 'kip' },
  intensity: { dimension: 'intensity', SI: 'kN/m', US: 'plf' },
  pressure: { dimension: 'pressure', SI: 'kN/m²', US: 'psf' },
  stiffness: { dimension: 'stiffness', SI: 'kN/m', US: 'kip/in' },
  moment: { dimension: 'moment', SI: 'kN·m', US: 'kip·ft' },
  modulus: { dimension: 'modulus', SI: 'GPa', US: 'ksi' },
  stress: { dimension: 'stress', SI: 'MPa', US: 'ksi' },
  density: { dimension: 'density', SI: 'kg/m³', US: 'lb/ft³' },
  mass: { dimension: 'mass', SI: 'kg', US: 'lb' },
  frequency: { dimension: 'frequency', SI: 'Hz', US: 'Hz' },
} satisfies Record<string, { dimension: Dimension } & Record<UnitSystem, string>>;
export type Measure = keyof typeof MEASURES;

/** Files that programs read have pounds where people say kips. */
const POUNDS: Partial<Record<Measure, string>> = {
  force: 'lbf',
  intensity: 'lbf/ft',
  stiffness: 'lbf/in',
  moment: 'lbf·ft',
  stress: 'psi',
};

export interface Display {
  system: UnitSystem;
  unit(measure: Measure): string;
  /** From SI to the unit shown, and back. */
  value(si: number, measure: Measure): number;
  toSI(shown: number, measure: Measure): number;
  number(si: number, measure: Measure, digits?: number): string;
  /** The number with its unit. It can be read back. */
  text(si: number, measure: Measure, digits?: number): string;
}

/** As "12 ft 6 in", and no coarser than so many digits of feet would be. */
function feetAndInches(feet: number, digits = 4): string {
  const size = Math.abs(feet);
  if (size === 0 || !(size < 10 ** digits)) return `${formatNumber(feet, digits)} ft`;
  if (12 * size < 11.5) return `${formatNumber(12 * feet, digits)} in`;
  const decimals = Math.min(10, Math.max(0, digits - String(Math.floor(size)).length - 1));
  const total = Number((12 * size).toFixed(decimals));
  const inches = Number((total % 12).toFixed(decimals));
  const whole = `${feet < 0 ? '-' : ''}${Math.floor(total / 12)} ft`;
  if (total < 12) return `${Math.sign(feet) * total} in`;
  return inches < 1e-6 ? whole : `${whole} ${inches} in`;
}

function displayIn(system: UnitSystem, unit: Display['unit']): Display {
  const factor = memo(
    (measure: Measure): number =>
      (readUnit(unit(measure), MEASURES[measure].dimension) as UnitReading).factor,
  );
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

/** For people. US units are kips, ksi, plf, and feet and inches. */
export function display(system: UnitSystem): Display {
  const decimal = displayIn(system, (measure) => MEASURES[measure][system]);
  return {
    ...decimal,
    text: (si, measure, digits) =>
      system === 'US' && measure === 'span'
        ? feetAndInches(decimal.value(si, measure), digits)
        : decimal.text(si, measure, digits),
  };
}

/** For CSV files and solver decks. US units are lbf, psi and decimal feet. */
export function fileDisplay(system: UnitSystem): Display {
  return displayIn(
    system,
    (measure) => (system === 'US' && POUNDS[measure]) || MEASURES[measure][system],
  );
}

/** The system in which the beam's length was typed. */
export function systemOf(scenario: object): UnitSystem {
  const length =
    'length' in scenario && typeof scenario.length === 'string'
      ? readQuantity(scenario.length, 'length')
      : undefined;
  return length && 'us' in length && length.us ? 'US' : 'SI';
}
