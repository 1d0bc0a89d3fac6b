// The names of standard sections, as people type them.
import { bestBy, sum } from '../../numeric/vector.js';
import { quote } from '../error.js';
import { nearest } from '../nearest.js';
import { SECTIONS, type NamedSection } from './catalogue.js';

/** "HE 200 A" and "hea-200" both become "HEA200", and "2″ by 10″" becomes "2X10". */
export function foldSectionName(typed: string): string {
  return typed
    .slice(0, 60)
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[×✕*]|BY/g, 'X')
    .replace(/[\s\p{Pd}\p{Cf}_"”′]/gu, '')
    .replace(/^HE(\d+)([A-Z]+)$/, 'HE$2$1')
    .replace(/^(\d+)(IPE|HEA|HEB)$/, '$2$1');
}

const BY_NAME = new Map(
  Object.values(SECTIONS)
    .flat()
    .map((section) => [foldSectionName(section.name), section]),
);

export const sectionNamed = (typed: string): NamedSection | undefined =>
  BY_NAME.get(foldSectionName(typed));

const lettersOf = (name: string): string => name.match(/^\D*/)![0];
const numbersOf = (name: string): number[] => (name.match(/\d+(?:\.\d+)?/g) ?? []).map(Number);

/** A W shape's metric name has its depth in mm and its mass in kg/m. */
function sizesOf(name: string): number[] {
  const [first, second] = numbersOf(name);
  return lettersOf(name) === 'W' && first >= 100 ? [first / 25.4, second / 1.488] : [first, second];
}

/** The closest in size, of the family whose letters are closest. */
export function nearestSection(typed: string): string {
  const [name, known] = [foldSectionName(typed), [...BY_NAME.keys()]];
  const families = [...new Set(known.map(lettersOf))];
  const letters = lettersOf(name) && nearest(lettersOf(name), families.filter(Boolean));
  const sizes = sizesOf(name);
  // The first number is the depth, which matters most.
  const miss = (other: string): number =>
    sum(numbersOf(other).map((size, i) => Math.abs(Math.log(sizes[i] / size) || 0) / (1 + 3 * i)));
  const family = known.filter((other) => lettersOf(other) === letters);
  return BY_NAME.get(bestBy(family, (other) => -miss(other)) ?? family[0])!.name;
}

export function unknownSection(typed: string): string {
  const [, width, height] = foldSectionName(typed).match(/^(\d{2,4})X(\d{2,4})(?:MM)?$/) ?? [];
  const cure = width
    ? `For a rectangle, give its width and height: {"width": "${width} mm", "height": "${height} mm"}.`
    : `The nearest is "${nearestSection(typed)}". For one that is not listed, give its dimensions.`;
  return `There is no section called ${quote(typed)}. ${cure}`;
}
