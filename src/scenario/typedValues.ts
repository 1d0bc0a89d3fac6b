// What the schema cannot say of a value typed as text: its warnings, and the currency of a price.
import { sameCurrency } from '../units/price.js';
import { quote } from '../units/quote.js';
import { fieldName, type Findings, type Path } from './error.js';

type Reading =
  { warnings: string[]; price?: { value: number; currency?: string } } | { problem: string };

export interface TypedValue {
  path: Path;
  text: string;
  read(text: string): Reading;
}

const readers = new WeakMap<object, TypedValue['read']>();

/** Marks a schema as that of a typed value, wherever in a scenario it is used. */
export function typedAs<Schema extends object>(schema: Schema, read: TypedValue['read']): Schema {
  readers.set(schema, read);
  return schema;
}

export const readerOf = (schema: object): TypedValue['read'] | undefined => readers.get(schema);

/** Passes on the warnings, refuses a second currency, and returns the number of each price. */
export function reviewTyped(
  values: TypedValue[],
  findings: Findings,
): { path: Path; value: number }[] {
  const firstIn = new Map<string, TypedValue>();
  return values.flatMap((typed) => {
    const { path, text, read } = typed;
    const reading = read(text);
    if ('problem' in reading) return [];
    for (const warning of reading.warnings) findings.warn(path, warning);
    if (!reading.price) return [];
    const { value, currency } = reading.price;
    const other = currency && [...firstIn].find(([seen]) => !sameCurrency(seen, currency))?.[1];
    if (other) {
      findings.fault(
        path,
        `${quote(text)} is in another currency than ${quote(other.text)} (${fieldName(other.path)}). Give every price in one currency.`,
      );
    } else if (currency && !firstIn.has(currency)) firstIn.set(currency, typed);
    return [{ path, value }];
  });
}
