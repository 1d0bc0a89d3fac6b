// The figures that people work out under a column of results.
import { sum } from '../numeric/vector.js';
import { percentile } from '../uncertainty/fit.js';
import type { Statistic } from './vocabulary.js';

export type Figures = Record<Statistic | 'other', number[]>;

/** Each statistic in its usual conventions. */
export function figuresOf(values: number[]): Figures {
  const sorted = new Float64Array(values).sort();
  const n = values.length;
  const mean = sum(values) / n;
  const squares = sum(values.map((value) => (value - mean) ** 2));
  const sd = [Math.sqrt(squares / (n - 1)), Math.sqrt(squares / n)];
  const percentiles = [0.05, 0.25, 0.5, 0.75, 0.95].map((chance) => percentile(sorted, chance));
  const [min, max] = [sorted[0], sorted[n - 1]];
  return {
    mean: [mean],
    sd,
    cov: sd.flatMap((spread) => [spread / mean, (100 * spread) / mean]),
    min: [min],
    max: [max],
    count: [n],
    other: [
      ...percentiles,
      max - min,
      n * mean,
      sd[0] ** 2,
      sd[0] / Math.sqrt(n),
      mean - 1.645 * sd[0],
    ],
  };
}

/** The unit of a number's last digit, given the number as written and as read. */
export function lastDigit(written: string, value: number): number {
  const digits = Number(written.replace(/e.*|[x×*·].*/i, '').replace(/\D/g, ''));
  return digits > 0 ? Math.abs(value) / digits : 0;
}
