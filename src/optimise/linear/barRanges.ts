// The ranges of a bar's maximal set under possibility, from both sides. Each end of each range has a bound
// from outside and a record from inside, and work goes to the ends where the two have not met.
import { gainSpan } from '../../decision/design.js';
import type { ContinuousProblem, RangeQuery } from '../../decision/problem.js';
import { checkpoint } from '../../numeric/cancellation.js';
import { seeded } from '../../numeric/random.js';
import { solverFor } from '../../numeric/solvers.js';
import { bestBy, dot, type Range } from '../../numeric/vector.js';
import { boxAt, pointBox } from '../../uncertainty/box.js';
import { gainEnds, lengthEnds, type RangeEnd } from '../rangeEnds.js';
import type { RangeSearch } from './movingRivals.js';
import { climb, type Start } from './rangeAscent.js';
import { outerCell, rangeBound, type RangeBound } from './rangeBound.js';
import { rivalProgram } from './rivalProgram.js';
import { lpRowAt, type LinearSystem } from './system.js';

/**
 * Work is counted in rivals' programs. There is so much for each segment, until the size of a program tells:
 * then its count times the square of the count of segments is kept to the second figure.
 */
const MOST_WORK = { perSegment: 1000, squared: 1e7 };
/** What the exact test costs near the edge of the set, and what the cells of one split do. */
const COSTS = { verdict: 80, split: 4 };
/** The work on an end's bound, over that on its record. The bound also has a start, since it often settles the end. */
const OUTSIDE = { ratio: 0.8, start: 10 };
/** In resolutions: a gap this small is closed, at under 1% of the spread. Wider ones get more work, by their square root, up to this. */
const GAP = { closed: 2.25, wide: 75 };
/** So many climbs in a row may fail at an end, and more for each resolution of its gap. */
const PATIENCE = { climbs: 2, perGap: 0.4, forGain: 4 };

interface End extends RangeEnd {
  bound: RangeBound;
  /** The work spent on it from each side. */
  outside: number;
  inside: number;
  /** The climbs made, and those since the last that set a record. */
  climbs: number;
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
  end.failures <
    (end.index === undefined ? PATIENCE.forGain : PATIENCE.climbs + PATIENCE.perGap * gapOf(end));

/**
 * Where the climbs at one end start, in turn: the furthest design of the bound, the record holder, or the best
 * design at some point. A rival gains least over a design that only just holds at the likely values or fails
 * there, so those points lead to the designs that waste most.
 */
const STARTS = [
  'bound',
  'softest likely',
  'leader',
  'stiffest likely',
  'bolder',
  'bound',
  'any corner',
  'leader',
  'bolder',
  'any corner',
] as const;

export async function barRanges(
  problem: ContinuousProblem,
  system: LinearSystem,
  { found, tolerance, rivalOf, onProgress }: RangeQuery,
): Promise<Range[]> {
  const { space, coefficients, cancellation } = problem;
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
      search.work += COSTS.verdict;
      const rival = await rivalOf(x);
      if (!rival) found.push(x);
      return rival;
    },
  };
  const outer = outerCell(search);
  const ends: End[] = [];
  for (const end of [...lengthEnds(space, found), ...gainEnds(space, found)]) {
    await checkpoint(cancellation);
    const bound = rangeBound(search, outer, end);
    ends.push({ ...end, bound, outside: 0, inside: 0, climbs: 0, failures: 0 });
  }

  const random = seeded(5);
  async function startFor(end: End): Promise<Start> {
    const kind = STARTS[end.climbs++ % STARTS.length];
    if (kind === 'bound') return { design: end.bound.next()?.design ?? end.leader(), floors: [] };
    if (kind === 'leader') return { design: end.leader(), floors: [] };
    const lowest = kind === 'any corner' ? 0 : kind === 'bolder' ? outer.leastPossible : 1;
    const { lo, hi } = boxAt(coefficients, 1 - random() * (1 - lowest));
    const soft = (): boolean =>
      kind === 'any corner' ? random() < 0.5 : kind === 'softest likely';
    const point = lo.map((low, k) => (soft() ? hi[k] : low));
    const design = (await problem.best(pointBox(point), 'everywhere')) ?? search.maximin;
    // It is kept from growing safer at that point, or every climb would slide to the same designs.
    const { values } = lpRowAt(system.inequalities[0], point, n);
    return { design, floors: [{ values, min: dot(values, design), max: Infinity }] };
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
      await climb(search, end, await startFor(end), random());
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
