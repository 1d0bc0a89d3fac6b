// Looking a name up, and what to say of one that is not known.
import { meantBy } from '../catalogue/spelling.js';
import { quote } from '../units/quote.js';
import type { Findings, Path } from './error.js';

const MOST_LISTED = 20;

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
        `There is no ${noun} called ${quote(typed)}. ${hintFor(typed, known)} A new one goes under "${noun}s"${noun === 'material' ? ', unless it is a grade such as "C24"' : ''}.`,
      );
    return index;
  };
}
