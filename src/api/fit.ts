import { formatChance, formatNumber } from '../units/format.js';
import { valueOf } from '../units/quantity.js';
import { quote } from '../units/quote.js';
import type { Split } from '../testResults/groups.js';
import { readResults, type ResultOptions, type Results } from '../testResults/results.js';
import { byKind, rowList, rowRanges, type SkippedRow } from '../testResults/skips.js';
import { chooseSheet, readSource } from '../testResults/source.js';
import { readTable } from '../testResults/table.js';
import type { DistributionEntry, Modulus, UncertainEntry } from '../scenario/types.js';
import { FEW, fitSample, fittedDistribution, percentile, type Fit } from '../uncertainty/fit.js';
import type { Uncertain } from '../uncertainty/uncertain.js';

export interface FitResult {
  count: number;
  /** Ready to paste into a scenario, in the unit of the data. Its distribution's type may also be "empirical". */
  modulus: Modulus;
  column: string;
  /** That a new specimen falls outside the observed range: 2/(count + 1). */
  outsideChance: number;
  skipped: SkippedRow[];
  warnings: string[];
  /** Rows that were used, but may not be specimens. The options `skip` and `keep` settle them. */
  doubtful?: SkippedRow[];
  /** Of the results, and of the fitted distribution before truncation. Absent when all the results are the same. */
  fifthPercentile?: { data: string; fitted: string };
  /** The sheet that was read, if the file is a workbook. */
  sheet?: string;
}

type Text = (value: number, digits?: number) => string;

/** In the unit of the data, under its usual name. */
function writer(typed: string): Text {
  const factor = valueOf(`1 ${typed}`, 'modulus');
  const unit =
    ['GPa', 'MPa', 'kPa', 'Pa', 'ksi', 'psi'].find(
      (name) => valueOf(`1 ${name}`, 'modulus') === factor,
    ) ?? typed;
  return (value, digits = 10) => `${formatNumber(value / factor, digits)} ${unit}`;
}

function splitText({ column, groups }: Split, text: Text): string {
  const means = groups
    .slice(0, 4)
    .map(({ value, count, mean }) => `${text(mean, 3)} for ${quote(value)} (${count})`);
  return `${quote(column)} splits the results: the mean is ${means.join(', ')}${groups.length > 4 ? ' and so on' : ''}. Fit one group at a time`;
}

