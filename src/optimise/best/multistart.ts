// The repeatable global search for the best design on a box. Local optima differ in which variables are
// large, and such a basin persists as the box changes. So many seeded starts find the basins at a few
// levels, and the search on any box then starts from those.
import { corner, randomDesign, without, type Design } from '../../decision/core/design.js';
import { alphaCut } from '../../decision/core/levels.js';
import { type Reach, isLarge } from '../../decision/core/problem.js';
import { inTurn } from '../../numeric/cancellation.js';
import { memoAsync } from '../../numeric/memo.js';
import { project } from '../../numeric/project.js';
import { seeded } from '../../numeric/random.js';
import type { SlpOptions } from '../../numeric/slp.js';
import { CONVERGED, ROUNDING } from '../../numeric/tolerances.js';
import { blend, clamp, distance, dot, filled, indices } from '../../numeric/vector.js';
import { type Box, type Coefficient, pointBox } from '../../uncertainty/box.js';
import type { Demand } from './limitProgram.js';
import { localOptimum, type LocalOptimum, type LocalSearch, type Start } from './localSearch.js';

/** At each level: the random starts, and the basins kept. Most go where the limits bind hardest: to hold somewhere, the levels count down from 1. */
const LEVELS = [
  { level: 0, starts: 96, kept: 4 },
  { level: 0.3, starts: 32, kept: 2 },
  { level: 0.65, starts: 12, kept: 2 },
  { level: 1, starts: 12, kept: 1 },
];
const LEVELS_IF_LARGE = [{ level: 0, starts: 20, kept: 1 }];
/** Those counts are for up to this many variables. More get fewer in proportion, since their optima differ less. */
const FULL_EFFORT = 12;
const LEAST_EFFORT = 0.05;

/** A start that ends over a limit is restored and searched again, at most so many times. */
const MOST_RESTORATIONS = 2;

/** Every start is screened, a share of them is followed coarsely, and the best is refined. Tolerances are shares of the range of gains. */
const SCREENING = { moveLimit: 0.1, tolerance: 4e-3, allowance: 4e-3 } satisfies SlpOptions;
/** A long step could leave a narrow basin that was found before. */
const FROM_OPTIMUM = { ...SCREENING, moveLimit: 0.02 };
const FOLLOWED = 0.15;
const COARSE = { moveLimit: 0.1, tolerance: 1e-4, allowance: 1e-4 } satisfies SlpOptions;
const FINE = { moveLimit: 0.01, tolerance: 1e-7 } satisfies SlpOptions;
/** Optima are told apart by this much of the range of gains, and basins by this much of the total. */
const DISTINCT = { objective: 1e-3, design: 0.02 };

/** Designs that hold come first, by gain; then the others, by excess. */
function ranked(optima: LocalOptimum[], allowance: number): LocalOptimum[] {
  const over = ({ excess }: LocalOptimum): number => (excess <= allowance ? 0 : excess);
  return optima.toSorted((a, b) => over(a) - over(b) || b.objective - a.objective);
}

/** Whether a start that all but holds beats, by so much, each of these optima that holds within `allowance`. */
const mayLead = (start: LocalOptimum, optima: LocalOptimum[], allowance: number, by = 0): boolean =>
  start.excess <= SCREENING.allowance &&
  optima.every(({ excess, objective }) => excess > allowance || start.objective > objective + by);

export function refine(search: LocalSearch, demand: Demand, start: Start): Promise<LocalOptimum> {
  const tolerance = isLarge(search) ? 100 * FINE.tolerance : FINE.tolerance;
  return localOptimum(search, demand, start, { ...FINE, tolerance }, true);
}

export interface Multistart {
  /** The best design found on a box: one that holds, or else the one that comes closest. */
  best(box: Box, reach: Reach): Promise<LocalOptimum>;
  /** Designs that hold there, from different basins, best first. */
  various(box: Box, reach: Reach): Promise<Design[]>;
}

