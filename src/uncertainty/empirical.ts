// The distribution of test results themselves.
import { bisectLeft, bisectRight } from 'd3-array';
import { indices } from '../numeric/vector.js';
import type { Distribution } from './families.js';
import type { OrderStatistics } from './uncertain.js';

/** Tied results are spread over at most this share of the range, either way. */
const TIE_WIDTH = 1 / 200;
/** Up to this many results are all kept. */
const KEPT_WHOLE = 100;
const MOST_KEPT = 400;

/** The broken line through points that never fall, level beyond its ends. `i` is the piece's right end. */
function along(xs: number[], ys: number[], x: number, i: number): number {
  if (i === 0 || i === xs.length) return ys[Math.min(i, xs.length - 1)];
  return ys[i - 1] + ((x - xs[i - 1]) / (xs[i] - xs[i - 1])) * (ys[i] - ys[i - 1]);
}

/**
 * The share of results below a value, made continuous so that it can be convolved and searched: each
 * result is spread halfway to its neighbours, and those between two given ranks evenly.
 */
export function empirical({ values, ranks }: OrderStatistics): Distribution {
  const count = ranks[ranks.length - 1];
  const narrow = TIE_WIDTH * (values[values.length - 1] - values[0]);
  const xs: number[] = [];
  const shares: number[] = [];
  const corner = (x: number, below: number): void => {
    xs.push(Math.max(x, xs.at(-1) ?? x));
    shares.push(below / count);
  };
  const halfway = (i: number): number =>
    (values[i + 1] - values[i]) / (2 * (ranks[i + 1] - ranks[i]));
  for (let first = 0, last = 0; first < values.length; first = ++last) {
    while (values[last + 1] === values[first]) last++;
    const reach = last > first ? narrow : Infinity;
    const left = first === 0 ? 0 : Math.min(reach, halfway(first - 1));
    const right = last === values.length - 1 ? 0 : Math.min(reach, halfway(last));
    corner(values[first] - left, ranks[first] - 1);
    if (left > 0 && right > 0) corner(values[first], (ranks[first] - 1 + ranks[last]) / 2);
    corner(values[first] + right, ranks[last]);
  }
  return {
    cdf: (value) => along(xs, shares, value, bisectRight(xs, value)),
    quantile: (chance) => along(shares, xs, chance, bisectLeft(shares, chance)),
  };
}

/** Dvoretzky, Kiefer and Wolfowitz: with this confidence the true distribution is everywhere within ε. */
export function bandHalfWidth(count: number, confidence: number): number {
  return confidence > 0 ? Math.sqrt(Math.log(2 / (1 - confidence)) / (2 * count)) : 0;
}

/** Douglas and Peucker: the indices to keep, so that no rank is misplaced by more than is `allowed`. */
function simplified(sorted: readonly number[], allowed: (i: number) => number): number[] {
  const kept = [0, sorted.length - 1];
  const pieces = [[0, sorted.length - 1]];
  while (pieces.length > 0 && kept.length <= MOST_KEPT) {
    const [from, to] = pieces.pop()!;
    const slope = (to - from) / (sorted[to] - sorted[from]);
    let [worst, most] = [-1, 1];
    for (let i = from + 1; i < to && slope < Infinity; i++) {
      // Among ties the error is greatest at an end.
      if (sorted[i - 1] === sorted[i + 1]) continue;
      const error = Math.abs(from + slope * (sorted[i] - sorted[from]) - i) / allowed(i);
      if (error > most) [worst, most] = [i, error];
    }
    if (worst < 0) continue;
    kept.push(worst);
    pieces.push([from, worst], [worst, to]);
  }
  return kept.sort((a, b) => a - b);
}

/** Enough of the results to give every rank to within one, or a fifth of its standard error √(np(1 − p)). */
export function compact(sorted: readonly number[]): OrderStatistics {
  const n = sorted.length;
  let kept = indices(n);
  for (let slack = 1; kept.length > (slack === 1 ? KEPT_WHOLE : MOST_KEPT); slack *= 1.5)
    kept = simplified(sorted, (i) => slack * Math.max(1, 0.2 * Math.sqrt((i * (n - i)) / n)));
  return { values: kept.map((i) => sorted[i]), ranks: kept.map((i) => i + 1) };
}
