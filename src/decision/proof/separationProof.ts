// The proof that a rival z holds wherever a design x does in a box. A counterexample meets some conditions
// g ≥ 0: a part of z exceeds its limit, and no mode of x does. So it meets any weighted sum of them too. A
// linear program picks the weights, and in that sum the curvatures of two like designs cancel. A cell that
// this leaves open is contracted and split, or its part is halved, until all close or the work runs out.
import { checkpoint, type Cancellation } from '../../numeric/cancellation.js';
import { ROUNDING, SLACK } from '../../numeric/tolerances.js';
import { bestBy, clamp, dot, indices, sum } from '../../numeric/vector.js';
import { pointBox, splitBox, type Box } from '../../uncertainty/box.js';
import { failsWhereHolds } from '../../uncertainty/row.js';
import type { FailureMode, LimitPart } from '../core/limitState.js';
import { counterexamplesOf, failingModesAt } from '../core/separation.js';
import type { SeriesSystem } from '../core/seriesSystem.js';
import {
  bestWeights,
  closerPlanes,
  conditionsOf,
  contract,
  heightAt,
  planeAbove,
  planeAboveSum,
  pointOf,
  tangentTop,
  wholeCell,
  type Condition,
} from './conditions.js';

/** Planes and programs worked out: about a third of a second. Many numbers get more, up to so many times. */
const MOST_WORK = 25_000;
const MORE_WORK = { from: 20, most: 8 };
/** The most modes of x that are added for one plane over z. */
const MOST_RELAXATIONS = 16;
/** A mode is added only if it takes this share off the bound at the worst point. */
const WORTHWHILE = 0.4;
/** A cell is split unless contraction has left less than this share of its gap. */
const CONTRACTED = 0.75;

/** So many counterexamples are kept for the local searches. */
const MOST_KEPT = 4;

/** A proof that fails has either met a counterexample or run out of work. */
export type Outcome = 'proved' | 'refuted' | 'open';

/** `effort` is a share of the most work. */
export interface ProofBudget {
  cancellation: Cancellation;
  effort?: number;
}

/** That x's mode holds, on one cell. */
interface Relaxation {
  mode: FailureMode;
  condition: Condition;
}

/** Without a part, the claim is that x holds nowhere in the cell. The halves of a part share their relaxations. */
interface Node {
  cell: Box;
  part?: LimitPart;
  relaxations: Relaxation[];
  /** The modes of x that counted in the parent cell. */
  inherited: FailureMode[];
}

interface Proof {
  x: SeriesSystem;
  /** Whether the claim fails at a point where x holds. */
  failsAt(point: number[]): boolean;
  /** The planes and programs so far, and what each costs. */
  work: number;
  cost: number;
}

/** Where a counterexample can still be, from −1 to 1 across the cell, and by number what is lost to curvature. */
interface Remainder {
  range: Box;
  gaps: number[];
  /** The weight of z's condition in the sum. */
  weight: number;
  modes: FailureMode[];
}

/** Of the limits that may be risked, at one point. */
const highestMode = (system: SeriesSystem, point: number[]): FailureMode =>
  bestBy(
    system
      .limits()
      .flatMap((limit) => (limit.always ? [] : limit.modes(pointBox(point), Infinity))),
    ({ excess }) => excess,
  );

function relaxationOf(proof: Proof, mode: FailureMode, cell: Box): Relaxation {
  proof.work += 2;
  const cover = mode.support(cell);
  proof.cost = Math.max(proof.cost, cover.cost ?? 1);
  return { mode, condition: conditionsOf(cover, cell, -1, SLACK)[0] };
}

