// Curves of designs that lead outwards from the record at one end of a range. A maximal design wastes little, so most
// of them run through designs that are the best to meet some demand.

import { corner, gainRow, type Design, type Space } from '../../decision/core/design.js';
import {
  alphaCut,
  possibilityOfFailure,
  possibilityOfHolding,
} from '../../decision/core/levels.js';
import type { ContinuousProblem } from '../../decision/core/problem.js';
import { project } from '../../numeric/project.js';
import { SLACK } from '../../numeric/tolerances.js';
import { blend, clamp } from '../../numeric/vector.js';
import { pointBox } from '../../uncertainty/box.js';
import type { Demand } from '../best/limitProgram.js';
import type { End } from './ends.js';

/** Where the walk stands at one end. */
export interface Position {
  problem: ContinuousProblem;
  found: readonly Design[];
  /** No maximal design gains less. */
  floor: number;
  random(): number;
  end: End;
  /** No maximal design lies beyond this one. */
  bound: Design;
  /** The furthest maximal design found, and how far it reaches. */
  leader: Design;
  record: number;
  /** The least advance that is worth a verdict. */
  resolution: number;
}

export interface Curve {
  /** Its design that reaches so far, given the last that was accepted. */
  at(reach: number, last?: Design): Design | undefined | Promise<Design | undefined>;
  /** Where it stops. */
  far: number;
  /** Tried in turn, until one passes the record. */
  firstSteps: number[];
}

export type CurveMaker = (position: Position) => Curve | undefined | Promise<Curve | undefined>;

type Requirement = Omit<Demand, 'margin'>;

const anyOf = <T>(random: () => number, items: readonly T[]): T =>
  items[Math.floor(random() * items.length)];

/** The broken line from the leader through those of some designs that lie beyond it. Its far end is tried first. */
export function through(
  { end, leader, record, resolution }: Position,
  designs: (Design | undefined)[],
): Curve {
  const beyond = designs.filter((x) => x !== undefined).filter((x) => end.reachOf(x) > record);
  const stops = [leader, ...beyond.map(end.facing).sort((a, b) => end.reachOf(a) - end.reachOf(b))];
  const reaches = stops.map(end.reachOf);
  return {
    far: reaches.at(-1)!,
    firstSteps: [Infinity, resolution],
    at(reach) {
      const k = reaches.findIndex((one, i) => i > 0 && one >= reach);
      return blend(
        stops[k - 1],
        stops[k],
        (reach - reaches[k - 1]) / (reaches[k] - reaches[k - 1]),
      );
    },
  };
}

/** The most that x is known to do. */
function demandOf(problem: ContinuousProblem, x: Design): Requirement & { level: number } {
  const limits = problem.limitsOf(x);
  const alpha = possibilityOfFailure(problem, limits);
  const level = alpha < 1 ? alpha : possibilityOfHolding(problem, limits);
  return { level, box: alphaCut(problem, level), reach: alpha < 1 ? 'everywhere' : 'somewhere' };
}

/** The designs that reach at least so far. */
function reaching(space: Space, { index, sign }: End, reach: number): Space {
  const value = clamp(sign * reach, space.lower[index!], space.upper[index!]);
  if (sign < 0) return { ...space, upper: space.upper.with(index!, value) };
  const mayVanish = space.mayVanish?.filter((i) => i !== index);
  return { ...space, lower: space.lower.with(index!, value), mayVanish };
}

/** The designs of highest gain that meet a demand, of those that reach so far. */
function bestMeeting(
  { problem, end, bound, resolution }: Position,
  { box, reach }: Requirement,
  start: Design,
): Curve {
  return {
    far: end.reachOf(bound),
    firstSteps: [resolution],
    at(value, last = start) {
      const space = reaching(problem.space, end, value);
      return problem.localBest(
        space,
        box,
        reach,
        space.total === undefined ? last : project(last, space, space.total),
      );
    },
  };
}

/**
 * A design that gains enough and reaches far. Other segments can play the same parts, and no small step leads there,
 * so it lies between random corners that lack the same segments.
 */
