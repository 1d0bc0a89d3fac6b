// The walk along the boundary of a maximal set. Each end of each range has a record from inside, which is
// the furthest design that the verdict has accepted, and a bound from outside. While the two differ, curves
// of designs are followed outwards from the record, by a line search on the verdict.
import { variableSizes, type Design } from '../../decision/core/design.js';
import type { ContinuousProblem } from '../../decision/core/problem.js';
import type { OuterBound } from './bounds.js';
import { checkpoint } from '../../numeric/cancellation.js';
import { seeded } from '../../numeric/random.js';
import { SLACK } from '../../numeric/tolerances.js';
import { bestBy, dot, extent, type Range } from '../../numeric/vector.js';
import type { MaximalDesigns, Verdict } from '../optimiser.js';
import type { Curve, CurveMaker, Position } from './curves.js';
import { endsOf, rangesOf, type End } from './ends.js';

export interface Walk {
  /** Designs that are known to be maximal. */
  anchors: Design[];
  /** No maximal design gains less. */
  floor: number;
  verdict(x: Design): Promise<Verdict>;
  /** Whether its rivals make choices too, and so are no designs of this space. */
  foreignRivals?: boolean;
  /** Whether a design counts only if its verdict is proved. */
  exact?: boolean;
  /** A slower verdict, which a record must pass too. */
  confirm?(x: Design): Promise<Verdict>;
  bound: OuterBound;
  /** Taken in turn, at the ends of the variables and at those of the gain. */
  curves: { variable: CurveMaker[]; gain: CurveMaker[] };
  /** The most work, counted in verdicts. */
  budget: number;
  /** An end is left after so many curves in a row that set no record. */
  patience: number;
  /** The share of its range's spread to which an end is sought. */
  resolution: number;
  onProgress?: (fraction: number) => void;
}

/** A spread counts as at least this share of its variables' size. */
const LEAST_SPREAD = 0.01;
/** The steps of a line search grow by this factor until one fails. */
const GROWTH = 3;
/** What a slower verdict costs, in quick ones. */
const CONFIRMING = 6;

export async function walk(problem: ContinuousProblem, plan: Walk): Promise<MaximalDesigns> {
  const { space, cancellation } = problem;
  const found = [...plan.anchors];
  const random = seeded(7);
  const sizes = variableSizes(space);
  const verdictCache = new Map<string, Verdict>();
  let work = 0;

  /** Different curves often meet the same design, but for rounding. */
  async function judge(x: Design): Promise<Verdict> {
    const key = x.map((value, i) => Math.round(value / (SLACK * sizes[i]))).join();
    if (!verdictCache.has(key)) {
      await checkpoint(cancellation);
      plan.onProgress?.(Math.min(1, work / plan.budget));
      work++;
      verdictCache.set(key, await plan.verdict(x));
    }
    return verdictCache.get(key)!;
  }
  const accepts = ({ rival, exact }: Verdict): boolean => !rival && (exact || !plan.exact);

  function positionOf(end: End, bound: Design): Position {
    const [least, record] = extent(found.flatMap((x) => [end.reachOf(x), dot(end.direction, x)]));
    const size = Math.max(...sizes.map((one, i) => one * Math.abs(end.direction[i])));
    const resolution = plan.resolution * Math.max(record - least, LEAST_SPREAD * size);
    const leader = end.facing(bestBy(found, end.reachOf));
    return { problem, found, random, floor: plan.floor, end, bound, leader, record, resolution };
  }

  /** x if it is maximal. A rival wastes less than the design that it beats, so one that reaches as far is tried next. */
  async function maximalNear(x: Design, end: End, least: number): Promise<Design | undefined> {
    for (let tries = 0; tries < 2 && end.reachOf(x) > least; tries++) {
      const verdict = await judge(x);
      if (!verdict.rival) return accepts(verdict) ? x : undefined;
      if (plan.foreignRivals) return undefined;
      x = end.facing(verdict.rival.design);
    }
    return undefined;
  }

  /** The designs on a curve that pass the record and the verdict, the furthest last. */
  async function lineSearch(
    curve: Curve,
    { end, record, resolution }: Position,
  ): Promise<Design[]> {
    const trail: Design[] = [];
    let [inside, outside] = [record, Infinity];
    async function advance(step: number): Promise<void> {
      const reach = Math.min(curve.far, inside + step);
      const trial = await curve.at(reach, trail.at(-1));
      const gains = trial && problem.gain(trial) >= plan.floor;
      const x = gains && (await maximalNear(trial, end, (inside + reach) / 2));
      if (x) {
        inside = Math.max(reach, end.reachOf(x));
        trail.push(x);
      } else outside = reach;
    }
    const room = (): boolean =>
      work < plan.budget && Math.min(curve.far, outside) - inside > resolution;
    for (const step of curve.firstSteps) if (trail.length === 0 && room()) await advance(step);
    while (trail.length > 0 && room())
      await advance(outside < Infinity ? (outside - inside) / 2 : GROWTH * (inside - record));
    return trail;
  }

  /** Keeps as much of a trail as the slower verdict accepts, by bisection from its far end. */
  async function keep(trail: Design[]): Promise<void> {
    let [low, high] = plan.confirm ? [0, trail.length] : [trail.length, trail.length];
    for (let k = high - 1; low < high; k = Math.floor((low + high - 1) / 2)) {
      work += CONFIRMING;
      if (accepts(await plan.confirm!(trail[k]))) low = k + 1;
      else high = k;
    }
    if (low > 0) found.push(trail[low - 1]);
  }

  const ends: { end: End; bound: Design; failures: number }[] = [];
  for (const end of endsOf(space))
    ends.push({ end, bound: await plan.bound(end.direction), failures: 0 });
  const curvesAt = (end: End): CurveMaker[] =>
    plan.curves[end.index === undefined ? 'gain' : 'variable'];
  function isOpen({ end, bound, failures }: (typeof ends)[number]): boolean {
    const { record, resolution } = positionOf(end, bound);
    return (
      work < plan.budget &&
      end.reachOf(bound) - record > resolution &&
      failures < (end.index === undefined ? curvesAt(end).length : plan.patience)
    );
  }
  for (let round = 0; ends.some(isOpen); round++) {
    for (const one of ends) {
      if (!isOpen(one)) continue;
      await checkpoint(cancellation);
      const { end, bound } = one;
      const position = positionOf(end, bound);
      const curve = await curvesAt(end)[round % curvesAt(end).length](position);
      if (curve) await keep(await lineSearch(curve, position));
      one.failures = positionOf(end, bound).record > position.record ? 0 : one.failures + 1;
    }
  }

  const bounds = space.gain.map((_, i): Range => {
    const [index] = space.likes.find((group) => group.includes(i))!;
    const [low, high] = ends
      .filter(({ end }) => end.index === index)
      .map(({ end, bound }) => dot(end.direction, bound));
    return [0 - low, high];
  });

  return rangesOf(problem, found, bounds);
}
