// From test results to everything that the models need to know of a number.
import studentQuantile from '@stdlib/stats-base-dists-t-quantile';
import { bestBy, clamp, sum, type Range } from '../numeric/vector.js';
import { families } from './families.js';
import type { Cut, Family } from './uncertain.js';

export interface Fit {
  min: number;
  median: number;
  max: number;
  cuts: Cut[];
  family: Family;
  sd: number;
  /** The 95% confidence interval of the mean, kept within the observed range. */
  mean: Range;
}

/**
 * A new specimen is as likely to take any rank among n others. So it falls outside the k-th lowest and
 * k-th highest with chance 2k/(n + 1), which is that cut's level. Ranks grow by half, to follow a tail.
 */
function orderCuts(sorted: number[]): Cut[] {
  const n = sorted.length;
  const cuts: Cut[] = [];
  for (let k = 1; 2 * k < n + 1; k = Math.ceil(1.5 * k)) {
    cuts.push({ level: (2 * k) / (n + 1), min: sorted[k - 1], max: sorted[n - k] });
  }
  return cuts;
}

/** `values` are positive, and at least two differ. */
export function fitSample(values: readonly number[]): Fit {
  const sorted = Array.from(Float64Array.from(values).sort());
  const n = sorted.length;
  const [min, max] = [sorted[0], sorted[n - 1]];
  const mean = sum(sorted) / n;
  const sd = Math.sqrt(sum(sorted.map((value) => (value - mean) ** 2)) / (n - 1));
  // Each family is given the sample's mean and spread, so the likeliest of them can be compared fairly.
  const family = bestBy(Object.keys(families) as Family[], (name) =>
    sum(sorted.map(families[name](mean, sd).logDensity)),
  );
  const doubt = (studentQuantile(0.975, n - 1) * sd) / Math.sqrt(n);
  return {
    min,
    median: (sorted[Math.floor((n - 1) / 2)] + sorted[Math.floor(n / 2)]) / 2,
    max,
    cuts: orderCuts(sorted),
    family,
    sd,
    mean: [clamp(mean - doubt, min, max), clamp(mean + doubt, min, max)],
  };
}
