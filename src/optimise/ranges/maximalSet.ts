// What the walk is given under each model: its verdict, its bound, its curves and its budget.
import type { Design } from '../../decision/core/design.js';
import type { ContinuousProblem } from '../../decision/core/problem.js';
import { expectedGain } from '../../decision/core/gain.js';
import type { Model } from '../../decision/models/model.js';
import { dominanceTolerance, type BestDesigns, type MaximalDesigns } from '../optimiser.js';
import { gainBound, levelBound } from './bounds.js';
import {
  alongFrontier,
  asSafeAsLeader,
  atLikelyValues,
  fromAfar,
  onAnyCut,
  through,
  towardsBound,
  towardsFurthest,
} from './curves.js';
import { walk, type Walk } from './walk.js';

export type SetQuery = Pick<Walk, 'anchors' | 'floor' | 'verdict' | 'foreignRivals' | 'onProgress'>;

/** The maximin and the maximax design are maximal, and every maximal design gains the maximin's lower gain, less ε. */
export async function anchorsOf(
  problem: ContinuousProblem,
  model: Model,
  best: BestDesigns,
): Promise<Pick<Walk, 'anchors' | 'floor'>> {
  const safest = (await best.maximin())!;
  const { value } = await model.chance(safest, 'lower');
  return {
    anchors: [safest, (await best.maximax()) ?? safest],
    floor: expectedGain(problem.gain(safest), problem.penalty, value) - dominanceTolerance(problem),
  };
}

/** Past seven variables a search costs so much more that fewer are made. */
const shareOfWork = ({ space, effort = 1 }: ContinuousProblem): number =>
  effort * Math.min(1, 7 / space.gain.length) ** 2;

export const intervalSet = (problem: ContinuousProblem, query: SetQuery): Promise<MaximalDesigns> =>
  walk(problem, {
    ...query,
    bound: gainBound(problem, query.floor),
    curves: {
      variable: [
        towardsBound,
        towardsFurthest('nearby'),
        towardsFurthest('afar'),
        towardsFurthest('afar'),
      ],
      gain: [towardsBound],
    },
    budget: 2000,
    patience: Math.ceil(32 * shareOfWork(problem)) + 1,
    resolution: 0.004,
  });

/** `edgeVerdict` is the slower one, which a design at an end of a range must pass. */
export function possibilitySet(
  problem: ContinuousProblem,
  query: SetQuery & { edgeVerdict: Walk['verdict'] },
): Promise<MaximalDesigns> {
  const { anchors, floor, edgeVerdict } = query;
  const { linear } = problem;
  const curves = {
    variable: [
      towardsBound,
      atLikelyValues,
      fromAfar,
      asSafeAsLeader,
      fromAfar,
      onAnyCut,
      fromAfar,
    ],
    gain: [alongFrontier, towardsBound],
  };
  const plan = { ...query, curves, bound: levelBound(problem, floor) };
  if (linear)
    return walk(problem, {
      ...plan,
      verdict: edgeVerdict,
      exact: true,
      budget: 1000,
      patience: 28,
      resolution: 2e-4,
    });
  const limits = problem.limitsOf(anchors[0]).limits().length;
  return walk(problem, {
    ...plan,
    confirm: edgeVerdict,
    patience: 21,
    budget: (1000 * shareOfWork(problem)) / limits,
    resolution: 0.015,
  });
}

/** A short walk, where verdicts are dear. `good` are designs that are worth trying for the ends of the gain. */
export async function roughSet(
  problem: ContinuousProblem,
  query: SetQuery,
  good: Design[],
  budget: number,
): Promise<MaximalDesigns> {
  const { gainRange, ranges } = await walk(problem, {
    ...query,
    bound: gainBound(problem, query.floor),
    curves: {
      variable: [asSafeAsLeader, towardsBound],
      gain: [(position) => through(position, good), towardsBound],
    },
    budget,
    patience: 2,
    resolution: 0.03,
  });
  return { gainRange, ranges, exact: false };
}