/** What is left of a cell in which z's conditions (one, or none) and x's must all be met. */
function examine(proof: Proof, node: Node, own: Condition[]): Remainder | Outcome {
  const { cell, relaxations } = node;
  const range = wholeCell(cell);
  if (!own.every((condition) => contract(range, planeAbove(condition)))) return 'proved';
  for (const mode of node.inherited.splice(0)) relaxations.push(relaxationOf(proof, mode, cell));
  for (let added = 0; ; added++) {
    const conditions = [...own, ...relaxations.map(({ condition }) => condition)];
    proof.work += 2 + conditions.length / 4;
    const { weights, place, height } = bestWeights(conditions, range);
    const plain = planeAboveSum(conditions, weights, cell.lo.length);
    if (!contract(range, plain)) return 'proved';
    const { planes, gaps } = closerPlanes(conditions, weights, plain);
    const active = conditions.filter((_, i) => weights[i] > 0).map(planeAbove);
    if (![...planes, ...active, ...planes].every((plane) => contract(range, plane)))
      return 'proved';
    const point = pointOf(cell, place);
    const modes = failingModesAt(proof.x, point);
    proof.work += 1 + modes.length / 4;
    let top: FailureMode | undefined = bestBy(modes, ({ excess }) => excess);
    if (!(top?.excess > SLACK) && proof.failsAt(point)) {
      // A counterexample must meet all of x's limits, and not just the modes that a search took for critical.
      top = highestMode(proof.x, point);
      if (!(top?.excess > SLACK)) return 'refuted';
    }
    const needed = height - WORTHWHILE * Math.min(1, Math.max(0, height) + sum(gaps));
    const relaxation =
      top && added < MOST_RELAXATIONS && -top.excess < height && relaxationOf(proof, top, cell);
    if (!relaxation || !(heightAt(relaxation.condition, place) < needed)) {
      const counted = relaxations.filter((_, i) => weights[own.length + i] > 0);
      const weight = own.length > 0 ? weights[0] : 0;
      return { range, gaps, weight, modes: counted.map(({ mode }) => mode) };
    }
    relaxations.push(relaxation);
  }
}

/** The box around the ranges of several cases, and the largest of their gaps. */
function joined(cases: readonly Remainder[]): Pick<Remainder, 'range' | 'gaps'> {
  const over = (extreme: typeof Math.min, of: (one: Remainder) => number[]): number[] =>
    cases.map(of).reduce((a, b) => a.map((value, k) => extreme(value, b[k])));
  return {
    range: {
      lo: over(Math.min, ({ range }) => range.lo),
      hi: over(Math.max, ({ range }) => range.hi),
    },
    gaps: over(Math.max, ({ gaps }) => gaps),
  };
}

/**
 * Compares z and x place by place along a part, which needs no halving however little they differ. Each pair of
 * planes must then have the same weights. Gives the cases left open; undefined if the tangents alone would not do.
 */
function compare(proof: Proof, { cell, part }: Node, own: Condition[]): Remainder[] | undefined {
  const theirs = part?.counterpart && conditionsOf(part.counterpart(cell), cell, -1, SLACK);
  if (theirs?.length !== own.length) return undefined;
  proof.work += 2 * own.length;
  const pairs = own.map((condition, r) => [condition, theirs[r]]);
  const { weights } = bestBy(
    pairs.map((pair) => bestWeights(pair, wholeCell(cell))),
    ({ height }) => height,
  );
  if (!pairs.every((pair) => tangentTop(pair, weights) < 0)) return undefined;
  return pairs.flatMap((pair) => {
    const range = wholeCell(cell);
    const plain = planeAboveSum(pair, weights, cell.lo.length);
    if (!contract(range, plain)) return [];
    proof.work += 2;
    const { planes, gaps } = closerPlanes(pair, weights, plain);
    const open = [...planes, ...planes].every((plane) => contract(range, plane));
    return open ? [{ range, gaps, weight: weights[0], modes: [] }] : [];
  });
}

/** The cell contracted to what is left open, and halved unless that has done enough. */
function divide({ cell, part }: Node, cases: Remainder[], modes: FailureMode[]): Node[] | 'open' {
  const { range, gaps } = joined(cases);
  const shares = range.lo.map((least, k) => (range.hi[k] - least) / 2);
  const widest = bestBy(indices(gaps.length), (k) => gaps[k] * shares[k]);
  if (!(sum(gaps) > 0)) return 'open';
  const smaller = { lo: pointOf(cell, range.lo), hi: pointOf(cell, range.hi) };
  const cells = dot(gaps, shares) < CONTRACTED * sum(gaps) ? [smaller] : splitBox(smaller, widest);
  return cells.map((one) => ({ cell: one, part, relaxations: [], inherited: [...new Set(modes)] }));
}

