// A support lifts most when the dead load, which holds the beam down, is at its least.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type { Design } from '../decision/core/design.js';
import { inTurn } from '../numeric/cancellation.js';
import { groupIndices } from '../numeric/vector.js';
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

/** Each strength combination that raises the dead load beside another, with the dead load lowered instead. */
export function upliftCombinations(beam: Beam): number[][] {
  const dead = beam.loadCases.findIndex(({ name }) => kindFromName(name) === 'dead');
  if (beam.kind === 'bar' || dead < 0) return [];
  return factoredCombinations(beam)
    .filter((factors) => factors[dead] > 1 && factors.some((f, c) => c !== dead && f !== 0))
    .map((factors) => factors.with(dead, LEAST_DEAD));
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