export function multistart(search: LocalSearch, coefficients: Coefficient[]): Multistart {
  const { space, whole } = search;
  const n = space.gain.length;
  const effort = clamp(Math.min(FULL_EFFORT / n, search.effort ?? 1), LEAST_EFFORT, 1);
  const boldest = corner(space, space.gain)!;
  const isNear = (x: Design, z: Design): boolean =>
    distance(x, z) <= DISTINCT.design * space.total!;

  async function screened(demand: Demand, start: Start): Promise<LocalOptimum> {
    const { box, reach } = demand;
    const options = start.modes ? FROM_OPTIMUM : SCREENING;
    let optimum = await localOptimum(search, demand, start, options, false);
    for (
      let round = 0;
      round < MOST_RESTORATIONS && optimum.excess > SCREENING.allowance;
      round++
    ) {
      // A design that need only hold somewhere is restored near the box's low corner, which is its mildest.
      const within = reach === 'everywhere' ? box : pointBox(blend(box.lo, box.hi, 0.25));
      const point = search.restore?.(optimum.design, within);
      if (!point || isNear(point, optimum.design)) break;
      const next = await localOptimum(search, demand, { point }, SCREENING, false);
      [optimum] = ranked([optimum, next], SCREENING.allowance);
    }
    return optimum;
  }

  /** Every start takes a few steps, and only those that may yet lead are followed to their optima. */
  async function optimaFrom(demand: Demand, starts: Start[]): Promise<LocalOptimum[]> {
    const rough = await inTurn(starts, (start) => screened(demand, start));
    const order = ranked(rough, SCREENING.allowance);
    const distinct = order.filter(({ design }, i) =>
      order.slice(0, i).every((other) => !isNear(design, other.design)),
    );
    const optima: LocalOptimum[] = [];
    // A mode that the screening did not follow can cost a start its place, and then one more is taken.
    for (const start of distinct)
      if (optima.length < FOLLOWED * starts.length + 1 || mayLead(start, optima, COARSE.allowance))
        optima.push(await localOptimum(search, demand, start, COARSE, true));
    return ranked(optima, COARSE.allowance);
  }

  /** A check can jump when a variable reaches zero, and no smooth path need lead there. So every other start lacks some. */
  function randomStarts(random: () => number, count: number): Start[] {
    return indices(Math.ceil(count * effort)).map((i) => {
      const x = randomDesign(space, random, 1 + (i % 3));
      const absent = (i % 2 && space.mayVanish?.filter(() => random() < 1 / 3)) || [];
      return { point: (absent.length > 0 && without(space, x, absent)) || x };
    });
  }

  const lackingOne = (x: Design): Start[] =>
    (space.mayVanish ?? []).flatMap((i) => {
      const point = x[i] > 0 && without(space, x, [i]);
      return point ? { point } : [];
    });

  const basins = memoAsync(async (reach: Reach) => {
    const random = seeded(3);
    const obvious = [project(filled(n), space, space.total!), boldest].map((point) => ({ point }));
    const found: LocalOptimum[] = [];
    for (const { level, starts, kept } of isLarge(search) ? LEVELS_IF_LARGE : LEVELS) {
      const box = alphaCut({ coefficients, whole }, reach === 'everywhere' ? level : 1 - level);
      const demand = { box, reach, margin: 0 };
      const first = await optimaFrom(demand, [
        ...obvious,
        ...found,
        ...randomStarts(random, starts),
      ]);
      const next = await optimaFrom(
        demand,
        lackingOne(first[0].design).slice(0, Math.ceil(starts * effort)),
      );
      const optima = ranked([...first, ...next], COARSE.allowance);
      // Equally good optima are mirror images, or the same layout with other segments playing its parts.
      const distinct = optima.filter(
        ({ objective }, i) =>
          i === 0 || Math.abs(objective - optima[i - 1].objective) > DISTINCT.objective,
      );
      for (const optimum of distinct.slice(0, Math.ceil(kept * effort)))
        if (found.every(({ design }) => !isNear(optimum.design, design))) found.push(optimum);
    }
    return found.map(({ design, modes }): Start => ({ point: design, modes }));
  });

  async function various(box: Box, reach: Reach): Promise<Design[]> {
    const starts = [...(await basins(reach)), ...randomStarts(seeded(5), LEVELS[1].starts)];
    const optima = await optimaFrom({ box, reach, margin: 0 }, starts);
    return optima.filter(({ excess }) => excess <= COARSE.allowance).map(({ design }) => design);
  }

  /** Refining can bring a mode to light that costs the leader its place, and then the next is tried. */
  async function best(box: Box, reach: Reach): Promise<LocalOptimum> {
    const demand = { box, reach, margin: 0 };
    // No basin can better the highest gain of all.
    const isBoldest = ({ design, excess }: LocalOptimum, allowance: number): boolean =>
      excess <= allowance &&
      dot(space.gain, design) >= dot(space.gain, boldest) - ROUNDING * search.scale;
    const bold = await localOptimum(search, demand, { point: boldest }, SCREENING, false);
    const refined = isBoldest(bold, SCREENING.allowance)
      ? [await refine(search, demand, bold)]
      : [];
    if (refined.some((one) => isBoldest(one, CONVERGED))) return refined[0];

    for (const start of await optimaFrom(demand, await basins(reach)))
      if (refined.length === 0 || mayLead(start, refined, CONVERGED, DISTINCT.objective))
        refined.push(await refine(search, demand, start));
    return ranked(refined, CONVERGED)[0];
  }

  return { best, various };
}
