// The kind of a load case, where its name makes that plain.

import { CASE_KINDS, type CaseKind } from './rules.js';

const SYMBOLS: Record<CaseKind, RegExp> = {
  dead: /^(g( ?k)?|d|s?dl|sw)$/,
  live: /^(q( ?k)?|l|ll)$/,
  roofLive: /^(lr|rll)$/,
  snow: /^(s( ?k)?|sl)$/,
  wind: /^(w( ?k)?|wl)$/,
};

const WORDS: Partial<Record<CaseKind, RegExp>> = {
  dead: /\b(dead|permanent|self ?weight|own weight)\b/,
  live: /\b(live|imposed|occupancy)\b/,
  snow: /\bsnow\b/,
  wind: /\bwind\b/,
};

/** Letters that stand for no case: "wind N/S", "snow, W side" and "imposed, category D". */
const LABELS =
  /(?<=\bwind,? +)[nsew]{1,2}([/-][nsew]{1,2})? *$|\b[nsew] side\b|\b(category|cat\.?|zone) +[a-z]\b/gi;

/** "D+L", "DL + wind", "roof terrace imposed" and "quasi-permanent" have none. */
export function kindFromName(name: string): CaseKind | undefined {
  const text = name
    .replace(LABELS, '')
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
    .replace(/loads?\b/g, '')
    .trim();
  if (/\b(no|non|not|semi|quasi|without)\b/.test(text)) return undefined;
  const kinds = CASE_KINDS.filter((kind) => SYMBOLS[kind].test(text) || WORDS[kind]?.test(text));
  // Outside a sum, one letter is only a label, as in "live D" or "wind S".
  const isSum = /[+&,/]|\b(and|plus|with)\b/i.test(name);
  const isOfOther = (word: string): boolean =>
    (isSum || word.length > 1) &&
    CASE_KINDS.some((kind) => kind !== kinds[0] && SYMBOLS[kind].test(word));
  if (kinds.length !== 1 || text.split(' ').some(isOfOther)) return undefined;
  if (kinds[0] !== 'live' || !/\broof/.test(text)) return kinds[0];
  // A roof terrace takes a live load, which acts with snow.
  return /^(roof +(live|imposed)|(live|imposed) +roof)$/.test(text) ? 'roofLive' : undefined;
}
