// What the pictures and tables show of one design's mechanics, as plain data.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type { Design } from '../decision/core/design.js';
import { checkpoint, inTurn } from '../numeric/cancellation.js';
import { combinationsFor } from '../problems/beam/limits/kinds/displacement.js';
import type { StationRanges } from '../problems/beam/results/envelope.js';
import { reactionsOf, type Reaction } from '../problems/beam/results/reactions.js';
import { writtenCombinations } from '../problems/beam/results/writtenCombinations.js';
import type { Working } from '../problems/beam/working/working.js';
import { totalCombinations } from '../standards/combinations.js';
import type { Combination } from '../standards/rules.js';

/** It is under every load case, unfactored, unless it says otherwise. */
export interface Detail {
  /** Those of the envelope. Under rules they are those of total deflection, since the cases do not all act together. */
  combinations: Combination[];
  envelope: StationRanges[];
  reactions: Reaction[];
  /** Where the peak displacement is greatest. */
  working: Working;
}

export async function detailOf(analysis: BeamAnalysis, x: Design): Promise<Detail> {
  const { cancellation } = analysis.problem;
  await checkpoint(cancellation);
  const working = await (await analysis.utilisations(x)).response.worst().working();
  const mechanics = analysis.mechanicsOf(x);
  const { beam } = mechanics;
  const total = beam.limits.find(({ id }) => id === 'deflection.total');
  const combinations =
    beam.rules && (total ? combinationsFor(total, beam) : totalCombinations(beam.rules));
  const written = beam.rules ? [] : writtenCombinations(beam);
  return {
    combinations: combinations ?? [{ factors: beam.loadCases.map(() => 1) }],
    envelope: await analysis.ranges(x, { combinations }).along(),
    reactions: await reactionsOf(
      mechanics,
      x.slice(0, beam.segments.length),
      { cancellation },
      written,
    ),
    working,
  };
}

/** Each check at its own worst case, in the order of the limits. */
export async function checkWorkings(analysis: BeamAnalysis, x: Design): Promise<Working[]> {
  return inTurn((await analysis.utilisations(x)).checks, ({ worst }) => worst().working());
}