function distantStart({ problem: { space }, end, floor, random, found, leader }: Position): Design {
  const sparseness = random() < 0.5 ? 0 : random();
  const lacks = (i: number): boolean =>
    Boolean(space.mayVanish?.includes(i)) && i !== end.index && random() < sparseness;
  const face = { ...space, upper: space.upper.map((most, i) => (lacks(i) ? 0 : most)) };
  const cornerOf = (weight: number): Design | undefined =>
    corner(
      face,
      end.direction.map((value) => weight * value + random()),
      [gainRow(space, floor)],
    );
  const [far, any] = [cornerOf(10), cornerOf(0)];
  const near = sparseness > 0 ? any : anyOf(random, [leader, anyOf(random, found)]);
  // It keeps a little of both, so that it lacks no part of either.
  return far && near ? blend(near, far, clamp(1.4 * random() - 0.1, 0.01, 0.99)) : leader;
}

/** The furthest design near `start` that gains enough and meets a demand. */
function furthestMeeting(
  position: Position,
  { box, reach }: Requirement,
  start: Design,
): Promise<Design | undefined> {
  const { problem, end, floor } = position;
  const { space } = problem;
  // A design right on the floor could round to below it.
  const linearRows = space.linearRows.concat(gainRow(space, floor + SLACK * Math.abs(floor)));
  return problem.localBest({ ...space, gain: end.direction, linearRows }, box, reach, start);
}

export const towardsBound: CurveMaker = (position) => through(position, [position.bound]);

/** Under intervals, each end is the furthest design that gains enough and holds somewhere (eq. 18). */
export const towardsFurthest =
  (from: 'nearby' | 'afar'): CurveMaker =>
  async (position) => {
    const { problem, found, random, bound } = position;
    const start =
      from === 'afar' ? distantStart(position) : blend(anyOf(random, found), bound, 0.01);
    return through(position, [
      await furthestMeeting(position, { box: problem.whole, reach: 'somewhere' }, start),
    ]);
  };

export const asSafeAsLeader: CurveMaker = (position) =>
  bestMeeting(position, demandOf(position.problem, position.leader), position.leader);

/** A rival gains least over a design that only just holds at the likely values, so the most waste survives there. */
export const atLikelyValues: CurveMaker = (position) => {
  const { problem, random, found, leader } = position;
  const demand: Requirement = {
    box: alphaCut(problem, 1),
    reach: anyOf(random, ['somewhere', 'everywhere']),
  };
  return bestMeeting(position, demand, anyOf(random, [leader, anyOf(random, found)]));
};

export const onAnyCut: CurveMaker = (position) => {
  const { problem, random, leader } = position;
  return bestMeeting(
    position,
    { box: alphaCut(problem, random()), reach: anyOf(random, ['somewhere', 'everywhere']) },
    leader,
  );
};

/**
 * No rival gains more and holds wherever the best design at some point does. The point favours this end's segment,
 * and the curve is entered from its far end, since the set can have separate parts.
 */
export const fromAfar: CurveMaker = async (position) => {
  const { problem, random, end, record, resolution } = position;
  const { lo, hi } = alphaCut(problem, random() ** 2);
  const isHigh = (k: number): boolean =>
    problem.owners?.[k]?.includes(end.index!) ? end.sign < 0 : random() < 0.6;
  const demand: Requirement = {
    box: pointBox(lo.map((low, k) => (isHigh(k) ? hi[k] : low))),
    reach: 'everywhere',
  };
  const x = await furthestMeeting(position, demand, distantStart(position));
  const room = x ? end.reachOf(x) - record : 0;
  return room > resolution
    ? {
        ...bestMeeting(position, demand, x!),
        far: record + room,
        firstSteps: [room, room / 2, room / 8],
      }
    : undefined;
};

/** For an end of the gain: the best designs on ever wider cuts than the leader's. */
export const alongFrontier: CurveMaker = async (position) => {
  const { problem, end, leader } = position;
  const reach = end.sign > 0 ? 'somewhere' : 'everywhere';
  const own = demandOf(problem, leader);
  const level = own.reach === reach ? own.level : 1;
  const designs: (Design | undefined)[] = [];
  for (const share of [0.9, 0.7, 0.4, 0])
    designs.push(
      await problem.localBest(problem.space, alphaCut(problem, level * share), reach, leader),
    );
  return through(position, designs);
};