/** The nodes that take the place of one, if it is not settled. */
function branch(proof: Proof, node: Node): Node[] | Outcome {
  const { cell, part } = node;
  const cover = part?.cover(cell);
  proof.cost = Math.max(proof.cost, cover?.cost ?? 1);
  proof.work += 2 + (cover?.rows.length ?? 0);
  // A mode that both designs share is met by both at once, but for rounding.
  const own = cover ? conditionsOf(cover, cell, 1, SLACK + ROUNDING) : [];
  const open: Remainder[] = [];
  for (const conditions of cover ? own.map((one) => [one]) : [[]]) {
    const left = examine(proof, node, conditions);
    if (left === 'proved') continue;
    if (typeof left === 'string') return left;
    const alongPart = left.weight * (cover?.partGap ?? 0);
    const compared = open.length === 0 ? compare(proof, node, own) : undefined;
    if (compared?.length === 0) return 'proved';
    if (compared && sum(joined(compared).gaps) < alongPart + sum(left.gaps))
      return divide(node, compared, left.modes);
    const halves = alongPart > Math.max(ROUNDING / 10, 2 * sum(left.gaps)) ? part!.halves() : [];
    if (halves.length > 0) return halves.map((half) => ({ ...node, part: half }));
    open.push(left);
  }
  return open.length === 0
    ? 'proved'
    : divide(
        node,
        open,
        open.flatMap(({ modes }) => modes),
      );
}

async function prove(
  proof: Proof,
  parts: (LimitPart | undefined)[],
  box: Box,
  { cancellation, effort = 1 }: ProofBudget,
): Promise<Outcome> {
  const most = effort * MOST_WORK * clamp(box.lo.length / MORE_WORK.from, 1, MORE_WORK.most);
  const first = parts[0]?.cover(box);
  if (first && parts.length * first.rows.length * (first.cost ?? 1) > most) return 'open';
  const relaxations: Relaxation[] = [];
  const nodes = parts.map((part): Node => ({ cell: box, part, relaxations, inherited: [] }));
  // Breadth first, so that a counterexample anywhere is met early.
  for (let node = nodes.shift(); node; node = nodes.shift()) {
    if (proof.work * proof.cost > most) return 'open';
    await checkpoint(cancellation);
    const result = branch(proof, node);
    if (typeof result !== 'string') nodes.push(...result);
    else if (result !== 'proved') return result;
  }
  return 'proved';
}

export async function proveHoldsWhereHolds(
  z: SeriesSystem,
  x: SeriesSystem,
  box: Box,
  budget: ProofBudget,
): Promise<Outcome> {
  if (z.rows && x.rows) return failsWhereHolds(z.rows, x.rows, box) ? 'refuted' : 'proved';
  if ((await z.requiredBound()).bound > SLACK) return 'open';
  const parts = z
    .limits()
    .flatMap((limit, i) => (limit.always ? [] : [limit.parts(x.limits()[i])]));
  if (parts.some((own) => own.length === 0)) return 'open';
  function failsAt(point: number[]): boolean {
    const { limit, id, excess } = highestMode(z, point);
    const known = counterexamplesOf(x);
    if (excess > 2 * SLACK && known.push({ limit, id, point }) > MOST_KEPT) known.shift();
    return excess > 2 * SLACK;
  }
  return prove({ x, failsAt, work: 0, cost: 1 }, parts.flat(), box, budget);
}

/** The proof that x holds nowhere in the box. A counterexample is a point where it holds. */
export async function proveHoldsNowhere(
  x: SeriesSystem,
  box: Box,
  budget: ProofBudget,
): Promise<{ outcome: Outcome; point?: number[] }> {
  if (!x.admissible()) return { outcome: 'proved' };
  let { point, excess } = x.best(box, SLACK);
  if (x.rows) return excess > SLACK ? { outcome: 'proved' } : { outcome: 'refuted', point };
  if (excess <= SLACK && !(highestMode(x, point)?.excess > SLACK))
    return { outcome: 'refuted', point };
  function failsAt(tried: number[]): boolean {
    point = tried;
    return true;
  }
  const outcome = await prove({ x, failsAt, work: 0, cost: 1 }, [undefined], box, budget);
  return outcome === 'refuted' ? { outcome, point } : { outcome };
}
