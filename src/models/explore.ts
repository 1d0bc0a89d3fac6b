// Finds the reach of a maximal set that has no closed form, by judging designs along and near a frontier.
import { failing } from '../decision/levels.js';
import type { ContinuousProblem, MaximalRanges, Problem } from '../decision/problem.js';
import { axis, corner, gainRow, type Design } from '../decision/space.js';
import { memoAsync } from '../numeric/memo.js';
import { bestBy, blend, dot, extent, linspace, type Range } from '../numeric/vector.js';
import { rest } from '../numeric/watch.js';
import { boxAt } from '../uncertainty/box.js';
import type { Verdict } from './model.js';

/** The best designs, from the most cautious at 0 to the boldest at 1. */
export type Frontier = (t: number) => Promise<Design | undefined>;

/** First those that hold on all of a shrinking box, then those that hold somewhere in a growing one. */
export function levelFrontier(problem: Problem): Frontier {
  return memoAsync((t: number) =>
    problem.evenBest(
      boxAt(problem.coefficients, 1 - Math.abs(2 * t - 1)),
      t <= 0.5 ? 'everywhere' : 'somewhere',
    ),
  );
}

export async function frontierDesigns(frontier: Frontier, count = 13): Promise<Design[]> {
  const designs: Design[] = [];
  for (const t of linspace(0, 1, count)) {
    const design = await frontier(t);
    if (design) designs.push(design);
  }
  return designs;
}

export interface Exploration {
  verdict(x: Design): Promise<Verdict>;
  /** Designs known to be maximal, the maximin first. */
  anchors: Design[];
  frontier: Frontier;
  /** The most verdicts to ask for. */
  budget: number;
  onProgress?: (fraction: number) => void;
}

/** Far designs along `direction` that are promising to walk towards from a maximal one. */
async function targets(
  problem: ContinuousProblem,
  from: Design,
  direction: number[],
): Promise<(Design | undefined)[]> {
  const { space, coefficients, extreme } = problem;
  const floor = problem.gain(from);
  if (!extreme)
    return [corner(space, direction, [gainRow(space, floor)]), corner(space, direction)];
  const level = failing(problem, problem.constraint(from));
  return [
    await extreme(direction, { floor, box: boxAt(coefficients, level), reach: 'everywhere' }),
    await extreme(direction, { floor, box: boxAt(coefficients, 1), reach: 'somewhere' }),
    corner(space, direction),
  ];
}

/** The ranges over some designs and over those that their like variables give by swapping. */
export function rangesOf(problem: ContinuousProblem, designs: Design[]): MaximalRanges {
  const ranges: Range[] = [];
  for (const group of problem.space.likes) {
    const range = extent(designs.flatMap((x) => group.map((i) => x[i])));
    for (const i of group) ranges[i] = [...range];
  }
  return { gainRange: extent(designs.map(problem.gain)), ranges, exact: false };
}

export async function exploreMaximal(
  problem: ContinuousProblem,
  exploration: Exploration,
): Promise<MaximalRanges> {
  const { anchors, frontier, budget } = exploration;
  const { space } = problem;
  const found = [...anchors];
  let spent = 0;
  const spare = (): boolean => spent + 1 <= budget;

  async function isMaximal(x: Design | undefined): Promise<boolean> {
    if (!x || !spare()) return false;
    await rest(problem.watch);
    exploration.onProgress?.(spent++ / budget);
    const { rival } = await exploration.verdict(x);
    if (!rival) found.push(x);
    return !rival;
  }
  async function bisect(
    along: Frontier,
    inside: number,
    outside: number,
    steps: number,
  ): Promise<void> {
    for (let step = 0; step < steps && spare(); step++) {
      const middle = (inside + outside) / 2;
      if (await isMaximal(await along(middle))) inside = middle;
      else outside = middle;
    }
  }

  const generous = budget >= 200 && problem.exact;
  const stops = linspace(0, 1, 9);
  const inside: number[] = [];
  for (const t of stops) if (spare() && (await isMaximal(await frontier(t)))) inside.push(t);
  // The maximin design is maximal, so its place on the frontier brackets the ends if no stop does.
  for (const end of [0, 1]) {
    if (inside.includes(end)) continue;
    const edge = bestBy(found, (x) => (end ? 1 : -1) * problem.gain(x));
    const beyond: number[] = [];
    for (const t of stops) {
      const design = spare() ? await frontier(t) : undefined;
      const gain = design ? problem.gain(design) : -Infinity;
      if (end ? gain > problem.gain(edge) : gain < problem.gain(edge)) beyond.push(t);
    }
    const outside = end ? beyond[0] : beyond.at(-1);
    if (outside === undefined) continue;
    const steps = generous ? 12 : 5;
    const neighbour = outside + (end ? -1 : 1) * stops[1];
    const target = await frontier(outside);
    if (inside.includes(neighbour) && (problem.exact || !target))
      await bisect(frontier, neighbour, outside, steps);
    else if (target) await bisect(async (t) => blend(edge, target, t), 0, 1, steps);
  }

  const directions = space.likes.flatMap(([i]) => [axis(space, i, 1), axis(space, i, -1)]);
  directions.push(
    space.gain,
    space.gain.map((gain) => -gain),
  );
  const size = Math.max(...space.upper);
  for (const pick of [0, 1, 2]) {
    for (const direction of directions) {
      if (!spare()) break;
      const leader = bestBy(found, (x) => dot(direction, x));
      const reached = dot(direction, leader) + 1e-3 * size * Math.max(...direction.map(Math.abs));
      const target = (await targets(problem, leader, direction))[pick];
      if (!target || dot(direction, target) <= reached || (await isMaximal(target))) continue;
      await bisect(async (t) => blend(leader, target, t), 0, 1, budget >= 200 ? 6 : 3);
    }
  }
  return rangesOf(problem, found);
}
