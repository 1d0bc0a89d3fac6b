// The lines of a resistance as steps of a calculation: formula, numbers, result and clause.
import { symbolOf, type Line } from '../../../standards/resistance.js';
import type { Display } from '../../../units/display.js';
import { figure, type Step } from './steps.js';

/** A symbol with any subscript and prime, and then any power. */
const SYMBOL = /(?!π)((?:min|max|\p{L}(?:_[\w⊥τ]+(?:,\w+)*)?′?))([²³]?)/gu;

/** The expression with a value for each symbol, or undefined if one has none. */
function substituted(expression: string, values: Map<string, string>): string | undefined {
  let complete = true;
  const text = expression
    .replace(/(?<=[\d)²])(?=[\p{L}(√])/gu, '·')
    .replaceAll('·', ' × ')
    .replaceAll('/', ' / ')
    .replace(SYMBOL, (whole, symbol: string, power: string) => {
      if (symbol === 'min' || symbol === 'max') return whole;
      const value = values.get(symbol);
      complete &&= value !== undefined;
      return power && /\s/.test(value!) ? `(${value})${power}` : value + power;
    });
  return complete ? text : undefined;
}

/** A line with no label only gives its symbol a value. */
export function formulaSteps(lines: Line[], units: Display): Step[] {
  const values = new Map<string, string>();
  return lines.flatMap((line): Step[] => {
    const [label, formula, value, measure] = line;
    const [, expression] = formula.split(' = ');
    const numbers = expression && substituted(expression, values);
    const result = measure
      ? `${figure(units.value(value, measure))}\u00a0${units.unit(measure)}`
      : figure(value);
    values.set(symbolOf(line), result);
    // A clause's number goes after the result.
    const [name, clause] = label.split(/ (?=\()/);
    const equation = [formula, numbers !== result && numbers, result].filter(Boolean).join(' = ');
    return name ? [[name, equation + (clause ? ` [${clause.slice(1, -1)}]` : '')]] : [];
  });
}
