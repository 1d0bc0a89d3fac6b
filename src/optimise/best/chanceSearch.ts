// The repeatable multi-start search for the best design under distributions.
import {
  evened,
  gainSpan,
  randomDesign,
  variableSizes,
  withoutSlivers,
  type Design,
} from '../../decision/core/design.js';
import type { ModeKey } from '../../decision/core/limitState.js';
import type { Reliability } from '../../decision/models/reliability.js';
import { isLarge, type ContinuousProblem } from '../../decision/core/problem.js';
import { CRITICAL } from '../../decision/core/seriesSystem.js';
import { checkpoint } from '../../numeric/cancellation.js';
import { memoAsync } from '../../numeric/memo.js';
import { normalCdf } from '../../numeric/normal.js';
import { seeded } from '../../numeric/random.js';
import { findRoot } from '../../numeric/roots.js';
import { slp, type Iterate, type SlpOptions } from '../../numeric/slp.js';
import { AGREEMENT, CONVERGED, SLACK, TAIL } from '../../numeric/tolerances.js';
import { bestBy, blend, clamp } from '../../numeric/vector.js';
import type { Side } from '../../uncertainty/randomBox.js';
import { reliabilityProgram, type Aim } from './reliabilityProgram.js';

export interface ChanceSearch {
  /** The best designs on boxes from the most cautious to the boldest, and the stiffest. */
  levelGrid(side: Side): Promise<Design[]>;
  /** Locally best designs for stake × (base + P), for the caller to choose among. */
  optima(side: Side, base: number): Promise<Design[]>;
  /** The best design found whose lower probability is at least `assurance`. `hint` is one more start. */
  assured(assurance: number, hint: Design): Promise<Design | undefined>;
}

/** Spaced evenly enough in the reliability index, and closest where optima usually lie. */
export const QUANTILES = [0, ...[-3, -2.2, -1.6, -1.1, -0.7, -0.3, 0.2, 1].map(normalCdf), 1];
/** With more variables than this, random starts lie too far from any optimum to be worth their time. */
const MANY_VARIABLES = 30;
/** The first pass only ranks the starts. An index may miss its target by the ripple of the rough chance. */
const COARSE = { moveLimit: 0.05, tolerance: 3e-4, allowance: 1e-4 } satisfies SlpOptions;
const FINE = { linear: 1e-8, nonlinear: 1e-6, moveLimit: 0.01 };
/** So many other basins on each box are searched coarsely, and so many of the coarse optima finely, where the limits are not linear. */
const [MOST_BASINS, FINALISTS] = [4, 2];
const SAMPLE = { drawn: 120, kept: 4 };
/** Around the power that fits at the first optimum, a bolder and a more cautious one are tried too. */
const POWER_FACTORS = [1, 0.7, 1.4];

