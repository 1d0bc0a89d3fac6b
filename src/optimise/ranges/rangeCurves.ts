// Curves of designs along which one length can be pushed outwards, with the rest kept as good as they can be.
import type { Design, Space } from '../../decision/core/design.js';
import {
  alphaCut,
  possibilityOfFailure,
  possibilityOfHolding,
} from '../../decision/core/levels.js';
import type { ContinuousProblem, Reach } from '../../decision/core/problem.js';
import { project } from '../../numeric/project.js';
import { indices } from '../../numeric/vector.js';
import { pointBox, type Box } from '../../uncertainty/box.js';
import type { RangeEnd } from './rangeEnds.js';

export interface Curve {
  start: Design;
  /** The design whose length is `value`, made from one nearby. */
  at(value: number, from: Design): Promise<Design | undefined>;
}

export interface CurveSource {
  problem: ContinuousProblem;
  found: readonly Design[];
  /** No maximal design has a lower p. */
  leastPossible: number;
  random(): number;
}

export const anyOf = <T>({ random }: Pick<CurveSource, 'random'>, items: readonly T[]): T =>
  items[Math.floor(random() * items.length)];

function pinned(space: Space, index: number, value: number): Space {
  const [lower, upper] = [space.lower, space.upper].map((ends) => ends.with(index, value));
  return { ...space, lower, upper, mayVanish: space.mayVanish?.filter((i) => i !== index) };
}

/** The best designs on a box, of those that have the length asked for. */
function bestOn(source: CurveSource, end: RangeEnd, box: Box, reach: Reach): Curve {
  const { problem, found, random } = source;
  return {
    // Another design can lie in another basin.
    start: random() < 0.5 ? end.leader() : anyOf(source, found),
    at(value, from) {
      const space = pinned(problem.space, end.index!, value);
      return problem.localBest!(space, box, reach, project(from, space, space.total!));
    },
  };
}

type CurveMaker = (source: CurveSource, end: RangeEnd) => Curve;

const asSafeAsLeader: CurveMaker = (source, end) => {
  const { problem } = source;
  const limits = problem.limitsOf(end.leader());
  const alpha = possibilityOfFailure(problem, limits);
  const box = alphaCut(problem, alpha < 1 ? alpha : possibilityOfHolding(problem, limits));
  return {
    ...bestOn(source, end, box, alpha < 1 ? 'everywhere' : 'somewhere'),
    start: end.leader(),
  };
};

/** A rival gains least over a design that only just holds at the likely values, so the most waste survives there. */
const onLikelyLimit: CurveMaker = (source, end) =>
  bestOn(source, end, alphaCut(source.problem, 1), 'somewhere');

const bolder: CurveMaker = (source, end) => {
  const level = 1 - source.random() * (1 - source.leastPossible);
  return bestOn(source, end, alphaCut(source.problem, level), 'somewhere');
};

const safer: CurveMaker = (source, end) =>
  bestOn(source, end, alphaCut(source.problem, source.random()), 'everywhere');

/** No rival gains more and holds wherever the best design at some point does. */
const atAnyCorner: CurveMaker = (source, end) => {
  const { lo, hi } = alphaCut(source.problem, source.random() ** 2);
  const point = lo.map((low, k) => anyOf(source, [low, hi[k]]));
  return bestOn(source, end, pointBox(point), 'everywhere');
};

/** The length is traded with one other. Half of the time two more trade too, to follow an edge of the set. */
const traded: CurveMaker = (source, { index, sign, leader, resolution }) => {
  const { space } = source.problem;
  const start = leader();
  const others = indices(start.length).filter((i) => i !== index);
  const able = (way: number): number =>
    anyOf(
      source,
      others.filter(
        (i) => Math.abs(start[i] - (way < 0 ? space.lower : space.upper)[i]) > resolution(),
      ),
    ) ?? others[0];
  const [partner, giver, taker] = [able(-sign), able(-1), able(1)];
  const ratio = source.random() < 0.5 ? 0 : Math.tan((Math.PI / 2) * source.random());
  return {
    start,
    async at(value, from) {
      const [x, step] = [from.slice(), value - from[index!]];
      const aside = Math.min(ratio * Math.abs(step), x[giver] - space.lower[giver]);
      x[partner] -= step;
      x[giver] -= aside;
      x[taker] += aside;
      return project(x, pinned(space, index!, value), space.total!);
    },
  };
};

/** Taken in turn. Those that set most records come first and most often. */
export const CURVES: CurveMaker[] = [
  onLikelyLimit,
  asSafeAsLeader,
  atAnyCorner,
  bolder,
  traded,
  safer,
  traded,
  atAnyCorner,
  traded,
];
