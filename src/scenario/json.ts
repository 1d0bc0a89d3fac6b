import { printParseErrorCode, visit } from 'jsonc-parser';
import { quote } from '../units/quote.js';
import { ScenarioError, type Fault } from './error.js';
import { LIMITS } from './limits.js';

const SYNTAX: Record<string, string> = {
  InvalidSymbol: 'This is not JSON. Keys and text go in straight double quotes',
  PropertyNameExpected: 'A key in double quotes is missing',
  ValueExpected: 'A value is missing',
  ColonExpected: 'A colon is missing after the key',
  CommaExpected: 'A comma is missing before this',
  CloseBraceExpected: 'A closing } is missing',
  CloseBracketExpected: 'A closing ] is missing',
  EndOfFileExpected: 'There is more text after the end of the scenario. Remove it',
  UnexpectedEndOfComment: 'A comment is not closed with */',
  UnexpectedEndOfString: 'A closing double quote is missing',
  InvalidEscapeCharacter: 'A backslash in text must be doubled',
};
const MOST_SYNTAX_FAULTS = 5;

/** JSON with comments and trailing commas. A key given twice is refused, since one value would be lost. */
export function readJson(text: string): unknown {
  const faults: Fault[] = [];
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = '';
  let reports = 0;
  const fault = (line: number, message: string, fatal = false): void => {
    if (faults.at(-1)?.line !== line + 1 || fatal)
      faults.push({ field: '', line: line + 1, message });
    if (fatal || faults.length >= MOST_SYNTAX_FAULTS || ++reports > 100)
      throw new ScenarioError(faults);
  };
  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else if (key !== '__proto__') parent[key] = value;
  };
  const begin = (container: (typeof open)[number], line: number): void => {
    add(container);
    if (open.push(container) > LIMITS.depth)
      fault(line, `This is nested more than ${LIMITS.depth} deep, which no scenario is.`, true);
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line) {
        key = name;
        if (name === '__proto__') fault(line, `${quote(name)} cannot be a name. Choose another.`);
        if (Object.hasOwn(open[open.length - 1], name))
          fault(line, `${quote(name)} is given twice. Keep one.`);
      },
      onLiteralValue: add,
      onError(code, offset, length, line) {
        const near = length > 0 ? `, at ${quote(text.slice(offset, offset + length))}` : '';
        fault(line, `${SYNTAX[printParseErrorCode(code)] ?? 'This is not valid JSON'}${near}.`);
      },
    },
    { allowTrailingComma: true },
  );
  if (faults.length > 0) throw new ScenarioError(faults);
  return root[0];
}
