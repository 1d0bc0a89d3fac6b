// The repeatable multi-start search for the best design under distributions.
import { highest } from '../decision/criteria.js';
import type { ContinuousProblem } from '../decision/problem.js';
import { evened, gainSpan, randomDesign, type Design } from '../decision/space.js';
import { climb } from '../numeric/climb.js';
import { memoAsync } from '../numeric/memo.js';
import { normalCdf } from '../numeric/normal.js';
import { seeded } from '../numeric/random.js';
import { crossing } from '../numeric/roots.js';
import { bestBy, blend, clamp, distance, filled } from '../numeric/vector.js';
import { rest } from '../numeric/watch.js';
import type { Side } from '../uncertainty/randomBox.js';
import { chanceTerrain, type Aim } from './chanceTerrain.js';
import type { Odds } from './odds.js';

export interface ChanceSearch {
  /** The best designs on boxes from the most cautious to the boldest, and the stiffest. */
  ladder(side: Side): Promise<Design[]>;
  /** Locally best designs for stake × (base + P), for the caller to choose among. */
  peaks(side: Side, base: number): Promise<Design[]>;
  /** The best design found whose lower probability is at least `assurance`. */
  assured(assurance: number): Promise<Design | undefined>;
}

const QUANTILES = [0, ...[-3, -2.2, -1.6, -1.1, -0.7, -0.3, 0.2, 1].map(normalCdf), 1];

export function chanceSearch(problem: ContinuousProblem, odds: Odds): ChanceSearch {
  const { space, penalty, watch } = problem;
  const n = space.gain.length;
  const size = Math.max(...space.upper);
  const stake = (x: Design): number => problem.gain(x) - penalty;

  const ladder = memoAsync(async (side: Side) => {
    const designs: Design[] = [];
    for (const t of QUANTILES) {
      const box = odds.boxFor(t, side);
      const design = await problem.evenBest(box, side === 'lower' ? 'everywhere' : 'somewhere');
      if (design) designs.push(design);
      else if (t === 0 || t === QUANTILES[5] || t === 1) designs.push(await problem.closest(box));
    }
    return designs.filter((x, i) => i === 0 || distance(x, designs[i - 1]) > 1e-9 * size);
  });

  /** The best rungs, and random designs brought near the limit, since only there is a slope. */
  async function starts(
    side: Side,
    score: (x: Design, chance: number) => number,
    wanted: number,
  ): Promise<Design[]> {
    const rungs: { x: Design; chance: number }[] = [];
    for (const x of await ladder(side)) {
      await rest(watch);
      rungs.push({ x, chance: odds.rough(x, side) });
    }
    const live = rungs.filter(({ chance }) => chance > 1e-11);
    if (live.length === 0) return [];
    live.sort((a, b) => score(b.x, b.chance) - score(a.x, a.chance));
    const safest = highest(live, ({ chance }) => chance)[0];
    const target = Math.min(wanted, 0.9 * safest.chance);
    const random = seeded(2);
    const boldest = rungs[rungs.length - 1].x;
    const near = (far: Design): Design => {
      const from = live[0].chance > target ? live[0].x : safest.x;
      return blend(
        far,
        from,
        crossing((t) => target - odds.rough(blend(far, from, t), side), 0, 1, 0.01),
      );
    };
    const strays =
      n > 30
        ? []
        : [1, 2, 4].map((sparseness) =>
            blend(randomDesign(space, random, sparseness), boldest, 0.3),
          );
    return [...live.slice(0, n > 30 ? 1 : 2).map(({ x }) => x), ...[boldest, ...strays].map(near)];
  }

  /** Climbs roughly from every start, then finely from the best, with the rough chance calibrated there. */
  async function summit(
    aim: Omit<Aim, 'calibration'>,
    from: Design[],
  ): Promise<Design | undefined> {
    if (from.length === 0) return undefined;
    const [least, most] = gainSpan(space);
    const scale = Math.min(1, (most - least) / (most - penalty)) || 1;
    const modeCount = odds.modes(from[0]).length;
    const up = (
      x: Design,
      calibration: number,
      stride: number,
      tolerance: number,
    ): ReturnType<typeof climb> =>
      climb(
        chanceTerrain(problem, odds, { ...aim, calibration }, modeCount),
        x.concat(filled(modeCount)),
        { stride, tolerance: tolerance * scale, allowance: 1e-4 },
        watch,
      );
    const tops = [];
    for (const x of from) tops.push(await up(x, 1, 0.05, 3e-4));
    let x = bestBy(tops, (top) =>
      top.excess <= 1e-4 ? top.objective : -1e6 - top.excess,
    ).point.slice(0, n);
    for (let round = 0; round < (problem.exact ? 1 : 2); round++) {
      const ratio = Math.log(odds.chance(x, aim.side).chance) / Math.log(odds.rough(x, aim.side));
      x = (await up(x, Number.isFinite(ratio) ? clamp(ratio, 0.3, 3) : 1, 0.01, 1e-8)).point.slice(
        0,
        n,
      );
    }
    // The climb leaves like variables a hair apart. Make them equal, unless the difference earns something.
    const even = evened(space, x);
    const height = (z: Design): number =>
      Math.log(stake(z) * (aim.base + odds.chance(z, aim.side).chance));
    return height(even) >= height(x) - 1e-6 * scale ? even : x;
  }

  return {
    ladder,
    async peaks(side, base) {
      const from = await starts(side, (x, chance) => stake(x) * (base + chance), 0.9);
      const top = await summit({ side, base }, from);
      return top ? [top, from[0]] : [];
    },
    async assured(assurance) {
      const shortfall = (x: Design): number => assurance - odds.chance(x, 'lower').chance;
      const from = await starts(
        'lower',
        (x, chance) => (chance >= assurance ? stake(x) : chance - 1),
        assurance,
      );
      const top = await summit({ side: 'lower', base: 0, assurance }, from);
      if (!top) return undefined;
      const safe = (await ladder('lower')).filter((x) => shortfall(x) <= 0);
      const refuge =
        safe.length > 0
          ? bestBy(safe, (x) => -distance(x, top))
          : await summit({ side: 'lower', base: 0, assurance: 1 - (1 - assurance) / 2 }, [top]);
      // The climb used the rough chance, so step back until the fine one agrees.
      const back = (t: number): Design => blend(top, refuge!, t);
      const mended = back(crossing((t) => shortfall(back(t)), 0, 1, problem.exact ? 1e-8 : 1e-4));
      if (shortfall(mended) <= 0) safe.push(mended);
      return safe.length > 0 ? bestBy(safe, stake) : undefined;
    },
  };
}
