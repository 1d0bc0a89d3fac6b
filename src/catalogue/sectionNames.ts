// The names of standard sections, as people type them. A size is never picked for the user.
import { memo } from '../numeric/memo.js';
import { quote } from '../units/quote.js';
import {
  LEAST_IN_MM,
  lumber,
  metricName,
  plank,
  sectionsOf,
  type Family,
  type NamedSection,
} from './sections.js';
import { meantBy } from './spelling.js';

/** In capitals, with X for "by" and "-" where two numbers would run together. Other spaces and dashes go. */
export function foldSectionName(typed: string): string {
  return typed
    .slice(0, 60)
    .replace(/(?<=\d)(?=[¼-¾⅛-⅞])/g, ' ')
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[×✕*]|BY/g, 'X')
    .replace(/\p{Cf}/gu, '')
    .replaceAll('⁄', '/')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/(?<=(\d)?)[\s\p{Pd}_"”′]+(?=(\d)?)/gu, (_, left, right) =>
      left && right ? '-' : '',
    );
}

/** The letters of each family of steel, with the others that stand for them. */
const STEEL: Record<string, Family> = {
  ...Object.fromEntries(
    (['IPE', 'HEA', 'HEB', 'HEM', 'UB', 'UC', 'RHS', 'SHS', 'CHS', 'W', 'HSS'] as const).map(
      (one) => [one, one],
    ),
  ),
  UKB: 'UB',
  UKC: 'UC',
  IPB: 'HEB',
};
const TWISTING = /^(?:UPN|UPE|UNP|UAP|PFC|UKPFC|CH|MC|C|U|L|EA|UA|RSA|CHANNEL|ANGLE)$/;

/** "3", "3.5", "3-1/2" or "1/2". */
function numberOf(text: string): number {
  const [, whole = 0, over, under] = text.match(/^(?:(\d+)-)?(\d+)\/(\d+)$/) ?? [];
  return over ? Number(whole) + Number(over) / Number(under) : text === '' ? NaN : Number(text);
}

/** "HE 200 A" is HEA 200, and "203x133 UB 25" is UB 203x133x25. */
function partsOf(folded: string): { letters: string; numbers: number[] } {
  const plain = folded
    .replace(/^HE(\d+)([A-Z]+)$/, 'HE$2$1')
    .replace(/(?<=\d)(?:MM|KG(?:\/M)?)$/, '');
  const [, before = '', letters = '', after = ''] =
    plain.match(/^([\d./X-]*?)X?([A-WYZ]+)(.*)$/) ?? [];
  return { letters, numbers: [before, after].filter(Boolean).join('X').split('X').map(numberOf) };
}

const numbersOf = memo((name: string): number[] => partsOf(foldSectionName(name)).numbers);

/** A wall of 3/16 in is also written as 0.188. */
const same = (a: number[], b: number[]): boolean =>
  a.length === b.length && a.every((value, i) => Math.abs(value - b[i]) < 0.001);

function steelNamed(letters: string, typed: number[]): NamedSection | undefined {
  const numbers = letters === 'SHS' && typed.length === 2 ? [typed[0], ...typed] : typed;
  const family = letters === 'RHS' && numbers[0] === numbers[1] ? 'SHS' : STEEL[letters];
  const members = sectionsOf(family);
  const exact = members.find(({ name }) => same(numbersOf(name), numbers));
  if (exact || family !== 'W' || numbers.length !== 2) return exact;
  // A metric name's mass is often rounded to the kilogram.
  const within = (gap: number): NamedSection[] =>
    members.filter(({ name }) => {
      const [depth, mass] = metricName(name);
      return depth === numbers[0] && Math.abs(mass - numbers[1]) <= gap;
    });
  const near = Number.isInteger(numbers[1]) ? within(0.5) : [];
  return within(0)[0] ?? (near.length === 1 ? near[0] : undefined);
}

const SIZE = String.raw`(\d+-\d+/\d+|\d*\.?\d+)`;
/** As "2-2x10", "(2) 2x10", "3 ply 45x195" and "2x45x195", or one piece. */
const RECTANGLE = new RegExp(
  String.raw`^(?:\((\d)\)-?|(\d)([-/X]|PLY|PLIES|NO\.?)|(DOUBLE|TRIPLE))?${SIZE}(?:MM|CM|IN)?X${SIZE}(MM|CM|IN)?$`,
);
const NOMINAL_DEPTHS = [2, 3, 4, 5, 6, 8, 10, 12, 14, 16];

/** Whether three numbers, the last two in millimetres, are plainly plies. "6x20x400" is one piece, in centimetres. */
const arePlies = (count: number, width: number, depth: number): boolean =>
  count <= 4 && width >= 33 && depth < 1000;

