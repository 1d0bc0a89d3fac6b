import type { Design } from '../../decision/core/design.js';
import type { Problem } from '../../decision/core/problem.js';
import { provesHoldsNowhere } from '../../decision/proof/separationProof.js';
import { SLACK } from '../../numeric/tolerances.js';
import type { BestDesigns, Verdict } from '../optimiser.js';

/**
 * Eq. 18: x is maximal when it holds somewhere, and gains at least what the maximin design does. Gains that
 * differ by SLACK times `size` count as equal.
 */
export async function intervalVerdict(
  problem: Problem,
  best: BestDesigns,
  x: Design,
  { proof, size }: { proof: boolean; size(z: Design): number },
): Promise<Verdict> {
  const design = (await best.maximin())!;
  const system = problem.limitsOf(x);
  const holds = system.best(problem.whole, SLACK) <= SLACK;
  const overFailure = { design, margin: problem.gain(design) - problem.penalty };
  if (!holds && (!proof || provesHoldsNowhere(system, problem.whole)))
    return { rival: overFailure, exact: proof || system.rows !== undefined };
  const margin = problem.gain(design) - problem.gain(x);
  if (margin > SLACK * size(design)) return { rival: { design, margin }, exact: true };
  return holds ? { exact: best.provedOptimum() } : { likelyRival: overFailure, exact: false };
}
