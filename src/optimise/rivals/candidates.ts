// Likely rivals to a design x, from local searches at several levels β and from several starts.
import {
  gainSpan,
  randomDesign,
  without,
  type Design,
  type Space,
} from '../../decision/core/design.js';
import {
  alphaCut,
  possibilityOfFailure,
  possibilityOfHolding,
} from '../../decision/core/levels.js';
import type { ContinuousProblem, RivalEffort } from '../../decision/core/problem.js';
import { excessWhereHolds } from '../../decision/core/separation.js';
import { project } from '../../numeric/project.js';
import { seeded } from '../../numeric/random.js';
import { findRoot } from '../../numeric/roots.js';
import { DOMINANCE, SLACK } from '../../numeric/tolerances.js';
import { bestBy, blend, clamp, cumulative, distance, indices } from '../../numeric/vector.js';
import { dominanceTolerance } from '../optimiser.js';
import { localRival, type Incumbent, type RivalFound, type Trial } from './rivalProgram.js';

/** What a unit of slack is worth, as a share of the range of gains: to find a rival, to make it strong, and to back it off for its proof. */
const WORTH = { finding: 0.1, strong: 100, provable: [3, 0.1] };
/** The levels β that are tried after 0, as shares of the highest that could pay. */
const LEVELS = { quick: [0.5], thorough: [0.15, 0.35, 0.55, 0.75, 0.9] };
const REFINEMENTS = 3;
/** Up to this level, a box hardly differs from the whole one. */
const NARROW = 0.02;
/** The starts from the designs that are given, and further ones. Once a rival is known, those of the quick search are enough. */
const STARTS = { quick: { given: 2, other: 2 }, thorough: { given: 3, other: 28 } };
/** With more variables than this, one start takes all the work of a quick search. */
const FEW_VARIABLES = 16;
/** The shares of a segment by which one joint is moved. */
const JOINT_MOVES = { quick: [1, 0.1], thorough: [1, 0.5, 0.2, 0.07, 0.02] };
/** How far the random ones lie from x, as shares of the way to any design. */
const REACHES = [0.15, 1, 0.4, 0.7, 0.25];
/** A stress jumps as a joint passes a couple, which no slope foretells. So the best other optimum is left by random hops. */
const HOPS = { count: 8, reach: 0.12 };
/** The most steps against one design, and the most that they may cost. A unit is about half a microsecond. */
const MOST_STEPS = { quick: 100, thorough: 700, provable: 80 };
const MOST_WORK = { quick: 160_000, thorough: 1_000_000, provable: 200_000 };
/** A rival is made to exceed the last by this share. */
const STRONGER = 1.02;

/** Each mode is sought among the others, and then a step is found. */
const stepCost = (variables: number, numbers: number, modes: number): number =>
  (variables + numbers) * (modes + 2) * (3 + modes / 4) + variables * Math.min(2 * variables, 80);

/**
 * A rival may better one span and leave another, which a fixed support parts from it, just as it is. It then
 * has no slack at all. Within this excess and this share of the total, a search is taken to have found such a one.
 */
const TIE = { excess: 1e-5, share: 1e-3 };

/** z, with each running total that is nearly one of x's made exactly that. */
function withJointsOf(space: Space, x: Design, z: Design): Design {
  const theirs = cumulative(x);
  const joints = cumulative(z).map((joint) => {
    const nearest = bestBy(theirs, (other) => -Math.abs(other - joint));
    return Math.abs(nearest - joint) < TIE.share * space.total! ? nearest : joint;
  });
  const snapped = z.map((_, i) => joints[i + 1] - joints[i]);
  const fits = snapped.every((value, i) => value >= space.lower[i] && value <= space.upper[i]);
  return fits ? snapped : project(snapped, space, space.total!);
}

