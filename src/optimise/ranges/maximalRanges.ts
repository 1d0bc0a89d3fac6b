// Finds the reach of a maximal set that has no closed form, by judging designs along and near a frontier.
import { possibilityOfFailure } from '../../decision/core/levels.js';
import type { ContinuousProblem } from '../../decision/core/problem.js';
import {
  axis,
  corner,
  gainRow,
  gainSpan,
  variableSizes,
  type Design,
} from '../../decision/core/design.js';
import { seeded } from '../../numeric/random.js';
import { bestBy, blend, clamp, dot, extent, linspace, type Range } from '../../numeric/vector.js';
import { boxAt } from '../../uncertainty/box.js';
import type { Frontier } from '../best/frontier.js';
import { createSample, type DesignSample, type SamplePlan } from './designSample.js';
import type { MaximalDesigns } from '../optimiser.js';

export interface Exploration extends SamplePlan {
  frontier: Frontier;
  /** More designs known to be maximal: those that tie with the anchors, furthest along a direction. */
  ties?(direction: number[]): Promise<Design[]>;
}

/** What a walk's target keeps of its start: its lower probability (safety), its gain, both or neither. */
type Keep = 'both' | 'safety' | 'gain' | 'nothing';

/** Of designs that lie equally far, the one that gains most is taken, by this tilt of the direction. */
const TILT = 1e-3;
/** A walk must pass the record by this share of the span to be worth a verdict. */
const ADVANCE = 5e-3;
/** The designs judged along the frontier, and on the way in from the tip of an axis. */
const STOPS = { frontier: 9, axis: 12 };
/** How often the way to an edge is halved, with a generous budget and without. */
const HALVINGS = { frontier: { fine: 9, coarse: 5 }, walk: { fine: 6, coarse: 3 } };
/** Random moves around each extreme: their rounds, their longest share of the ranges, and how much wider they go sideways. */
const MOVES = { rounds: 40, stride: 0.1, sideways: 6 };

/** The most that one variable, over its natural size, adds along a direction. */
function spanAlong({ space }: ContinuousProblem, direction: number[]): number {
  return Math.max(...variableSizes(space).map((size, i) => size * Math.abs(direction[i])));
}

/** The furthest design along `direction`, and of those the best. */
async function targetOf(
  problem: ContinuousProblem,
  from: Design,
  direction: number[],
  keep: Keep,
): Promise<Design | undefined> {
  const { space, coefficients } = problem;
  const extreme = problem.linear?.extreme;
  const [along, gaining] = [direction, space.gain].map((way) => spanAlong(problem, way) || 1);
  const tilted = direction.map((value, i) => value / along + (TILT * space.gain[i]) / gaining);
  const floor = keep === 'both' || keep === 'gain' ? problem.gain(from) : gainSpan(space)[0];
  if (keep === 'gain' || keep === 'nothing') return corner(space, tilted, [gainRow(space, floor)]);
  const box = boxAt(coefficients, possibilityOfFailure(problem, problem.limitsOf(from)));
  return extreme?.(tilted, { floor, box, reach: 'everywhere' });
}

/** The ranges over some designs and over those that their like variables give by swapping, with any proved bounds. */
export function rangesOf(
  problem: ContinuousProblem,
  designs: Design[],
  proved?: Range[],
): MaximalDesigns {
  const ranges: Range[] = [];
  for (const group of problem.space.likes) {
    const range = extent(designs.flatMap((x) => group.map((i) => x[i])));
    for (const i of group) ranges[i] = [...range];
  }
  // A design on a bound can lie beyond it by rounding.
  const bounds = proved?.map((range, i) => extent([...range, ...ranges[i]]));
  return {
    gainRange: extent(designs.map(problem.gain)),
    ranges,
    exact: false,
    ...(bounds && { bounds }),
  };
}

/** The least and the greatest gain that are maximal along the frontier. */
async function findEnds(
  { problem, spare, isMaximal, bisect, leader, generous }: DesignSample,
  frontier: Frontier,
): Promise<void> {
  const stops = linspace(0, 1, STOPS.frontier);
  const judged: { t: number; design?: Design; maximal: boolean }[] = [];
  for (const t of stops) {
    if (!spare()) return;
    const design = await frontier(t);
    judged.push({ t, design, maximal: await isMaximal(design) });
  }
  for (const sign of [-1, 1]) {
    const edge = leader(problem.space.gain.map((gain) => sign * gain));
    const beyond = judged.filter(
      ({ design }) => sign * ((design ? problem.gain(design) : -Infinity) - problem.gain(edge)) > 0,
    );
    const outside = beyond.at(sign > 0 ? 0 : -1);
    if (!outside) continue;
    const { t, design } = outside;
    const inside = judged[judged.indexOf(outside) - sign];
    const steps = HALVINGS.frontier[generous && problem.linear ? 'fine' : 'coarse'];
    // Where each design of the frontier takes a search, a straight line is followed instead.
    if (inside?.maximal && (problem.linear || !design)) await bisect(frontier, inside.t, t, steps);
    else if (design) await bisect(async (share) => blend(edge, design, share), 0, 1, steps);
  }
}

