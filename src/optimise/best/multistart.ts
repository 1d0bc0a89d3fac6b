// The repeatable global search for the best design on a box. Local optima differ in which variables are
// large, and such a basin persists as the box changes. So many seeded starts find the basins at a few
// levels, and the search on any box then starts from those.
import { corner, randomDesign, without, type Design } from '../../decision/core/design.js';
import { alphaCut } from '../../decision/core/levels.js';
import { type Reach, isLarge } from '../../decision/core/problem.js';
import { memoAsync } from '../../numeric/memo.js';
import { project } from '../../numeric/project.js';
import { seeded } from '../../numeric/random.js';
import type { SlpOptions } from '../../numeric/slp.js';
import { CONVERGED } from '../../numeric/tolerances.js';
import { clamp, distance, filled, blend, indices } from '../../numeric/vector.js';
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
/** If this many starts all end this far over the limit, the rest would too. */
const HOPELESS = { starts: 10, excess: 0.15 };

/** A start that ends over a limit is restored and searched again, at most so many times. */
const MOST_RESTORATIONS = 2;

/** The screening of a start, and the share of the starts that is followed further. */
const SCREENING = { moveLimit: 0.1, tolerance: 4e-3, allowance: 4e-3 } satisfies SlpOptions;
const FOLLOWED = 0.15;
/** The coarse search only ranks the basins, to shares of the range of gains; the fine one gives the answer. */
const COARSE = { moveLimit: 0.1, tolerance: 1e-4, allowance: 1e-4 } satisfies SlpOptions;
const FINE = { moveLimit: 0.01, tolerance: 1e-7 } satisfies SlpOptions;
/** Optima are told apart by this much of the range of gains, and basins by this much of the total. */
const DISTINCT = { objective: 1e-3, design: 0.02 };
/** Starts for another search should differ by more, as a share of the total. */
const VARIOUS = 0.08;
/** So many coarse optima, within this much of the best, are refined. Those screened further behind are dropped. */
const FINALISTS = { count: 3, within: 1e-2, screened: 2e-2 };
/** Move limits can close in before the end of a narrow ridge, so the search restarts while that gains this much. */
const RESTARTS = { count: 8, gain: 1e-5 };

const holds = ({ excess }: LocalOptimum): boolean => excess <= CONVERGED;

/** Designs that hold come first, by gain; then the others, by excess. */
function ranked(optima: LocalOptimum[], allowance: number): LocalOptimum[] {
  const over = ({ excess }: LocalOptimum): number => (excess <= allowance ? 0 : excess);
  return optima.toSorted((a, b) => over(a) - over(b) || b.objective - a.objective);
}

export async function refine(
  search: LocalSearch,
  demand: Demand,
  start: Start,
): Promise<LocalOptimum> {
  if (isLarge(search))
    return localOptimum(search, demand, start, { ...FINE, tolerance: RESTARTS.gain }, true);
  let top = await localOptimum(search, demand, start, FINE, true);
  for (let round = 0; round < RESTARTS.count; round++) {
    const before = top;
    top = await localOptimum(search, demand, before, FINE, true);
    if (
      top.objective < before.objective + RESTARTS.gain &&
      top.excess > before.excess - RESTARTS.gain
    )
      break;
  }
  return top;
}

export interface Multistart {
  /** The best design found on a box: one that holds, or else the one that comes closest. A `final` one is refined further. */
  best(box: Box, reach: Reach, final: boolean): Promise<LocalOptimum>;
  /** Designs that hold there, from different basins, best first. */
  various(box: Box, reach: Reach): Promise<Design[]>;
}

