// Looking a name up, and what to say of one that is not known.
import { distance } from 'fastest-levenshtein';
import { quote, type Findings, type Path } from './error.js';

const MOST_LISTED = 20;
/** In a shorter word one other letter makes another name: C24 and D24, IPE and UPE. */
const SHORTEST_WORD = 4;

const wordsOf = (name: string): string[] =>
  name
    .slice(0, 60)
    .normalize('NFKC')
    .toLowerCase()
    .match(/\p{L}+|\p{N}+/gu) ?? [];

/** One letter wrong, missing or added; two neighbours swapped; or a letter doubled. A number has no slips. */
function isSlip(typed: string, word: string): boolean {
  if (/\p{N}/u.test(typed + word)) return false;
  const swaps = (i: number): string => word.slice(0, i) + word[i + 1] + word[i] + word.slice(i + 2);
  const doubles = (i: number): string => word.slice(0, i + 1) + word.slice(i);
  return (
    (word.length >= SHORTEST_WORD && distance(typed, word) === 1) ||
    word.split('').some((_, i) => typed === swaps(i) || typed === doubles(i))
  );
}

/** The one known name that differs from `typed` by a slip of the keyboard, or only in its spaces and signs. */
export function meantBy(typed: string, known: readonly string[]): string | undefined {
  const words = wordsOf(typed);
  const joined = (list: string[]): string => list.join(' ').replace(/(?<=\p{L}) (?=\p{L})/gu, '');
  const likely = known.filter((name) => {
    const own = wordsOf(name);
    if (joined(own) === joined(words)) return own.length > 0;
    const [i, ...others] = own.flatMap((word, k) => (word === words[k] ? [] : k));
    return own.length === words.length && others.length === 0 && isSlip(words[i], own[i]);
  });
  return likely.length === 1 ? likely[0] : undefined;
}

/** A sentence with the name that was likely meant, or else with those that are known. */
export function hintFor(typed: string, known: readonly string[]): string {
  const meant = meantBy(typed, known);
  if (meant !== undefined) return `Did you mean ${quote(meant)}?`;
  // A name that could not be read is NaN.
  const names = known.filter((name) => name !== 'NaN');
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
  return `Known here: ${names.slice(0, MOST_LISTED).map(quote).join(', ') || 'none'}${more}.`;
}

/** Looks names up exactly, or else in any letter case if that leaves no doubt. −1 when there is none. */
export function nameFinder(known: readonly string[]): (typed: string) => number {
  const fold = (name: string): string => name.trim().normalize('NFKC').toLowerCase();
  const exact = new Map(known.map((name, i) => [name, i]));
  const loose = new Map<string, number>();
  known.forEach((name, i) => loose.set(fold(name), loose.has(fold(name)) ? -1 : i));
  return (typed) => exact.get(typed) ?? loose.get(fold(typed)) ?? -1;
}

/** The index of a name; −1, with a fault at `path`, if there is no such name. */
export type Lookup = (name: string, path: Path) => number;

export function lookupIn(
  known: readonly string[],
  noun: 'material' | 'variable',
  findings: Findings,
): Lookup {
  const find = nameFinder(known);
  return (name, path) => {
    const typed = String(name);
    const index = find(typed);
    if (index < 0)
      findings.fault(
        path,
        `There is no ${noun} called ${quote(typed)}. ${hintFor(typed, known)} A new one goes under "${noun}s".`,
      );
    return index;
  };
}
