// What the diagrams show of one design: envelopes over the interval box, a worst case, and its limits.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type { Design } from '../decision/core/design.js';
import { bestBy, indices } from '../numeric/vector.js';
import { combinationsFor } from '../problems/beam/limits/kinds/displacement.js';
import type { StationRanges } from '../problems/beam/results/envelope.js';
import type { Working } from '../problems/beam/working/working.js';
import type { Combination } from '../standards/rules.js';
import { detailOf } from './detail.js';

/** One check's combinations of the load cases. */
export interface DiagramCase {
  /** The check whose combination it is. Absent for all the loads, unfactored. */
  check?: number;
  /** Those that the envelope covers. */
  combinations: Combination[];
  envelope: StationRanges[];
  /** The check's worst case, or else that of the greatest displacement. */
  working: Working;
  /** Element by element, the most that the check allows of its own result, at the lowest strength. */
  limits: { from: number; to: number; value: number }[];
}

export type Diagrams = Record<'displacement' | 'forces', DiagramCase>;

async function caseOf(analysis: BeamAnalysis, x: Design, index?: number): Promise<DiagramCase> {
  if (index === undefined) {
    const { combinations, envelope, working } = await detailOf(analysis, x);
    return { combinations, envelope, working, limits: [] };
  }
  const working = await (await analysis.utilisations(x)).checks[index].worst().working();
  const combinations = combinationsFor(analysis.beam.limits[index], analysis.mechanicsOf(x).beam);
  const envelope = await analysis.ranges(x, { combinations }).along();
  return { check: index, combinations, envelope, working, limits: working.limits };
}

/**
 * A limit means something only under its own combination. So with no check chosen, the displacement is
 * that of its most used limit, and the forces are unfactored, or under rules those of strength.
 */
export async function diagramsOf(
  analysis: BeamAnalysis,
  x: Design,
  check?: number,
): Promise<Diagrams> {
  const bending = analysis.beam.limits.findIndex(({ kind }) => kind === 'resistance');
  const forces = await caseOf(analysis, x, check ?? (bending < 0 ? undefined : bending));

  const { limits } = analysis.beam;
  const own = indices(limits.length).filter((i) => limits[i].kind === 'displacement');
  if (check !== undefined || own.length === 0) return { displacement: forces, forces };
  const { checks } = await analysis.utilisations(x);
  const governing = bestBy(own, (i) => checks[i].range[1]);
  return { displacement: await caseOf(analysis, x, governing), forces };
}
