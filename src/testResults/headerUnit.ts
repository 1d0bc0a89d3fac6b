// The unit that a header gives, with its scale: "E_MPa", "E (×10⁴ MPa)", "MOE, million psi".
import { isModulusUnit, latinText } from './cells.js';

export interface HeaderUnit {
  unit?: string;
  /** What the numbers are multiplied by, to be in that unit. */
  scale: number;
  /** The part of the header that bears on the unit and was not understood. */
  unclear?: string;
}

const word = (names: string): RegExp =>
  new RegExp(`(?<![a-zа-я])(?:${names})(?![a-zа-я])\\.?(?: (?:of|de|di)\\b)?`, 'i');
const SCALE_WORDS: [RegExp, number][] = [
  [word('billions?|milliard\\w*|mrd|млрд'), 1e9],
  [word('mill?i[oó]n\\w*|mill[oó]n\\w*|milh[õã]\\w+|miljo\\w+|mio|mln|млн'), 1e6],
  [/百[万萬]/, 1e6],
  [word('ten thousands?'), 1e4],
  [/[万萬]/, 1e4],
  [/千/, 1e3],
  [
    word(
      "thousands?|tausend|tsd|milliers?|miles|migliaia|milhares|duizend|tusen|tys|тыс[а-я]*|(?<!\\d)'000s?",
    ),
    1e3,
  ],
  [word('hundreds?'), 100],
];
const POWER =
  /(?:(?<![a-z])[x×*·⋅х] ?|[×*·⋅] ?|x(?=10))?(?<![\d.,])(?:(?:1 ?[x×] ?)?10 ?(?:\^|\*\*) ?[({]?([-+]?\d+)[)}]?|1(?:\.0)?e([-+]?\d+)|1((?:[, ]?000)+)s?(?![\d.,]))|(?<![a-z])[x×*] ?1(0{1,2}|0{4,5})(?![\d^])/i;
/** What may share a unit's brackets without changing it. */
const HARMLESS =
  /\b(in|en|em|i|w|units?|static|dynamic|secant|tangent|chord|mean|average|avg|measured|e|moe)\b|(?<![а-я])в(?![а-я])|单位|単位|[\s,;:=]/gi;
const OTHER_UNIT =
  /^(%|[mcµμ]?m|in|k?N|k?g|lbf?|k?J|eV|m?V|s|Hz|°?C|k?N ?\/ ?m?m|lbf?\/in|kg\/m\^?3|m\/s|k?N[ ·*]?m?m\^?2)$/;

const bracketsOf = (text: string): string[] =>
  [...text.matchAll(/[([{]((?:[^()[\]{}]|\([^()]*\))+)[)\]}]/g)].map((match) => match[1].trim());

/** The longest run of words that is a unit, with the text before and after it. */
function findUnit(text: string): { unit: string; before: string; after: string } | undefined {
  const words = [...text.matchAll(/[a-z][a-z\d^]*(?:-\d)?/gi)].slice(-12);
  for (let length = 4; length > 0; length--) {
    for (let i = words.length - length; i >= 0; i--) {
      const [from, last] = [words[i].index, words[i + length - 1]];
      const to = last.index + last[0].length;
      const unit = text.slice(from, to);
      if (!/[()[\],]/.test(unit) && isModulusUnit(unit))
        return { unit, before: text.slice(0, from), after: text.slice(to) };
    }
  }
  return undefined;
}

/** Takes the scale out of the text. */
function findScale(text: string): { scale: number; rest: string; clear: boolean } {
  const power = text.match(POWER);
  // A round number may be a condition of the test, as in "E at 1000 h".
  if (
    power &&
    !/^ ?(h|hz|cycles|days?|°|k\b|c\b)/i.test(text.slice(power.index! + power[0].length))
  ) {
    const [before, after] = [
      text.slice(0, power.index),
      text.slice(power.index! + power[0].length),
    ];
    const exponent = Number(
      power[1] ?? power[2] ?? (power[3] ?? power[4]).replace(/\D/g, '').length,
    );
    // "E·10⁻⁴, MPa" says what was done to E. Beside the unit, a negative power or a division is read both ways.
    const ofQuantity = !/[([,]/.test(before) && !findUnit(before) && /^ ?[,([]/.test(after);
    const clear = (exponent > 0 || ofQuantity) && !(findUnit(before) && /\/ ?$/.test(before));
    return { scale: 10 ** Math.abs(exponent), rest: `${before} ${after}`, clear };
  }
  const [names, scale = 1] = SCALE_WORDS.find(([pattern]) => pattern.test(text)) ?? [];
  return { scale, rest: names ? text.replace(names, ' ') : text, clear: true };
}

export function headerUnit(header: string): HeaderUnit {
  const text = latinText(header)
    .replaceAll('_', ' ')
    .replace(/^E(?=[GM]Pa$)/, 'E ');
  const { scale, rest, clear } = findScale(text);
  const bracketed = bracketsOf(rest).filter(findUnit);
  const found = findUnit(bracketed[0] ?? rest);
  const leftOver =
    found &&
    (bracketed.length > 0
      ? bracketed.length > 1 || (found.before + found.after).replace(HARMLESS, '') !== ''
      : /(\bin \S+|\b(of|k|M|MM|kilo|mega|giga)|[,/] ?[\p{L}\d]+|\b10\d?) $/u.test(
          found.before.replace(/(static|dynamic|secant|mean) $/i, ''),
        ) || /^ ?[/*^×]/.test(found.after));
  const moreScale =
    findScale(rest).scale !== 1 ||
    /(?<![a-z\d ]) ?[x×*] ?\d|[a-z] [x×*] ?\d|\^ ?-?\d\d/i.test(rest);
  if (!clear || leftOver || moreScale)
    return { scale: 1, unclear: bracketsOf(text).find(findUnit) ?? text };
  return { unit: found?.unit, scale };
}

/** Whether a header gives a unit that no modulus has, as "Stiffness (kN/mm)" does. */
export const hasOtherUnit = (header: string): boolean =>
  !headerUnit(header).unit && bracketsOf(latinText(header)).some((text) => OTHER_UNIT.test(text));

/** The header without a unit, a scale or anything else in brackets. */
export function bareName(header: string): string {
  const { rest } = findScale(
    latinText(header)
      .replaceAll('_', ' ')
      .replace(/[([{].*[)\]}]/, ' '),
  );
  const found = findUnit(rest);
  return (found ? found.before + found.after : rest).replace(/( in)?[\s,/:]*$/, '').trim();
}

/** Whether a cell gives a unit and nothing else. */
export function isUnitCell(cell: string): boolean {
  const { unit, unclear } = headerUnit(cell);
  return (unit ?? unclear) !== undefined && /^(in)?[\s,/:]*$/.test(bareName(cell));
}
