import { fit, type FitResult } from '../api/fit.js';
import { indices } from '../numeric/vector.js';
import { ScenarioError } from '../scenario/error.js';
import { LIMITS } from '../scenario/limits.js';
import type { ResultOptions } from '../testResults/results.js';
import { skipLines } from '../testResults/skips.js';
import { formatChance } from '../units/format.js';
import { readBytes } from './input.js';
import { print, printJson, tell } from './terminal.js';

function summary({
  count,
  column,
  modulus,
  outsideChance,
  fifthPercentile,
  sheet,
}: FitResult): string[] {
  const heading = `${count} results from ${JSON.stringify(column)}${sheet === undefined ? '' : ` on the sheet ${JSON.stringify(sheet)}`}`;
  const paste = ['', 'As a material\'s "modulus":', JSON.stringify(modulus)];
  if (typeof modulus === 'string') return [heading, ...paste];
  const { type, mean, sd } = modulus.distribution!;
  return [
    heading,
    `  Observed range  ${modulus.min} to ${modulus.max}; a new specimen falls outside it with a chance of ${formatChance(outsideChance)}`,
    `  Median          ${modulus.likely}`,
    `  5th percentile  ${fifthPercentile!.data} in the results, ${fifthPercentile!.fitted} in the fit`,
    `  Distribution    ${type}, sd ${sd}${String(type) === 'empirical' ? '; no family fits the lower tail' : ''}`,
    `  Mean            ${(mean as string[]).join(' to ')}, with 95% confidence`,
    ...paste,
  ];
}

type Flags = Omit<ResultOptions, 'keep' | 'skip'> & {
  keep?: string[];
  skip?: string[];
  json?: boolean;
};

/** From lists such as "7,12-14". What is neither a number nor a range is left for `fit` to refuse. */
function rowNumbers(lists: string[] = []): number[] {
  return lists
    .flatMap((list) => list.split(','))
    .flatMap((item) => {
      const [first, last] = (item.match(/^ *(\d{1,7})[-–](\d{1,7}) *$/) ?? []).slice(1).map(Number);
      return first <= last ? indices(last - first + 1).map((i) => first + i) : Number(item);
    });
}

export async function fitCommand(file: string, flags: Flags): Promise<void> {
  const bytes = await readBytes(file, LIMITS.tableBytes);
  let result: FitResult;
  try {
    result = fit(bytes, { ...flags, keep: rowNumbers(flags.keep), skip: rowNumbers(flags.skip) });
  } catch (error) {
    // Each question that the reader asks is answered by the flag of the same name.
    if (!(error instanceof ScenarioError)) throw error;
    throw new ScenarioError(
      error.faults.map((fault) => ({ ...fault, field: fault.field && `--${fault.field}` })),
    );
  }
  for (const line of skipLines(result.skipped)) tell(`Skipped ${line}`);
  for (const warning of result.warnings) tell(`Warning: ${warning}`);
  if (flags.json) printJson(result);
  else print(summary(result));
}
