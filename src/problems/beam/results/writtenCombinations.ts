// Without rules, the combinations for the reactions come from the checks of strength that were written.
import { groupIndices, indices } from '../../../numeric/vector.js';
import { kindFromName } from '../../../standards/caseKinds.js';
import type { Combination } from '../../../standards/rules.js';
import type { Beam } from '../beam.js';
import { writtenFactors } from '../limits/kind.js';
import { kindOf } from '../limits/limit.js';

/** The usual factor on a dead load that helps. */
const LEAST_DEAD = 0.9;

/**
 * A support lifts most when the dead load that holds it down is least. Beside a variable load, those that are
 * raised are lowered instead: all of them, and each alone, since one on an overhang can add to the lift.
 */
function withLessDead({ kind, loadCases }: Beam, factors: number[]): number[][] {
  const isDead = loadCases.map(({ name }) => kindFromName(name) === 'dead');
  const raised = indices(factors.length).filter((c) => isDead[c] && factors[c] > 1);
  if (kind === 'bar' || factors.every((f, c) => isDead[c] || f === 0)) return [];
  return [raised, ...raised.map((c) => [c])].map((lowered) =>
    factors.map((f, c) => (lowered.includes(c) ? LEAST_DEAD : f)),
  );
}

/** All the loads unfactored come first. Empty if no check of strength has other factors. */
export function writtenCombinations(beam: Beam): Combination[] {
  const written = beam.limits.filter((limit) => kindOf(limit).ofStrength).map(writtenFactors);
  const all = [
    beam.loadCases.map(() => 1),
    ...written.flatMap((factors) => [factors, ...withLessDead(beam, factors)]),
  ];
  const distinct = groupIndices(all, String).map(([i]) => ({ factors: all[i] }));
  return distinct.length > 1 ? distinct : [];
}
