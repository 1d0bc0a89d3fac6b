import type { Progress } from '../api/types.js';
import { every } from '../numeric/cancellation.js';
import type { TextTable } from '../problems/beam/working/steps.js';
import type { Fault } from '../scenario/error.js';

/** A name from a file must not be able to move the cursor or break a line. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export function print(lines: string[]): void {
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** As the library returns it. */
export function printResult(result: object, warnings: Fault[]): void {
  printJson(warnings.length > 0 ? { ...result, warnings } : result);
}

export const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

export function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

export function tableLines({ head, rows }: TextTable): string[] {
  const widths = head.map((heading, i) =>
    Math.max(heading.length, ...rows.map((row) => row[i].length)),
  );
  return [head, ...rows].map((row) =>
    `  ${row.map((cell, i) => cell.padEnd(widths[i])).join('  ')}`.trimEnd(),
  );
}

/** Reports on work that has taken more than a moment, every few seconds. */
export function progressTeller(): (progress: Progress) => void {
  const due = every(2000);
  return ({ fraction, model }) => {
    if (due()) tell(`Working on the ${model} model: ${Math.floor(100 * fraction)}% done`);
  };
}
