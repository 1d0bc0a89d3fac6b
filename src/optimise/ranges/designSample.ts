import type { ContinuousProblem } from '../../decision/core/problem.js';
import type { Design } from '../../decision/core/design.js';
import { SLACK } from '../../numeric/tolerances.js';
import { bestBy, dot } from '../../numeric/vector.js';
import { checkpoint } from '../../numeric/cancellation.js';
import type { Frontier } from '../best/frontier.js';
import type { Verdict } from '../optimiser.js';

export interface SamplePlan {
  verdict(x: Design): Promise<Verdict>;
  /** Designs known to be maximal: the maximin, then the maximax. */
  anchors: Design[];
  /** The most verdicts to ask for. */
  budget: number;
  onProgress?: (fraction: number) => void;
}

/** A collection of maximal designs that grows with each verdict, within a budget. */
export interface DesignSample {
  problem: ContinuousProblem;
  found: Design[];
  /** Whether the budget allows for fine steps. */
  generous: boolean;
  spare(): boolean;
  /** The share of the budget that is spent. */
  used(): number;
  /** False too when there is no design, or no budget left. */
  isMaximal(x: Design | undefined): Promise<boolean>;
  /** The rival that beat the last design to be judged, if any did. */
  lastRival(): Design | undefined;
  /** Closes in on the edge of the set along a line of designs. */
  bisect(along: Frontier, inside: number, outside: number, steps: number): Promise<void>;
  /** The design found that lies furthest along `direction`. */
  leader(direction: number[]): Design;
}

/** Designs within this share of each variable's bound are the same. */
const SAME = 10 * SLACK;
/** From so many verdicts on, a budget allows for fine steps. */
const GENEROUS = 200;

export function createSample(
  problem: ContinuousProblem,
  { verdict, anchors, budget, onProgress }: SamplePlan,
): DesignSample {
  const found = [...anchors];
  const judged = new Map<string, boolean>();
  let last: Design | undefined;
  const spare = (): boolean => judged.size + 1 <= budget;

  async function isMaximal(x: Design | undefined): Promise<boolean> {
    last = undefined;
    if (!x) return false;
    // Different walks often meet the same design, but for rounding.
    const key = x
      .map((value, i) => Math.round(value / (SAME * (problem.space.upper[i] || 1))))
      .join();
    if (judged.has(key) || !spare()) return judged.get(key) ?? false;
    await checkpoint(problem.cancellation);
    onProgress?.(judged.size / budget);
    const { rival } = await verdict(x);
    judged.set(key, !rival);
    last = rival?.design;
    if (!rival) found.push(x);
    return !rival;
  }

  return {
    problem,
    found,
    generous: budget >= GENEROUS,
    spare,
    used: () => judged.size / budget,
    isMaximal,
    lastRival: () => last,
    async bisect(along, inside, outside, steps) {
      for (let step = 0; step < steps && spare(); step++) {
        const middle = (inside + outside) / 2;
        if (await isMaximal(await along(middle))) inside = middle;
        else outside = middle;
      }
    },
    leader: (direction) => bestBy(found, (x) => dot(direction, x)),
  };
}
