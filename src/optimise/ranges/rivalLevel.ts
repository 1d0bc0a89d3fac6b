// The levels of the strongest rival, by local search. Each program gives a tangent of F(α, β), and the next
// level is the best on the lowest of those tangents. That takes a few programs, and proves nothing.
import { goldenSection } from '../../numeric/roots.js';
import { DIFFERENCE_STEP } from '../../numeric/tolerances.js';
import { bestBy, clamp, filled } from '../../numeric/vector.js';
import {
  marginAt,
  type Levels,
  type MovingRival,
  type RangeSearch,
  type Rivals,
  type Tangent,
} from './movingRivals.js';

/**
 * The strongest rival met. Its levels move with the design, so at a kink of F its gain follows a weighted
 * mean of the programs on either side: the one in which the margin has no slope in the levels.
 */
export interface Peak {
  rival: MovingRival;
  sides: { rival: MovingRival; weight: number }[];
}

const MOST_PROGRAMS = 6;
/** A search along β takes at most so many along α. Its first step, and how that grows until the peak is passed. */
const ALONG_BETA = { most: 7, step: 2e-3, growth: 4 };

/** The slopes of a rival's margin in its stake and in each level. */
function marginSlopes(
  { stake, stakeOf, possibility: p }: Rivals,
  rival: MovingRival,
): Levels & { stake: number } {
  const { alpha, beta, margin } = rival;
  const [theirs, step] = [stakeOf(rival.design), DIFFERENCE_STEP];
  const slope = (changed: number, levels: Levels): number =>
    (marginAt(changed, stake, p, levels) - margin) / step;
  return {
    stake: slope(theirs + step * stake, rival) / stake,
    alpha: -slope(theirs, { alpha: alpha - step, beta }),
    beta: -slope(theirs, { alpha, beta: beta - step }),
  };
}

/** The last that rises and the first that falls, with the weights that make their slopes cancel. */
function bracket<T extends { level: number; slope: number }>(
  tangents: T[],
): [T & { weight: number }, T & { weight: number }] | undefined {
  const [below, above] = [1, -1].map((sign) =>
    bestBy(
      tangents.filter(({ slope }) => sign * slope > 0),
      ({ level }) => sign * level,
    ),
  );
  if (!below || !above || below.level > above.level) return undefined;
  const weight = below.slope / (below.slope - above.slope);
  return [
    { ...below, weight: 1 - weight },
    { ...above, weight },
  ];
}

/** The rivals met on the way from `start`, at its β. It stops once no margin promises to be larger by this `share`. */
function alongAlpha(
  search: RangeSearch,
  rivals: Rivals,
  start: Levels,
  share: number,
): MovingRival[] {
  const { stake, possibility: p } = rivals;
  const { beta } = start;
  const met: MovingRival[] = [];
  const promise = (alpha: number): number => {
    let most = Infinity;
    for (const { optimal } of met)
      most = Math.min(most, optimal!.stake + optimal!.rise.alpha * (alpha - optimal!.levels.alpha));
    return marginAt(most, stake, p, { alpha, beta });
  };
  let { alpha } = start;
  for (let count = 0; count < MOST_PROGRAMS; count++) {
    const rival = rivals.at({ alpha, beta });
    if (!rival) break;
    met.push(rival);
    const best = Math.max(...met.map(({ margin }) => margin));
    // A rival that is safer than it had to be shows where F has its last kink.
    const safest = met.every((one) => one.alpha >= rival.alpha);
    if (rival.optimal!.rise.alpha === 0 && rival.alpha > 0 && safest) {
      alpha = Math.max(0, rival.alpha - DIFFERENCE_STEP);
      continue;
    }
    alpha = goldenSection(promise, 0, 1, DIFFERENCE_STEP / 10);
    if (promise(alpha) - best <= share * Math.max(best, search.tolerance)) break;
  }
  return met;
}

export function peakAlongAlpha(
  search: RangeSearch,
  rivals: Rivals,
  start: Levels,
  share: number,
): Peak | undefined {
  const met = alongAlpha(search, rivals, start, share);
  if (met.length === 0) return undefined;
  const rival = bestBy(met, ({ margin }) => margin);
  const by = marginSlopes(rivals, rival);
  const tangents = met.map((one) => ({
    rival: one,
    level: one.optimal!.levels.alpha,
    slope: by.stake * one.optimal!.rise.alpha + by.alpha,
  }));
  return { rival, sides: bracket(tangents) ?? [{ rival, weight: 1 }] };
}

/** The same along both levels. A search that starts at β = 0 stays there, as most peaks are. */
export function peakFrom(
  search: RangeSearch,
  rivals: Rivals,
  start: Levels,
  share: number,
): Peak | undefined {
  if (start.beta === 0) return peakAlongAlpha(search, rivals, start, share);
  const tangents: (Peak & { level: number; slope: number })[] = [];
  const strongest = (): MovingRival => bestBy(tangents, ({ rival }) => rival.margin).rival;
  let [levels, step] = [start, ALONG_BETA.step];
  for (let count = 0; count < ALONG_BETA.most; count++, step *= ALONG_BETA.growth) {
    const peak = peakAlongAlpha(search, rivals, levels, share);
    if (!peak) break;
    const by = marginSlopes(rivals, peak.rival);
    let slope = by.beta;
    for (const { rival, weight } of peak.sides)
      slope += by.stake * weight * rival.optimal!.rise.beta;
    tangents.push({ ...peak, level: peak.rival.beta, slope });
    const { alpha } = peak.rival.optimal!.levels;
    let beta = clamp(
      peak.rival.beta + Math.sign(slope) * step,
      0,
      Math.min(alpha, rivals.possibility),
    );
    const [below, above] = bracket(tangents) ?? [];
    if (below && above) {
      const rise =
        above.rival.margin - below.rival.margin - above.slope * (above.level - below.level);
      beta = below.level + rise / (below.slope - above.slope);
      const { margin } = strongest();
      const promise = below.rival.margin + below.slope * (beta - below.level) - margin;
      if (promise <= share * Math.max(margin, search.tolerance) || beta > above.level) break;
    }
    if (beta === levels.beta) break;
    levels = { alpha, beta };
  }
  if (tangents.length === 0) return undefined;
  const ends = bracket(tangents) ?? [
    { ...bestBy(tangents, ({ rival }) => rival.margin), weight: 1 },
  ];
  const sides = ends.flatMap((end) =>
    end.sides.map(({ rival, weight }) => ({ rival, weight: weight * end.weight })),
  );
  return { rival: strongest(), sides };
}

/** How the strongest margin changes with the design. */
export function tangentsAt(rivals: Rivals, { rival, sides }: Peak): Tangent[] {
  const gradient = filled(rivals.design.length);
  for (const side of sides)
    side.rival.optimal!.gradient().forEach((value, i) => (gradient[i] += side.weight * value));
  return rivals.tangentsOf(rival, gradient);
}