/** As a thickness in inches is written: 1/2, 3/8 or 5/16. */
const isFraction = (over: number, under: number): boolean =>
  [2, 4, 8, 16].includes(under) && over < under && over % 2 === 1;

/** A rectangle, the question that its name leaves open, or nothing if it is no rectangle. */
function rectangleNamed(folded: string): NamedSection | string | undefined {
  const [, bracketed, counted, mark, word, first, second, unit] = folded.match(RECTANGLE) ?? [];
  const plies = word ? (word === 'DOUBLE' ? 2 : 3) : Number(bracketed ?? counted ?? 1);
  const [width, height] = [first, second].map((size) => numberOf(size ?? ''));
  const units = new Set(folded.match(/MM|CM|IN/g));
  if (!(width > 0 && height > 0 && plies > 0) || units.size > Number(unit !== undefined))
    return undefined;
  const inMillimetres = unit === 'MM' || (!unit && height >= LEAST_IN_MM);
  // Only in metric sizes do these marks count plies. "2x4x8" is a 2x4 that is 8 ft long, and "5/4x6" a deck board.
  const mm = unit === 'CM' ? 10 : Number(inMillimetres);
  if ((mark === '/' || mark === 'X') && !arePlies(plies, mm * width, mm * height))
    return mark === '/' && !inMillimetres && isFraction(plies, width)
      ? plank(plies / width, height, 'in')
      : `Is it ${plies} pieces side by side? Then write "${plies}-${first}x${second}${unit ? ` ${unit.toLowerCase()}` : ''}". For one piece, give its size without its length, as "2x10" or "1x5.5 in".`;
  if (width > height)
    return `Is it ${width} wide, or ${width} deep? Write the width first, as "${height}x${width}". For a piece that lies flat, give its width and height.`;
  if (unit === 'CM')
    return plank(
      Number((10 * width).toPrecision(8)),
      Number((10 * height).toPrecision(8)),
      'mm',
      plies,
    );
  if (inMillimetres) return plank(width, height, 'mm', plies);
  const nominal = [2, 3, 4].includes(width) && NOMINAL_DEPTHS.includes(height);
  if (nominal && !unit) return lumber(width, height, plies);
  if (nominal)
    return `Is this lumber's nominal size, or the true one? Write "${width}x${height}" for the first, and give its width and height for the second.`;
  if (unit || (first + second).includes('/')) return plank(width, height, 'in', plies);
  return `Is it in inches, centimetres or millimetres? Give its true size with the unit, as "${width}x${height} in".`;
}

/** What the catalogue has of that family: all of it, or of a long one the sizes that begin alike. */
function knownSizes(family: Family, numbers: number[]): string {
  const names = sectionsOf(family).map(({ name }) => name);
  const alike = (count: number): string[] =>
    names.filter((name) => same(numbersOf(name).slice(0, count), numbers.slice(0, count)));
  const series = [alike(2), alike(1), names].find((list) => list.length > 0 && list.length <= 40);
  return series
    ? `That series has ${series.join(', ')}.`
    : `That family runs from ${names[0]} to ${names.at(-1)}.`;
}

function cureFor(letters: string, numbers: number[]): string {
  if (TWISTING.test(letters) && numbers[0] > 0)
    return 'A channel or an angle twists under load, which is not worked out. Use an I-shape, a tube or a rectangle.';
  const meant = meantBy(letters, Object.keys(STEEL));
  const section = meant && meant !== letters && steelNamed(meant, numbers);
  if (section) return `Did you mean ${quote(section.name)}?`;
  const known =
    Object.hasOwn(STEEL, letters) && numbers[0] > 0
      ? knownSizes(STEEL[letters], numbers)
      : `Known are ${[...new Set(Object.values(STEEL))].join(', ')}, lumber such as "2x10" or "2-2x10", and millimetres such as "47x200".`;
  return `${known} For any other section, give its dimensions.`;
}

export function readSectionName(typed: string): { section: NamedSection } | { problem: string } {
  const folded = foldSectionName(typed);
  const { letters, numbers } = partsOf(folded);
  const found = Object.hasOwn(STEEL, letters)
    ? steelNamed(letters, numbers)
    : rectangleNamed(folded);
  if (typeof found === 'object') return { section: found };
  if (found) return { problem: `${quote(typed)} is not plain. ${found}` };
  const opening = typed.trim() ? `There is no section called ${quote(typed)}` : 'This is empty';
  return { problem: `${opening}. ${cureFor(letters, numbers)}` };
}
