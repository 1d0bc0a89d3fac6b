// A local maximum within bounds, by resilient sign steps (Rprop). Each variable heads for the bound that its
// slope favours, and halves its step whenever that slope turns. A worst case is usually at a corner, which
// the first step reaches; one inside the box is closed in on.
import { CONVERGED } from './tolerances.js';
import { clamp, filled } from './vector.js';

export interface Evaluation {
  point: number[];
  value: number;
  gradient(): number[];
}

/** Enough halvings to bring a step from the whole range down to rounding. */
const MOST_STEPS = 60;

/** `floor` is the size below which a change in the value does not matter. */
export function ascend<T extends Evaluation>(
  evaluate: (point: number[]) => T,
  { lo, hi }: { lo: readonly number[]; hi: readonly number[] },
  start: T,
  floor = 0,
): T {
  let here = start;
  let best = start;
  // Signed shares of each range; 0 until a variable has moved.
  let steps: number[] | undefined;
  for (let count = 0; count < MOST_STEPS; count++) {
    const { point } = here;
    const gradient = here.gradient();
    const negligible = CONVERGED * Math.max(Math.abs(best.value), floor);
    let next: number[] | undefined;
    for (let k = 0; k < point.length; k++) {
      const room = (gradient[k] > 0 ? hi[k] : lo[k]) - point[k];
      if (!(room * gradient[k] > negligible)) continue;
      steps ??= filled(point.length);
      const step =
        steps[k] === 0 ? Math.sign(room) : steps[k] * room < 0 ? -steps[k] / 2 : steps[k];
      const move = step * (hi[k] - lo[k]);
      if (move * gradient[k] <= negligible) continue;
      steps[k] = step;
      (next ??= point.slice())[k] = clamp(point[k] + move, lo[k], hi[k]);
    }
    if (!next) break;
    here = evaluate(next);
    if (here.value > best.value) best = here;
  }
  return best;
}
