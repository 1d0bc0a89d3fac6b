// A local maximum within bounds. Each variable heads for the bound that its slope favours, since a worst
// case is usually at a corner, which the first step then reaches. Where a slope fades or turns on the way,
// the variable takes secant steps on that slope, and so closes in on a maximum inside the box.
import { CONVERGED } from './tolerances.js';
import { clamp, filled } from './vector.js';

export interface Evaluation {
  point: number[];
  value: number;
  gradient(): number[];
}

/** Enough halvings to bring a step from the whole range down to rounding. */
const MOST_STEPS = 50;
/** A variable that starts inside its range is probably near its maximum, and first moves by this share. */
const FIRST_INSIDE = 1 / 32;
/** The next step as a multiple of the last: at most this far back, which ends any swinging, and this far on. */
const [MOST_BACK, MOST_ON] = [0.5, 32];

function nextMove(slope: number, lastSlope: number, lastMove: number): number {
  const secant = slope / (lastSlope - slope);
  if (slope * lastMove < 0) return lastMove * Math.max(secant, -MOST_BACK);
  return lastMove * (secant > 0 ? Math.min(secant, MOST_ON) : MOST_ON);
}

/** `floor` is the size below which a change in the value does not matter. */
export function ascend<T extends Evaluation>(
  evaluate: (point: number[]) => T,
  { lo, hi }: { lo: readonly number[]; hi: readonly number[] },
  start: T,
  floor = 0,
): T {
  let here = start;
  let best = start;
  // Each variable's last move, and its slope before it.
  let moves: number[] | undefined;
  let slopes: number[] | undefined;
  for (let count = 0; count < MOST_STEPS; count++) {
    const { point } = here;
    const gradient = here.gradient();
    const negligible = CONVERGED * Math.max(Math.abs(best.value), floor);
    let next: number[] | undefined;
    for (let k = 0; k < point.length; k++) {
      const slope = gradient[k];
      const room = (slope > 0 ? hi[k] : lo[k]) - point[k];
      if (!(room * slope > negligible)) continue;
      moves ??= filled(point.length);
      slopes ??= filled(point.length);
      const inside = point[k] > lo[k] && point[k] < hi[k];
      const first = inside ? Math.sign(room) * FIRST_INSIDE * (hi[k] - lo[k]) : room;
      const move = moves[k] === 0 ? first : nextMove(slope, slopes[k], moves[k]);
      if (move * slope <= negligible) continue;
      (next ??= point.slice())[k] =
        move / room >= 1 ? (slope > 0 ? hi[k] : lo[k]) : clamp(point[k] + move, lo[k], hi[k]);
      moves[k] = next[k] - point[k];
      slopes[k] = slope;
    }
    if (!next) break;
    here = evaluate(next);
    if (here.value > best.value) best = here;
  }
  return best;
}
