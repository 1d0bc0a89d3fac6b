// A design's chances under a random box that has distributions in it.
import type { Contest } from '../decision/gain.js';
import type { Problem } from '../decision/problem.js';
import type { Design } from '../decision/space.js';
import { lazy, memo } from '../numeric/memo.js';
import { quasiRandom } from '../numeric/random.js';
import { bestBy, clamp, indices, sum } from '../numeric/vector.js';
import { boxAt, type Box } from '../uncertainty/box.js';
import type { RandomBox, Side } from '../uncertainty/randomBox.js';
import { SLACK, worstExcess, failsWhereHolds, type Row } from '../uncertainty/row.js';
import { chanceAtMost } from '../uncertainty/sum.js';
import { holdingTest } from './holding.js';
import type { Chances } from './model.js';

export interface Odds {
  source: RandomBox;
  /** The box with every number at one quantile. A design that is best on it gets bolder as t rises. */
  boxFor(t: number, side: Side): Box;
  /** The design's ways of failing, each of which a search treats as independent. */
  modes(x: Design): Row[];
  rowChance(row: Row, side: Side, rough: boolean): number;
  /** Quick, and smooth in the design. */
  rough(x: Design, side: Side): number;
  chance(x: Design, side: Side): { chance: number; error: number };
  chances(x: Design): Chances;
  /** Where sampling leaves doubt, it is counted against the rival. */
  contest(z: Design, x: Design, known: { xHolds: number; zFails: number }, fine: boolean): Contest;
}

const RUNS = 8;
const RUN_LENGTH = 1024;
/** Student's t at 99.5%, with RUNS − 1 degrees of freedom. */
const T_99 = 3.5;

export function oddsOf(problem: Problem, source: RandomBox): Odds {
  const { coefficients } = problem;
  const whole = boxAt(coefficients, 0);
  const run = memo((seed: number) =>
    quasiRandom(coefficients.length + 1, RUN_LENGTH, seed).map((u) =>
      source.at((k) => u[k + 1], u[0]),
    ),
  );
  // A larger number is the worse only when it enters plainly.
  const boxFor = (t: number, side: Side): Box =>
    source.at((k) => (coefficients[k].form === 'plain' ? 1 - t : t), side === 'lower' ? t : 1 - t);
  const cautious = lazy(() => boxFor(0.2, 'lower'));
  const modes = (x: Design): Row[] => problem.constraint(x).modes(cautious());

  function rowChance(row: Row, side: Side, rough: boolean): number {
    if (worstExcess(row, whole) <= SLACK) return 1;
    const { terms, bound } = source.sumFor(row, side);
    return chanceAtMost(terms, bound + SLACK, rough);
  }
  const product = (x: Design, side: Side, rough: boolean): number =>
    modes(x).reduce((chance, row) => chance && chance * rowChance(row, side, rough), 1);

  /** The likeliest way of failing by convolution, and the others, which add little, by sampling. */
  function sampled(x: Design, side: Side): { chance: number; error: number } {
    const limit = problem.constraint(x);
    if (limit.worst(whole) <= SLACK) return { chance: 1, error: 0 };
    const ways = limit.modes(cautious());
    const main = bestBy(
      ways,
      (row) => 1e-6 * worstExcess(row, cautious()) - rowChance(row, side, true),
    );
    const first = rowChance(main, side, false);
    const rows = limit.rows(true);
    if (first === 0 || rows.length <= 1) return { chance: first, error: 0 };
    const [mainHolds, allHold] = [[main], rows].map((some) =>
      holdingTest(limit, some, side, whole),
    );
    const others = indices(RUNS).map((seed) => {
      const slips = run(seed).filter((box) => mainHolds(box) && !allHold(box));
      return slips.length / RUN_LENGTH;
    });
    const mean = sum(others) / RUNS;
    const variance = sum(others.map((share) => (share - mean) ** 2)) / (RUNS * (RUNS - 1));
    // A way of failing that no sample met is still known by its own convolution.
    const floor = Math.min(...ways.map((row) => rowChance(row, side, false)));
    const unseen = Math.min(4.6 / (RUNS * RUN_LENGTH), 2 * (1 - floor));
    return {
      chance: clamp(first - mean, 0, Math.min(floor, 1 - 1e-12)),
      error: Math.max(T_99 * Math.sqrt(variance), unseen),
    };
  }
  const chance = (x: Design, side: Side): { chance: number; error: number } =>
    problem.exact ? { chance: product(x, side, false), error: 0 } : sampled(x, side);

  function contest(
    z: Design,
    x: Design,
    known: { xHolds: number; zFails: number },
    fine: boolean,
  ): Contest {
    const [rival, own] = [problem.constraint(z), problem.constraint(x)];
    const [rowsZ, rowsX] = [rival.rows(fine), own.rows(fine)];
    const boxes = fine ? indices(problem.exact ? RUNS : 2).flatMap(run) : run(0).slice(0, 256);
    const apart = failsWhereHolds(rowsZ, rowsX, whole);
    // Shares of the rarer event, whose own chance is known without sampling.
    const zRarer = known.zFails < known.xHolds;
    const zHolds = holdingTest(rival, rowsZ, 'lower', whole);
    const zFails = (box: Box): boolean => !zHolds(box);
    const xHolds = holdingTest(own, rowsX, 'upper', whole);
    const rare = boxes.filter(zRarer ? zFails : xHolds);
    const overlap = rare.filter(zRarer ? xHolds : zFails);
    const together = apart ? overlap.filter((box) => failsWhereHolds(rowsZ, rowsX, box)) : [];
    const share = (count: number, sign: number): number => {
      const n = rare.length;
      const doubt = fine ? 1 + 2 * Math.sqrt((count * (n - count)) / n) : 0;
      return n === 0 ? Number(sign > 0) : clamp((count + sign * doubt) / n, 0, 1);
    };
    const least = Math.min(known.xHolds, known.zFails);
    const either = Math.min(1, known.xHolds + known.zFails - least * share(overlap.length, -1));
    return { ...known, either, both: apart ? least * share(together.length, 1) : 0 };
  }

  return {
    source,
    boxFor,
    modes,
    rowChance,
    rough: (x, side) => product(x, side, true),
    chance,
    chances(x) {
      const lower = chance(x, 'lower');
      const upper = source.precise ? lower : chance(x, 'upper');
      const both = { lower: lower.chance, upper: Math.max(lower.chance, upper.chance) };
      return problem.exact ? both : { ...both, error: Math.max(lower.error, upper.error) };
    },
    contest,
  };
}
