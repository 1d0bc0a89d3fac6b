// A design's chances under a random box that has distributions in it.
import { memo, weakMemo } from '../../numeric/memo.js';
import { correlationTree, jointCdf } from '../../numeric/multinormal.js';
import { probit } from '../../numeric/normal.js';
import { SLACK } from '../../numeric/tolerances.js';
import type { Box } from '../../uncertainty/box.js';
import type { RandomBox, Side } from '../../uncertainty/randomBox.js';
import { worstExcess, type Row } from '../../uncertainty/row.js';
import { chanceAtMost } from '../../uncertainty/sum.js';
import type { Design } from '../core/design.js';
import type { Problem } from '../core/problem.js';
import type { SeriesSystem } from '../core/seriesSystem.js';
import { designPointOf, type DesignPoint } from './designPoint.js';
import type { Chances } from './model.js';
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
  chance(x: Design, side: Side): Estimate;
  chances(x: Design): Chances;
}

/** Keeps a result for each side of each design, for as long as the design is kept. */
function bySystem<T>(
  make: (system: SeriesSystem, side: Side) => T,
): (system: SeriesSystem, side: Side) => T {
  const kept = weakMemo((system: SeriesSystem) => memo((side: Side) => make(system, side)));
  return (system, side) => kept(system)(side);
}

export function reliabilityOf(problem: Problem, source: RandomBox): Reliability {
  const { coefficients, whole } = problem;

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
    // A proof can find a mode that the search had missed, or leave an `always` limit in doubt.
    if (system.bound(whole) <= SLACK) return { chance: 1, error: 0 };
    const required = side === 'lower' ? system.provedAdmissible() : system.admissible();
    if (!required || system.best(whole, SLACK) > SLACK) return { chance: 0, error: 0 };
    const points = designPoints(system, side);
    // Not proved to hold everywhere, and yet no point is found where it fails.
    if (points.length === 0) return { chance: 1 - SLACK, error: SLACK };
    const failures = points.map(({ row }) => 1 - rowChance(row, side, false));
    return sampledChance(system, source, side, points, failures);
  });

  function chance(x: Design, side: Side): Estimate {
    const system = problem.limitsOf(x);
    return system.rows
      ? { chance: product(system.rows, side, false), error: 0 }
      : estimate(system, side);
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
    chance,
    chances(x) {
      const lower = chance(x, 'lower');
      const upper = source.precise ? lower : chance(x, 'upper');
      const both = { lower: lower.chance, upper: Math.max(lower.chance, upper.chance) };
      return problem.limitsOf(x).rows
        ? both
        : { ...both, error: Math.max(lower.error, upper.error) };
    },
  };
}
