// Sums and products of quantities, such as "(1.2 + 0.5) kN/m² × 0.6 m" and "min(L/360, 20 mm)".
//
//   sum     = product {(+ | -) product}
//   product = factor {(× | /) factor}
//   factor  = [-] (feet and inches | variable | min or max (sum, …) | (number | (sum)) [unit])
import {
  combine,
  DIMENSIONS,
  PURE_NUMBER,
  samePowers,
  weighs,
  type Dimension,
  type Powers,
} from './dimensions.js';
import { leadingFeetAndInches } from './feetAndInches.js';
import { GRAVITY } from './gravity.js';
import { EXPONENT, LEADING_NUMBER, numberOf, type NumberStyle } from './number.js';
import { quote } from './quote.js';
import { readAnyUnit } from './units.js';
import { quantityWarnings, thousandsWarnings } from './warnings.js';

export type Variable = 'L' | 'span';

/** Plain data, with every number in SI. */
export type Expression =
  number | Variable | { operator: keyof typeof OPERATORS; left: Expression; right: Expression };

const OPERATORS = {
  '+': (a: number, b: number): number => a + b,
  '-': (a: number, b: number): number => a - b,
  '×': (a: number, b: number): number => a * b,
  '/': (a: number, b: number): number => a / b,
  min: Math.min,
  max: Math.max,
};

export function evaluate(expression: Expression, lengths?: Record<Variable, number>): number {
  if (typeof expression === 'number') return expression;
  if (typeof expression === 'string') return lengths?.[expression] ?? NaN;
  const { operator, left, right } = expression;
  return OPERATORS[operator](evaluate(left, lengths), evaluate(right, lengths));
}

interface Term {
  expression: Expression;
  powers: Powers;
}

export interface ParsedExpression extends Term {
  /** The units in it, as typed. */
  units: string[];
  warnings: string[];
}

interface Options {
  /** What the whole should be. */
  dimension: Dimension;
  /** Whether L and span may appear. */
  variables?: boolean;
  style?: NumberStyle;
}

interface Parser extends Options {
  rest: string;
  units: string[];
  warnings: string[];
}

class Unreadable extends Error {}

function fail(problem: string): never {
  throw new Unreadable(problem);
}

function take(parser: Parser, pattern: RegExp): string | undefined {
  const taken = parser.rest.match(pattern)?.[0];
  if (taken) parser.rest = parser.rest.slice(taken.length).trimStart();
  return taken;
}

const VARIABLE = /^(?:span|length|[Lℓ])(?!\p{L})/iu;
const WORD = String.raw`(?!(?:span|length|L)(?!\p{L}))(?:\p{L}+\.?|['"#])(?:\^-?\d|⁻?[¹²³⁴]|\d(?![\d.]))?`;
const UNIT = new RegExp(`^${WORD}(?: ?[-×/]? ?${WORD})*`, 'iu');

const join = (
  operator: keyof typeof OPERATORS,
  left: Expression,
  right: Expression,
): Expression => ({
  operator,
  left,
  right,
});

function multiply(a: Term, operator: '×' | '/', b: Term): Term {
  return {
    expression: join(operator, a.expression, b.expression),
    powers: combine(a.powers, b.powers, operator === '×' ? 1 : -1),
  };
}

/** Of two like quantities. A mass beside a force counts as its weight. */
function pair(a: Term, operator: keyof typeof OPERATORS, b: Term): Term {
  const like = (term: Term, other: Term): Term =>
    weighs(term.powers, other.powers)
      ? { expression: join('×', term.expression, GRAVITY), powers: other.powers }
      : term;
  const [left, right] = [like(a, b), like(b, a)];
  if (!samePowers(left.powers, right.powers))
    fail('Its terms are not of one kind: each needs its own unit');
  return { expression: join(operator, left.expression, right.expression), powers: left.powers };
}

/** The unit that comes next, if one does. */
function unit(parser: Parser): (Term & { text: string; us: boolean }) | undefined {
  const text = take(parser, UNIT);
  if (!text) return undefined;
  const read = readAnyUnit(text);
  if ('problem' in read) fail(read.problem);
  parser.units.push(text);
  return { expression: read.factor, powers: read.powers, text, us: read.us };
}

function quantity(parser: Parser, divisor: boolean): Term {
  // In "6 m/2/3" the divisor is 2, not two thirds; and a comma with no digit after it ends a number.
  const digits = parser.rest.split(divisor ? /\/|,(?!\d)/ : /,(?!\d)/)[0];
  const match = digits.match(LEADING_NUMBER);
  if (!match) fail(parser.rest ? `${quote(parser.rest)} is not a number` : 'It ends too soon');
  parser.rest = parser.rest.slice(match[0].length).trimStart();
  const own = unit(parser);
  const reading = numberOf(match, {
    decimal: parser.style?.decimal ?? (own?.us ? '.' : undefined),
  });
  if ('problem' in reading) fail(reading.problem);
  if (own) parser.warnings.push(...quantityWarnings(match[0], own.text, parser.dimension));
  else if (divisor && parser.variables) parser.warnings.push(...thousandsWarnings(match[0]));
  const number = { expression: reading.value, powers: PURE_NUMBER };
  return own ? multiply(number, '×', own) : number;
}

