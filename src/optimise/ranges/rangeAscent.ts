// A maximal design that lies far along a direction, by sequential linear programming: each rival that is met
// gives the constraint that its margin stays under ε. The exact test has the last word.
import type { Design } from '../../decision/core/design.js';
import type { LpRow } from '../../numeric/lp.js';
import type { Bounds } from '../../numeric/project.js';
import { slp, type Iterate } from '../../numeric/slp.js';
import { SLACK } from '../../numeric/tolerances.js';
import { blend, distance, dot, sum } from '../../numeric/vector.js';
import type { RangeEnd } from './rangeEnds.js';
import { rivalsOf, type Levels, type RangeSearch } from './movingRivals.js';
import { peakFrom, tangentsAt } from './rivalLevel.js';

export interface Start {
  design: Design;
  /** Rows with only a `min`, which it meets and at first keeps to. */
  floors?: LpRow[];
  /** Narrower ones, which it keeps to at first too. */
  bounds?: Bounds;
}

/** As shares of ε: the margin aimed at, what it may end above that, and how well it is known. The exact test slows down nearer to ε. */
const MARGIN = { aim: 0.992, allowance: 0.004, error: 0.003 };
/** Past so many segments the test is too slow for that, and the aim is lower. */
const MANY = { segments: 12, aim: 0.9 };
/** At a bound a program's duals do not tell the slope inwards, so designs are taken this share of the way in. */
const INWARDS = 10 * SLACK;
/** The first ascent's move limit lies in this range, and the later ones only polish. */
const MOVE_LIMITS = { least: 0.05, most: 0.15, polish: 0.02 };
const MOST_STEPS = 30;
/** As multiples of an end's resolution: where an ascent stops, how near the record the first must come, and the least that is worth a verdict. */
const ADVANCE = { first: 0.75, polish: 0.05, near: 25, least: 0.4 };
/** So many times the exact test may point out a rival that the ascent had missed. */
const MOST_VERDICTS = 6;
/** One that is found near a peak already known shows that peak to be misjudged, so the aim is lowered by this factor. */
const MISJUDGED = { within: 0.02, aim: 0.8 };
/** The strongest rival's α is first sought at this share of p. */
const FIRST_ALPHA = 0.9;

/** What an ascent has learnt: where to search for rivals, some that stay where they are, and the margin to aim at. */
interface Opposition {
  levels: Levels[];
  known: Design[];
  aim: number;
}

/** Judges designs by the opposition, whose levels it keeps up to date. An excess is in units of `scale`. */
function evaluator(
  search: RangeSearch,
  direction: number[],
  opposition: Opposition,
  scale: number,
): (point: Design) => Iterate {
  const { lower, upper, total } = search.system.space;
  const { levels, known } = opposition;
  const middle = blend(lower, upper, (total! - sum(lower)) / (sum(upper) - sum(lower)));
  const excessOf = ({ margin }: { margin: number }): number =>
    (margin - opposition.aim * search.tolerance) / scale;
  return (point) => {
    const rivals = rivalsOf(search, point, blend(point, middle, INWARDS));
    const p = rivals.possibility;
    const peaks = levels.flatMap((from, k) => {
      const peak = peakFrom(search, rivals, from, MARGIN.error);
      if (peak && p > 0) levels[k] = peak.rival.optimal!.levels;
      return peak ?? [];
    });
    // The margin has a kink at α = p, where a peak is common.
    const atKink = p < 1 && peakFrom(search, rivals, { alpha: p, beta: 0 }, MARGIN.error);
    if (atKink) peaks.push(atKink);
    const staying = known.flatMap(rivals.tangentsAgainst);
    return {
      point,
      objective: dot(direction, point),
      excess: Math.max(
        ...[rivals.fixed, ...peaks.map(({ rival }) => rival), ...staying].map(excessOf),
      ),
      gradients: () => ({
        objective: direction,
        constraints: [
          ...rivals.tangentsOf(rivals.fixed),
          ...peaks.flatMap((peak) => tangentsAt(rivals, peak)),
          ...staying,
        ].map((tangent) => ({
          excess: excessOf(tangent),
          slope: tangent.slope.map((value) => value / scale),
        })),
      }),
    };
  };
}

/** Where rivals keep turning up that the ascent does not see, the exact test alone finds the edge on the way to a design. */
async function bisect(search: RangeSearch, end: RangeEnd, beaten: Design): Promise<void> {
  const from = end.leader();
  const least = end.resolution() / (end.reachOf(beaten) - end.record());
  // Most such ways leave the set at once, and one verdict tells.
  if (!(least > 0 && least < 1) || (await search.rivalOf(blend(from, beaten, least)))) return;
  for (let [inside, outside] = [least, 1]; outside - inside > least;) {
    const middle = (inside + outside) / 2;
    if (await search.rivalOf(blend(from, beaten, middle))) outside = middle;
    else inside = middle;
  }
}

/** Tries for a new record. `boldness`, from 0 to 1, sets the length of the first steps. */
export async function climb(
  search: RangeSearch,
  end: RangeEnd,
  start: Start,
  boldness: number,
): Promise<void> {
  const { direction, reachOf, record, resolution } = end;
  const { system, tolerance, gains, cancellation } = search;
  const scale = Math.max(gains[1] - gains[0], tolerance);
  const allowance = (MARGIN.allowance * tolerance) / scale;
  const levels = [{ alpha: FIRST_ALPHA * rivalsOf(search, start.design).possibility, beta: 0 }];
  const { aim } = direction.length > MANY.segments ? MANY : MARGIN;
  const opposition: Opposition = { levels, known: [], aim };
  const evaluate = evaluator(search, direction, opposition, scale);
  async function ascend(
    { design, floors = [], bounds: { lower, upper } = system.space }: Start,
    moveLimit: number,
    advance: number,
  ): Promise<Design | undefined> {
    const { point, excess } = await slp(
      {
        lower,
        upper,
        equalities: system.space.equalities.concat(floors),
        nonsmooth: true,
        evaluate,
      },
      design,
      { moveLimit, tolerance: advance * resolution(), allowance, steps: MOST_STEPS },
      cancellation,
    );
    return excess <= allowance ? point : undefined;
  }

  const { least, most, polish } = MOVE_LIMITS;
  let x = await ascend(start, least * (most / least) ** boldness, ADVANCE.first);
  if (!x || reachOf(x) < record() - ADVANCE.near * resolution()) return;
  let beaten: Design | undefined;
  for (let count = 0; count < MOST_VERDICTS; count++) {
    x = await ascend({ design: x }, polish, ADVANCE.polish);
    if (!x || reachOf(x) < record() + ADVANCE.least * resolution()) break;
    const rival = await search.rivalOf(x);
    if (!rival) return;
    const theirs = rivalsOf(search, x).levelsOf(rival);
    const same = levels.findIndex(
      ({ alpha, beta }) =>
        distance([alpha, beta], [theirs.alpha, theirs.beta]) < MISJUDGED.within &&
        (beta === 0) === (theirs.beta === 0),
    );
    if (same >= 0) opposition.aim *= MISJUDGED.aim;
    levels[same >= 0 ? same : levels.length] = theirs;
    opposition.known.push(rival);
    beaten = x;
  }
  if (beaten) await bisect(search, end, beaten);
}
