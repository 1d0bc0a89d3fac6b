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

/** The attributes of each element of one name, in the whole document or `within` an element. */
export function elements(xml: string | undefined, wanted: string, within?: string): Attributes[] {
  const found: Attributes[] = [];
  let inside = within === undefined;
  visitXml(xml, {
    open(name, attributes) {
      if (name === within) inside = true;
      else if (inside && name === wanted) found.push(attributes());
    },
    close: (name) => void (inside &&= name !== within),
  });
  return found;
}
