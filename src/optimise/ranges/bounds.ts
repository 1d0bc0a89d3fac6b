// Proved bounds on a maximal set, by linear programs. No maximal design has an upper gain under `floor`, which
// is the maximin's lower gain less ε. Each function gives the furthest design that this leaves in a direction.
import { corner, gainRow, gainSpan, type Design } from '../../decision/core/design.js';
import { alphaCut } from '../../decision/core/levels.js';
import type { ContinuousProblem } from '../../decision/core/problem.js';
import { dot } from '../../numeric/vector.js';

export type OuterBound = (direction: number[]) => Design | Promise<Design>;

/** The range of p is halved so many times, each time where it gives the furthest design. */
const HALVINGS = 12;

/** A design's upper gain is at most its gain. */
export const gainBound =
  ({ space }: ContinuousProblem, floor: number): OuterBound =>
  (direction) =>
    corner(space, direction, [gainRow(space, floor)])!;

/**
 * Under possibility the upper gain is L + p·Δ. So a maximal design with p in [p₀, p₁] holds somewhere in B(p₀),
 * and has Δ ≥ (floor − L)/p₁. Where the limits are linear in the design, that is one program.
 */
export function levelBound(problem: ContinuousProblem, floor: number): OuterBound {
  const { space, penalty, linear } = problem;
  const stake = floor - penalty;
  // Then even a design that holds nowhere may be maximal.
  if (!linear || stake <= 0) return gainBound(problem, floor);
  return async (direction) => {
    const slices: { low: number; high: number; design: Design; reach: number }[] = [];
    async function add(low: number, high: number): Promise<void> {
      const box = alphaCut(problem, low);
      const within = { floor: penalty + stake / high, box, reach: 'somewhere' as const };
      const design = await linear!.extreme(direction, within);
      if (design) slices.push({ low, high, design, reach: dot(direction, design) });
      slices.sort((a, b) => a.reach - b.reach);
    }
    await add(stake / (gainSpan(space)[1] - penalty), 1);
    for (let count = 0; count < HALVINGS && slices.length > 0; count++) {
      const { low, high } = slices.pop()!;
      await add(low, (low + high) / 2);
      await add((low + high) / 2, high);
    }
    return slices.at(-1)?.design ?? gainBound(problem, floor)(direction);
  };
}
