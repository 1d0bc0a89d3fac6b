// A local search for a rival z to a design x, at one level β. It must hold on all of B(α), and wherever x does
// in B(β): infinitely many constraints, so the points found worst so far stand for them (the exchange method).
// Each step is linear in z and α, within move limits. It raises the slack t that every constraint
// keeps, while the preference exceeds its target by `worth`·t. So z is a rival once t is above zero.
import { withoutSlivers, type Design, type Space } from '../../decision/core/design.js';
import { preferenceOf } from '../../decision/core/gain.js';
import { alphaCut } from '../../decision/core/levels.js';
import type { FailureMode, LimitState, ModeKey } from '../../decision/core/limitState.js';
import type { ContinuousProblem } from '../../decision/core/problem.js';
import { nearCounterexamples, worstModeWhereHolds } from '../../decision/core/separation.js';
import { CRITICAL, type SeriesSystem } from '../../decision/core/seriesSystem.js';
import { checkpoint } from '../../numeric/cancellation.js';
import type { LpRow } from '../../numeric/lp.js';
import type { Bounds } from '../../numeric/project.js';
import { DIFFERENCE_STEP, SLACK } from '../../numeric/tolerances.js';
import { bestBy, clamp, distance, dot, extent, filled } from '../../numeric/vector.js';
import { pointBox, type Box } from '../../uncertainty/box.js';
import { worstExcess } from '../../uncertainty/row.js';
import { barrierRow, barriersOf, type Barrier } from '../best/jumps.js';
import { bestStep, nearStep, slackOf, type SlackRow } from './slackStep.js';

/** The design that is judged. */
export interface Incumbent {
  problem: ContinuousProblem;
  design: Design;
  /** A trial's limits, which nothing else keeps. Thousands of remembered ones would slow every collection of garbage. */
  trialLimits(z: Design): SeriesSystem;
  /** p(x), and the range of all gains, of which a preference counts as a share. */
  possibility: number;
  span: number;
  /** The steps that are left for all searches against it. */
  steps: number;
}

export interface RivalGoal {
  beta: number;
  /** The preference to exceed, and the share of the range of gains that a unit of slack is worth. */
  target: number;
  worth: number;
  /** Whether the first rival will do. */
  first: boolean;
  /** Whether to go on where there seems little hope. */
  patient?: boolean;
  /** An excess that is overlooked. */
  allowance?: number;
  /** Where other searches at this β have ended without one. */
  ends?: Design[];
}

/** A mode of z that must be met: on B(α), on the whole box, or at a point where x holds. */
interface Cut {
  key: ModeKey;
  on: 'cut' | 'whole' | 'point';
  /** What is added to its excess, for a point that is not quite on x's limit. */
  offset: number;
}

export interface Trial {
  design: Design;
  alpha: number;
  /** Those that counted on the way here. */
  cuts?: Cut[];
}

export interface RivalFound extends Trial {
  slack: number;
  /** At least its preference, unless the local searches of the box fell short. */
  preference: number;
}

/** A step has a share of the total for each variable, and then α. */
interface Constraint extends SlackRow {
  cut?: Cut;
}

/** A trial with its constraints, linearised there. `cuts` are those that it gave rise to. */
interface Visit {
  trial: Trial;
  linearise(cut: Cut, known?: FailureMode): Constraint[];
  cuts: Cut[];
  rows: Constraint[];
}

/** Up to this many variables, a step is the best that the linear constraints allow. */
const FEW_VARIABLES = 12;
/** With more, the first asks for this much more slack. */
const FIRST_RISE = 0.01;
const FIRST_MOVE = 0.1;
const [SHRINK, GROW] = [0.5, 1.6];
/** A search ends once a step promises less than this share of the slack that it has, or lacks. */
const SETTLED = { having: 0.03, lacking: 0.12, patient: 0.03 };
/** The most slack that a patient search expects of curvature, for each squared step. */
const CURVATURE = 100;
/** A step is taken, for the next to mend, unless curvature costs this many times what it promised. */
const MENDABLE = 2.5;
/** Designs within this share of the total are taken for the same optimum. */
const SAME = 0.02;
/** Modes within this much of failing are kept, and of each trial's only so many. */
const NEAR = 0.05;
const MOST_NEW_CUTS = 8;
/** The most steps of one search: these, and these more for each variable. */
const MOST_STEPS = { any: 16, each: 4 };

