// A link's fragment is "#s=" and the scenario's JSON, compressed by zlib and written in base64url.
// The app may add settings of its own after an "&".
import { Unzlib, zlibSync } from 'fflate';
import { refuse, ScenarioError } from './error.js';
import { LIMITS, tooLarge } from './limits.js';
import type { ScenarioV3 } from './format.js';

const PREFIX = '#s=';
/** Inflating this much at a time keeps a hostile link from filling the memory. */
const CHUNK = 1024;

export function isLink(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

export function toFragment(scenario: ScenarioV3): string {
  const bytes = zlibSync(new TextEncoder().encode(JSON.stringify(scenario)), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Adler-32, with which zlib ends. fflate does not check it, and one wrong letter could change a number. */
function checksum(bytes: Uint8Array): number {
  let [a, b] = [1, 0];
  for (const byte of bytes) {
    a = (a + byte) % 65521;
    b = (b + a) % 65521;
  }
  return b * 65536 + a;
}

function inflate(packed: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(LIMITS.scenarioBytes);
  let size = 0;
  const stream = new Unzlib((chunk) => {
    if (size + chunk.length > bytes.length)
      refuse('', tooLarge('The scenario in this link', LIMITS.scenarioBytes));
    bytes.set(chunk, size);
    size += chunk.length;
  });
  for (let i = 0; i < packed.length; i += CHUNK)
    stream.push(packed.subarray(i, i + CHUNK), i + CHUNK >= packed.length);
  const whole = bytes.slice(0, size);
  if (new DataView(packed.buffer).getUint32(packed.length - 4) !== checksum(whole))
    throw new Error('Wrong checksum');
  return whole;
}

/** The bytes of the scenario file that a link holds. */
export function fromFragment(fragment: string): Uint8Array {
  if (fragment.length > 2 * LIMITS.scenarioBytes)
    refuse('', tooLarge('This link', LIMITS.scenarioBytes));
  try {
    const text = atob(
      fragment.slice(PREFIX.length).split('&', 1)[0].replaceAll('-', '+').replaceAll('_', '/'),
    );
    return inflate(Uint8Array.from(text, (letter) => letter.charCodeAt(0)));
  } catch (error) {
    if (error instanceof ScenarioError) throw error;
    return refuse(
      '',
      'This link is damaged or cut short. Ask for the whole link, or for the saved file.',
    );
  }
}
