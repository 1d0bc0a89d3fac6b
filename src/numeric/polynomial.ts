import { ROUNDING } from './tolerances.js';
import { clamp, filled } from './vector.js';

/** Coefficients, from the constant term up. */
export type Polynomial = readonly number[];

export function valueAt(p: Polynomial, t: number): number {
  let value = 0;
  for (let i = p.length - 1; i >= 0; i--) value = value * t + p[i];
  return value;
}

/** Without leading zeros, since each degree costs `roots` a pass. */
export function derivative(p: Polynomial): number[] {
  let degree = p.length - 1;
  while (degree > 1 && p[degree] === 0) degree--;
  const slope = filled(Math.max(degree, 0));
  for (let i = 1; i <= degree; i++) slope[i - 1] = i * p[i];
  return slope;
}

/** Newton's method, kept inside a bracket on which `p` is monotone. */
function rootBetween(p: Polynomial, slope: Polynomial, low: number, high: number): number {
  const rising = valueAt(p, low) < 0;
  const tolerance = ROUNDING * (high - low);
  let t = (low + high) / 2;
  for (let step = 0; step < 60; step++) {
    const value = valueAt(p, t);
    if (value < 0 === rising) low = t;
    else high = t;
    const next = t - value / valueAt(slope, t);
    if (Math.abs(next - t) <= tolerance) break;
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}

/** Where `p` changes sign between `from` and `to`, in order. Its turning points bracket them. */
export function roots(p: Polynomial, from: number, to: number): number[] {
  if (p.length < 2) return [];
  if (p[p.length - 1] === 0) return roots(p.slice(0, -1), from, to);
  if (p.length === 2) return -p[0] / p[1] > from && -p[0] / p[1] < to ? [-p[0] / p[1]] : [];
  const slope = derivative(p);
  const ends = roots(slope, from, to);
  ends.push(to);
  const found: number[] = [];
  let low = from;
  for (const high of ends) {
    if (valueAt(p, low) < 0 !== valueAt(p, high) < 0) found.push(rootBetween(p, slope, low, high));
    low = high;
  }
  return found;
}

/** The point at which `p` is greatest in magnitude between `from` and `to`. */
export function farthest(p: Polynomial, from: number, to: number): number {
  let best = Math.abs(valueAt(p, from)) >= Math.abs(valueAt(p, to)) ? from : to;
  for (const t of p.length > 2 ? roots(derivative(p), from, to) : []) {
    if (Math.abs(valueAt(p, t)) > Math.abs(valueAt(p, best))) best = t;
  }
  return best;
}

/** The point at which `sign`·p is highest between `from` ≥ 0 and `to`. If it cannot pass `floor`, any point will do. */
export function maximise(
  p: Polynomial,
  from: number,
  to: number,
  sign = 1,
  floor = -Infinity,
): number {
  const [left, right] = [sign * valueAt(p, from), sign * valueAt(p, to)];
  let best = left >= right ? from : to;
  let highest = Math.max(left, right);
  // Beyond its chord it can bulge by l²/8 times its curvature, whose terms are each greatest at an end.
  let [curvature, least] = [0, 0];
  for (let i = 2, low = 1, high = 1; i < p.length; i++, low *= from, high *= to) {
    const term = -sign * i * (i - 1) * p[i];
    curvature += Math.max(term * low, term * high);
    least += Math.min(term * low, term * high);
  }
  if (curvature <= 0 || highest + (curvature * (to - from) ** 2) / 8 <= floor) return best;
  const slope = derivative(p);
  if (least > 0) {
    // It is concave, so it has at most one turning point.
    if (slope.length === 2) return clamp(-slope[0] / slope[1], from, to);
    const turns = sign * valueAt(slope, from) > 0 && sign * valueAt(slope, to) < 0;
    return turns ? rootBetween(slope, derivative(slope), from, to) : best;
  }
  for (const t of roots(slope, from, to)) {
    if (sign * valueAt(p, t) > highest) [best, highest] = [t, sign * valueAt(p, t)];
  }
  return best;
}

/** ∫ p·q from 0 to l. */
export function integralOfProduct(p: Polynomial, q: Polynomial, l: number): number {
  let total = 0;
  p.forEach((a, i) => q.forEach((b, j) => (total += (a * b * l ** (i + j + 1)) / (i + j + 1))));
  return total;
}

/** The powers 1, t, … t⁵ are kept. */
const POWERS = 6;

/**
 * For each Bernstein coefficient of a polynomial of this degree between `from` and `to`: what stands in for
 * each power of t. That is the mean product of so many of degree − i copies of `from` and i copies of `to`.
 */
export function bernsteinPowers(degree: number, from: number, to: number): number[][] {
  const all: number[][] = [];
  for (let i = 0; i <= degree; i++) {
    const means = filled(POWERS);
    means[0] = 1;
    for (let count = 1; count <= degree; count++) {
      const t = count <= i ? to : from;
      for (let n = count; n > 0; n--)
        means[n] = ((count - n) * means[n] + n * t * means[n - 1]) / count;
    }
    all.push(means);
  }
  return all;
}
