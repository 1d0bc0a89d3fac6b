import { closest } from 'fastest-levenshtein';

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
