// The ranges of the maximal set under possibility, where the limits are not linear in the design. Each end is
// pushed along one curve of designs after another, by the quick search for rivals. A curve costs one verdict
// unless it passes the record, and a new record stands only if the thorough search finds no rival either.
import { gainSpan, type Design } from '../../decision/design.js';
import { seeded } from '../../numeric/random.js';
import type { Range } from '../../numeric/vector.js';
import type { DesignSample } from '../designSample.js';
import { gainEnds, lengthEnds, roomAt, type RangeEnd } from '../rangeEnds.js';
import { CURVES, type Curve } from './rangeCurves.js';

/** So many curves at most are tried at one end. */
const MOST_ROUNDS = 6 * CURVES.length;
/** A curve's first step is up to this many times the resolution. */
const FIRST_STEP = 8;
/** The steps grow by this factor until one fails, and are halved from then on. */
const GROWTH = 3;
/** So many of a curve's designs at most are given to the thorough search. */
const MOST_CONFIRMATIONS = 3;

/** Moves the furthest of some designs that the thorough search accepts into its sample, by bisection. */
async function confirm(thorough: DesignSample, end: RangeEnd, designs: Design[]): Promise<void> {
  let open = designs
    .filter((x) => end.reachOf(x) > end.record())
    .sort((a, b) => end.reachOf(a) - end.reachOf(b));
  for (let count = 0; count < MOST_CONFIRMATIONS && open.length > 0; count++) {
    const k = count === 0 ? open.length - 1 : Math.floor((open.length - 1) / 2);
    open = (await thorough.isMaximal(open[k])) ? open.slice(k + 1) : open.slice(0, k);
  }
}

/** The designs on a curve, and among their rivals, that pass the record and the quick search. */
async function follow(
  quick: DesignSample,
  end: RangeEnd,
  { start, at }: Curve,
  { first, room, floor }: { first: number; room: number; floor: number },
): Promise<Design[]> {
  const passed: Design[] = [];
  const bound = end.record() + room;
  let [reach, step, failed] = [end.record(), first, false];
  while (quick.spare() && step >= first && bound - reach > end.resolution()) {
    step = Math.min(step, bound - reach);
    let x = await at(end.sign * (reach + step), passed.at(-1) ?? start);
    if (x && quick.problem.gain(x) < floor) x = undefined;
    if (!(await quick.isMaximal(x))) {
      // A rival wastes less than the design that it beats, and may reach as far.
      x = quick.lastRival();
      if (!x || end.reachOf(x) < reach + step / 2 || !(await quick.isMaximal(x))) x = undefined;
    }
    if (x) {
      passed.push(x);
      reach = end.reachOf(x);
    } else if (passed.length === 0) break;
    failed ||= !x;
    step *= failed ? 1 / 2 : GROWTH;
  }
  return passed;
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
  const ends = lengthEnds(space, found);
  for (const end of [...gainEnds(space, found), ...ends]) await confirm(thorough, end, quick.found);

  const random = seeded(7);
  const highest = gainSpan(space)[1];
  const leastPossible = Math.max(0, (floor - penalty) / (highest - penalty));
  const source = { problem, found, leastPossible, random };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    for (const end of ends) {
      if (!quick.spare() || !thorough.spare()) return;
      const room = roomAt(end, bounds);
      if (room <= end.resolution()) continue;
      const curve = CURVES[round % CURVES.length](source, end);
      const first = Math.min(room, end.resolution() * FIRST_STEP ** random());
      await confirm(thorough, end, await follow(quick, end, curve, { first, room, floor }));
    }
  }
}