/** The modes of a trial design that fail or nearly do, each where it is worst. */
function cutsOf(
  { problem, design: x }: Incumbent,
  rival: SeriesSystem,
  alpha: number,
  joint: Box,
): (Cut & { mode: FailureMode })[] {
  const own = problem.limitsOf(x);
  const limits = rival.limits();
  const safe = alphaCut(problem, alpha);
  const cuts: ReturnType<typeof cutsOf> = [];
  const add = (mode: FailureMode | undefined, on: Cut['on'], offset = 0): void => {
    if (mode && mode.excess + offset > -NEAR) cuts.push({ key: mode, mode, on, offset });
  };
  for (const limit of limits)
    if (limit.always) for (const mode of limit.modes(problem.whole, CRITICAL)) add(mode, 'whole');
  for (const key of rival.criticalModes()) {
    if (key.excess <= -NEAR) continue;
    add(limits[key.limit].follow(key, safe), 'cut');
    const found = worstModeWhereHolds(rival, key, own, joint, -NEAR);
    if (found) add(found.mode, 'point', found.excess - found.mode.excess);
  }
  for (const { mode, excess } of nearCounterexamples(rival, own, joint))
    add(mode, 'point', excess - mode.excess);
  return cuts
    .sort((a, b) => b.mode.excess + b.offset - a.mode.excess - a.offset)
    .slice(0, MOST_NEW_CUTS);
}

/** Linearises cuts at one design. `known` is the cut's mode in that design, if it is at hand. */
function lineariser(
  { problem }: Incumbent,
  { design, alpha }: Trial,
  limits: LimitState[],
  allowance = SLACK / 2,
): (cut: Cut, known?: FailureMode) => Constraint[] {
  const step = alpha < 0.5 ? DIFFERENCE_STEP : -DIFFERENCE_STEP;
  const [safe, next] = [alphaCut(problem, alpha), alphaCut(problem, alpha + step)];
  return (cut, known) => {
    const { key, on, offset } = cut;
    const box = on === 'point' ? pointBox(key.point) : on === 'cut' ? safe : problem.whole;
    const mode = known ?? limits[key.limit].follow(key, box);
    if (!mode) return [];
    const slopes = mode.slope!().map((slope) => slope * problem.space.total!);
    const [least, most] = extent(slopes);
    const plane = on === 'cut' && mode.tangent();
    slopes.push(plane ? (worstExcess(plane, next) - worstExcess(plane, safe)) / step : 0);
    // No design can give slack to a mode that does not depend on it, and none is needed.
    const scale = clamp(most - least + Math.abs(slopes[design.length]), DIFFERENCE_STEP, 1);
    return [{ excess: mode.excess + offset - allowance, slopes, scale, cut }];
  };
}

/** Eq. 23 is the least of four bilinear terms: u is p or α, and either design has the higher stake. */
function preferenceRows(
  { problem, design: x, possibility: p, span }: Incumbent,
  { design, alpha }: Trial,
  { beta, target, worth }: RivalGoal,
): Constraint[] {
  const { gain, total } = problem.space;
  const [stakeZ, stakeX] = [design, x].map((one) => problem.gain(one) - problem.penalty);
  const row = (value: number, byStake: number, byAlpha: number): Constraint => ({
    excess: (target - value) / span,
    slopes: [...gain.map((g) => (-byStake * g * total!) / span), -byAlpha / span],
    scale: worth,
  });
  return (p < 1 ? [0, 1] : [0]).flatMap((isAlpha) => {
    const neither = 1 - (isAlpha ? alpha : p) - beta;
    const rise = stakeZ - stakeX;
    return [
      row(stakeZ * neither + rise * p, neither + p, -isAlpha * stakeZ),
      row(stakeX * neither + rise * (1 - alpha), 1 - alpha, -isAlpha * stakeX - rise),
    ];
  });
}

