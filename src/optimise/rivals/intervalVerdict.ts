import type { Design } from '../../decision/core/design.js';
import type { Problem } from '../../decision/core/problem.js';
import { intervalModel } from '../../decision/models/interval.js';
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
  const { design: safest, proved } = await best.optimum('maximin');
  const design = safest!;
  const system = problem.limitsOf(x);
  const { value, exact } = proof
    ? await intervalModel(problem).chance(x, 'upper')
    : { value: Number(system.best(problem.whole, SLACK).excess <= SLACK), exact: !!system.rows };
  const overFailure = { design, margin: problem.gain(design) - problem.penalty };
  if (value === 0) return { rival: overFailure, exact };
  const margin = problem.gain(design) - problem.gain(x);
  if (margin > SLACK * size(design)) return { rival: { design, margin }, exact: true };
  return proof && !exact ? { likelyRival: overFailure, exact } : { exact: exact && proved };
}
