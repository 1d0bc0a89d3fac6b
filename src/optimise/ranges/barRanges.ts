// The ranges of a bar's maximal set under possibility, from both sides. Each end of each range has a bound
// from outside and a record from inside, and work goes to the ends where the two have not met.
import { gainSpan } from '../../decision/core/design.js';
import type { ContinuousProblem, RangeQuery } from '../../decision/core/problem.js';
import { checkpoint } from '../../numeric/cancellation.js';
import { seeded } from '../../numeric/random.js';
import { solverFor } from '../../numeric/solvers.js';
import { bestBy, type Range } from '../../numeric/vector.js';
import { gainEnds, lengthEnds, type RangeEnd } from './rangeEnds.js';
import type { RangeSearch } from './movingRivals.js';
import { climb } from './rangeAscent.js';
import { outerCell, rangeBound, type RangeBound } from './rangeBound.js';
import { rivalProgram } from '../rivals/linearRival.js';
import { rangeStarts, type Starts } from './rangeStarts.js';
import type { LinearSystem } from '../linearSystem.js';

/**
 * Work is counted in rivals' programs. There is so much for each segment, until the size of a program tells:
 * then its count times the square of the count of segments is kept to the second figure.
 */
const MOST_WORK = { perSegment: 2000, squared: 1e7 };
/** What the exact test costs near the edge of the set for each segment, what the cells of one split do, and what it takes to find a start. */
const COSTS = { verdict: 10, split: 4, start: 2 };
/** The work on an end's bound, over that on its record. The bound also has a start, since it often settles the end. */
const OUTSIDE = { ratio: 0.6, start: 10 };
/** In resolutions: a gap this small is closed, at under 1% of the spread. Wider ones get more work, by their square root, up to this. */
const GAP = { closed: 2.25, wide: 75 };
/** So many climbs in a row may fail at an end, and more for each resolution of its gap. */
const PATIENCE = { climbs: 12, perGap: 0.4, forGain: 4 };

interface End extends RangeEnd {
  bound: RangeBound;
  /** The work spent on it from each side. */
  outside: number;
  inside: number;
  starts: Starts;
  /** The climbs since the last that set a record. */
  failures: number;
}

const gapOf = (end: End, reach = end.bound.reach()): number =>
  (reach - end.record()) / end.resolution();

/** No bound on the gain is reported, so that one is only begun, to give the climbs a start. */
const splits = (end: End): boolean =>
  gapOf(end, end.bound.next()?.reach ?? -Infinity) > GAP.closed &&
  (end.index !== undefined || end.outside <= OUTSIDE.start);

const climbs = (end: End): boolean =>
  gapOf(end) > GAP.closed &&
  (end.failures <
    (end.index === undefined ? PATIENCE.forGain : PATIENCE.climbs + PATIENCE.perGap * gapOf(end)) ||
    end.starts.hasNeighbour());

export async function barRanges(
  problem: ContinuousProblem,
  system: LinearSystem,
  { found, tolerance, verdict, onProgress }: RangeQuery,
): Promise<Range[]> {
  const { space, cancellation } = problem;
  const n = space.gain.length;
  const search: RangeSearch = {
    system,
    solve: await solverFor(rivalProgram(system, space.upper).rowCount),
    cancellation,
    maximin: found[0],
    maximax: found[1],
    tolerance,
    gains: gainSpan(space),
    work: 0,
    async rivalOf(x) {
      search.work += COSTS.verdict * n;
      const { rival, exact } = await verdict(x);
      if (!rival && exact) found.push(x);
      return rival?.design;
    },
  };
  const outer = outerCell(search);
  const random = seeded(5);
  const source = { search, leastPossible: outer.leastPossible, random };
  const ends: End[] = [];
  for (const end of [...lengthEnds(space, found), ...gainEnds(space, found)]) {
    await checkpoint(cancellation);
    const bound = rangeBound(search, outer, end);
    const starts = rangeStarts(source, end, bound);
    ends.push({ ...end, bound, starts, outside: 0, inside: 0, failures: 0 });
  }

  const budget = Math.min(MOST_WORK.perSegment * n, MOST_WORK.squared / n ** 2);
  while (search.work < budget) {
    await checkpoint(cancellation);
    onProgress?.(search.work / budget);
    const end: End | undefined = bestBy(
      ends.filter((one) => splits(one) || climbs(one)),
      (one) => Math.sqrt(Math.min(gapOf(one), GAP.wide)) / (1 + one.inside + one.outside),
    );
    if (!end) break;
    const [before, record] = [search.work, end.record()];
    if (
      splits(end) &&
      (!climbs(end) || end.outside <= OUTSIDE.ratio * end.inside + OUTSIDE.start)
    ) {
      await end.bound.split();
      search.work += COSTS.split;
      end.outside += search.work - before;
    } else {
      const start = end.starts.next();
      if (start) await climb(search, end, start, random());
      search.work += COSTS.start;
      end.inside += search.work - before;
      end.failures = end.record() > record ? 0 : end.failures + 1;
    }
  }

  const bounds: Range[] = [];
  const furthest = ({ bound, record }: End): number => Math.max(bound.reach(), record());
  space.likes.forEach((group, g) => {
    for (const i of group) bounds[i] = [0 - furthest(ends[2 * g]), furthest(ends[2 * g + 1])];
  });
  return bounds;
}
