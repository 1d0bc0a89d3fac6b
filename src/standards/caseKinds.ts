// The kind of a load case, where its name makes that plain.

import { CASE_KINDS, type CaseKind } from './rules.js';

const SYMBOLS: Record<CaseKind, RegExp> = {
  dead: /^(gk?|d|s?dl|sw)$/,
  live: /^(qk?|l|ll)$/,
  roofLive: /^(lr|rll)$/,
  snow: /^(sk?|sl)$/,
  wind: /^(wk?|wl)$/,
};

const WORDS: Partial<Record<CaseKind, RegExp>> = {
  dead: /\b(dead|permanent|self ?weight|own weight)\b/,
  live: /\b(live|imposed|occupancy)\b/,
  snow: /\bsnow\b/,
  wind: /\bwind\b/,
};

/** "Dead + live" and "quasi-permanent" have none. */
export function kindFromName(name: string): CaseKind | undefined {
  const text = name
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
    .replace(/loads?\b/g, '')
    .trim();
  if (/\b(no|non|not|semi|quasi|without)\b/.test(text)) return undefined;
  const kinds = CASE_KINDS.filter(
    (kind) => SYMBOLS[kind].test(text.replaceAll(' ', '')) || WORDS[kind]?.test(text),
  );
  if (kinds.length !== 1) return undefined;
  return kinds[0] === 'live' && /\broof\b/.test(text) ? 'roofLive' : kinds[0];
}
