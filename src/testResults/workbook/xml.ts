// @ts-expect-error -- saxen has no type declarations.
import { Parser } from 'saxen';

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefixes. */
export interface Visitor {
  open?(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

type Decode = (text: string) => string;

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Only the standard entities are expanded, so a document cannot grow as it is read. Throws if it is malformed. */
export function visitXml(xml: string | undefined, { open, text, close }: Visitor): void {
  if (!xml) return;
  const parser = new Parser();
  parser.on('openTag', (name: string, raw: () => Record<string, string>, decode: Decode) =>
    open?.(local(name), () => {
      const attributes: Attributes = {};
      for (const [key, value] of Object.entries(raw())) attributes[local(key)] = decode(value);
      return attributes;
    }),
  );
  parser.on('text', (value: string, decode: Decode) => text?.(decode(value)));
  parser.on('cdata', (value: string) => text?.(value));
  parser.on('closeTag', (name: string) => close?.(local(name)));
  parser.parse(xml);
}

/** The attributes of each element of one name. */
export function elements(xml: string | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  visitXml(xml, { open: (name, attributes) => void (name === wanted && found.push(attributes())) });
  return found;
}

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** XML is in UTF-8, unless its first bytes or its declaration say otherwise. */
export function encodingOf(start: Uint8Array): string {
  if (start[0] === 0xff || start[1] === 0) return 'utf-16le';
  if (start[0] === 0xfe || start[0] === 0) return 'utf-16be';
  const declaration = String.fromCharCode(...start.subarray(0, 100));
  return declaration.match(/^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i)?.[1] ?? 'utf-8';
}