export function multistart(search: LocalSearch, coefficients: Coefficient[]): Multistart {
  const { space, whole } = search;
  const n = space.gain.length;
  const vanishing = space.mayVanish ?? [];
  const effort = clamp(Math.min(FULL_EFFORT / n, search.effort ?? 1), LEAST_EFFORT, 1);
  const large = isLarge(search);
  const isNear = (x: Design, z: Design): boolean =>
    distance(x, z) <= DISTINCT.design * space.total!;

  /** A design that need only hold somewhere is restored near the box's low corner, which is its mildest. */
  const restore = (x: Design, { box, reach }: Demand, aim: 'near' | 'best'): Design | undefined =>
    search.restore?.(x, reach === 'everywhere' ? box : pointBox(blend(box.lo, box.hi, 0.25)), aim);

  /** A start that ends over a limit is restored and searched again. */
  async function screened(demand: Demand, start: Start): Promise<LocalOptimum> {
    let optimum = await localOptimum(search, demand, start, SCREENING, false);
    for (
      let round = 0;
      round < MOST_RESTORATIONS && optimum.excess > SCREENING.allowance;
      round++
    ) {
      const point = restore(optimum.design, demand, 'near');
      if (!point || isNear(point, optimum.design)) break;
      const next = await localOptimum(search, demand, { point }, SCREENING, false);
      [optimum] = ranked([optimum, next], SCREENING.allowance);
    }
    return optimum;
  }

  /** Every start takes a few steps, and only those that may yet lead are followed to their optima. */
  async function optimaFrom(demand: Demand, starts: Start[]): Promise<LocalOptimum[]> {
    const rough: LocalOptimum[] = [];
    for (const start of starts) {
      rough.push(await screened(demand, start));
      if (rough.length === HOPELESS.starts && rough.every(({ excess }) => excess > HOPELESS.excess))
        break;
    }
    const order = ranked(rough, SCREENING.allowance);
    const distinct = order.filter(({ design }, i) =>
      order.slice(0, i).every((other) => !isNear(design, other.design)),
    );
    const optima: LocalOptimum[] = [];
    for (const start of distinct) {
      // A mode that the screening did not follow can cost a start its place, and then one more is taken.
      const held = optima.filter(({ excess }) => excess <= COARSE.allowance);
      const lead = Math.max(...held.map(({ objective }) => objective));
      const mayLead = start.excess <= SCREENING.allowance && start.objective > lead;
      if (optima.length < FOLLOWED * starts.length + 1 || mayLead)
        optima.push(await localOptimum(search, demand, start, COARSE, true));
    }
    return ranked(optima, COARSE.allowance);
  }

  function randomStart(random: () => number, i: number): Start {
    const x = randomDesign(space, random, 1 + (i % 3));
    const absent = i % 2 ? vanishing.filter(() => random() < 1 / 3) : [];
    return { point: (absent.length > 0 && without(space, x, absent)) || x };
  }

  const basins = memoAsync(async (reach: Reach) => {
    const random = seeded(3);
    const obvious = [project(filled(n), space, space.total!), corner(space, space.gain)!].map(
      (point) => ({ point }),
    );
    const found: LocalOptimum[] = [];
    for (const { level, starts, kept } of large ? LEVELS_IF_LARGE : LEVELS) {
      const demand = {
        box: alphaCut({ coefficients, whole }, reach === 'everywhere' ? level : 1 - level),
        reach,
        margin: 0,
      };
      const randomStarts = Array.from({ length: Math.ceil(starts * effort) }, (_, i) =>
        randomStart(random, i),
      );
      let optima = await optimaFrom(demand, [...obvious, ...found, ...randomStarts]);
      const restored = [optima[0].design, obvious[0].point].flatMap((x): Design[] =>
        [restore(x, demand, 'best')].filter((z) => z !== undefined),
      );
      // A check can jump when a variable reaches zero, so no smooth path need lead to the design without it.
      const absences = vanishing
        .filter((i) => optima[0].design[i] > 0)
        .slice(0, Math.ceil(starts * effort))
        .flatMap((i): Design[] =>
          [without(space, optima[0].design, [i])].filter((x) => x !== undefined),
        );
      optima = ranked(
        [
          ...optima,
          ...(await optimaFrom(
            demand,
            [...restored, ...absences].map((point) => ({ point })),
          )),
        ],
        COARSE.allowance,
      );
      // Equally good optima are mirror images, or the same layout with other segments playing its parts.
      const distinct = optima.filter(
        ({ objective }, i) =>
          i === 0 || Math.abs(objective - optima[i - 1].objective) > DISTINCT.objective,
      );
      for (const optimum of distinct.slice(0, Math.ceil(kept * effort)))
        if (found.every(({ design }) => !isNear(optimum.design, design))) found.push(optimum);
    }
    return found.map(({ design, keys }): Start => ({ point: design, keys }));
  });

  async function various(box: Box, reach: Reach): Promise<Design[]> {
    const random = seeded(5);
    const randomStarts = Array.from({ length: Math.ceil(LEVELS[1].starts * effort) }, (_, i) =>
      randomStart(random, i),
    );
    const designs: Design[] = [];
    for (const { design, excess } of await optimaFrom({ box, reach, margin: 0 }, [
      ...(await basins(reach)),
      ...randomStarts,
    ]))
      if (
        excess <= COARSE.allowance &&
        designs.every((other) => distance(design, other) > VARIOUS * space.total!)
      )
        designs.push(design);
    return designs;
  }

  async function best(box: Box, reach: Reach, final: boolean): Promise<LocalOptimum> {
    const demand = { box, reach, margin: 0 };
    const rough: LocalOptimum[] = [];
    for (const start of await basins(reach))
      rough.push(await localOptimum(search, demand, start, SCREENING, false));
    const [first] = ranked(rough, SCREENING.allowance);
    const isBehind = (start: LocalOptimum): boolean =>
      start !== first &&
      (start.excess > SCREENING.allowance ||
        start.objective < first.objective - FINALISTS.screened);
    const refined = await finalists(
      demand,
      final ? rough : rough.filter((one) => !isBehind(one)),
      final,
    );
    // The leaders may have led only by a mode that their working set lacked.
    if (!final && !refined.some(holds))
      refined.push(...(await finalists(demand, rough.filter(isBehind), false)));
    const [top] = ranked(refined, CONVERGED);
    return final && !large ? withoutShortest(demand, top) : top;
  }

  /** Screened starts are ranked by a coarse search, and the best are refined. */
  async function finalists(
    demand: Demand,
    starts: Start[],
    final: boolean,
  ): Promise<LocalOptimum[]> {
    const coarse: LocalOptimum[] = [];
    for (const start of starts)
      coarse.push(await localOptimum(search, demand, start, COARSE, false));
    const refined: LocalOptimum[] = [];
    for (const start of ranked(coarse, COARSE.allowance)) {
      // Refining can bring a mode to light that costs a finalist its lead, and then the next is tried.
      const held = refined.filter(holds);
      if (held.some(({ design }) => isNear(design, start.design))) continue;
      const lead = Math.max(...held.map(({ objective }) => objective));
      const room = held.length < (final ? FINALISTS.count : 1);
      const needed = lead + (room ? -FINALISTS.within : FINALISTS.within);
      if (refined.length === 0 || (start.excess <= COARSE.allowance && start.objective > needed))
        refined.push(
          await (final
            ? refine(search, demand, start)
            : localOptimum(search, demand, start, FINE, true)),
        );
    }
    return refined;
  }

  /** The shortest part is given to each neighbour in turn, which moves no other joint across a jump in a check. */
  async function withoutShortest(demand: Demand, top: LocalOptimum): Promise<LocalOptimum> {
    const x = top.design;
    const present = indices(n).filter((i) => x[i] > 0);
    const [shortest] = vanishing.filter((i) => x[i] > 0).sort((i, j) => x[i] - x[j]);
    if (shortest === undefined) return top;
    const place = present.indexOf(shortest);
    for (const j of present.filter((_, k) => Math.abs(k - place) === 1)) {
      const point = without(space, x.with(j, x[j] + x[shortest]), [shortest]);
      if (!point) continue;
      const start = await localOptimum(search, demand, { point }, COARSE, true);
      if (start.excess > COARSE.allowance || start.objective <= top.objective) continue;
      const [better] = ranked([top, await refine(search, demand, start)], CONVERGED);
      if (better !== top) return withoutShortest(demand, better);
    }
    return top;
  }

  return { best, various };
}