/** Walks straight towards far designs, from given starts or else from each record holder. */
async function walkOutwards(
  sample: DesignSample,
  directions: number[][],
  boldest: Design,
): Promise<void> {
  const { problem, found, spare, isMaximal, bisect, leader, generous } = sample;
  const [least, most] = extent(found.map(problem.gain));
  const central = bestBy(found, (x) => -Math.abs(problem.gain(x) - (least + most) / 2));
  const walks: [Design | undefined, Keep][] = [
    [undefined, 'both'],
    [boldest, 'safety'],
    [central, 'safety'],
    [central, 'nothing'],
    [boldest, 'nothing'],
    [undefined, 'gain'],
    [undefined, 'nothing'],
  ];
  for (const [start, keep] of walks) {
    for (const direction of directions) {
      const from = start ?? leader(direction);
      const target = spare() && (await targetOf(problem, from, direction, keep));
      if (!target) continue;
      // Only the part of the way that would set a new record is worth a verdict.
      const record = dot(direction, leader(direction)) + ADVANCE * spanAlong(problem, direction);
      const first =
        (record - dot(direction, from)) / (dot(direction, target) - dot(direction, from));
      const along: Frontier = async (t) => blend(from, target, t);
      const promising = first > 0 && first < 1 && (await isMaximal(await along(first)));
      if (promising && !(await isMaximal(target)))
        await bisect(along, first, 1, HALVINGS.walk[generous ? 'fine' : 'coarse']);
    }
  }
}

/** Free variables leave narrow tips that no walk reaches. So try along each axis, then around each extreme found. */
async function searchExtremes(
  { problem, found, spare, isMaximal, leader }: DesignSample,
  axes: number[][],
): Promise<void> {
  const { space, coefficients } = problem;
  const extreme = problem.linear?.extreme;
  const possible = {
    floor: problem.gain(found[0]),
    box: boxAt(coefficients, 0),
    reach: 'somewhere' as const,
  };
  for (const direction of axes) {
    const tip = spare() ? await extreme?.(direction, possible) : undefined;
    for (const t of tip ? linspace(1, 0, STOPS.axis) : []) {
      const x = blend(space.lower, tip!, t);
      if (dot(direction, x) <= dot(direction, leader(direction)) || (await isMaximal(x))) break;
    }
  }
  const random = seeded(8);
  for (let round = 0; round < MOVES.rounds && spare(); round++) {
    const { ranges } = rangesOf(problem, found);
    for (const direction of axes) {
      const from = leader(direction);
      const stride = MOVES.stride * random() ** 2;
      const moves = ranges.map(
        ([least, most], i) =>
          stride * (most - least) * (direction[i] || MOVES.sideways * (random() - 0.5)),
      );
      const x = from.map((value, i) => clamp(value + moves[i], space.lower[i], space.upper[i]));
      if (dot(direction, x) > dot(direction, from)) await isMaximal(x);
    }
  }
}

/** The maximal designs met on the way to the ends of the range of gains, and to those of these variables. */
export async function exploreSample(
  problem: ContinuousProblem,
  exploration: Exploration,
  variables = problem.space.likes.map(([i]) => i),
): Promise<DesignSample> {
  const { space } = problem;
  const sample = createSample(problem, exploration);
  const axes = variables.flatMap((i) => [axis(space, i, 1), axis(space, i, -1)]);
  const directions = [...axes, space.gain, space.gain.map((gain) => -gain)];
  await findEnds(sample, exploration.frontier);
  for (const direction of directions)
    sample.found.push(...((await exploration.ties?.(direction)) ?? []));
  await walkOutwards(sample, directions, exploration.anchors[1]);
  if (space.equalities.length === 0) await searchExtremes(sample, axes);
  return sample;
}

export async function exploreMaximal(
  problem: ContinuousProblem,
  exploration: Exploration,
): Promise<MaximalDesigns> {
  return rangesOf(problem, (await exploreSample(problem, exploration)).found);
}
