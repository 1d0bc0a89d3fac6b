// The files of a zip archive, each unpacked only when asked for. The sizes that an archive states can
// lie, so the limit is also on the bytes that come out.
import { Inflate } from 'fflate';
import { refuse } from '../../scenario/error.js';
import { encodingOf } from './xml.js';

/** Deflate expands about a thousandfold at most, so one chunk cannot go far past the limit. */
const CHUNK = 8192;
const IN_ZIP64 = 0xffffffff;

/** The text of a file by its path, in any letter case. Throws a plain error if the archive is damaged. */
export function openZip(bytes: Uint8Array, mostMB = 100): (path: string) => string | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (u32(end) !== 0x06054b50) end--;
  const entries = new Map<
    string,
    { stored: boolean; stated: number; size: number; offset: number }
  >();
  let at = u32(end + 16) === IN_ZIP64 ? u32(u32(end - 12) + 48) : u32(end + 16);
  for (; u32(at) === 0x02014b50; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    let extra = at + 46 + u16(at + 28);
    const path = new TextDecoder().decode(bytes.subarray(at + 46, extra));
    const fields = [u32(at + 24), u32(at + 20), u32(at + 42)];
    if (fields.includes(IN_ZIP64)) while (u16(extra) !== 1) extra += 4 + u16(extra + 2);
    const [stated, size, offset] = fields.map((field) =>
      field === IN_ZIP64 ? u32((extra += 8) - 4) : field,
    );
    entries.set(path.replaceAll('\\', '/').toLowerCase(), {
      stored: u16(at + 10) === 0,
      stated,
      size,
      offset,
    });
  }

  function checkSize(size: number): void {
    if (size > mostMB * 2 ** 20)
      refuse(
        '',
        `Unpacked, the workbook is larger than the limit of ${mostMB} MB. Save the sheet of results alone, or as CSV.`,
      );
  }
  let total = 0;
  return (path) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return undefined;
    checkSize(total + entry.stated);
    const start = entry.offset + 30 + u16(entry.offset + 26) + u16(entry.offset + 28);
    const packed = bytes.subarray(start, start + entry.size);
    let decoder: TextDecoder | undefined;
    let text = '';
    const take = (chunk: Uint8Array): void => {
      total += chunk.length;
      checkSize(total);
      if (chunk.length > 0) decoder ??= new TextDecoder(encodingOf(chunk));
      text += decoder?.decode(chunk, { stream: true }) ?? '';
    };
    const inflate = new Inflate(take);
    if (entry.stored) take(packed);
    else
      for (let i = 0; i < packed.length; i += CHUNK)
        inflate.push(packed.subarray(i, i + CHUNK), i + CHUNK >= packed.length);
    return text;
  };
}
