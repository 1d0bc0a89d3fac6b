// A scenario file that is not Unicode. It names no code page, so it is read only where it looks Western.
import { quote } from '../units/quote.js';
import { ScenarioError, type Fault } from './error.js';

/** The signs that stand next to each other or to an accented letter, as in "m²×", "„Maß“" and "Ø½". */
const SIGN = '[\u00a0²³×°·–—€£µ½¼¾±…“”„‘’«»]';
const LETTER = '[À-ÖØ-öø-ÿŠšŒœŽžŸ]';
/** A run of characters beyond ASCII, as Western text has them. */
const WESTERN_RUN = new RegExp(`^(?:[¡¿]?${SIGN}*${LETTER}{0,3}${SIGN}*|[¢¥§¨©ª®´¹º÷‰•™])$`);
/** A word of accented letters alone, but for "à", "Ø" and the like; or a sign that stands for a letter. */
const FOREIGN_WORD = new RegExp(
  `(?<!\\p{L})(?![àáåéèíóöø](?!\\p{L})|Ø|[ÀÁÅÉÈÍÓÖ] )${LETTER}+(?!\\p{L})|[a-z][¡¿¹][a-z]`,
  'u',
);
const RUN = /\P{ASCII}+/gu;
const CURE = 'Save the file as UTF-8.';

/** Streaming avoids the shortcut in Node that reads this code page as Latin-1. */
export const fromWindows1252 = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252').decode(bytes, { stream: true });

/**
 * UTF-8 with stray bytes of Windows-1252, or Windows-1252 throughout. Any other code page is refused where
 * that shows. It may not show, so `warn` is told of the first letter that was read on trust.
 */
export function legacyText(bytes: Uint8Array, warn?: (warning: Fault) => void): string {
  const text = fromWindows1252(bytes);
  const utf8 = new TextDecoder();
  const runs = [...text.matchAll(RUN)].map(({ 0: western, index }) => {
    const unicode = utf8.decode(bytes.subarray(index, index + western.length));
    return { western, index, unicode: unicode.includes('\ufffd') ? undefined : unicode };
  });
  // Some Western runs, such as "ß“", are valid UTF-8 by chance.
  const mostlyUtf8 = runs.some(
    ({ western, unicode }) =>
      unicode !== undefined && (/^[ÂÃâ]/.test(western) || !WESTERN_RUN.test(western)),
  );
  const strays = runs.filter(({ unicode }) => !mostlyUtf8 || unicode === undefined);
  const around = ({ western, index }: (typeof runs)[number]): string =>
    text.slice(Math.max(0, index - 1), index + western.length + 1);
  const faultAt = (run: (typeof runs)[number], message: (words: string) => string): Fault => {
    const lines = text.slice(0, run.index).split(/\r\n?|\n/);
    const before = lines.at(-1)!.slice(-15).replace(/.*"/, '');
    const after = text.slice(run.index, run.index + 20).split(/["\r\n]/)[0];
    return { field: '', line: lines.length, message: message(quote(before + after)) };
  };

  const foreign = strays.find(
    (run) => !WESTERN_RUN.test(run.western) || FOREIGN_WORD.test(around(run)),
  );
  if (foreign)
    throw new ScenarioError([
      faultAt(
        foreign,
        (words) =>
          `The encoding is not UTF-8, and in Windows-1252 this reads ${words}. It may be CP949, Shift JIS, GBK or Windows-1251, which cannot be told apart for certain. ${CURE}`,
      ),
    ]);
  const doubtful = strays.find((run) =>
    /\p{L}/u.test(text.slice(run.index, run.index + run.western.length + 1)),
  );
  if (doubtful)
    warn?.(
      faultAt(
        doubtful,
        (words) =>
          `The encoding is not UTF-8, so this is read as Windows-1252: ${words}. Is that wrong? ${CURE}`,
      ),
    );
  let next = 0;
  return mostlyUtf8 ? text.replace(RUN, (western) => runs[next++].unicode ?? western) : text;
}
