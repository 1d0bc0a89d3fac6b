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
  /** More designs known to be maximal: those that tie with the anchors, furthest along a direction. */
  ties?(direction: number[]): Promise<Design[]>;
  /** The most verdicts to ask for. */
  budget: number;
  onProgress?: (fraction: number) => void;
}

/** A far design along `direction`: one as safe and as good as `from` (0), as good (1), or any (2). */
async function targetOf(
  problem: ContinuousProblem,
  from: Design,
  direction: number[],
  pick: number,
): Promise<Design | undefined> {
  const { space, coefficients, extreme } = problem;
  const floor = problem.gain(from);
  if (pick > 0) return corner(space, direction, pick === 1 ? [gainRow(space, floor)] : []);
  const box = boxAt(coefficients, failing(problem, problem.constraint(from)));
  return extreme?.(direction, { floor, box, reach: 'everywhere' });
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
  const judged = new Map<string, boolean>();
  const spare = (): boolean => judged.size + 1 <= budget;

  async function isMaximal(x: Design | undefined): Promise<boolean> {
    if (!x) return false;
    // Different walks often meet the same design, but for rounding.
    const key = x.map((value, i) => Math.round((1e8 * value) / (space.upper[i] || 1))).join();
    if (judged.has(key) || !spare()) return judged.get(key) ?? false;
    await rest(problem.watch);
    exploration.onProgress?.(judged.size / budget);
    const { rival } = await exploration.verdict(x);
    judged.set(key, !rival);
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
    const steps = generous ? 9 : 5;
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
  for (const direction of directions) found.push(...((await exploration.ties?.(direction)) ?? []));
  const byGain = found.toSorted((a, b) => problem.gain(a) - problem.gain(b));
  const middle = blend(byGain[0], byGain[byGain.length - 1], 0.5);
  const central = bestBy(byGain, (x) => -Math.abs(problem.gain(x) - problem.gain(middle)));
  // Each walk starts from a given design, or else from the record holder, and heads for one of its targets.
  const walks: [Design | undefined, number][] = [
    [undefined, 0],
    [central, 2],
    [anchors[1], 2],
    [undefined, 1],
    [undefined, 2],
  ];
  for (const [start, pick] of walks) {
    for (const direction of directions) {
      if (!spare()) break;
      const leader = bestBy(found, (x) => dot(direction, x));
      const from = start ?? leader;
      const target = await targetOf(problem, from, direction, pick);
      if (!target) continue;
      // Only the part of the way that would set a new record is worth a verdict.
      const record = dot(direction, leader) + 5e-3 * size * Math.max(...direction.map(Math.abs));
      const first =
        (record - dot(direction, from)) / (dot(direction, target) - dot(direction, from));
      const along: Frontier = async (t) => blend(from, target, t);
      if (
        !(first > 0 && first < 1) ||
        !(await isMaximal(await along(first))) ||
        (await isMaximal(target))
      )
        continue;
      await bisect(along, first, 1, budget >= 200 ? 6 : 3);
    }
  }
  return rangesOf(problem, found);
}
