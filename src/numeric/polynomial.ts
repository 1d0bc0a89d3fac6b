/** Coefficients, from the constant term up. */
export type Polynomial = readonly number[];

export function valueAt(p: Polynomial, t: number): number {
  let value = 0;
  for (let i = p.length - 1; i >= 0; i--) value = value * t + p[i];
  return value;
}

export function derivative(p: Polynomial): number[] {
  const slope: number[] = [];
  for (let i = 1; i < p.length; i++) slope.push(i * p[i]);
  return slope;
}

/** Newton's method, kept inside a bracket on which `p` is monotone. */
function rootBetween(p: Polynomial, slope: Polynomial, low: number, high: number): number {
  const rising = valueAt(p, low) < 0;
  const tolerance = 1e-13 * (high - low);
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

/** The point at which `p` is highest between `from` and `to`. */
export function summit(p: Polynomial, from: number, to: number): number {
  let best = valueAt(p, from) >= valueAt(p, to) ? from : to;
  for (const t of roots(derivative(p), from, to)) if (valueAt(p, t) > valueAt(p, best)) best = t;
  return best;
}
