// The repeatable multi-start search for the best design under distributions.
import { highest } from '../decision/criteria.js';
import type { ContinuousProblem } from '../decision/problem.js';
import { evened, gainSpan, randomDesign, variableSizes, type Design } from '../decision/space.js';
import { climb, type Foothold } from '../numeric/climb.js';
import { memoAsync } from '../numeric/memo.js';
import { normalCdf } from '../numeric/normal.js';
import { seeded } from '../numeric/random.js';
import { crossing } from '../numeric/roots.js';
import { bestBy, blend, clamp, filled } from '../numeric/vector.js';
import { rest } from '../numeric/watch.js';
import type { Side } from '../uncertainty/randomBox.js';
import { chanceTerrain, type Aim } from './chanceTerrain.js';
import type { Odds } from './odds.js';

export interface ChanceSearch {
  /** The best designs on boxes from the most cautious to the boldest, and the stiffest. */
  ladder(side: Side): Promise<Design[]>;
  /** Locally best designs for stake × (base + P), for the caller to choose among. */
  peaks(side: Side, base: number): Promise<Design[]>;
  /** The best design found whose lower probability is at least `assurance`. `hint` is one more start. */
  assured(assurance: number, hint: Design): Promise<Design | undefined>;
}

const QUANTILES = [0, ...[-3, -2.2, -1.6, -1.1, -0.7, -0.3, 0.2, 1].map(normalCdf), 1];

export function chanceSearch(problem: ContinuousProblem, odds: Odds): ChanceSearch {
  const { space, penalty, watch } = problem;
  const n = space.gain.length;
  const sizes = variableSizes(space);
  const apart = (x: Design, z: Design): number =>
    x.reduce((most, value, i) => Math.max(most, Math.abs(value - z[i]) / sizes[i]), 0);
  const stake = (x: Design): number => problem.gain(x) - penalty;

  const ladder = memoAsync(async (side: Side) => {
    const designs: Design[] = [];
    for (const t of QUANTILES) {
      const box = odds.boxFor(t, side);
      const design = await problem.evenBest(box, side === 'lower' ? 'everywhere' : 'somewhere');
      if (design) designs.push(design);
      else if (t === 0 || t === QUANTILES[5] || t === 1) designs.push(await problem.closest(box));
    }
    return designs.filter((x, i) => i === 0 || apart(x, designs[i - 1]) > 1e-9);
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

  /**
   * A bent beam's ways of failing overlap, so their product is only a guide. Around the powers that
   * fit at x, these are the ones to try: bolder, more cautious, and with the lesser ways discounted.
   */
  function powersToTry(x: Design, side: Side): number[][] {
    const chances = odds.modes(x).map((row) => odds.rowChance(row, side, true));
    const ratio = Math.log(odds.chance(x, side).chance) / Math.log(odds.rough(x, side));
    const fitted = filled(chances.length, Number.isFinite(ratio) ? clamp(ratio, 0.3, 3) : 1);
    if (problem.exact) return [fitted];
    const scaled = (factor: number): number[] => fitted.map((power) => factor * power);
    const main = chances.indexOf(Math.min(...chances));
    return [fitted, scaled(0.6), scaled(1.5), scaled(0.2).with(main, Math.max(1, fitted[main]))];
  }

  /** Climbs roughly from every start, then finely from the best. */
  async function summits(aim: Omit<Aim, 'powers'>, from: Design[]): Promise<Design[]> {
    if (from.length === 0) return [];
    const [least, most] = gainSpan(space);
    const scale = Math.min(1, (most - least) / (most - penalty)) || 1;
    const ones = odds.modes(from[0]).map(() => 1);
    const up = (
      x: Design,
      powers: number[],
      stride: number,
      tolerance: number,
    ): Promise<Foothold> =>
      climb(
        chanceTerrain(problem, odds, { ...aim, powers }),
        x.concat(ones),
        { stride, tolerance: tolerance * scale, allowance: 1e-4 },
        watch,
      );
    const height = (x: Design): number =>
      Math.log(stake(x) * (aim.base + odds.chance(x, aim.side).chance));

    const scouted: Foothold[] = [];
    for (const x of from) scouted.push(await up(x, ones, 0.05, 3e-4));
    const start = bestBy(scouted, (top) =>
      top.excess <= 1e-4 ? top.objective : -1e6 - top.excess,
    ).point.slice(0, n);
    const tops: Design[] = [];
    for (const powers of powersToTry(start, aim.side)) {
      const x = (await up(start, powers, 0.01, problem.exact ? 1e-8 : 1e-6)).point.slice(0, n);
      // The climb leaves like variables a hair apart. Make them equal, unless the difference earns something.
      const even = evened(space, x);
      tops.push(apart(x, even) === 0 || height(even) >= height(x) - 1e-6 * scale ? even : x);
    }
    return tops;
  }

  async function assured(assurance: number, hint: Design): Promise<Design | undefined> {
    const shortfall = (x: Design): number => assurance - odds.chance(x, 'lower').chance;
    const from = await starts(
      'lower',
      (x, chance) => (chance >= assurance ? stake(x) : chance - 1),
      assurance,
    );
    const tops = await summits({ side: 'lower', base: 0, assurance }, [...from, hint]);
    const safe: Design[] = [];
    const short: Design[] = [];
    for (const x of [...tops, hint, ...(await ladder('lower'))]) {
      await rest(watch);
      if (shortfall(x) <= 0) safe.push(x);
      else if (tops.includes(x)) short.push(x);
    }
    const refuges =
      safe.length > 0
        ? [...safe]
        : await summits(
            { side: 'lower', base: 0, assurance: (1 + assurance) / 2 },
            tops.slice(0, 1),
          );
    // The climbs used the rough chance, so step back until the fine one agrees.
    for (const x of short) {
      await rest(watch);
      const refuge = bestBy(refuges, (z) => -apart(x, z));
      const mended = blend(
        x,
        refuge,
        crossing((t) => shortfall(blend(x, refuge, t)), 0, 1, problem.exact ? 1e-8 : 1e-3),
      );
      if (shortfall(mended) <= 0) safe.push(mended);
    }
    return safe.length > 0 ? bestBy(safe, stake) : undefined;
  }

  async function peaks(side: Side, base: number): Promise<Design[]> {
    const from = await starts(side, (x, chance) => stake(x) * (base + chance), 0.9);
    return [...(await summits({ side, base }, from)), ...from.slice(0, 1)];
  }

  return { ladder, peaks, assured };
}
