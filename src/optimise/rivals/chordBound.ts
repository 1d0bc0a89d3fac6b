// A bound on F(α) between two solved levels, of second order in their distance, for a system of one inequality.
// With F_i and the price μ_i at each end, duality gives every rival a stake of at most F_i + μ_i·e_i, where e_i
// is its excess there. One that holds a share s of the way has (1 − s)·e₀ + s·e₁ ≤ η, where η is how far the
// worst coefficients sag below their chord. Eliminating e₀ and e₁ leaves a weighted mean of F₀ and F₁.
import { goldenSection } from '../../numeric/roots.js';
import { SLACK } from '../../numeric/tolerances.js';
import { boxAt } from '../../uncertainty/box.js';
import type { LinearSystem } from '../linearSystem.js';

/** A rival's program, solved at one α. */
export interface Solved {
  alpha: number;
  stake: number;
  price: number;
}

/** η. Between two cuts a coefficient is convex in the level, and so sags by at most twice what it does halfway. */
function sagOf({ coefficients, inequalities }: LinearSystem, from: number, to: number): number {
  const [first, middle, last] = [from, (from + to) / 2, to].map(
    (level) => boxAt(coefficients, level).hi,
  );
  const [{ terms, bound }] = inequalities;
  let most = 0;
  for (const k of terms) {
    const kinked = coefficients[k].number.cuts.some(({ level }) => level > from && level < to);
    if (kinked || !(last[k] > 0)) return Infinity;
    most = Math.max(most, (first[k] + last[k] - 2 * middle[k]) / last[k]);
  }
  return most * bound;
}

/** The most that a margin can be between the two, or Infinity. It must be concave, as eq. 23 is along a concave F. */
export function chordBound(
  system: LinearSystem,
  low: Solved,
  high: Solved,
  margin: (stake: number, alpha: number) => number,
): number {
  if (!(high.price > 0 && low.stake > -Infinity && low.stake < high.stake)) return Infinity;
  const sag = sagOf(system, low.alpha, high.alpha);
  if (sag === Infinity) return Infinity;
  // Where the mean would be convex in s, the straight line lies above it.
  const price = Math.max(low.price, high.price);
  const weight = (s: number): number => (s * price) / (s * price + (1 - s) * high.price);
  const at = (forStake: number, forAlpha: number): number =>
    margin(
      low.stake + weight(forStake) * (high.stake - low.stake) + sag * price,
      low.alpha + forAlpha * (high.alpha - low.alpha),
    );
  const peak = goldenSection((s) => at(s, s), 0, 1, SLACK);
  return at(Math.min(1, peak + SLACK), Math.max(0, peak - SLACK));
}
