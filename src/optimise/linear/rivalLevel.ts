// The α of the strongest rival at one β, by local search. Each program gives a tangent of F(α), and the
// next α is the best on the lowest of those tangents. That takes two or three programs, and proves nothing.
import { bestBy, dot } from '../../numeric/vector.js';
import {
  marginAt,
  type Levels,
  type MovingRival,
  type RangeSearch,
  type Rivals,
} from './movingRivals.js';

const MOST_PROGRAMS = 6;
/** Each step drops a third of the levels, so these leave a ten-thousandth. */
const TERNARY_STEPS = 23;

/** Where a function with one peak is highest. */
function peakOf(f: (t: number) => number, low: number, high: number): number {
  const ends = [low, high];
  for (let step = 0; step < TERNARY_STEPS; step++) {
    const third = (high - low) / 3;
    if (f(low + third) < f(high - third)) low += third;
    else high -= third;
  }
  return bestBy([...ends, (low + high) / 2], f);
}

/** The rivals met on the way from `start`. It stops once no margin promises to be larger by this `share`. */
export function rivalsAlongAlpha(
  { system, tolerance }: RangeSearch,
  rivals: Rivals,
  start: Levels,
  share: number,
): MovingRival[] {
  const { stake, possibility: p } = rivals;
  const { beta } = start;
  const met: MovingRival[] = [];
  const stakes: number[] = [];
  const promise = (alpha: number): number => {
    let most = Infinity;
    for (let k = 0; k < met.length; k++) {
      const tangent = met[k].optimal!;
      most = Math.min(most, stakes[k] + tangent.rise * (alpha - tangent.levels.alpha));
    }
    return marginAt(most, stake, p, { alpha, beta });
  };
  /** No rival is as safe as this. */
  let unreached = -1;
  let alpha = start.alpha;
  for (let count = 0; count < MOST_PROGRAMS; count++) {
    const rival = rivals.at({ alpha, beta });
    if (!rival) unreached = alpha;
    else {
      met.push(rival);
      stakes.push(dot(system.space.gain, rival.design) - system.penalty);
    }
    if (unreached === 1) break;
    if (met.length === 0) {
      // First a third of the way to 1, then all of it.
      alpha = count === 0 ? Math.max((1 + 2 * alpha) / 3, rivals.fixed.alpha) : 1;
      continue;
    }
    const best = Math.max(...met.map(({ margin }) => margin));
    const safest = Math.min(...met.map((one) => one.alpha));
    alpha = peakOf(promise, unreached < 0 ? 0 : (unreached + safest) / 2, 1);
    if (promise(alpha) - best <= share * Math.max(best, tolerance)) break;
  }
  return met;
}