/** By turns: x with two neighbouring values swapped, which moves one joint, and a random design. */
function* otherStarts(space: Space, x: Design): Generator<Design> {
  const random = seeded(5);
  const swaps = indices(x.length - 1).sort(
    (i, j) => Math.abs(x[j] - x[j + 1]) - Math.abs(x[i] - x[i + 1]),
  );
  for (let turn = 0; ; turn++) {
    const i = swaps[turn];
    if (i !== undefined) yield project(x.with(i, x[i + 1]).with(i + 1, x[i]), space, space.total!);
    const far = randomDesign(space, random, 1 + (turn % 3));
    const design = blend(x, far, REACHES[turn % REACHES.length]);
    const absent = space.mayVanish?.filter(() => turn % 2 === 1 && random() < 1 / 3) ?? [];
    yield (absent.length > 0 && without(space, design, absent)) || design;
  }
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

export async function* dualCandidates(
  problem: ContinuousProblem,
  trialLimits: Incumbent['trialLimits'],
  x: Design,
  { starts, aim }: RivalEffort,
): AsyncGenerator<Design> {
  const { space, penalty } = problem;
  const own = problem.limitsOf(x);
  const levelOf = (z: Design): number => possibilityOfFailure(problem, problem.limitsOf(z));
  const alpha = levelOf(x);
  const p = alpha < 1 ? 1 : possibilityOfHolding(problem, own);
  // Then β = min(α, p) for every rival, and none is stronger than the maximin design. That came from a search too.
  if (p === 0 || (alpha === 0 && aim === 'quick')) return;
  const gains = gainSpan(space);
  const tolerance = dominanceTolerance(problem);
  const cost = stepCost(x.length, problem.coefficients.length, own.criticalModes().length);
  const incumbent: Incumbent = {
    problem,
    design: x,
    trialLimits,
    possibility: p,
    span: tolerance / DOMINANCE,
    steps: clamp(MOST_WORK[aim] / cost, 4, MOST_STEPS[aim]),
  };
  const stakeX = problem.gain(x) - penalty;
  let target = STRONGER * tolerance;

  if (aim === 'provable') {
    const [design] = starts;
    const apart = (level: number): number =>
      excessWhereHolds(problem.limitsOf(design), own, alphaCut(problem, level)) - SLACK;
    const beta = findRoot(apart, 0, Math.min(p, levelOf(design)), DOMINANCE);
    let from: Trial = { design, alpha: levelOf(design) };
    for (const worth of WORTH.provable) {
      from = await localRival(incumbent, { beta, target, worth, first: false }, from);
      yield from.design;
    }
    return;
  }

  if (x.length <= FEW_VARIABLES) yield* jointMoves(space, x, JOINT_MOVES[aim]);

  let found = false;
  const ends: RivalFound[] = [];
  /** One local search. A rival is given at once, and again when it has been made strong. */
  async function* search(beta: number, start: Trial): AsyncGenerator<Design, RivalFound> {
    const known = beta === 0 ? ends.map(({ design }) => design) : [];
    const goal = {
      beta,
      target,
      worth: WORTH.finding,
      first: true,
      ends: known,
      patient: aim === 'thorough',
    };
    const end = await localRival(incumbent, goal, start);
    if (end.design !== start.design && (end.slack > 0 || beta > 0 || p < 1)) yield end.design;
    if (end.slack <= 0 && end.slack > -TIE.excess) {
      const tied = { beta, target, worth: WORTH.strong, first: false, allowance: 2 * TIE.excess };
      yield withJointsOf(space, x, (await localRival(incumbent, tied, end)).design);
    }
    if (end.slack <= 0) return end;
    const strong = await localRival(incumbent, { ...goal, worth: WORTH.strong, first: false }, end);
    if (strong.design !== end.design) yield strong.design;
    found = true;
    target = STRONGER * strong.preference;
    return { ...strong, slack: 0 };
  }

  const level = Math.min(alpha, p);
  const given = starts
    .map((design) => ({ design, alpha: levelOf(design) }))
    .sort((a, b) => Math.abs(a.alpha - level) - Math.abs(b.alpha - level));
  const usual = Math.min(level, 0.9);
  const many = aim === 'quick' && x.length > FEW_VARIABLES;
  const trials = [
    ...(p === 1 ? [{ design: x, alpha: alpha < 1 ? alpha : usual }] : []),
    ...given.slice(0, many ? 1 : STARTS[aim].given),
  ];
  for (const trial of trials) ends.push(yield* search(0, trial));

  const { cuts } = ends[0];
  let count = 0;
  for (const design of otherStarts(space, x)) {
    if (many || count++ >= STARTS[found ? 'quick' : aim].other || incumbent.steps <= 0) break;
    ends.push(yield* search(0, { design, alpha: usual, cuts }));
  }

  if (aim === 'thorough') {
    const others = ends.filter(({ design }) => distance(design, x) > HOPS.reach * space.total!);
    const runnerUp: RivalFound | undefined = bestBy(others, ({ slack }) => slack);
    const random = seeded(6);
    for (let hop = 0; runnerUp && hop < HOPS.count && !found && incumbent.steps > 0; hop++) {
      const design = blend(runnerUp.design, randomDesign(space, random), HOPS.reach);
      yield* search(0, { ...runnerUp, design });
    }
  }

  // Where x holds at the likely values, β costs more than any rival that is as safe can gain beyond this.
  const safer = starts.filter((z) => levelOf(z) >= alpha).map(problem.gain);
  const rise = Math.min(gains[1], ...safer) - problem.gain(x);
  const highest = p < 1 ? p : Math.min(alpha, rise / stakeX);
  if (highest <= (aim === 'quick' ? NARROW : 0)) return;
  const wide = aim === 'thorough' && highest > NARROW;
  const scan = [{ beta: 0, end: bestBy(ends, ({ slack }) => slack) as Trial & { slack: number } }];
  let from: Trial = given[0];
  for (const share of LEVELS[wide ? 'thorough' : 'quick'].toReversed()) {
    if (incumbent.steps <= 0) return;
    const end = yield* search(share * highest, from);
    scan.splice(1, 0, { beta: share * highest, end });
    from = end;
  }
  // A peak of the slack between two levels is closed in on.
  for (let round = 0; wide && round < REFINEMENTS && incumbent.steps > 0; round++) {
    const peaks = scan.filter(({ end }, i) => i > 0 && end.slack >= scan[i - 1].end.slack);
    const peak = bestBy(peaks, ({ end }) => end.slack) ?? scan[0];
    const i = scan.indexOf(peak);
    for (const side of i > 0 ? [1, -1] : [1]) {
      const beta = (peak.beta + (scan[i + side]?.beta ?? highest)) / 2;
      const start = { ...peak.end, cuts: side < 0 ? peak.end.cuts : [] };
      scan.splice(side > 0 ? i + 1 : i, 0, { beta, end: yield* search(beta, start) });
    }
  }
}
