// Whether a design holds on a box, with a proof either way. The answer is undefined where the work ran out.
import { SLACK } from '../../numeric/tolerances.js';
import type { Box } from '../../uncertainty/box.js';
import type { SeriesSystem } from '../core/seriesSystem.js';
import { proveHoldsNowhere, type ProofBudget } from './separationProof.js';

export async function holdsEverywhere(x: SeriesSystem, box: Box): Promise<boolean | undefined> {
  if (x.worst(box) > SLACK) return false;
  const { bound, system } = await x.bound(box);
  return bound <= SLACK || (system.worst(box) > SLACK ? false : undefined);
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
