// The names of standard sections, as people type them.
import { quote } from '../error.js';
import { meantBy } from '../names.js';
import { SECTIONS, type NamedSection } from './catalogue.js';

/** "HE 200 A" and "hea-200" both become "HEA200", and "2″ by 10″" becomes "2X10". Two numbers never run together. */
export function foldSectionName(typed: string): string {
  return typed
    .slice(0, 60)
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[×✕*]|BY/g, 'X')
    .replace(/\p{Cf}/gu, '')
    .replace(/(?<=(\d)?)[\s\p{Pd}_"”′]+(?=(\d)?)/gu, (_, left, right) => (left && right ? '-' : ''))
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

/** As "2-2x10", "(2) 2x10" and "3 ply 45x195". */
const PLIES = /^(?:\(\d\)-?|\d[-/]|\d(?:PLY|PLIES)|DOUBLE|TRIPLE)\d+X\d|^\dX\dX\d+$/;
/** Two smaller numbers may as well be inches or centimetres. */
const LEAST_IN_MM = 40;

const namesOf = (sections: NamedSection[]): string[] => sections.map(({ name }) => name);

/** What the catalogue has: of the family that was typed, or else in all. A size is never picked for the user. */
function knownSections(name: string): string {
  const series = name.match(/^(?:IPE|HEA|HEB|W\d+X|2X)(?=[\d.]+$)/)?.[0];
  const sizes = [...BY_NAME].filter(([key]) => series && key.startsWith(series));
  if (sizes.length > 0)
    return `That series has ${namesOf(sizes.map(([, section]) => section)).join(', ')}.`;
  const families = Object.values(SECTIONS).map(namesOf);
  return `Known are ${families.map((names) => `${names[0]} to ${names.at(-1)}`).join(', ')}.`;
}

function cureFor(typed: string): string {
  const name = foldSectionName(typed);
  if (PLIES.test(name))
    return 'Pieces side by side have no name here. Give the width of all of them together, and their height.';
  const [, width, height, mm] = name.match(/^(\d{2,4})X(\d{2,4})(MM)?$/) ?? [];
  if (mm || Math.max(Number(width), Number(height)) >= LEAST_IN_MM)
    return `For a rectangle, give its width and height: {"width": "${width} mm", "height": "${height} mm"}.`;
  const meant = meantBy(name, [...BY_NAME.keys()]);
  return meant
    ? `Did you mean ${quote(BY_NAME.get(meant)!.name)}?`
    : `${knownSections(name)} For any other section, give its dimensions.`;
}

export const unknownSection = (typed: string): string =>
  `${typed.trim() ? `There is no section called ${quote(typed)}` : 'This is empty'}. ${cureFor(typed)}`;
