// From a unit as people write it to the names that mathjs knows.
import { isUnitName } from './mathUnit.js';
import { quote } from './quote.js';

/** A multiple of some mathjs units, each to a power. */
export type Expansion = [factor: number, powers: Record<string, number>];

const TONNE: Expansion = [1000, { kg: 1 }];
const TONNE_FORCE: Expansion = [1000, { kgf: 1 }];

// In any letter case. mathjs rounds its kip and psi, so they are built from the pound-force.
const SPELLINGS: [string, Expansion][] = [
  ['m metre metres meter meters lm м', [1, { m: 1 }]],
  ['mm millimetre millimetres millimeter millimeters мм', [1, { mm: 1 }]],
  ['cm centimetre centimetres centimeter centimeters см', [1, { cm: 1 }]],
  ['um μm micron microns', [1, { um: 1 }]],
  ['km', [1, { km: 1 }]],
  ['in inch inches "', [1, { in: 1 }]],
  ["ft foot feet ' lf", [1, { ft: 1 }]],
  ['yd yard yards', [1, { yd: 1 }]],
  ['sf', [1, { ft: 2 }]],
  ['n newton newtons н', [1, { N: 1 }]],
  ['dan decanewton decanewtons', [10, { N: 1 }]],
  ['kn kilonewton kilonewtons кн', [1, { kN: 1 }]],
  ['meganewton meganewtons', [1, { MN: 1 }]],
  ['kgf kp kilopond kiloponds кгс', [1, { kgf: 1 }]],
  ['tf tonnef tnf тс', TONNE_FORCE],
  ['lbf lb lbs lbsf pound pounds #', [1, { lbf: 1 }]],
  ['kip kips kipf kipsf k klb klbs klbf kilopound kilopounds', [1000, { lbf: 1 }]],
  ['shortton', [2000, { lbf: 1 }]],
  ['longton', [2240, { lbf: 1 }]],
  ['pa pascal pascals па', [1, { Pa: 1 }]],
  ['kpa kilopascal kilopascals кпа', [1, { kPa: 1 }]],
  ['mpa megapascal megapascals мпа', [1, { MPa: 1 }]],
  ['gpa gigapascal gigapascals гпа', [1, { GPa: 1 }]],
  ['psi', [1, { lbf: 1, in: -2 }]],
  ['ksi kpsi', [1e3, { lbf: 1, in: -2 }]],
  ['msi mpsi', [1e6, { lbf: 1, in: -2 }]],
  ['psf', [1, { lbf: 1, ft: -2 }]],
  ['ksf', [1e3, { lbf: 1, ft: -2 }]],
  ['plf', [1, { lbf: 1, ft: -1 }]],
  ['klf', [1e3, { lbf: 1, ft: -1 }]],
  ['pli', [1, { lbf: 1, in: -1 }]],
  ['kli', [1e3, { lbf: 1, in: -1 }]],
  ['pcf', [1, { lbf: 1, ft: -3 }]],
  ['kcf', [1e3, { lbf: 1, ft: -3 }]],
  ['pci', [1, { lbf: 1, in: -3 }]],
  ['kci', [1e3, { lbf: 1, in: -3 }]],
  ['nm', [1, { N: 1, m: 1 }]],
  ['kg kgs kilo kilos kilogram kilograms kilogramme kilogrammes кг', [1, { kg: 1 }]],
  ['g', [1, { g: 1 }]],
  ['t te tonne tonnes mton mtons т', TONNE],
];
const ANY_CASE = new Map(
  SPELLINGS.flatMap(([names, expansion]) =>
    names.split(' ').map((name) => [name, expansion] as const),
  ),
);
/** Here the letter case tells milli from mega, or one unit from another. */
const AS_TYPED = new Map<string, Expansion>([
  ['mPa', [1, { mPa: 1 }]],
  ['mN', [1, { mN: 1 }]],
  ['MN', [1, { MN: 1 }]],
  ['Mn', [1, { MN: 1 }]],
  ['Mp', TONNE_FORCE],
  ['MT', TONNE],
]);

