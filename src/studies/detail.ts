// What the pictures and tables show of one design's mechanics, as plain data.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type { Design } from '../decision/core/design.js';
import { checkpoint, inTurn } from '../numeric/cancellation.js';
import { envelopeOf, type Envelope } from '../problems/beam/results/envelope.js';
import type { Working } from '../problems/beam/working/working.js';

/** All of it is under every load case, unfactored. */
export interface Detail {
  envelope: Envelope;
  /** Where the peak displacement is greatest. */
  working: Working;
  /** The peak displacement at the likely values. */
  likely: number;
}

export async function detailOf(analysis: BeamAnalysis, x: Design): Promise<Detail> {
  await checkpoint(analysis.problem.cancellation);
  const { worst, likely } = (await analysis.utilisations(x)).response;
  const working = await worst().working();
  return { envelope: await envelopeOf(analysis.ranges(x)), working, likely };
}

/** Each check at its own worst case, in the order of the limits. */
export async function checkWorkings(analysis: BeamAnalysis, x: Design): Promise<Working[]> {
  return inTurn((await analysis.utilisations(x)).checks, ({ worst }) => worst().working());
}