function bracket(parser: Parser, extreme?: 'min' | 'max'): Term {
  let term = sum(parser);
  if (extreme && !/^[,;]/.test(parser.rest)) fail(`Part the values of ${extreme}( ) with ";"`);
  if (extreme) while (take(parser, /^[,;]/)) term = pair(term, extreme, sum(parser));
  if (!take(parser, /^\)/)) fail('A bracket is not closed');
  const shared = unit(parser);
  return shared ? multiply(term, '×', shared) : term;
}

function factor(parser: Parser, divisor = false): Term {
  if (take(parser, /^-/))
    return multiply({ expression: -1, powers: PURE_NUMBER }, '×', factor(parser, divisor));
  const { powers } = DIMENSIONS.length;
  const feet = leadingFeetAndInches(parser.rest);
  if (feet) {
    parser.rest = parser.rest.slice(feet.text.length).trimStart();
    parser.units.push('ft');
    parser.warnings.push(...feet.warnings);
    return { expression: feet.value, powers };
  }
  const variable = parser.variables && take(parser, VARIABLE);
  if (variable) return { expression: /^s/i.test(variable) ? 'span' : 'L', powers };
  const opening = take(parser, /^(?:m(?:in|ax)(?:imum)?\.? ?)?\(/i)?.toLowerCase();
  if (opening === '(') return bracket(parser);
  if (opening) return bracket(parser, opening.startsWith('min') ? 'min' : 'max');
  return quantity(parser, divisor);
}

function product(parser: Parser): Term {
  let term = factor(parser);
  for (;;) {
    // "2L" needs no sign.
    const implied = parser.variables && VARIABLE.test(parser.rest);
    const sign = implied ? '×' : take(parser, /^[×/]/);
    if (!sign) return term;
    term = multiply(term, sign === '/' ? '/' : '×', factor(parser, sign === '/'));
  }
}

function sum(parser: Parser): Term {
  let term = product(parser);
  for (let sign = take(parser, /^[-+]/); sign; sign = take(parser, /^[-+]/)) {
    const next = product(parser);
    const [from, to] = [evaluate(term.expression), evaluate(next.expression)];
    if (sign === '-' && from > 0 && to > from)
      parser.warnings.push('The dash is read as a minus. If it marks a range, give one value.');
    term = pair(term, sign === '-' ? '-' : '+', next);
  }
  return term;
}

const BARE_POWER = new RegExp(String.raw`(?<![\d.,]|\d ?[×(] ?)10${EXPONENT}`, 'g');

/** One sign for each operation. A spacing, as in "40 psf @ 16 in o.c.", is a factor. */
function withPlainSigns(plain: string): string {
  const text = plain
    .replace(/ ?\b(?:o\.?c\.?|c\/c|on cent(?:re|er)s?|cent(?:re|er)s)$/i, '')
    .replaceAll('**', '^')
    .replace(/[*·⋅∙•✕@]|(?<!ma)x(?= ?[-\d.(]| ?(?:L|span)\b)/gi, '×')
    .replaceAll('÷', '/')
    .replace(/[[{]/g, '(')
    .replace(/[\]}]/g, ')')
    .replace(BARE_POWER, '1×$&');
  // With nothing else to part them, the commas of "min(L/360,20 mm)" are not decimal marks.
  return /m(?:in|ax)[^(]*\(/i.test(text) && !/;|, /.test(text) ? text.replaceAll(',', '; ') : text;
}

/** Whether plain text has an operation in it. */
export function isExpression(plain: string): boolean {
  return /[-+×/] ?[-\d.(]|^[^\d]*\(/.test(withPlainSigns(plain));
}

export function parseExpression(
  plain: string,
  options: Options,
): ParsedExpression | { problem: string } {
  const text = withPlainSigns(plain);
  const parser: Parser = { ...options, rest: text, units: [], warnings: [] };
  // Pasting flattens a superscript.
  const [flat, exponent] = text.match(/(?<=\d ?× ?)10([2-9])(?![\d.,])/) ?? [];
  if (flat)
    parser.warnings.push(`${flat} is read as it stands. For a power, write 10^${exponent}.`);
  try {
    const term = sum(parser);
    if (parser.rest) fail(`${quote(parser.rest)} is not understood`);
    return { ...term, units: parser.units, warnings: parser.warnings };
  } catch (error) {
    if (error instanceof Unreadable) return { problem: error.message };
    throw error;
  }
}
