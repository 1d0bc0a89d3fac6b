// A load on a floor, carried by beams at a spacing, is written as their product: "2 kN/m² × 0.6 m".
import { valueOf } from './quantity.js';

export interface FloorLoad {
  pressure: string;
  spacing: string;
}

const isSum = (text: string): boolean => /\S\s*\+|\s-\s/.test(text);

export function floorLoadText({ pressure, spacing }: FloorLoad): string {
  return [pressure, spacing].map((text) => (isSum(text) ? `(${text})` : text)).join(' × ');
}

function unwrapped(text: string): string {
  const inner = text.match(/^\(([^()]*)\)$/)?.[1];
  return inner && isSum(inner) ? inner : text;
}

/** The two factors, if the text is such a product. One may be mistyped, and both may be empty or in question. */
export function splitFloorLoad(text: unknown): FloorLoad | undefined {
  const parts = String(text).match(/^(.*?) ?(?:[×*]| x ) ?([^×*]*)$/);
  if (!parts) return undefined;
  const [pressure, spacing] = parts.slice(1).map((part) => unwrapped(part.trim()));
  const [p, s] = [valueOf(pressure, 'pressure'), valueOf(spacing, 'length')];
  const whole = valueOf(text, 'intensity');
  const open = [pressure, spacing].some((part) => part === '' || part.endsWith('?'));
  const fits = Number.isNaN(whole)
    ? open || Number.isNaN(p) !== Number.isNaN(s)
    : Math.abs(p * s - whole) <= 1e-9 * Math.abs(whole);
  return fits ? { pressure, spacing } : undefined;
}
