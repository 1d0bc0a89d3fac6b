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
import { checkpoint, inTurn } from '../../numeric/cancellation.js';
import { memo, memoAsync } from '../../numeric/memo.js';
import { normalCdf } from '../../numeric/normal.js';
import { seeded } from '../../numeric/random.js';
import { findRoot } from '../../numeric/roots.js';
import { slp, type Iterate } from '../../numeric/slp.js';
import { AGREEMENT, CONVERGED, SLACK, TAIL } from '../../numeric/tolerances.js';
import { bestBy, blend, clamp, indices } from '../../numeric/vector.js';
import type { Side } from '../../uncertainty/randomBox.js';
import { candidateOn } from './frontier.js';
import { reliabilityProgram, type Aim } from './reliabilityProgram.js';

export interface ChanceSearch {
  /** The best designs on boxes from the most cautious to the boldest, and the stiffest. */
  levelGrid(side: Side): Promise<Design[]>;
  /** Locally best designs for stake × (base + P), for the caller to choose among. */
  optima(side: Side, base: number): Promise<Design[]>;
  /** The best design found whose lower probability is at least `assurance`. `hint` is one more start. */
  assured(assurance: number, hint: Design): Promise<Design | undefined>;
}

const REACH = { lower: 'everywhere', upper: 'somewhere' } as const;
/** Spaced evenly enough in the reliability index, and closest where optima usually lie. */
export const QUANTILES = [0, ...[-3, -2.2, -1.6, -1.1, -0.7, -0.3, 0.2, 1].map(normalCdf), 1];
/** With more variables than this, random starts lie too far from any optimum to be worth their time. */
const MANY_VARIABLES = 30;
/** The first pass only ranks the starts. An index may miss its target by the ripple of the rough chance. */
const COARSE = { moveLimit: 0.05, tolerance: 3e-4, allowance: 1e-4 };
const FINE = { linear: 1e-8, nonlinear: 1e-6, moveLimit: 0.01 };
/** Where the limits are not linear: so many other basins on a box are starts too, and the best few of so many random designs. */
const MOST_BASINS = 4;
const SAMPLE = { drawn: 120, kept: 4 };

type Score = (x: Design, chance: number) => number;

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
      const design = await candidateOn(problem, box, REACH[side]);
      if (design) designs.push(design);
      else if (t === 0 || t === QUANTILES[5] || t === 1) designs.push(await problem.closest(box));
    }
    return designs.filter((x, i) => i === 0 || apart(x, designs[i - 1]) > SLACK);
  });

  /** A basin that loses on a box can win under distributions, where a design of more segments averages them out. */
  async function basinsNear(side: Side, x: Design): Promise<Design[]> {
    if (!problem.localOptima) return [];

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
        ...distinct(
          await problem.localOptima(reliability.boxFor(t, side), REACH[side]),
          MOST_BASINS,
        ),
      );
    return designs;
  }

  /** The best few of some designs, of those that have a chance and so a slope. */
  async function bestOf(
    designs: Design[],
    side: Side,
    score: Score,
    count: number,
  ): Promise<Design[]> {
    const scored: { x: Design; value: number }[] = [];
    for (const x of designs) {
      await checkpoint(cancellation);
      const chance = reliability.rough(x, side);
      if (chance > 10 * TAIL) scored.push({ x, value: score(x, chance) });
    }
    return distinct(
      scored.sort((a, b) => b.value - a.value).map(({ x }) => x),
      count,
    );
  }

  /** The best of the grid, the other basins of its box, and random designs, which show basins that no box has. */
  async function starts(side: Side, score: Score): Promise<Design[]> {
    const own = await bestOf(await levelGrid(side), side, score, 2);
    if (own.length === 0 || linear || n > MANY_VARIABLES || isLarge(problem)) return own;
    const random = seeded(10);
    const sample = indices(SAMPLE.drawn).map((i) => randomDesign(space, random, 1 + (i % 4)));
    return [
      ...distinct([own[0], ...(await basinsNear(side, own[0]))], 1 + MOST_BASINS),
      ...(await bestOf(sample, side, score, SAMPLE.kept)),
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
  async function bestFrom(aim: Omit<Aim, 'keys' | 'power'>, from: Design[]): Promise<Design> {
    const [least, most] = gainSpan(space);
    const scale = Math.min(1, (most - least) / (most - penalty)) || 1;
    function improve(
      x: Design,
      keys: ModeKey[],
      power: number,
      options: typeof COARSE,
    ): Promise<Iterate> {
      const { program, start } = reliabilityProgram(
        problem,
        reliability,
        { ...aim, keys, power },
        x,
      );
      return slp(
        program,
        start,
        { ...options, tolerance: options.tolerance * scale },
        cancellation,
      );
    }

    const common = keysOf(from);
    const coarse = await inTurn(from, (x) => improve(x, common, 1, COARSE));
    const merit = ({ excess, objective }: Iterate): number =>
      excess <= COARSE.allowance ? objective : -1e6 - excess;
    const start = bestBy(coarse, merit).point.slice(0, n);

    const keys = keysOf([...from, start]);
    const required = keys.some(({ limit }) => problem.limitsOf(start).limits()[limit].always);
    // An assurance is to be met by the fine chance, which the rough one gives when raised to a power.
    const logOf = (of: Reliability['fine']): number => Math.log(of(start, aim.side));
    const ratio = aim.assurance ? logOf(reliability.fine) / logOf(reliability.rough) : 1;
    const { point } = await improve(
      start,
      keys,
      Number.isFinite(ratio) ? clamp(ratio, 0.3, 3) : 1,
      {
        moveLimit: FINE.moveLimit,
        tolerance: linear ? FINE.linear : FINE.nonlinear,
        allowance: required ? CONVERGED : COARSE.allowance,
      },
    );
    const x = withoutSlivers(space, point.slice(0, n));

    // The search leaves like variables a hair apart. Make them equal, unless the difference earns something.
    const even = evened(space, x);
    const height = (z: Design): number =>
      Math.log(stake(z) * (aim.base + reliability.fine(z, aim.side)));
    return apart(x, even) > 0 && height(even) >= height(x) - AGREEMENT * scale ? even : x;
  }

  async function assured(assurance: number, hint: Design): Promise<Design | undefined> {
    const shortfall = (x: Design): number => assurance - reliability.fine(x, 'lower');
    const from = await starts('lower', (x, chance) =>
      chance >= assurance ? stake(x) : chance - 1,
    );
    const x = await bestFrom({ side: 'lower', base: 0, assurance }, [...from, hint]);
    if (shortfall(x) <= 0) return x;
    // The search used the rough chance, so step back towards a safer design until the fine one agrees.
    const safer = await bestFrom({ side: 'lower', base: 0, assurance: (1 + assurance) / 2 }, [x]);
    const towards = [safer, ...(await levelGrid('lower'))].find((z) => shortfall(z) <= 0);
    if (!towards) return undefined;
    const along = (t: number): Design => blend(x, towards, t);
    return along(findRoot((t) => shortfall(along(t)), 0, 1, linear ? FINE.linear : 0.01));
  }

  async function optima(side: Side, base: number): Promise<Design[]> {
    const from = await starts(side, (x, chance) => stake(x) * (base + chance));
    return from.length > 0 ? [await bestFrom({ side, base }, from), from[0]] : [];
  }

  const optimaCache = memo((side: Side) => memoAsync((base: number) => optima(side, base)));
  return { levelGrid, optima: (side, base) => optimaCache(side)(base), assured };
}
