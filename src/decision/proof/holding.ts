// Whether a design holds on a box, with a proof either way. The answer is undefined where the work ran out.
import { SLACK } from '../../numeric/tolerances.js';
import type { Box } from '../../uncertainty/box.js';
import type { LimitState } from '../core/limitState.js';
import { seriesSystem, type SeriesSystem } from '../core/seriesSystem.js';
import { proveHoldsNowhere, type ProofBudget } from './separationProof.js';

export async function holdsEverywhere(x: SeriesSystem, box: Box): Promise<boolean | undefined> {
  if (x.fails(box)) return false;
  const { bound, system } = await x.bound(box);
  return bound <= SLACK || (system.fails(box) ? false : undefined);
}

export async function holdsSomewhere(
  x: SeriesSystem,
  box: Box,
  budget: ProofBudget,
): Promise<boolean | undefined> {
  const { outcome } = await proveHoldsNowhere(x, box, budget);
  if (outcome === 'proved') return false;
  const { bound, system } = await x.requiredBound();
  if (!system.admissible()) return false;
  return (outcome === 'refuted' && bound <= SLACK) || undefined;
}

/** The proof that one limit, by itself, is met nowhere in the box. A counterexample is a point where it is met. */
export function proveMetNowhere(
  limit: LimitState,
  whole: Box,
  budget: ProofBudget,
): ReturnType<typeof proveHoldsNowhere> {
  const alone: LimitState = {
    always: false,
    modes: (box, floor) => limit.modes(box, floor),
    follow: (key, box) => limit.follow(key, box),
    bound: (...given) => limit.bound(...given),
    parts: (other) => limit.parts(other),
  };
  return proveHoldsNowhere(seriesSystem([alone], { ...budget, whole }), whole, budget);
}
