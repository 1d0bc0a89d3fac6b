// The level search. Along t from 0 to 1 the chance of holding never rises and the stake never falls.
// Their product can have several peaks, but chance(a)·stake(b) bounds it on [a, b].
import { GOLDEN } from '../../numeric/roots.js';
import { ROUNDING, AGREEMENT } from '../../numeric/tolerances.js';
import { bestBy, clamp } from '../../numeric/vector.js';

export interface Offer<T> {
  chance: number;
  /** 0 where there is no design. */
  stake: number;
  item: T;
}

export interface Thoroughness {
  /** Cells are split until none can beat the best by this share. */
  gap: number;
  /** Peaks are then polished until they are level to this share. */
  polish: number;
  /** A value that is already in hand, and has to be beaten. */
  floor?: number;
  /** Whether the gap is a share of how much the stake varies, where that is less than the best. */
  ofSpread?: boolean;
  /** Where the stake has a kink, and so perhaps a narrow peak. */
  kinks?: number[];
}

interface Point<T> extends Offer<T> {
  t: number;
  value: number;
  /** Its neighbour to the right. */
  next?: Point<T>;
}

/** A peak at an end of the range is tested this share of the way to its neighbour. */
const JUST_INSIDE = 1e-3;

/** Golden-section search from a point that is no lower than its two neighbours. */
async function polished<T>(
  probe: (t: number) => Point<T> | Promise<Point<T>>,
  [left, peak, right]: Point<T>[],
  polish: number,
): Promise<Point<T>> {
  if (left === peak || peak === right) {
    const inside = await probe(
      peak.t + JUST_INSIDE * (left === peak ? right.t - peak.t : left.t - peak.t),
    );
    if (inside.value <= peak.value) return peak;
    peak = inside;
  }
  while (
    right.t - left.t > ROUNDING &&
    Math.min(left.value, right.value) < peak.value * (1 - polish)
  ) {
    // The monotone bound ends the search at a cliff, where one neighbour never comes level.
    if (left.chance * right.stake < peak.value * (1 + polish)) break;
    const rightwards = right.t - peak.t > peak.t - left.t;
    const made = probe(peak.t + GOLDEN * ((rightwards ? right : left).t - peak.t));
    const next = made instanceof Promise ? await made : made;
    if (next.value > peak.value)
      [left, peak, right] = rightwards ? [peak, next, right] : [left, next, peak];
    else if (rightwards) right = next;
    else left = next;
  }
  return peak;
}

/** The offer of highest chance × stake, or undefined if none beats the floor. */
export async function levelSearch<T>(
  offer: (t: number) => Offer<T> | Promise<Offer<T>>,
  { gap, polish, floor = 0, ofSpread, kinks = [] }: Thoroughness,
): Promise<Offer<T> | undefined> {
  let best = floor;
  let [least, most] = [Infinity, 0];
  const point = (t: number, { chance, stake, item }: Offer<T>): Point<T> => {
    best = Math.max(best, chance * stake);
    if (stake > 0) least = Math.min(least, stake);
    most = Math.max(most, stake);
    return { t, chance, stake, item, value: chance * stake, next: undefined };
  };
  function probe(t: number): Point<T> | Promise<Point<T>> {
    const made = offer(t);
    return made instanceof Promise ? made.then((found) => point(t, found)) : point(t, made);
  }
  const bound = (a: Point<T>, b: Point<T>): number => a.chance * b.stake;

  const first = await probe(0);
  first.next = await probe(1);
  // Each cell is known by its left end. One that is closed stays so, since the best only rises.
  for (let cells = [first]; cells.length > 0;) {
    const halves: Point<T>[] = [];
    for (const a of cells) {
      const b = a.next!;
      const share = ofSpread && best > 0 ? clamp((most - least) / best, AGREEMENT, 1) : 1;
      if (bound(a, b) <= best || b.t - a.t <= (share * AGREEMENT) / 10) continue;
      const kink = kinks.find((t) => t > a.t && t < b.t);
      if (kink === undefined && bound(a, b) <= best * (1 + share * gap)) continue;
      // A bar's offer takes less time than an await does.
      const made = probe(kink ?? (a.t + b.t) / 2);
      a.next = made instanceof Promise ? await made : made;
      a.next.next = b;
      halves.push(a, a.next);
    }
    cells = halves;
  }
  const points: Point<T>[] = [];
  for (let one: Point<T> | undefined = first; one; one = one.next) points.push(one);

  const peaks: Point<T>[] = [];
  for (let i = 0; i < points.length; i++) {
    const peak = points[i];
    const left = points[Math.max(i - 1, 0)];
    const right = points[Math.min(i + 1, points.length - 1)];
    const survives = Math.max(bound(left, peak), bound(peak, right)) >= best;
    if (survives && peak.value > 0 && peak.value >= Math.max(left.value, right.value)) {
      peaks.push(await polished(probe, [left, peak, right], polish));
    }
  }
  const top = bestBy(peaks.concat(points), ({ value }) => value);
  return top.value > floor ? top : undefined;
}
