// Likely rivals to a design x, from local searches that start at x, at good designs and at random ones.
import { randomDesign, type Design, type Space } from '../../decision/core/design.js';
import { possibilityOfFailure, possibilityOfHolding } from '../../decision/core/levels.js';
import type { ContinuousProblem, RivalQuery } from '../../decision/core/problem.js';
import { project } from '../../numeric/project.js';
import { seeded } from '../../numeric/random.js';
import { bestBy, blend, indices } from '../../numeric/vector.js';
import { localRivals, type Reached, type Trial } from './localRival.js';
import type { Judged } from './rivalProgram.js';

/**
 * What a unit of slack is worth, as a share of the range of gains. The first finds a rival with room for its
 * proof, and the others trade that room for strength.
 */
const WORTHS = [0.1, 3, 100];
/** Which of the starts are taken, and the shares of a segment by which one joint is moved. An edge has had its first search. */
const EFFORT = {
  first: { from: 0, starts: 4, jointMoves: [1, 0.1] },
  edge: { from: 4, starts: 4, jointMoves: [0.5, 0.2, 0.07, 0.02] },
  strongest: { from: 0, starts: 24, jointMoves: [1, 0.5, 0.2, 0.07, 0.02] },
};
/** For each start: the most trials, and the most that they may cost. A unit is about half a microsecond. */
const BUDGET = { trials: 25, work: 40_000 };
const FEWEST_TRIALS = 4;
/** With more variables than this, moving each joint in turn costs more than the searches. */
const FEW_VARIABLES = 16;
/** How far the random starts lie from x, as shares of the way to any design. */
const BLENDS = [0.15, 1, 0.4, 0.7, 0.25];
/** The roomiest of so many rivals is made strong. */
const MOST_RIVALS = 3;

/** Each mode is sought among the others, and then a step is found. */
const trialCost = (variables: number, numbers: number, modes: number): number =>
  (variables + numbers) * (modes + 2) * (3 + modes / 4) + variables * Math.min(2 * variables, 80);

/** By turns: x with two neighbouring values swapped, which moves one joint, and a random design. */
function otherStarts(space: Space, x: Design, count: number): Design[] {
  const random = seeded(5);
  const swaps = indices(x.length - 1).sort(
    (i, j) => Math.abs(x[j] - x[j + 1]) - Math.abs(x[i] - x[i + 1]),
  );
  return indices(count).map((turn) => {
    const i = turn % 2 === 0 ? swaps.at(turn / 2) : undefined;
    if (i !== undefined) return project(x.with(i, x[i + 1]).with(i + 1, x[i]), space, space.total!);
    const far = randomDesign(space, random, 1 + (turn % 3));
    return blend(x, far, BLENDS[turn % BLENDS.length]);
  });
}

/** x with one joint moved to gain more. Every other stays exactly, as it must in a span that is already as good as it can be. */
function* jointMoves(
  { gain, lower, upper }: Space,
  x: Design,
  shares: number[],
): Generator<Design> {
  for (const share of shares) {
    for (let i = 1; i < x.length; i++) {
      const [from, to] = gain[i] > gain[i - 1] ? [i - 1, i] : [i, i - 1];
      const move = share * Math.min(x[from] - lower[from], upper[to] - x[to]);
      if (move > 0 && gain[to] > gain[from])
        yield x.with(from, x[from] - move).with(to, x[to] + move);
    }
  }
}

export async function* searchedRivals(
  problem: ContinuousProblem,
  limitStates: Judged['limitStates'],
  x: Design,
  { candidates, aim }: RivalQuery,
): AsyncGenerator<Design> {
  const { space } = problem;

  const own = problem.limitsOf(x);
  const levelOf = (z: Design): number => possibilityOfFailure(problem, problem.limitsOf(z));
  const alpha = levelOf(x);
  const p = alpha < 1 ? 1 : possibilityOfHolding(problem, own);
  // Then β = min(α, p) for every rival, and none is stronger than the maximin design. That came from a search too.
  if (p === 0 || (alpha === 0 && aim === 'first')) return;

  const effort = EFFORT[aim];
  if (x.length <= FEW_VARIABLES) yield* jointMoves(space, x, effort.jointMoves);

  const cost = trialCost(x.length, problem.coefficients.length, own.criticalModes().length);
  const allowed = Math.max(
    FEWEST_TRIALS,
    effort.starts * Math.min(BUDGET.work / cost, BUDGET.trials),
  );
  const search = localRivals({ problem, design: x, possibility: p, limitStates });

  const level = Math.min(alpha, p);
  const usual = Math.min(level, 0.9);
  const nearest = bestBy(candidates, (z) => -Math.abs(levelOf(z) - level));
  const starts: Trial[] = [
    ...(p === 1 ? [{ design: x, alpha: alpha < 1 ? alpha : usual }] : []),
    { design: nearest, alpha: levelOf(nearest) },
    ...otherStarts(space, x, effort.from + effort.starts).map((design) => ({
      design,
      alpha: usual,
    })),
  ];
  const improved = (rival: Trial, worth: number): Promise<Reached> =>
    search(rival, { worth, first: false, mostTrials: allowed });
  const rivals: Reached[] = [];
  let left = allowed;
  for (const start of starts.slice(effort.from, effort.from + effort.starts)) {
    if (left <= 0 || rivals.length === MOST_RIVALS) break;
    const end = await search(start, { worth: WORTHS[0], first: true, mostTrials: left });
    left -= end.work;
    // One that lacks a little slack has a β above zero, and may dominate all the same.
    yield end.design;
    if (end.slack > 0) rivals.push(await improved(end, WORTHS[0]));
  }
  let best = bestBy(rivals, ({ slack }) => slack);
  for (const worth of best ? WORTHS : []) {
    best = await improved(best, worth);
    yield best.design;
  }
}
