// From test results to everything that the models need to know of a number.
import studentQuantile from '@stdlib/stats-base-dists-t-quantile';
import { clamp, sum, type Range } from '../numeric/vector.js';
import { distributionOf, untruncated, type Mean } from './distribution.js';
import { compact } from './empirical.js';
import { families, type Distribution } from './families.js';
import type { AlphaCut, Family, OrderStatistics, Uncertain } from './uncertain.js';

export interface Fit {
  min: number;
  median: number;
  max: number;
  cuts: AlphaCut[];
  /** The likeliest family that fits the lower tail, or else the results themselves. */
  shape: Family | OrderStatistics;
  sd: number;
  /** The 95% confidence interval of the mean, kept within the observed range. */
  mean: Range;
}

/**
 * A new specimen is as likely to take any rank among n others. So it falls outside the k-th lowest and
 * k-th highest with chance 2k/(n + 1), which is that cut's level. Ranks grow by half, to follow a tail.
 */
function orderCuts(sorted: number[]): AlphaCut[] {
  const n = sorted.length;
  const cuts: AlphaCut[] = [];
  for (let k = 1; 2 * k < n + 1; k = Math.ceil(1.5 * k)) {
    cuts.push({ level: (2 * k) / (n + 1), min: sorted[k - 1], max: sorted[n - k] });
  }
  return cuts;
}

const CANDIDATES: Family[] = ['normal', 'lognormal', 'weibull'];
/** Fewer results than this say nothing of a tail. */
export const FEW = 30;
const LOWER_TAIL = 0.25;
/** Three standard errors, squared. */
const MOST_DEVIANCE = 9;

/** Linear between order statistics, as a spreadsheet's PERCENTILE is. */
export function percentile(sorted: ArrayLike<number>, chance: number): number {
  const position = chance * (sorted.length - 1);
  const i = Math.floor(position);
  return sorted[i] + (position - i) * (sorted[Math.ceil(position)] - sorted[i]);
}

/**
 * Berk and Jones's test, over the lowest `part` of the results: at each, the binomial deviance of the
 * share of results below it from the chance that the distribution gives. Ties get the benefit of the doubt.
 */
function fits(sorted: number[], { cdf }: Distribution, part: number): boolean {
  const n = sorted.length;
  const term = (share: number, chance: number): number => share && share * Math.log(share / chance);
  for (let below = 0, upTo = 0; below < part * n; below = upTo) {
    while (sorted[upTo] === sorted[below]) upTo++;
    const chance = cdf(sorted[below]);
    const share = clamp(chance, (below + 0.5) / n, (upTo - 0.5) / n);
    if (2 * n * (term(share, chance) + term(1 - share, 1 - chance)) > MOST_DEVIANCE) return false;
  }
  return true;
}

/** Each family is given the sample's mean and spread, so that their likelihoods can be compared fairly. */
function familyOf(sorted: number[], mean: number, sd: number): Family | undefined {
  const ranked = CANDIDATES.map((name) => {
    const law = families[name](mean, sd);
    return { name, law, likelihood: sum(sorted.map(law.logDensity)) || -Infinity };
  }).sort((a, b) => b.likelihood - a.likelihood);
  // A less likely family may meet the tail by luck, so it must fit throughout.
  return ranked.find(
    ({ law }, i) => sorted.length < FEW || fits(sorted, law, i === 0 ? LOWER_TAIL : 1),
  )?.name;
}

/** `values` are positive, and at least two differ. */
export function fitSample(values: readonly number[]): Fit {
  const sorted = Array.from(Float64Array.from(values).sort());
  const n = sorted.length;
  const [min, max] = [sorted[0], sorted[n - 1]];
  const mean = sum(sorted) / n;
  const sd = Math.sqrt(sum(sorted.map((value) => (value - mean) ** 2)) / (n - 1));
  const doubt = (studentQuantile(0.975, n - 1) * sd) / Math.sqrt(n);
  return {
    min,
    median: (sorted[Math.floor((n - 1) / 2)] + sorted[Math.floor(n / 2)]) / 2,
    max,
    cuts: orderCuts(sorted),
    shape: familyOf(sorted, mean, sd) ?? compact(sorted),
    sd,
    mean: [clamp(mean - doubt, min, max), clamp(mean + doubt, min, max)],
  };
}

/**
 * The distribution that was fitted to `values`, or an edge of its p-box. A family has their own mean, and
 * keeps the tails that the models cut off at the observed range.
 */
export function fittedDistribution(
  number: Uncertain,
  values: number[],
  which: Mean = 'middle',
): Distribution {
  const spec = number.distribution!;
  if (spec.type === 'empirical' || spec.type === 'uniform') return distributionOf(number, which);
  if (which !== 'middle') return untruncated(number, which);
  return families[spec.type](sum(values) / values.length, spec.sd);
}
