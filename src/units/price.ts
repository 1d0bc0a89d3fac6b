// Prices as people write them: "$45", "12,50 €", "CHF 12.–", "$14/ft".
import type { Dimension } from './dimensions.js';
import { decimalMark, plainText, readNumber } from './number.js';
import { quote } from './quote.js';
import { readUnit } from './units.js';
import { thousandsWarnings } from './warnings.js';

export type PriceReading =
  | {
      value: number;
      /** An ISO 4217 code, or a sign that several currencies share. */
      currency?: string;
      /** The unit that it is a price per, as typed. */
      per?: string;
      warnings: string[];
    }
  | { problem: string };

const NAMES = new Map(
  Object.entries({
    EUR: '€ eur euro euros',
    GBP: '£ gbp pound pounds',
    USD: 'us$ $us usd',
    CAD: 'c$ ca$ cad',
    AUD: 'a$ au$ aud',
    NZD: 'nz$ nzd',
    BRL: 'r$',
    CHF: 'chf fr sfr',
    INR: '₹ rs inr',
    SEK: 'sek',
    NOK: 'nok',
    DKK: 'dkk',
    PLN: 'zł zl pln',
    CZK: 'kč czk',
    RUB: '₽ руб',
    ZAR: 'r',
    CNY: '元 rmb yuan',
    JPY: '円 yen',
    KRW: '₩',
    TRY: '₺ tl',
    $: 'dollar dollars',
    kr: 'kr',
    '¥': '￥',
  }).flatMap(([currency, names]) => names.split(' ').map((name) => [name, currency] as const)),
);
/** The codes that each shared sign can stand for. */
const SHARED: Record<string, RegExp> = {
  $: /D$|\$$|MXN|ARS|CLP|COP|BRL/,
  kr: /SEK|NOK|DKK|ISK/,
  '¥': /JPY|CNY/,
};
/** Where these are used, a point marks decimals and a comma thousands. */
const POINT_DECIMAL = /^(?:\$|USD|CAD|AUD|NZD|GBP|INR|JPY|CNY|KRW|¥)$/;

export function sameCurrency(a: string, b: string): boolean {
  return a === b || Boolean(SHARED[a]?.test(b) || SHARED[b]?.test(a));
}

function currencyOf(mark: string): string | undefined {
  if (/^[A-Z]{3}$/.test(mark) && Intl.supportedValuesOf('currency').includes(mark)) return mark;
  const name = mark.toLowerCase().replace(/\.$| /g, '');
  return NAMES.get(name) ?? (/^[A-Z]{0,3}\p{Sc}$/u.test(mark) ? mark : undefined);
}

const MARK = String.raw`[\p{L}\p{Sc}]+\.?(?: ?\p{Sc})?`;
const PRICE = new RegExp(
  String.raw`^(-?)(${MARK})? ?(-?[.,]?\d(?:[\d.,' ]*\d)?)(?:[.,]-+)? ?(${MARK})??(?:(?: ?/| per )(.+))?$`,
  'u',
);

/** With `per`, the text may name a unit of that dimension, and the value is per its SI unit. */
export function readPrice(text: string, per?: Dimension): PriceReading {
  const plain = plainText(text.slice(0, 100));
  const bare = readNumber(text);
  if ('value' in bare) return { value: bare.value, warnings: thousandsWarnings(plain) };
  const cure = 'Give a price such as 12.5, "$45" or "12,50 €".';
  const [, sign, before, digits, after, unit] = plain.match(PRICE) ?? [];
  const currencies = [before, after].filter(Boolean).map(currencyOf);
  const currency = currencies.at(-1);
  const sound = currencies.every((one) => one && currency && sameCurrency(one, currency));
  if (!digits || !sound) return { problem: `${quote(text)} is not a price. ${cure}` };

  const point = POINT_DECIMAL.test(currency ?? '');
  if (currency && !point && digits.includes('.') && !decimalMark(digits)) {
    const [small, large] = [Number(digits), digits.replace('.', '')];
    return { problem: `${quote(digits)} could be ${small} or ${large}; write whichever you mean.` };
  }
  const number = readNumber(`${sign}${digits}`, { decimal: point ? '.' : undefined });
  if ('problem' in number) return { problem: `${number.problem}.` };
  const warnings = thousandsWarnings(digits);
  if (!unit) return { value: number.value, currency, warnings };
  const size = per && readUnit(unit, per);
  return typeof size === 'object'
    ? { value: number.value / size.factor, currency, per: unit.trim(), warnings }
    : { problem: `This cannot be a price per ${quote(unit.trim())}. ${cure}` };
}

/** The number of a price in either form, or NaN if it cannot be read. */
export function priceOf(price: unknown, per?: Dimension): number {
  if (typeof price !== 'string') return typeof price === 'number' ? price : NaN;
  const reading = readPrice(price, per);
  return 'value' in reading ? reading.value : NaN;
}