function stepBounds(
  { lower, upper, total }: Space,
  { design, alpha }: Trial,
  beta: number,
  moves: readonly number[],
): Bounds {
  const down = [...design.map((value, i) => (lower[i] - value) / total!), beta - alpha];
  const up = [...design.map((value, i) => (upper[i] - value) / total!), 1 - alpha];
  return {
    lower: down.map((least, i) => Math.max(least, -moves[i])),
    upper: up.map((most, i) => Math.min(most, moves[i])),
  };
}

function stepFloors(space: Space, x: Design, barriers: Barrier[]): LpRow[] {
  return barriers.map((barrier) => {
    const { values, min, max } = barrierRow(space, x, barrier);
    return { values: values.map((value) => value * space.total!), min: min - dot(values, x), max };
  });
}

function stepped(space: Space, { design, alpha }: Trial, step: readonly number[]): Trial {
  const { lower, upper, total } = space;
  const moved = design.map((value, i) => clamp(value + step[i] * total!, lower[i], upper[i]));
  return { design: withoutSlivers(space, moved), alpha: clamp(alpha + step[design.length], 0, 1) };
}

const isSame = (a: Cut, b: Cut): boolean =>
  a.on === b.on &&
  a.key.limit === b.key.limit &&
  a.key.id === b.key.id &&
  a.key.point.every((value, k) => a.on !== 'point' || value === b.key.point[k]);

