// A polytope of designs around x that one moving rival is proved to dominate. With the rival taken only a
// share t of the way, x + d is beaten by x + t·(z − x) + (1 − t + t·λ)·d. That holds as long as this is
// within its bounds, its α and the design's p stay under given levels, and the design's gain is in a range.
// The margin above ε is shared out to buy room in each of those four. Any split gives a true region.
import type { Design, Space } from '../../decision/core/design.js';
import { findRoot } from '../../numeric/roots.js';
import { CONVERGED, ROUNDING } from '../../numeric/tolerances.js';
import { blend, dot, type Range } from '../../numeric/vector.js';
import { boxAt } from '../../uncertainty/box.js';
import type { Face } from './cells.js';
import {
  failureLevel,
  marginAt,
  type MovingRival,
  type RangeSearch,
  type Rivals,
} from './movingRivals.js';
import { lpRowAt, rowAt } from '../linearSystem.js';

/** The designs that are of interest. The region is true beyond them too, except for those of a higher p. */
export interface Interest {
  mostPossible: number;
  range(variable: number): Range;
}

/** The proportions of the split. Against a rival that gains more, only p can take much of the margin away. */
const WEIGHTS = { possibility: 1, possibilityIfRicher: 3, bounds: 1, alpha: 0.7, gain: 0.7 };
/** The region takes in every p if that leaves this share of the margin, or this many times ε. */
const EVERY_P = { share: 0.1, tolerances: 30 };
/** The margin is a product of t, 1 − α and the lead in gain, so those split it by factors: of at most this in all. */
const MOST_FACTOR = 30;
/** How closely the split is found: the levels, and the point where t has gone far enough. */
const ROUGH = { level: 1e-5, enough: 0.02 };

/** How fast the rival moves with the design. */
const speedOf = ({ lambda }: MovingRival, t: number): number => 1 - t + t * lambda;

/** Where the rival would leave its bounds. */
function boundFaces(
  space: Space,
  x: Design,
  rival: MovingRival,
  t: number,
): (Face & { of: 'variable' })[] {
  const speed = speedOf(rival, t);
  const faces: (Face & { of: 'variable' })[] = [];
  for (let index = 0; speed > 0 && index < x.length; index++) {
    for (const side of [-1, 1]) {
      const bound = (side < 0 ? space.lower : space.upper)[index];
      const at = x[index] + (bound - x[index] - t * (rival.design[index] - x[index])) / speed;
      if (side * (bound - at) > t * CONVERGED * space.total!)
        faces.push({ of: 'variable', index, side, at });
    }
  }
  return faces;
}

/** The highest level from `least` up at which a falling margin is still `floor`. */
const highestLevel = (margin: (level: number) => number, least: number, floor: number): number =>
  1 - findRoot((drop) => floor - margin(1 - drop), 0, 1 - least, ROUGH.level * (1 - least));

/** The split: the highest p, the share t, and the highest α. What is left of the margin is for the gain. */
function splitMargin(
  { system, tolerance }: RangeSearch,
  { design: x, stake, possibility: p }: Rivals,
  rival: MovingRival,
  margin: (p: number, t: number, alpha: number) => number,
  { mostPossible, range }: Interest,
): [number, number, number] {
  const [own, theirs] = [x, rival.design].map((design) => rowAt(system.inequalities[0], design));
  const alphaAt = (t: number): number =>
    failureLevel(system, { ...own, weights: blend(own.weights, theirs.weights, t) });
  const bounded = (t: number): boolean =>
    boundFaces(system.space, x, rival, t).some(
      ({ index, side, at }) => side * (range(index)[side < 0 ? 0 : 1] - at) > 0,
    );
  const forAlpha = rival.lambda > 0 ? WEIGHTS.alpha : 0;
  const forBounds = bounded(1) ? WEIGHTS.bounds : 0;
  const loss = stake * Math.min(rival.beta, p);
  /** What is left of a margin once `weight` has had its part, with `others` still to come. */
  const left = (now: number, weight: number, others: number): number => {
    const ratio = Math.max(1 / MOST_FACTOR, (tolerance + loss) / (now + loss));
    const share = weight / (weight + others);
    return now - (now - tolerance) * (ratio < 1 ? (1 - ratio ** share) / (1 - ratio) : share);
  };

  const spare = rival.margin - tolerance;
  const atLevel = (level: number): number => margin(level, 1, rival.alpha);
  const richer = dot(system.space.gain, rival.design) - system.penalty > stake;
  const weight = richer ? WEIGHTS.possibilityIfRicher : WEIGHTS.possibility;
  const spent = (spare * weight) / (weight + forBounds + forAlpha + WEIGHTS.gain);
  const ample = Math.min(EVERY_P.share * spare, EVERY_P.tolerances * tolerance);
  const q =
    atLevel(mostPossible) - tolerance > ample
      ? mostPossible
      : Math.min(mostPossible, highestLevel(atLevel, p, rival.margin - spent));

  let t = 1;
  if (forBounds > 0) {
    const floor = left(atLevel(q), forBounds, forAlpha + WEIGHTS.gain);
    const least = findRoot((share) => floor - margin(q, share, alphaAt(share)), 0, 1, ROUGH.level);
    t -= findRoot((drop) => (bounded(1 - drop) ? 1 : -1), 0, 1 - least, ROUGH.enough);
  }
  const alpha = alphaAt(t);
  if (speedOf(rival, t) === 0) return [q, t, alpha];
  const floor = left(margin(q, t, alpha), forAlpha, WEIGHTS.gain);
  return [q, t, highestLevel((level) => margin(q, t, level), alpha, floor)];
}

/** The region's faces, or undefined if rounding leaves it no margin. */
export function dominatedRegion(
  search: RangeSearch,
  rivals: Rivals,
  rival: MovingRival,
  interest: Interest,
): Face[] | undefined {
  const { system, tolerance, gains } = search;
  const { space, coefficients, penalty, inequalities } = system;
  const { design: x, stake } = rivals;
  const lead = dot(space.gain, rival.design) - penalty - stake;
  const margin = (p: number, t: number, alpha: number, shift = 0): number =>
    marginAt(stake + t * lead + speedOf(rival, t) * shift, stake + shift, p, {
      alpha,
      beta: rival.beta,
    });
  const [q, t, alpha] = splitMargin(search, rivals, rival, margin, interest);
  if (margin(q, t, alpha) <= tolerance) return undefined;

  const faces: Face[] = boundFaces(space, x, rival, t);
  // The margin is concave in the design's gain.
  for (const side of [-1, 1]) {
    const far = gains[side < 0 ? 0 : 1] - penalty - stake;
    const spare = (share: number): number => margin(q, t, alpha, share * far) - tolerance;
    if (spare(1) <= 0)
      faces.push({ of: 'gain', side, at: penalty + stake + far * findRoot(spare, 0, 1, ROUNDING) });
  }
  if (q < interest.mostPossible) {
    const { values, max } = lpRowAt(inequalities[0], boxAt(coefficients, q).lo, x.length);
    faces.push({ of: 'row', values, side: -1, at: max, possibility: q });
  }
  if (speedOf(rival, t) > 0 && alpha < 1) {
    const { values, max } = lpRowAt(inequalities[0], boxAt(coefficients, alpha).hi, x.length);
    const room = max - dot(values, blend(x, rival.design, t));
    faces.push({ of: 'row', values, side: 1, at: dot(values, x) + room / speedOf(rival, t) });
  }
  return faces;
}