function whereFlag({ column, groups }: Split): string {
  const condition = `${column}=${groups[0].value}`;
  return /^[\p{L}\p{N}_.=-]+$/u.test(condition)
    ? `--where ${condition}`
    : `--where '${condition.replaceAll("'", `'\\''`)}'`;
}

/** What is asked about some rows, and the option that would change what became of them. */
export interface RowQuestion {
  rows: number[];
  text: string;
  option: 'skip' | 'keep';
}

function rowQuestions(all: SkippedRow[], option: RowQuestion['option']): RowQuestion[] {
  return byKind(all).map((kind) => {
    const rows = kind.map(({ row }) => row);
    const [{ reason }] = kind;
    const text =
      rows.length === 1
        ? `Row ${rows[0]} may not be a specimen. ${reason}`
        : `Rows ${rowList(rows)} may not be specimens. ${reason.replace(/^It/, 'Each')}`;
    return { rows, text, option };
  });
}

function rowWarning({ rows, text, option }: RowQuestion): string {
  const [was, it] = rows.length === 1 ? ['It was', 'it'] : ['They were', 'them'];
  const ranges = rowRanges(rows);
  const flag = `--${option} ${ranges.length > 50 ? 'and their numbers' : ranges.join()}`;
  return option === 'skip'
    ? `${text} ${was} used: leave ${it} out with ${flag}`
    : `${text} ${was} skipped: use ${it} with ${flag}`;
}

function doubtsAbout(sorted: number[], split: Split | undefined, text: Text): string[] {
  const count = sorted.length;
  const [least, most] = [sorted[0], sorted[count - 1]];
  const warnings: string[] = [];
  if (count < FEW) {
    warnings.push(
      `${count} results are few: a new specimen falls outside their range with a chance of ${formatChance(2 / (count + 1))}, and the shape of the distribution is a guess.`,
    );
  }
  if (least < 1e6)
    warnings.push(`No structural material is as soft as ${text(least, 4)}. Check the unit.`);
  if (most > 2e12)
    warnings.push(`No structural material is as stiff as ${text(most, 4)}. Check the unit.`);
  const nearTo = (end: number): number =>
    sorted.filter((value) => value < 4 * end && value > end / 4).length;
  const lonely = [least, most].filter((end) => count > 3 && nearTo(end) === 1);
  for (const end of lonely)
    warnings.push(
      `${text(end, 4)} is far from every other result, and sets the range. Check that it is no typing mistake.`,
    );
  const gap = sorted.findIndex(
    (value, i) => Math.min(i, count - i) >= Math.max(2, count / 10) && value > 1.5 * sorted[i - 1],
  );
  if (lonely.length === 0 && most > 100 * least)
    warnings.push(
      `The results run from ${text(least, 4)} to ${text(most, 4)}. Check that all are in one unit.`,
    );
  else if (gap > 0 && !split)
    warnings.push(
      `No result lies between ${text(sorted[gap - 1], 4)} and ${text(sorted[gap], 4)}. Check that all are moduli of one material.`,
    );
  return warnings;
}

/** The fit as the models see it. */
function fittedNumber({ min, max, shape, mean, sd }: Fit): Uncertain {
  return {
    cuts: [0, 1].map((level) => ({ level, min, max })),
    distribution:
      typeof shape === 'string'
        ? { type: shape, mean, sd }
        : { type: 'empirical', confidence: 0.95, ...shape },
  };
}

function distributionEntry({ shape, mean, sd }: Fit, text: Text): DistributionEntry<string> {
  const moments = {
    mean: [text(mean[0], 7), text(mean[1], 7)] as [string, string],
    sd: text(sd, 6),
  };
  if (typeof shape === 'string') return { type: shape, ...moments };
  const { values, ranks } = shape;
  return {
    type: 'empirical',
    ...moments,
    values: values.map((value) => text(value)),
    ...(ranks.at(-1)! > ranks.length && { ranks }),
  };
}

interface Fitted {
  /** Its warnings leave out the questions, which the dialog and the command each put in their own way. */
  result: FitResult;
  questions: RowQuestion[];
  split?: Split & { text: string };
  /** In SI, for a plot. */
  sorted: number[];
  number?: Uncertain;
}

export function fitResults(results: Results): Fitted {
  const { values, unit, column, skipped, split, doubtful, withdrawn } = results;
  const text = writer(unit);
  const sorted = Array.from(Float64Array.from(values).sort());
  const count = sorted.length;
  const warnings = [...results.warnings, ...doubtsAbout(sorted, split, text)];
  const summary = { column: column.name, outsideChance: 2 / (count + 1), skipped, warnings };
  const rest = {
    questions: [...rowQuestions(doubtful, 'skip'), ...rowQuestions(withdrawn, 'keep')],
    split: split && { ...split, text: splitText(split, text) },
    sorted,
  };
  if (sorted[count - 1] - sorted[0] <= 1e-5 * sorted[count - 1]) {
    warnings.push('All the results are the same, so the modulus is given as exact.');
    return { result: { count, modulus: text(sorted[0]), ...summary }, ...rest };
  }
  const fit = fitSample(sorted);
  const entry: UncertainEntry<string> = {
    min: text(fit.min),
    likely: text(fit.median),
    max: text(fit.max),
    cuts: fit.cuts.map(({ level, min, max }) => ({
      level: Number(level.toPrecision(6)),
      min: text(min),
      max: text(max),
    })),
    outsideChance: Number(summary.outsideChance.toPrecision(3)),
    basis: `min and max are the lowest and highest of ${count} tests`,
    distribution: distributionEntry(fit, text),
  };
  const modulus = entry as Modulus;
  const number = fittedNumber(fit);
  const fifthPercentile = {
    data: text(percentile(sorted, 0.05), 4),
    fitted: text(fittedDistribution(number, sorted).quantile(0.05), 4),
  };
  return { result: { count, modulus, ...summary, fifthPercentile }, ...rest, number };
}

/**
 * A complete modulus from test results: a CSV file, an .xlsx workbook, or one pasted column.
 * @throws ScenarioError when the sheet, the column, the unit or the decimal mark is unclear; its field says which.
 */
export function fit(input: string | Uint8Array, options: ResultOptions = {}): FitResult {
  const grid = chooseSheet(readSource(input), options.sheet);
  const results = readResults(readTable(grid), options);
  const answered = new Set([options.keep, options.skip].flat());
  const open = (rows: SkippedRow[]): SkippedRow[] => rows.filter(({ row }) => !answered.has(row));
  const [doubtful, withdrawn] = [open(results.doubtful), open(results.withdrawn)];
  const { result, questions, split } = fitResults({ ...results, doubtful, withdrawn });
  const asked = questions.map(rowWarning);
  if (split) asked.push(`${split.text}, as with ${whereFlag(split)}`);
  return {
    ...result,
    warnings: [...asked, ...result.warnings],
    ...(doubtful.length > 0 && { doubtful }),
    ...(grid.name !== undefined && { sheet: grid.name }),
  };
}