/** The design of most slack that is met on the way from `start`. Its cuts must be those of the same β or higher. */
export async function localRival(
  incumbent: Incumbent,
  goal: RivalGoal,
  start: Trial,
): Promise<RivalFound> {
  const { problem } = incumbent;
  const n = start.design.length;
  const few = n <= FEW_VARIABLES;
  const joint = alphaCut(problem, goal.beta);
  const moves = filled(n + 1, FIRST_MOVE / Math.max(1, n / 8)).with(n, FIRST_MOVE);
  let best: Trial & { slack: number } = { ...start, slack: -Infinity };

  function visit(trial: Trial): Visit {
    incumbent.steps--;
    const rival = incumbent.trialLimits(trial.design);
    const linearise = lineariser(incumbent, trial, rival.limits(), goal.allowance);
    const found = cutsOf(incumbent, rival, trial.alpha, joint).flatMap((cut) =>
      linearise(cut, cut.mode),
    );
    const rows = [...preferenceRows(incumbent, trial, goal), ...found];
    return { trial, linearise, cuts: found.map(({ cut }) => cut!), rows };
  }
  /** With the earlier cuts too, which may show what the local searches of the box missed. */
  function centred(visited: Visit, earlier: readonly Cut[]): Visit {
    const { trial, linearise, cuts, rows } = visited;
    for (const cut of earlier)
      if (!cuts.some((one) => isSame(one, cut))) rows.push(...linearise(cut));
    const slack = slackOf(rows);
    if (slack > best.slack) best = { ...trial, slack, cuts: rows.flatMap(({ cut }) => cut ?? []) };
    return visited;
  }

  let centre = centred(
    visit({ ...start, alpha: Math.max(start.alpha, goal.beta) }),
    start.cuts ?? [],
  );
  const barriers: Barrier[] = [];
  let last = filled(n + 1);
  let [tried, rise] = [last, Math.max(FIRST_RISE, -best.slack / 2)];
  for (let count = 0; count < MOST_STEPS.any + MOST_STEPS.each * n; count++) {
    if ((goal.first && best.slack > 0) || incumbent.steps <= 0) break;
    await checkpoint(problem.cancellation);
    const bounds = stepBounds(problem.space, centre.trial, goal.beta, moves);
    const step = few
      ? bestStep(centre.rows, bounds, stepFloors(problem.space, centre.trial.design, barriers))
      : nearStep(centre.rows, bounds, tried, rise);
    if (!step) break;
    const [here, slack] = [slackOf(centre.rows), slackOf(centre.rows, step)];
    [tried, rise] = [step, slack - here];
    const held = step.map((move, i) => move !== 0 && Math.abs(move) > 0.99 * moves[i]);
    // A step that no move limit holds back is the best there is, but for curvature.
    const curvature = (goal.patient ? CURVATURE : 1) * dot(step, step);
    const free = few && !held.includes(true) && slack < -curvature;
    const least = -SETTLED[goal.patient ? 'patient' : 'lacking'] * slack;
    if (slack < 0 && (free || slack - here < least)) break;
    if (slack >= 0 && slack - here <= SETTLED.having * slack) break;

    const trial = stepped(problem.space, centre.trial, step);
    const visited = visit(trial);
    const actual = slackOf(visited.rows);
    const news = visited.cuts.flatMap((cut) => centre.linearise(cut));
    const explained = slack - slackOf(news, step);
    const short = slack - actual > (slack - here) / 2 && !(actual > 0 && actual > best.slack);
    // A part that was absent, and fails as soon as it is there, stays absent.
    const reappearing = problem.space.mayVanish?.filter(
      (i) => centre.trial.design[i] === 0 && step[i] > 0,
    );
    if (
      short &&
      reappearing?.length &&
      news.length < visited.cuts.length &&
      explained < (slack - actual) / 2
    ) {
      moves[bestBy(reappearing, (i) => step[i])] = 0;
      continue;
    }
    const crossed =
      few && short ? barriersOf(problem.space, centre.trial.design, trial.design) : [];
    if (crossed.length > 0 && explained < (slack - actual) / 2 && barriers.length < n) {
      barriers.push(...crossed);
      continue;
    }
    // A step that fell short is tried again: with the new points if they show why, and else shorter.
    const cutOff = explained > (slack - actual) / 2;
    if (short && (cutOff || slack - actual > MENDABLE * (slack - here))) {
      centre.rows.push(...news);
      const size = Math.max(...step.map(Math.abs));
      if (!cutOff) moves.forEach((move, i) => (moves[i] = Math.min(move, SHRINK ** 2 * size)));
      continue;
    }
    const isKnown = (end: Design): boolean =>
      distance(end, trial.design) < SAME * problem.space.total!;
    if (slack < 0 && goal.ends?.some(isKnown)) break;
    const kept = centre.rows
      .filter(({ cut }) => cut)
      .map((row) => ({ cut: row.cut!, room: slackOf([row], step) }))
      .sort((a, b) => a.room - b.room)
      .slice(0, 2 * n + 2);
    centre = centred(
      visited,
      kept.map(({ cut }) => cut),
    );
    for (let i = 0; i <= n; i++) {
      if (actual < here || step[i] * last[i] < 0) moves[i] *= SHRINK;
      else if (held[i] && !short) moves[i] = Math.min(GROW * moves[i], 0.5);
    }
    [last, tried, rise] = [step, filled(n + 1), Math.max(3 * rise, -actual / 2)];
  }
  const [stakeZ, stakeX] = [best.design, incumbent.design].map(
    (one) => problem.gain(one) - problem.penalty,
  );
  const { possibility: p } = incumbent;
  const chances = {
    xHolds: p,
    zFails: best.alpha,
    either: Math.max(p, best.alpha),
    both: goal.beta,
  };
  return { ...best, preference: preferenceOf(stakeZ, stakeX, chances) };
}
