// The maximal set of a continuous problem under possibility: which search its ranges get, and how much of it.
import type { Design } from '../../decision/core/design.js';
import { expectedGain } from '../../decision/core/gain.js';
import {
  alphaCut,
  possibilityOfFailure,
  possibilityOfHolding,
} from '../../decision/core/levels.js';
import { isLarge, type ContinuousProblem, type Reach } from '../../decision/core/problem.js';
import type { Model } from '../../decision/models/model.js';
import type { Frontier } from '../best/frontier.js';
import type { BestDesigns, MaximalDesigns, Optimiser, Verdict } from '../optimiser.js';
import { createSample } from './designSample.js';
import { exploreSample, rangesOf, type Exploration } from './maximalRanges.js';
import { possibilityRanges } from './possibilityRanges.js';
import { gainBounds } from './rangeEnds.js';

export interface PossibilitySet extends Pick<Optimiser, 'verdict'> {
  /** For a design at the edge of the set: the thorough search without its proofs, or a brief exact test. */
  edgeVerdict(x: Design): Promise<Verdict>;
  model: Model;
  best: BestDesigns;
  frontier: Frontier;
  tolerance: number;
  onProgress?: (fraction: number) => void;
}

/** The most verdicts spent on straight walks, and their cost, which grows faster than the square of the count of numbers. */
const WALKS = {
  exact: { verdicts: 400, work: 400_000 },
  searched: { verdicts: 100, work: 150_000 },
};
/** Up to this many segments, each end of each range can have searches of its own. Beyond, straight walks do more for the work. */
const FEW_SEGMENTS = 16;
/** Those searches' verdicts in bending, for one limit and up to so many segments. Each costs more beyond that. */
const CURVES = { quick: 700, thorough: 70, segments: 7 };

/** Every design with the lower gain of the maximin, or the upper gain of the maximax, is maximal too. */
async function tiedExtremes(
  problem: ContinuousProblem,
  [safest, boldest]: Design[],
  direction: number[],
): Promise<Design[]> {
  const tie = (
    x: Design,
    levelOf: typeof possibilityOfFailure,
    reach: Reach,
  ): Promise<Design | undefined> | undefined =>
    problem.linear?.extreme(direction, {
      floor: problem.gain(x),
      box: alphaCut(problem, levelOf(problem, problem.limitsOf(x))),
      reach,
    });
  return [
    await tie(safest, possibilityOfFailure, 'everywhere'),
    await tie(boldest, possibilityOfHolding, 'somewhere'),
  ].filter((x) => x !== undefined);
}

function walksOf(
  problem: ContinuousProblem,
  { verdict, frontier, onProgress }: PossibilitySet,
  anchors: Design[],
): Exploration {
  const { verdicts, work } = WALKS[problem.linear ? 'exact' : 'searched'];
  const budget = Math.min(verdicts, work / problem.coefficients.length ** 2);
  const ties =
    budget >= 1
      ? (direction: number[]): Promise<Design[]> => tiedExtremes(problem, anchors, direction)
      : undefined;
  return { verdict, anchors, ties, frontier, budget, onProgress };
}

async function linearSet(
  problem: ContinuousProblem,
  { edgeVerdict: verdict, tolerance, onProgress }: PossibilitySet,
  walks: Exploration,
): Promise<MaximalDesigns> {
  const { maximalBounds } = problem.linear!;
  if (!maximalBounds) return rangesOf(problem, (await exploreSample(problem, walks)).found);
  const walked = problem.space.gain.length > FEW_SEGMENTS ? 1 / 2 : 0;
  const { found } = walked
    ? await exploreSample(problem, {
        ...walks,
        verdict,
        onProgress: (done) => onProgress?.(walked * done),
      })
    : { found: [...walks.anchors] };
  const bounds = await maximalBounds({
    found,
    tolerance,
    verdict,
    onProgress: (done) => onProgress?.(walked + (1 - walked) * done),
  });
  return rangesOf(problem, found, bounds);
}

async function searchedSet(
  problem: ContinuousProblem,
  { model, edgeVerdict, tolerance }: PossibilitySet,
  walks: Exploration,
): Promise<MaximalDesigns> {
  const { space, penalty, effort = 1 } = problem;
  const { anchors } = walks;
  const [safest] = anchors;
  const floor =
    expectedGain(problem.gain(safest), penalty, (await model.chance(safest, 'lower')).value) -
    tolerance;
  const bounds = gainBounds(space, floor);
  const n = space.gain.length;
  if (n > FEW_SEGMENTS || isLarge(problem)) {
    const { found } = await exploreSample(problem, { ...walks, budget: effort * walks.budget });
    return rangesOf(problem, found, bounds);
  }
  const limits = problem.limitsOf(safest).limits().length;
  const share = (effort * Math.min(1, CURVES.segments / n) ** 2) / Math.sqrt(limits);
  const quick = await exploreSample(problem, { ...walks, budget: share * CURVES.quick }, []);
  const budget = share * CURVES.thorough;
  const thorough = createSample(problem, { verdict: edgeVerdict, anchors, budget });
  await possibilityRanges(quick, thorough, floor, bounds);
  return rangesOf(problem, thorough.found, bounds);
}

export async function possibilitySet(
  problem: ContinuousProblem,
  set: PossibilitySet,
): Promise<MaximalDesigns> {
  const safest = (await set.best.maximin())!;
  const walks = walksOf(problem, set, [safest, (await set.best.maximax()) ?? safest]);
  return (problem.linear ? linearSet : searchedSet)(problem, set, walks);
}
