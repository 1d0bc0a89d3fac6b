// A maximal design that lies far along a direction, by sequential linear programming: each rival that is met
// gives the constraint that its margin stays under ε. The exact test has the last word.
import type { Design } from '../../decision/design.js';
import type { LpRow } from '../../numeric/lp.js';
import { slp, type Iterate } from '../../numeric/slp.js';
import { SLACK } from '../../numeric/tolerances.js';
import { bestBy, blend, dot, sum } from '../../numeric/vector.js';
import type { RangeEnd } from '../rangeEnds.js';
import { rivalsOf, type Levels, type RangeSearch } from './movingRivals.js';
import { rivalsAlongAlpha } from './rivalLevel.js';

export interface Start {
  design: Design;
  /** Rows with only a `min`, which it meets and at first keeps to. */
  floors: LpRow[];
}

/** As shares of ε: the margin aimed at, what it may end above that, and how well it is known. The exact test slows down nearer to ε. */
const MARGIN = { aim: 0.985, allowance: 0.007, error: 0.01 };
/** At a bound a program's duals do not tell the slope inwards, so designs are taken this share of the way in. */
const INWARDS = 10 * SLACK;
/** The first ascent's move limit lies in this range, and the later ones only polish. */
const MOVE_LIMITS = { least: 0.05, most: 0.15, polish: 0.02 };
const MOST_STEPS = 30;
/** As multiples of an end's resolution: where an ascent stops, how near the record the first must come, and the step back from the edge. */
const ADVANCE = { first: 0.75, polish: 0.25, near: 25, back: 0.3 };
/** So many times the exact test may point out a rival that the ascent had missed. */
const MOST_VERDICTS = 4;
/** The strongest rival's α is first sought at this share of p. */
const FIRST_ALPHA = 0.9;

/**
 * Judges designs by some `known` rivals, and by one search in α from each of `levels`, which are kept up to
 * date. An excess is in units of `scale`.
 */
function evaluator(
  search: RangeSearch,
  direction: number[],
  { levels, known }: { levels: Levels[]; known: Design[] },
  scale: number,
): (point: Design) => Iterate {
  const { lower, upper, total } = search.system.space;
  const middle = blend(lower, upper, (total! - sum(lower)) / (sum(upper) - sum(lower)));
  const excessOf = ({ margin }: { margin: number }): number =>
    (margin - MARGIN.aim * search.tolerance) / scale;
  return (point) => {
    const rivals = rivalsOf(search, blend(point, middle, INWARDS));
    const met = levels.flatMap((from, k) => {
      const along = rivalsAlongAlpha(search, rivals, from, MARGIN.error);
      levels[k] = bestBy(along, ({ margin }) => margin)?.optimal?.levels ?? from;
      return along;
    });
    met.push(rivals.fixed);
    const staying = known.flatMap(rivals.tangentsAgainst);
    return {
      point,
      objective: dot(direction, point),
      excess: Math.max(...[...met, ...staying].map(excessOf)),
      gradients: () => ({
        objective: direction,
        constraints: [...met.flatMap(rivals.tangentsOf), ...staying].map((tangent) => ({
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
  const { direction, reachOf, leader, record, resolution } = end;
  const { system, tolerance, gains, cancellation } = search;
  const { lower, upper, equalities } = system.space;
  const scale = Math.max(gains[1] - gains[0], tolerance);
  const allowance = (MARGIN.allowance * tolerance) / scale;
  const levels = [{ alpha: FIRST_ALPHA * rivalsOf(search, start.design).possibility, beta: 0 }];
  const known: Design[] = [];
  const evaluate = evaluator(search, direction, { levels, known }, scale);
  async function ascend(
    { design, floors }: Start,
    moveLimit: number,
    advance: number,
  ): Promise<Design | undefined> {
    const { point, excess } = await slp(
      { lower, upper, equalities: equalities.concat(floors), nonsmooth: true, evaluate },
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
    x = await ascend({ design: x, floors: [] }, polish, ADVANCE.polish);
    if (!x || reachOf(x) < record() + 2 * ADVANCE.back * resolution()) break;
    // The exact test is far quicker a little way inside the set.
    const lead = dot(direction, x) - dot(direction, leader());
    const inside = blend(x, leader(), (ADVANCE.back * resolution()) / lead);
    const judged = lead >= reachOf(x) - record() && evaluate(inside).excess < 0 ? inside : x;
    const rival = await search.rivalOf(judged);
    if (!rival) return;
    levels.push(rivalsOf(search, judged).levelsOf(rival));
    known.push(rival);
    beaten = judged;
  }
  if (beaten) await bisect(search, end, beaten);
}
