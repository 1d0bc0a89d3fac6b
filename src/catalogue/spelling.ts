// Which known name a mistyped one was meant to be.
import { distance } from 'fastest-levenshtein';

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
