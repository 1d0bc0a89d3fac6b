import { extent } from '../numeric/vector.js';
import { formatChance, formatNumber } from '../units/display.js';
import { valueOf } from '../units/quantity.js';
import {
  readResults,
  type ResultOptions,
  type Results,
  type SkippedRow,
} from '../scenario/testResults/results.js';
import { readTable } from '../scenario/testResults/table.js';
import type { Modulus } from '../scenario/types.js';
import { fitSample } from '../uncertainty/fit.js';

export interface FitResult {
  count: number;
  /** Ready to paste into a scenario, in the unit of the data. */
  modulus: Modulus;
  column: string;
  /** That a new specimen falls outside the observed range: 2/(count + 1). */
  outsideChance: number;
  skipped: SkippedRow[];
  warnings: string[];
}

const FEW = 30;

export function fitResults({
  values,
  unit: typed,
  column,
  skipped,
  warnings: given,
}: Results): FitResult {
  const factor = valueOf(`1 ${typed}`, 'modulus');
  const unit =
    ['GPa', 'MPa', 'kPa', 'Pa', 'ksi', 'psi'].find(
      (name) => valueOf(`1 ${name}`, 'modulus') === factor,
    ) ?? typed;
  const text = (value: number, digits = 10): string =>
    `${formatNumber(value / factor, digits)} ${unit}`;
  const count = values.length;
  const outsideChance = 2 / (count + 1);
  const [least, most] = extent(values);
  const warnings = [...given];
  if (count < FEW) {
    warnings.push(
      `${count} results are few: a new specimen falls outside their range with a chance of ${formatChance(outsideChance)}, and the shape of the distribution is a guess.`,
    );
  }
  if (least < 1e6)
    warnings.push(`No structural material is as soft as ${text(least, 4)}. Check the unit.`);
  if (most > 2e12)
    warnings.push(`No structural material is as stiff as ${text(most, 4)}. Check the unit.`);
  const nearTo = (end: number): number =>
    values.filter((value) => value < 4 * end && value > end / 4).length;
  const lonely = [least, most].filter((end) => count > 3 && nearTo(end) === 1);
  for (const end of lonely)
    warnings.push(
      `${text(end, 4)} is far from every other result, and sets the range. Check that it is no typing mistake.`,
    );
  if (lonely.length === 0 && most > 100 * least)
    warnings.push(
      `The results run from ${text(least, 4)} to ${text(most, 4)}. Check that all are in one unit.`,
    );
  const summary = { column, outsideChance, skipped, warnings };
  if (most - least <= 1e-5 * most) {
    warnings.push('All the results are the same, so the modulus is given as exact.');
    return { count, modulus: text(least), ...summary };
  }
  const fit = fitSample(values);
  const modulus: Modulus = {
    min: text(fit.min),
    likely: text(fit.median),
    max: text(fit.max),
    cuts: fit.cuts.map(({ level, min, max }) => ({
      level: Number(level.toPrecision(6)),
      min: text(min),
      max: text(max),
    })),
    distribution: {
      type: fit.family,
      mean: [text(fit.mean[0], 7), text(fit.mean[1], 7)],
      sd: text(fit.sd, 6),
    },
  };
  return { count, modulus, ...summary };
}

/**
 * A complete modulus from test results: a CSV file, or one pasted column.
 * @throws ScenarioError when the column, the unit or the decimal mark is unclear; its field says which.
 */
export function fit(input: string | Uint8Array, options: ResultOptions = {}): FitResult {
  return fitResults(readResults(readTable(input), options));
}