/** A moment's force and arm written as one word: kNmm, daNm, ftlb. */
const MOMENTS = [
  /^(n|dan|kn|mn|mp|kgf?|kp|tf?|tonf?|кн|н)(mm|cm|m|м)$/i,
  /^(lb[fs]?|kip[fs]?|k)(ft|in)$/i,
  /^(ft|in)(lb[fs]?|kip[fs]?|k)$/i,
];
const METRIC = /^(?:[cdkmu]?m|[lL]|cc)$/;
const US = /^(?:in|ft|yd|mi|mil|lbf|lbm)$/;

export const isUS = ([, powers]: Expansion): boolean =>
  Object.keys(powers).some((name) => US.test(name));

function tidy(text: string): string {
  return text
    .replace(/⁻/g, '-')
    .normalize('NFKC')
    .replace(/\bsq(?:uare)?\.? ?([a-z]+)/gi, '$12')
    .replace(
      /\bcu(?:bic)?\.? ?([cm]?m|met(?:re|er)s?|ft|f(?:oo|ee)t|in(?:ch(?:es)?)?|yd|yards?)\b/gi,
      '$13',
    )
    .replace(/\b(?:lin(?:ea[rl])?|running)[. ]+/gi, '')
    .replace(/\b(pound|lb|kip|kilogram|kg|tonne)s?[-_ ](?:force|f)\b/gi, '$1')
    .replace(/\bmetric[- ]ton(?:ne)?s?\b/gi, 'tonne')
    .replace(/\b(?:short|US)[- ]tons?\b/gi, 'shortton')
    .replace(/\blong[- ]tons?\b/gi, 'longton')
    .replace(/\bper\b/gi, '/')
    .replace(/\*\*|\^/g, '')
    .replace(/['"#]/g, ' $& ')
    .replace(/[*·⋅∙×•.()]|-(?!\d)/g, ' ')
    .replace(/ +(?=-?\d)/g, '');
}

type Word = [name: string, power: number];

function wordsOf(text: string): Word[] | undefined {
  const words: Word[] = [];
  for (const [side, part] of tidy(text).split('/').entries()) {
    for (const word of part.trim().split(/ +/)) {
      const [, name, typedPower = '1'] = word.match(/^(\p{L}+|['"#])(-?\d)?$/u) ?? [];
      if (!name) return undefined;
      const power = (side > 0 ? -1 : 1) * Number(typedPower);
      const whole = ANY_CASE.has(name.toLowerCase()) || isUnitName(name);
      const parts = whole ? undefined : MOMENTS.map((form) => name.match(form)).find(Boolean);
      words.push(...(parts?.slice(1) ?? [name]).map((one): Word => [one, power]));
    }
  }
  return words;
}

const lookUp = (name: string): Expansion =>
  AS_TYPED.get(name) ?? ANY_CASE.get(name.toLowerCase()) ?? [1, { [name]: 1 }];

/** Some names take their meaning from the units beside them, and some leave a question. */
function meaningOf(name: string, beside: Expansion[]): Expansion | string {
  const metric = beside.some(([, powers]) => Object.keys(powers).some((one) => METRIC.test(one)));
  const us = beside.some(isUS);
  if (/^tons?$/i.test(name)) {
    if (metric !== us) return metric ? TONNE : [2000, { lbm: 1 }];
    return `${quote(name)} could be 1000 kg or 2000 lb; write "t" or "short ton"`;
  }
  if (/^tonf$/i.test(name))
    return us ? '"tonf" beside US units is unclear; write "short ton" or "long ton"' : TONNE_FORCE;
  if (/^k$/i.test(name) && metric) return `${quote(name)} could be kN or kip; write which`;
  return name === 'mn' ? '"mn" could be mN (milli) or MN (mega); write which' : lookUp(name);
}

/** A question if the unit could be two things; undefined if the text is not even shaped like one. */
export function expand(text: string): Expansion | { question: string } | undefined {
  const words = wordsOf(text);
  if (!words) return undefined;
  const all = words.map(([name]) => lookUp(name));
  let factor = 1;
  const powers = new Map<string, number>();
  for (const [name, power] of words) {
    const meaning = meaningOf(name, all);
    if (typeof meaning === 'string') return { question: meaning };
    factor *= meaning[0] ** power;
    for (const [unit, own] of Object.entries(meaning[1]))
      powers.set(unit, (powers.get(unit) ?? 0) + own * power);
  }
  return [factor, Object.fromEntries(powers)];
}
