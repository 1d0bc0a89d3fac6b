// A limit on movement: a length, a share such as L/300, or the lesser of several.
import { DIMENSIONS, samePowers } from './dimensions.js';
import { evaluate, parseExpression, type Expression } from './expression.js';
import { plainText, readNumber } from './number.js';
import { LONGEST_TEXT, readQuantity } from './quantity.js';
import { quote } from './quote.js';
import { thousandsWarnings } from './warnings.js';

/** The limit is plain data: a number, in metres, when it does not depend on the beam. */
export type LimitReading = { limit: Expression; warnings: string[] } | { problem: string };

const CURE = 'Give a length such as "15 mm", a share such as "L/300", or "min(L/360, 20 mm)".';

/** A whole value: the text, or one of those in min( ). */
const whole = (pattern: string): RegExp =>
  new RegExp(
    String.raw`(?<=^|[({[;] ?|, |\D,)${pattern}(?= ?(?:$|[,;}\]]|\)(?! ?[x×*]? ?(?:L|span))))`,
    'gi',
  );
/** 1/16, 1/32 and 1/64 are likelier to be inches that lack their unit. */
const RATIO = whole(String.raw`1 ?(?:/|:| in ) ?(?!(?:\d|16|32|64)\b(?![. ]\d))(\d[\d. ]*?)`);
const PERCENT = /(\d) ?%(?: ?(?:of |[x×*] ?)?(?:the )?(L|span|length)\b)?/gi;

/** Words and ratios, rewritten as arithmetic. */
function asExpression(plain: string): string {
  return plain
    .replace(/^(?:≤|<=?) ?/, '')
    .replace(/^(?:the )?(?:lesser|smaller|least) of (.+?),? (?:and|or) (.+)$/i, 'min($1; $2)')
    .replace(
      /^(.+?) or (.+?),? \(?whichever is (?:the )?(?:less(?:er)?|smaller)\)?$/i,
      'min($1; $2)',
    )
    .replace(/^([^(]+?),? ?(?:≤|<=?|\bmax\.? |\bat most ) ?(.+)$/i, 'min($1; $2)')
    .replace(RATIO, 'L/$1')
    .replace(PERCENT, (_, digit, name = 'L') => `${digit}×${name}/100`)
    .replace(/(L|span) ?:/gi, '$1/');
}

/** "L/" and one number, which may be a fraction: "L/300/2" is L/150. */
function readShare(plain: string): LimitReading | undefined {
  const [, name, divisor] = plain.match(/^(L|span) ?\/ ?(.*)$/i) ?? [];
  const reading = name && readNumber(divisor);
  if (!reading || 'problem' in reading) return undefined;
  if (!(reading.value > 0))
    return { problem: `${quote(plain)} is not a share of the length. Write it like "L/300".` };
  return {
    limit: { operator: '/', left: name.length === 1 ? 'L' : 'span', right: reading.value },
    warnings: divisor.includes('/')
      ? [`${quote(plain)} is read as ${name}/${reading.value}. To divide twice, use brackets.`]
      : thousandsWarnings(divisor),
  };
}

export function readLimit(text: string): LimitReading {
  const length = readQuantity(text, 'length');
  if ('value' in length) return { limit: length.value, warnings: length.warnings };
  if (text.length > LONGEST_TEXT) return length;
  const plain = asExpression(plainText(text));
  const share = readShare(plain);
  if (share) return share;
  const parsed = parseExpression(plain, { dimension: 'length', variables: true });
  if ('powers' in parsed && samePowers(parsed.powers, DIMENSIONS.length.powers)) {
    const fixed = evaluate(parsed.expression);
    return { limit: Number.isNaN(fixed) ? parsed.expression : fixed, warnings: parsed.warnings };
  }
  if (!/(?<![a-z])(?:L|span|min|max)\b/i.test(plain))
    return { problem: length.problem.replace(/Give a length.*/, CURE) };
  const reason = 'problem' in parsed ? `cannot be read. ${parsed.problem}` : 'is not a length';
  return { problem: `${quote(text)} ${reason}. ${CURE}` };
}