export function chanceSearch(problem: ContinuousProblem, reliability: Reliability): ChanceSearch {
  const { space, penalty, cancellation, linear, whole } = problem;
  const n = space.gain.length;
  const sizes = variableSizes(space);
  const apart = (x: Design, z: Design): number =>
    x.reduce((most, value, i) => Math.max(most, Math.abs(value - z[i]) / sizes[i]), 0);
  const distinct = (designs: Design[], most: number): Design[] =>
    designs.reduce<Design[]>(
      (kept, x) =>
        kept.length < most && kept.every((z) => apart(x, z) > COARSE.moveLimit)
          ? [...kept, x]
          : kept,
      [],
    );
  const stake = (x: Design): number => problem.gain(x) - penalty;

  const levelGrid = memoAsync(async (side: Side) => {
    const designs: Design[] = [];
    for (const t of QUANTILES) {
      const box = reliability.boxFor(t, side);
      const design = await problem.finalBest(box, side === 'lower' ? 'everywhere' : 'somewhere');
      if (design) designs.push(design);
      else if (t === 0 || t === QUANTILES[5] || t === 1) designs.push(await problem.closest(box));
    }
    return designs.filter((x, i) => i === 0 || apart(x, designs[i - 1]) > SLACK);
  });

  /** A basin that loses on a box can win under distributions, where a design of more segments averages them out. */
  async function basinsNear(side: Side, x: Design): Promise<Design[]> {
    if (!problem.localOptima) return [];
    const reach = side === 'lower' ? 'everywhere' : 'somewhere';
    const system = problem.limitsOf(x);
    const excessOn = (t: number): number => {
      const box = reliability.boxFor(t, side);
      return side === 'lower' ? system.worst(box) : system.best(box).excess;
    };
    const own = findRoot(excessOn, 0, 1, COARSE.allowance);
    const designs: Design[] = [];
    // The box on which x just holds, and a bolder one.
    for (const t of [own, Math.sqrt(own)])
      designs.push(
        ...(await problem.localOptima(reliability.boxFor(t, side), reach)).slice(0, MOST_BASINS),
      );
    return designs;
  }

  /** The best few of many random designs. They show basins that no box has. */
  async function sampled(
    side: Side,
    score: (x: Design, chance: number) => number,
  ): Promise<Design[]> {
    const random = seeded(10);
    const scored: { x: Design; value: number }[] = [];
    for (let i = 0; !linear && i < SAMPLE.drawn; i++) {
      await checkpoint(cancellation);
      const x = randomDesign(space, random, 1 + (i % 4));
      const chance = reliability.rough(x, side);
      if (chance > 10 * TAIL) scored.push({ x, value: score(x, chance) });
    }
    return distinct(
      scored.sort((a, b) => b.value - a.value).map(({ x }) => x),
      SAMPLE.kept,
    );
  }

  /** The best of the grid, and random designs brought near the limit, since only there is a slope. */
  async function starts(
    side: Side,
    score: (x: Design, chance: number) => number,
    wanted: number,
  ): Promise<Design[]> {
    const grid: { x: Design; chance: number }[] = [];
    for (const x of await levelGrid(side)) {
      await checkpoint(cancellation);
      grid.push({ x, chance: reliability.rough(x, side) });
    }
    const live = grid.filter(({ chance }) => chance > 10 * TAIL);
    if (live.length === 0) return [];
    live.sort((a, b) => score(b.x, b.chance) - score(a.x, a.chance));
    const safest = bestBy(live, ({ chance }) => chance);
    const target = Math.min(wanted, 0.9 * safest.chance);
    const random = seeded(2);
    const boldest = grid[grid.length - 1].x;
    const near = (far: Design): Design => {
      const from = live[0].chance > target ? live[0].x : safest.x;
      return blend(
        far,
        from,
        findRoot((t) => target - reliability.rough(blend(far, from, t), side), 0, 1, 0.01),
      );
    };
    const many = n > MANY_VARIABLES || isLarge(problem);
    const randomStarts =
      many || !linear
        ? []
        : [1, 2, 4].map((sparseness) =>
            blend(randomDesign(space, random, sparseness), boldest, 0.3),
          );
    const others = many
      ? []
      : [
          ...distinct([live[0].x, ...(await basinsNear(side, live[0].x))], 1 + MOST_BASINS).slice(
            1,
          ),
          ...(await sampled(side, score)),
        ];
    return [
      ...live.slice(0, many ? 1 : 2).map(({ x }) => x),
      ...others,
      ...[boldest, ...randomStarts].map(near),
    ];
  }

  /** The failure modes that are critical in any of these designs. */
  function keysOf(designs: Design[]): ModeKey[] {
    const modes = (linear ? [] : designs).flatMap((x) => {
      const system = problem.limitsOf(x);
      return [
        ...system
          .limits()
          .flatMap((limit) => (limit.always ? limit.modes(whole, CRITICAL ** 2) : [])),
        ...system.criticalModes(),
      ];
    });
    return [...new Map(modes.map((mode) => [`${mode.limit} ${mode.id}`, mode])).values()];
  }

  /** Searches coarsely from every start, then finely from the best. */
  async function localOptima(
    aim: Pick<Aim, 'side' | 'base' | 'assurance'>,
    from: Design[],
  ): Promise<Design[]> {
    if (from.length === 0) return [];
    const [least, most] = gainSpan(space);
    const scale = Math.min(1, (most - least) / (most - penalty)) || 1;
    const improve = (
      x: Design,
      keys: ModeKey[],
      power: number,
      options: SlpOptions & { tolerance: number },
    ): Promise<Iterate> => {
      const { program, start } = reliabilityProgram(
        problem,
        reliability,
        { ...aim, keys, power, coarse: options === COARSE },
        x,
      );
      return slp(
        program,
        start,
        { ...options, tolerance: options.tolerance * scale },
        cancellation,
      );
    };
    const height = (x: Design): number =>
      Math.log(stake(x) * (aim.base + reliability.fine(x, aim.side)));

    const coarse: Iterate[] = [];
    const common = keysOf(from);
    for (const x of from) coarse.push(await improve(x, common, 1, COARSE));
    const merit = ({ excess, objective }: Iterate): number =>
      excess <= COARSE.allowance ? objective : -1e6 - excess;
    const ranked = coarse.sort((a, b) => merit(b) - merit(a)).map(({ point }) => point.slice(0, n));
    const finalists = distinct(ranked, linear ? 1 : FINALISTS);

    const found: Design[] = [];
    for (const start of finalists) {
      const keys = keysOf([...from, start]);
      const required = keys.some(({ limit }) => problem.limitsOf(start).limits()[limit].always);
      const ratio =
        Math.log(reliability.fine(start, aim.side)) / Math.log(reliability.rough(start, aim.side));
      const fitted = Number.isFinite(ratio) ? clamp(ratio, 0.3, 3) : 1;
      const options = {
        moveLimit: FINE.moveLimit,
        tolerance: linear ? FINE.linear : FINE.nonlinear,
        allowance: required ? CONVERGED : COARSE.allowance,
      };
      for (const factor of linear || start !== finalists[0] ? [1] : POWER_FACTORS) {
        const x = withoutSlivers(
          space,
          (await improve(start, keys, factor * fitted, options)).point.slice(0, n),
        );
        // The search leaves like variables a hair apart. Make them equal, unless the difference earns something.
        const even = evened(space, x);
        found.push(apart(x, even) > 0 && height(even) >= height(x) - AGREEMENT * scale ? even : x);
      }
    }
    return found;
  }

  async function assured(assurance: number, hint: Design): Promise<Design | undefined> {
    const shortfall = (x: Design): number => assurance - reliability.fine(x, 'lower');
    const from = await starts(
      'lower',
      (x, chance) => (chance >= assurance ? stake(x) : chance - 1),
      assurance,
    );
    const found = await localOptima({ side: 'lower', base: 0, assurance }, [...from, hint]);
    const safe: Design[] = [];
    const short: Design[] = [];
    for (const x of [...found, hint, ...(await levelGrid('lower'))]) {
      await checkpoint(cancellation);
      // The rough chance is never so far out that one with ten times the failures allowed could do.
      if (!found.includes(x) && 1 - reliability.rough(x, 'lower') > 10 * (1 - assurance)) continue;
      if (shortfall(x) <= 0) safe.push(x);
      else if (found.includes(x)) short.push(x);
    }
    const fallbacks =
      safe.length > 0
        ? [...safe]
        : await localOptima(
            { side: 'lower', base: 0, assurance: (1 + assurance) / 2 },
            found.slice(0, 1),
          );
    // The search used the rough chance, so step back until the fine one agrees.
    for (const x of short) {
      await checkpoint(cancellation);
      const fallback = bestBy(fallbacks, (z) => -apart(x, z));
      const mended = blend(
        x,
        fallback,
        findRoot((t) => shortfall(blend(x, fallback, t)), 0, 1, linear ? FINE.linear : 0.01),
      );
      if (shortfall(mended) <= 0) safe.push(mended);
    }
    return bestBy(safe, stake);
  }

  async function optima(side: Side, base: number): Promise<Design[]> {
    const from = await starts(side, (x, chance) => stake(x) * (base + chance), 0.9);
    return [...(await localOptima({ side, base }, from)), ...from.slice(0, 1)];
  }

  return { levelGrid, optima, assured };
}
