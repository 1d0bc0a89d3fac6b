import { refuse } from './error.js';
import { fromWindows1252 } from './legacyText.js';
import { tooLarge } from './limits.js';

/** UTF-16 shows by its mark, or by a zero in every other byte of plain text. */
function wideEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0)) return 'utf-16be';
  return undefined;
}

function decodeBytes(bytes: Uint8Array, legacy: (bytes: Uint8Array) => string): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // What is not text at all is refused as such, below.
    return (bytes.subarray(0, 16).includes(0) ? fromWindows1252 : legacy)(bytes);
  }
}

/** The text of a file, with plain line ends. `what` names it in a refusal, and `legacy` reads what is not Unicode. */
export function decode(
  input: string | Uint8Array,
  what: string,
  mostBytes: number,
  legacy = fromWindows1252,
): string {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    refuse('', `${what} must be given as text or as bytes.`);
  const large =
    input.length > mostBytes ||
    (typeof input === 'string' &&
      3 * input.length > mostBytes &&
      new TextEncoder().encode(input).length > mostBytes);
  if (large) refuse('', tooLarge(what, mostBytes));
  const raw = typeof input === 'string' ? input : decodeBytes(input, legacy);
  // A fixed-width export pads with a few zeros; a workbook starts with them.
  if (raw.slice(0, 16).includes('\0')) {
    refuse(
      '',
      `${what} is not plain text. Save it as UTF-8: a scenario as JSON, and a spreadsheet as CSV.`,
    );
  }
  const text = raw.replaceAll('\0', '');
  // Old Windows tools end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text)
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, (end) => (end.endsWith('\n') ? '\n' : '\n'.repeat(end.length)));
}
