// The ranges of the maximal set under possibility, where the limits are not linear in the design. Each end is
// pushed by leaps and along curves of designs, with the quick search for rivals. Several times the thorough
// search then judges the record holders, and only those that it accepts are kept.
import { gainSpan, type Design } from '../../decision/core/design.js';
import { seeded } from '../../numeric/random.js';
import type { Range } from '../../numeric/vector.js';
import type { DesignSample } from './designSample.js';
import { gainEnds, lengthEnds, roomAt, type RangeEnd } from './rangeEnds.js';
import { CURVES, type Curve, type CurveSource } from './rangeCurves.js';
import { leap } from './rangeLeaps.js';

/** So many times the records are confirmed. Before each, an end gets at most so many leaps and curves. */
const STAGES = { count: 5, rounds: 18 };
/** A curve's first step is up to this many times the resolution. */
const FIRST_STEP = 8;
/** The steps grow by this factor until one fails, and are halved from then on. */
const GROWTH = 3;
/** The most verdicts on the designs of one leap, and the most thorough ones for an end in one stage. */
const MOST_VERDICTS = { leap: 3, confirming: 3 };

/** Those that pass the record by a `share` of the resolution, the furthest last. */
const passing = (end: RangeEnd, designs: (Design | undefined)[], share: number): Design[] =>
  designs
    .filter((x): x is Design => !!x && end.reachOf(x) > end.record() + share * end.resolution())
    .sort((a, b) => end.reachOf(a) - end.reachOf(b));

/** Moves the furthest of some designs that the thorough search accepts into its sample, by bisection. */
async function confirm(thorough: DesignSample, end: RangeEnd, designs: Design[]): Promise<void> {
  let open = passing(end, designs, 0);
  for (let count = 0, k = open.length - 1; count < MOST_VERDICTS.confirming && k >= 0; count++) {
    const x = open[k];
    open = (await thorough.isMaximal(x)) ? open.slice(k + 1) : open.slice(0, k);
    k = Math.floor((open.length - 1) / 2);
    // A rival wastes less than the design that it beats, and may reach as far.
    const rival = thorough.lastRival();
    if (rival && end.reachOf(rival) > (end.reachOf(x) + end.record()) / 2) {
      open = passing(end, [...open, rival], 0);
      k = open.indexOf(rival);
    }
  }
}

/** Adds to the sample the designs on a curve, and among their rivals, that pass the record. */
async function follow(
  quick: DesignSample,
  end: RangeEnd,
  { start, at }: Curve,
  { first, room, floor }: { first: number; room: number; floor: number },
): Promise<void> {
  let last: Design | undefined;
  const bound = end.record() + room;
  let [reach, step, failed] = [end.record(), first, false];
  while (quick.spare() && step >= first && bound - reach > end.resolution()) {
    step = Math.min(step, bound - reach);
    let x = await at(end.sign * (reach + step), last ?? start);
    if (x && quick.problem.gain(x) < floor) x = undefined;
    if (!(await quick.isMaximal(x))) {
      // A rival wastes less than the design that it beats, and may reach as far.
      x = quick.lastRival();
      if (!x || end.reachOf(x) < reach + step / 2 || !(await quick.isMaximal(x))) x = undefined;
    }
    if (x) {
      last = x;
      reach = end.reachOf(x);
    } else if (!last) break;
    failed ||= !x;
    step *= failed ? 1 / 2 : GROWTH;
  }
}

/** Judges the furthest of a leap's designs, and then its rival if that passes the record too. */
async function land(quick: DesignSample, end: RangeEnd, designs: Design[]): Promise<void> {
  const open = passing(end, designs, 1 / 2);
  for (let count = 0; count < MOST_VERDICTS.leap && open.length > 0; count++) {
    if (await quick.isMaximal(open.pop())) return;
    open.push(...passing(end, [quick.lastRival()], 1 / 2));
  }
}

/** One leap and one curve. The most waste survives in designs that gain least, so half of the leaps aim there. */
async function push(
  quick: DesignSample,
  source: CurveSource,
  end: RangeEnd,
  { round, floor, bounds }: { round: number; floor: number; bounds: Range[] },
): Promise<void> {
  const { problem, found, random } = source;
  let room = roomAt(end, bounds);
  if (room <= end.resolution()) return;
  const target = floor + Math.max(0, 2 * random() - 1) * (problem.gain(found[1]) - floor);
  const designs = await leap(source, end, { room, target });
  await land(
    quick,
    end,
    designs.filter((x) => problem.gain(x) >= floor),
  );

  room = roomAt(end, bounds);
  const first = Math.min(room, end.resolution() * FIRST_STEP ** random());
  await follow(quick, end, CURVES[round % CURVES.length](source, end), { first, room, floor });
}

/** Adds to the `thorough` sample, starting from what the `quick` one has. No maximal design gains less than `floor`. */
export async function possibilityRanges(
  quick: DesignSample,
  thorough: DesignSample,
  floor: number,
  bounds: Range[],
): Promise<void> {
  const { problem, found } = thorough;
  const { space, penalty } = problem;
  const confirmed = [...gainEnds(space, found), ...lengthEnds(space, found)];
  const leastPossible = Math.max(0, (floor - penalty) / (gainSpan(space)[1] - penalty));
  const source = { problem, found: quick.found, leastPossible, random: seeded(7) };
  for (let stage = 1, round = 0; stage <= STAGES.count && thorough.spare(); stage++) {
    const ends = lengthEnds(space, quick.found);
    for (; round < stage * STAGES.rounds && quick.used() < stage / STAGES.count; round++)
      for (const end of ends)
        if (quick.spare()) await push(quick, source, end, { round, floor, bounds });
    for (const end of confirmed) await confirm(thorough, end, quick.found);
    quick.found.splice(0, Infinity, ...found);
  }
}
