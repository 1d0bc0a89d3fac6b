// The proved worst case of a response, by branch and bound over stretches of the member and cells of the
// box. A stiffer segment attracts moment, so the worst case may be at no corner. A number whose slope keeps
// its sign on a cell is fixed at its worse end, which usually leaves one point, where the maximum is exact.
import FlatQueue from 'flatqueue';
import { responseOf, type Response } from '../../../fem/adjoint.js';
import { curveOf } from '../../../fem/element.js';
import { checkpoint, isDue, type Cancellation } from '../../../numeric/cancellation.js';
import { maximise, valueAt } from '../../../numeric/polynomial.js';
import { AGREEMENT, BOUND_GAP, CONVERGED, SLACK } from '../../../numeric/tolerances.js';
import { bestBy, indices } from '../../../numeric/vector.js';
import { splitBox, type Box } from '../../../uncertainty/box.js';
import type { Loading } from '../model/loading.js';
import {
  adjointDrifts,
  enclose,
  expansionOf,
  type Enclosure,
  type Expansion,
} from './enclosure.js';
import { coefficientsOf, halvesOf, type Stretch } from './stretch.js';

/** What is maximised: a weight times a response, or times a quantity anywhere along a stretch. */
export type Target = Response | Stretch;

export interface Attained {
  value: number;
  point: number[];
  /** Absent while it is still the value that was given to start from. */
  place?: { target: Target; weight: number; t: number };
}

export interface WeightedTarget {
  target: Target;
  weights: number[];
}

export interface WorstCaseSearch {
  targets: WeightedTarget[];
  start: Attained;
  /** Stop once it is clear which side of this the maximum lies. */
  enough?: number;
  /** The size against which a gap counts, where the maximum itself is smaller. */
  scale?: number;
  cancellation: Cancellation;
}

/** A target on one cell. */
interface Enclosed {
  weight: number;
  expansion: Expansion;
  enclosures: Enclosure[];
}

/** What takes a node's place: these cells, or the halves of its stretch on the same one. */
type Step = { cells: Box[] } | { expansion: Expansion };

interface Node {
  target: Target;
  weight: number;
  bound: number;
  next: Enclosed | Step;
}

/**
 * The gap that is asked for, as the work grows: that of closed forms, then that of five digits, then the
 * one that is promised. A unit of work is one element in one solve, about 200 ns.
 */
const GAPS = [
  { work: 1e4, gap: CONVERGED },
  { work: 4e4, gap: 1e-5 },
  { work: 4e6, gap: BOUND_GAP },
];
/** Splitting a load scale removes all of its doubt, where halving a compliance removes about half of one part. */
const PATTERN_PRIORITY = 20;

/** Most nodes are never taken up, so their steps are not worked out. In a queue this long they are, since enclosures fill the memory. */
const LONG_QUEUE = 200;

export const isStretch = (target: Target): target is Stretch => 'to' in target;

const upper = ({ value, rise, remainder }: Enclosure, weight: number): number =>
  weight * value + Math.abs(weight) * (rise + remainder);

/** The cell with every number fixed whose slope is sure of its sign, or else where best to split. */
function stepFrom({ weight, expansion, enclosures }: Enclosed): Step {
  const { cell, groups, patterns } = expansion;
  const extras = enclosures.map((enclosure) => adjointDrifts(expansion, enclosure));
  const highest = bestBy(indices(enclosures.length), (i) => upper(enclosures[i], weight));
  const top = enclosures[highest];
  const ends = Math.max(upper(enclosures[0], weight), upper(enclosures.at(-1)!, weight));
  const fixed = { lo: cell.lo.slice(), hi: cell.hi.slice() };
  let narrowed = false;
  // What halving the stretch could remove from the bound, and what splitting each number could.
  let alongStretch = (upper(top, weight) - ends) / Math.abs(weight);
  let [acrossCell, widest, number] = [0, 0, -1];
  for (const { number: k, radius } of [...groups, ...patterns]) {
    const drift = (i: number): number => enclosures[i].drifts[k] + extras[i][k];
    const sure = (sign: number, i: number): boolean => sign * enclosures[i].slopes[k] >= drift(i);
    const sign = top.slopes[k] >= 0 ? 1 : -1;
    const doubt = radius * drift(highest);
    if (enclosures.every((_, i) => sure(sign, i))) {
      fixed.lo[k] = fixed.hi[k] = sign * weight > 0 ? cell.hi[k] : cell.lo[k];
      narrowed = true;
    } else if (sure(sign, highest)) alongStretch += doubt;
    else {
      acrossCell += doubt;
      const worth =
        doubt * (patterns.some((pattern) => pattern.number === k) ? PATTERN_PRIORITY : 1);
      if (worth > widest) [widest, number] = [worth, k];
    }
  }
  if (narrowed) return { cells: [fixed] };
  if (number < 0 || acrossCell <= alongStretch) return { expansion };
  // The response is linear in a load scale, so only its two ends need be tried.
  return { cells: splitBox(cell, number, expansion.centre.loads.uncertain.includes(number)) };
}

