import type { Range } from '../numeric/vector.js';

/** The values whose possibility is at least `level`. */
export interface AlphaCut {
  level: number;
  min: number;
  max: number;
}

export type Family = 'normal' | 'lognormal' | 'weibull' | 'gumbel';

/** Results in rising order: values[i] is the ranks[i]-th lowest, from rank 1 to the number of results. */
export interface OrderStatistics {
  values: number[];
  ranks: number[];
}

/** `mean` has two equal ends unless it is a p-box. `sd` is that at the middle mean. */
export type DistributionSpec =
  | { type: 'uniform' }
  | { type: Family; mean: Range; sd: number }
  | ({ type: 'empirical'; confidence: number } & OrderStatistics);

/** How a model reads what is known of a number. */
export type Treatment = 'interval' | 'possibility' | 'probability' | 'pbox';

/** What is known of a number. */
export interface Uncertain {
  /** Nested, at strictly rising levels from 0 (the interval) to 1 (the likely values). */
  cuts: AlphaCut[];
  /** Absent: a density shaped like the possibility distribution. */
  distribution?: DistributionSpec;
  /** For the reader alone: the chance of falling outside the interval, and what its ends are. */
  outsideChance?: number;
  basis?: string;
}

export function trapezoid(min: number, likely: Range, max: number): Uncertain {
  return {
    cuts: [
      { level: 0, min, max },
      { level: 1, min: likely[0], max: likely[1] },
    ],
  };
}

export function exactly(value: number): Uncertain {
  return trapezoid(value, [value, value], value);
}

export function isExact({ cuts }: Uncertain): boolean {
  return cuts[0].min === cuts[0].max;
}

/** Whether its distribution is known only to lie between two others. */
export function hasPBox({ distribution: spec }: Uncertain): boolean {
  if (!spec || spec.type === 'uniform') return false;
  return spec.type === 'empirical' ? spec.confidence > 0 : spec.mean[0] < spec.mean[1];
}

/** The middle of the fully possible values. */
export function likelyValue({ cuts }: Uncertain): number {
  const top = cuts[cuts.length - 1];
  return (top.min + top.max) / 2;
}

/** The cut at any level, with the given cuts joined linearly. */
export function cutAt({ cuts }: Uncertain, level: number): Range {
  let i = 1;
  while (i < cuts.length - 1 && cuts[i].level < level) i++;
  const below = cuts[i - 1];
  const above = cuts[i];
  if (!(level < above.level)) return [above.min, above.max];
  const share = (level - below.level) / (above.level - below.level);
  return [below.min + share * (above.min - below.min), below.max + share * (above.max - below.max)];
}

export const cutEnd = (number: Uncertain, level: number, high: boolean): number =>
  cutAt(number, level)[Number(high)];

/** The corners of the possibility distribution, from left to right. */
export function outline({ cuts }: Uncertain): { value: number; level: number }[] {
  return [
    ...cuts.map(({ level, min }) => ({ value: min, level })),
    ...cuts.map(({ level, max }) => ({ value: max, level })).reverse(),
  ];
}

/** The same knowledge of a number that is `factor` times as large, which is zero or more. */
export function scaledBy(number: Uncertain, factor: number): Uncertain {
  if (factor === 0) return exactly(0);
  const cuts = number.cuts.map(({ level, min, max }) => ({
    level,
    min: factor * min,
    max: factor * max,
  }));
  const { distribution: spec } = number;
  if (!spec || spec.type === 'uniform') return { ...number, cuts };
  const distribution: DistributionSpec =
    spec.type === 'empirical'
      ? { ...spec, values: spec.values.map((value) => factor * value) }
      : { ...spec, mean: [factor * spec.mean[0], factor * spec.mean[1]], sd: factor * spec.sd };
  return { ...number, cuts, distribution };
}
