// Rounds a design's lengths to what a saw can cut, keeping the total and the margin against the limit.
import { possibilityOfFailure, alphaCut } from '../decision/core/levels.js';
import type { ContinuousProblem } from '../decision/core/problem.js';
import type { Design, Space } from '../decision/core/design.js';
import { seeded } from '../numeric/random.js';
import { bestBy, clamp, indices, sum } from '../numeric/vector.js';
import { checkpoint } from '../numeric/cancellation.js';
import { AGREEMENT, ROUNDING, SLACK } from '../numeric/tolerances.js';

function fits({ lower, upper }: Space, i: number, length: number, step: number): boolean {
  return length >= lower[i] - SLACK * step && length <= upper[i] + SLACK * step;
}

/** The nearest multiples that add up. What whole steps cannot make up goes to one segment, if it can. */
function nearestMultiples(space: Space, x: Design, step: number): Design {
  const { lower, upper } = space;
  const cut = x.map((length, i) => {
    const [least, most] = [Math.ceil(lower[i] / step - SLACK), Math.floor(upper[i] / step + SLACK)];
    return least <= most ? clamp(Math.round(length / step), least, most) * step : length;
  });
  const short = (): number => space.total! - sum(cut);
  while (Math.abs(short()) > (1 - AGREEMENT) * step) {
    const move = Math.sign(short()) * step;
    const able = indices(x.length).filter((i) => fits(space, i, cut[i] + move, step));
    if (able.length === 0) break;
    cut[bestBy(able, (i) => (x[i] - cut[i]) * move)] += move;
  }
  const takesAll = (i: number): number => Number(fits(space, i, cut[i] + short(), step));
  for (const i of indices(x.length).sort((a, b) => takesAll(b) - takesAll(a) || cut[b] - cut[a])) {
    if (Math.abs(short()) > ROUNDING * space.total!)
      cut[i] = clamp(cut[i] + short(), lower[i], upper[i]);
  }
  return cut.map((length) => Math.max(0, length));
}

/**
 * Multiples of `step` near x. If x holds on a cut of the possibility distribution, or on the whole box,
 * steps are moved to where they stiffen most until the rounded design holds there too. That can fail
 * only with a step that is coarse for the bounds, so judge the result again.
 */
export async function cutLengths(
  problem: ContinuousProblem,
  x: Design,
  step: number,
): Promise<Design> {
  const { space } = problem;
  const limit = problem.limitsOf(x);
  const box = alphaCut(problem, possibilityOfFailure(problem, limit));
  const allowed = Math.max(0, limit.worst(box)) + ROUNDING;
  const excess = (lengths: Design): number => problem.limitsOf(lengths).worst(box);
  const moved = (lengths: Design, from: number, to: number): Design =>
    lengths.map((length, i) =>
      Math.max(0, length + step * (Number(i === to) - Number(i === from))),
    );

  /** Where two peaks are at the limit, easing one worsens the other, and only several moves at once help. */
  function randomMoves(now: Design): Design {
    const any = (): number => Math.floor(random() * x.length);
    const tries = indices(400).map((i) =>
      indices(2 + (i % 8)).reduce((lengths) => {
        const [from, to] = [any(), any()];
        return fits(space, from, lengths[from] - step, step) &&
          fits(space, to, lengths[to] + step, step)
          ? moved(lengths, from, to)
          : lengths;
      }, now),
    );
    return bestBy([now, ...tries], (lengths) => -excess(lengths));
  }

  const random = seeded(6);
  let cut = nearestMultiples(space, x, step);
  for (let round = 0; round < 20 + 2 * x.length && excess(cut) > allowed; round++) {
    await checkpoint(problem.cancellation);
    const now = cut;
    const givers = indices(x.length).filter((i) => fits(space, i, now[i] - step, step));
    const takers = indices(x.length).filter((i) => fits(space, i, now[i] + step, step));
    if (givers.length === 0 || takers.length === 0) break;
    // Among equals, prefer the move that undoes a rounding.
    const relief = (from: number, to: number): number =>
      -excess(moved(now, from, to)) + (ROUNDING * (now[from] - x[from] + x[to] - now[to])) / step;
    const from = bestBy(givers, (i) => relief(i, takers[0]));
    const next = moved(
      now,
      from,
      bestBy(takers, (i) => relief(from, i)),
    );
    cut = excess(next) < excess(now) ? next : randomMoves(now);
    if (cut === now) break;
  }
  return cut;
}