export async function worstCase(
  loading: Loading,
  box: Box,
  { targets, start, enough, scale = 0, cancellation }: WorstCaseSearch,
): Promise<Attained & { bound: number }> {
  const { structure } = loading;
  const { quantity } = targets[0].target;
  const open = new FlatQueue<Node>();
  let best = start;
  let work = 0;

  function expand(cell: Box): Expansion {
    const expansion = expansionOf(loading, cell, quantity);
    const m = expansion.redundancy?.bounds.length ?? 0;
    work +=
      (expansion.patterns.length + 4) * structure.elements.length +
      (m * (m + expansion.groups.length)) / 3;
    return expansion;
  }

  /** The exact maximum at the cell's centre. */
  function attain(target: Target, weight: number, { centre }: Expansion): number {
    let [t, value] = [0, 0];
    if (isStretch(target)) {
      const { element: e, from, to } = target;
      const curve = curveOf(centre.solution, structure.elements[e], e, target.quantity);
      t = maximise(curve, from, to, weight);
      value = weight * valueAt(curve, t);
    } else value = weight * responseOf(structure, centre.solution, target);
    if (value > best.value) best = { value, point: centre.point, place: { target, weight, t } };
    return value;
  }

  function visit(target: Target, weights: number[], expansion: Expansion): void {
    const responses = isStretch(target) ? coefficientsOf(structure, target) : [target];
    const enclosures = responses.map((response) => enclose(expansion, response));
    work += responses.length * (expansion.patterns.length / 2 + 2) * structure.elements.length;
    for (const weight of weights) {
      let [bound, reach] = [-Infinity, 0];
      for (const enclosure of enclosures) {
        bound = Math.max(bound, upper(enclosure, weight));
        reach = Math.max(reach, enclosure.rise + enclosure.remainder);
      }
      if (bound <= best.value) continue;
      bound = Math.min(bound, attain(target, weight, expansion) + Math.abs(weight) * reach);
      if (bound <= best.value) continue;
      const enclosed = { weight, expansion, enclosures };
      const next = open.length > LONG_QUEUE ? stepFrom(enclosed) : enclosed;
      open.push({ target, weight, bound, next }, -bound);
    }
  }

  function branch({ target, weight, next }: Node): void {
    const step = 'enclosures' in next ? stepFrom(next) : next;
    if ('cells' in step) for (const cell of step.cells) visit(target, [weight], expand(cell));
    else for (const half of halvesOf(target as Stretch)) visit(half, [weight], step.expansion);
  }

  const whole = expand(box);
  for (const { target, weights } of targets) {
    if (isDue(cancellation)) await checkpoint(cancellation);
    visit(target, weights, whole);
  }
  // A large member is allowed more, in proportion to its first pass.
  const [first, allowance] = [work, Math.max(1, (2 * work) / GAPS[GAPS.length - 1].work)];
  while (open.length > 0) {
    const { bound } = open.peek()!;
    const stage = GAPS.find((one) => work - first < allowance * one.work);
    if (!stage || (enough !== undefined && (bound <= enough || best.value > enough))) break;
    const close =
      bound - best.value <= stage.gap * Math.max(Math.abs(best.value), scale || AGREEMENT);
    // A utilisation of 1 is always worth deciding.
    const undecided = scale === 0 && best.value <= 1 + SLACK && bound > 1 + SLACK;
    if (close && !undecided) break;
    if (isDue(cancellation)) await checkpoint(cancellation);
    branch(open.pop()!);
  }
  return { ...best, bound: Math.max(best.value, open.peek()?.bound ?? -Infinity) };
}
