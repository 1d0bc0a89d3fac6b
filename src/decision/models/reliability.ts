// A design's chances under a random box that has distributions in it.
import { memo, weakMemo } from '../../numeric/memo.js';
import { correlationTree, jointCdf } from '../../numeric/multinormal.js';
import { probit } from '../../numeric/normal.js';
import { SLACK, TAIL } from '../../numeric/tolerances.js';
import { clamp } from '../../numeric/vector.js';
import type { Box } from '../../uncertainty/box.js';
import type { RandomBox, Side } from '../../uncertainty/randomBox.js';
import { worstExcess, type Row } from '../../uncertainty/row.js';
import { chanceAtMost } from '../../uncertainty/sum.js';
import type { Design } from '../core/design.js';
import type { Problem } from '../core/problem.js';
import type { SeriesSystem } from '../core/seriesSystem.js';
import { designPointOf, type DesignPoint } from './designPoint.js';
import { intervalModel } from './interval.js';
import type { Chance } from './model.js';
import { sampledChance, type Estimate } from './sampledChance.js';

export interface Reliability {
  source: RandomBox;
  /** A box for one quantile. A design that is best on it gets bolder as t rises. */
  boxFor(t: number, side: Side): Box;
  /** Those of the modes that can fail. */
  designPoints(system: SeriesSystem, side: Side): DesignPoint[];
  rowChance(row: Row, side: Side, rough: boolean): number;
  /** Quick, and smooth in the design. */
  rough(x: Design, side: Side): number;
  /** By convolution or by sampling, over the failure modes that a search finds. */
  fine(x: Design, side: Side): number;
  /** The same, but 0 and 1 are given only with a proof. */
  chance(x: Design, side: Side): Promise<Chance>;
}

/** Caches a result for each side of each design, for as long as the design is kept. */
function bySystem<T>(
  make: (system: SeriesSystem, side: Side) => T,
): (system: SeriesSystem, side: Side) => T {
  const kept = weakMemo((system: SeriesSystem) => memo((side: Side) => make(system, side)));
  return (system, side) => kept(system)(side);
}

const reliabilityCache = weakMemo((problem: Problem) =>
  memo((source: RandomBox) => reliabilityUnder(problem, source)),
);

export const reliabilityOf = (problem: Problem, source: RandomBox): Reliability =>
  reliabilityCache(problem)(source);

function reliabilityUnder(problem: Problem, source: RandomBox): Reliability {
  const { coefficients, whole } = problem;
  const vacuous = intervalModel(problem);

  function boxFor(t: number, side: Side): Box {
    // A larger number is mostly the worse when it enters plainly.
    const at = (q: number): Box =>
      source.at(
        (k) => (coefficients[k].form === 'plain' ? 1 - q : q),
        side === 'lower' ? t : 1 - t,
      );
    if (side === 'upper' || t >= 0.5) return at(t);
    // But a lighter load on one span can be the worse for the next, so a cautious box has both tails.
    const [one, other] = [at(t), at(1 - t)];
    return {
      lo: one.lo.map((value, k) => Math.min(value, other.lo[k])),
      hi: one.hi.map((value, k) => Math.max(value, other.hi[k])),
    };
  }

  function rowChance(row: Row, side: Side, rough: boolean): number {
    if (worstExcess(row, whole) <= SLACK) return 1;
    const { terms, bound } = source.sumFor(row, side);
    return chanceAtMost(terms, bound + SLACK, rough);
  }
  /** Separate rows are independent, so their chances multiply. */
  const product = (rows: Row[], side: Side, rough: boolean): number =>
    rows.reduce((chance, row) => chance && chance * rowChance(row, side, rough), 1);

  const designPoints = bySystem((system, side) =>
    system
      .criticalModes()
      .filter(({ excess }) => excess > SLACK)
      .map((mode) => designPointOf(system.limits()[mode.limit], mode, source, side)),
  );

  const approximate = bySystem((system, side) => {
    if (!system.admissible()) return 0;
    const points = designPoints(system, side);
    const chances = points.map(({ row }) => rowChance(row, side, true));
    if (chances.includes(0)) return 0;
    return jointCdf(chances.map(probit), correlationTree(points.map(({ direction }) => direction)));
  });

  const estimate = bySystem((system, side): Estimate => {
    if (system.best(whole, SLACK).excess > SLACK) return { chance: 0, error: 0 };
    const points = designPoints(system, side);
    if (points.length === 0) return { chance: 1, error: 0 };
    const failures = points.map(({ row }) => 1 - rowChance(row, side, false));
    return sampledChance(system, source, side, points, failures);
  });

  const sideOf = (side: Side): Side => (source.precise ? 'lower' : side);

  function fine(x: Design, side: Side): number {
    const system = problem.limitsOf(x);
    return system.rows
      ? product(system.rows, sideOf(side), false)
      : estimate(system, sideOf(side)).chance;
  }

  async function chance(x: Design, side: Side): Promise<Chance> {
    const own = problem.limitsOf(x);
    if (own.rows) return { value: fine(x, side), exact: true };
    const certain = (value: number, exact = true): Chance => ({ value, exact, error: 0 });
    if ((await vacuous.chance(x, 'upper')).value === 0) return certain(0);
    const { bound, system } = await own.bound(whole);
    if (bound <= SLACK) return certain(1);
    if (side === 'lower' && (await own.requiredBound()).bound > SLACK) return certain(0, false);
    const { chance: value, error } = estimate(system, sideOf(side));
    const least = side === 'upper' ? TAIL : 0;
    return { value: clamp(value, least, 1 - TAIL), exact: false, error: Math.max(error, SLACK) };
  }

  return {
    source,
    boxFor,
    designPoints,
    rowChance,
    rough(x, side) {
      const system = problem.limitsOf(x);
      return system.rows ? product(system.rows, side, true) : approximate(system, side);
    },
    fine,
    chance,
  };
}
