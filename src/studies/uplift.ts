// A support lifts most when the dead load, which holds the beam down, is at its least.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type { Design } from '../decision/core/design.js';
import { inTurn } from '../numeric/cancellation.js';
import { groupIndices, indices } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import { writtenFactors } from '../problems/beam/limits/kind.js';
import { kindOf } from '../problems/beam/limits/limit.js';
import type { ReactionRanges } from '../problems/beam/results/envelope.js';
import { kindFromName } from '../standards/caseKinds.js';

/** The usual factor on a dead load that helps. */
const LEAST_DEAD = 0.9;

export interface FactoredReactions {
  factors: number[];
  ranges: ReactionRanges[];
}

export function factoredCombinations({ limits }: Beam): number[][] {
  return limits
    .filter(
      (limit) => !limit.id && kindOf(limit).bySegment && writtenFactors(limit).some((f) => f !== 1),
    )
    .map(writtenFactors);
}

/**
 * Each strength combination that raises a dead load beside a variable one, with the dead loads lowered instead:
 * all of them, and each alone, since one on an overhang can add to the lift.
 */
export function upliftCombinations(beam: Beam): number[][] {
  if (beam.kind === 'bar') return [];
  const isDead = beam.loadCases.map(({ name }) => kindFromName(name) === 'dead');
  return factoredCombinations(beam).flatMap((factors) => {
    const raised = indices(factors.length).filter((c) => isDead[c] && factors[c] > 1);
    if (raised.length === 0 || factors.every((f, c) => isDead[c] || f === 0)) return [];
    return [raised, ...raised.map((c) => [c])].map((lowered) =>
      factors.map((f, c) => (lowered.includes(c) ? LEAST_DEAD : f)),
    );
  });
}

/** Under each distinct combination. */
export function factoredReactions(
  analysis: BeamAnalysis,
  x: Design,
  combinations: number[][],
): Promise<FactoredReactions[]> {
  const distinct = groupIndices(combinations, String).map(([i]) => combinations[i]);
  return inTurn(distinct, async (factors) => ({
    factors,
    ranges: await analysis.ranges(x, { combinations: [{ factors }] }).reactions(),
  }));
}
