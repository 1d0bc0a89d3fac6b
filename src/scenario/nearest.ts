import { closest } from 'fastest-levenshtein';
import { quote, type Findings, type Path } from './error.js';

/** The known name that `typed` most resembles, whatever its letter case. */
export function nearest(typed: string, known: readonly string[]): string {
  const lower = known.map((name) => name.slice(0, 60).toLowerCase());
  return known[lower.indexOf(closest(typed.slice(0, 60).toLowerCase(), lower))];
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
    // A name that could not be read is NaN.
    const typed = String(name);
    const index = find(typed);
    if (index < 0) {
      const hint =
        known.length > 0 ? `Did you mean ${quote(nearest(typed, known))}? If not, add` : 'Add';
      findings.fault(
        path,
        `There is no ${noun} called ${quote(typed)}. ${hint} it under "${noun}s".`,
      );
    }
    return index;
  };
}
