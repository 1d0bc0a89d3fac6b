// The ranges of the maximal set under intervals, where the limits are not linear in the design. By eq. 18
// each end is a smooth problem: the furthest design that gains at least f* and holds somewhere.
import { corner, gainRow, type Design } from '../../decision/core/design.js';
import { seeded } from '../../numeric/random.js';
import { blend, type Range } from '../../numeric/vector.js';
import type { DesignSample } from './designSample.js';
import { lengthEnds, roomAt, type RangeEnd } from './rangeEnds.js';
import { relabelled } from './relabel.js';

/** An end that has not met its bound is sought from so many starts. Those after the first few lie further afield. */
const ROUNDS = 32;
const NEAR_ROUNDS = 8;
/** The count of local searches, times the square of the count of variables. */
const MOST_WORK = 15_000;
/** Without a search, the straight way to a corner is halved so many times. */
const HALVINGS = 6;
/** Added to a direction, a tilt this small only chooses among the corners that tie. */
const TILT = 1e-4;
/** A start keeps this share from both of the designs that it lies between, so that it lacks no part of either. */
const INSIDE = 0.01;

/** Adds to the sample, whose first design is the maximin. */
export async function intervalRanges(
  { problem, found, isMaximal, bisect }: DesignSample,
  bounds: Range[],
  onProgress?: (fraction: number) => void,
): Promise<void> {
  const { space, whole, effort = 1 } = problem;
  const rows = [gainRow(space, problem.gain(found[0]))];
  const ends = lengthEnds(space, found);
  const random = seeded(6);
  let searches = (effort * MOST_WORK) / space.gain.length ** 2;

  /** A design that gains enough, between three random corners that lack the same parts. */
  function anywhere({ index, sign }: RangeEnd): Design | undefined {
    const sparseness = random();
    const lacks = (i: number): boolean =>
      !!space.mayVanish?.includes(i) &&
      (i === index ? sign < 0 && random() < 0.5 : random() < sparseness);
    const face = { ...space, upper: space.upper.map((most, i) => (lacks(i) ? 0 : most)) };
    const [a, b, c] = [0, 1, 2].map(() => corner(face, space.gain.map(random), rows));
    return a && blend(blend(a, b!, random()), c!, random() / 2);
  }

  async function push(end: RangeEnd, round: number): Promise<void> {
    const { direction, leader, reachOf, record } = end;
    const tilted = direction.map((value) => value + TILT * random());
    const far = corner(space, tilted, rows)!;
    if (await isMaximal(far)) return;
    const near: Design = round === 0 ? leader() : found[Math.floor(random() * found.length)];
    if (searches-- < 1) return bisect(async (t) => blend(near, far, t), 0, 1, HALVINGS);
    const share = round === 0 ? INSIDE : round % 2 ? 1 - INSIDE : random();
    const start =
      round < NEAR_ROUNDS
        ? blend(near, far, share)
        : round % 2
          ? anywhere(end)
          : relabelled(space, near, end, random);
    if (!start) return;
    if (round >= NEAR_ROUNDS) await isMaximal(start);
    const within = { ...space, gain: direction, equalities: space.equalities.concat(rows) };
    const x = await problem.localBest!(within, whole, 'somewhere', start);
    if (x && reachOf(x) > record()) await isMaximal(x);
  }

  for (let round = 0; round < ROUNDS && (round === 0 || searches >= 1); round++) {
    for (const [done, end] of ends.entries()) {
      onProgress?.((round + done / ends.length) / ROUNDS);
      if (roomAt(end, bounds) > end.resolution()) await push(end, round);
    }
  }
}
