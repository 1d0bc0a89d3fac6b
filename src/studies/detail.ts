// What the pictures and tables show of one design's mechanics, as plain data.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type { Design } from '../decision/core/design.js';
import { checkpoint } from '../numeric/cancellation.js';
import { envelopeOf, type Envelope } from '../problems/beam/results/envelope.js';
import { responseCheck } from '../problems/beam/results/utilisation.js';
import { workingOf, type Working } from '../problems/beam/results/working.js';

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
  const mechanics = analysis.mechanicsOf(x);
  const lengths = x.slice(0, analysis.beam.segments.length);
  const { point, likely } = (await analysis.utilisations(x)).response;
  const working = await workingOf(mechanics, responseCheck(mechanics), lengths, point);
  return { envelope: await envelopeOf(analysis.ranges(x)), working, likely };
}

/** Each check at its own worst case, in the order of the limits. */
export async function checkWorkings(analysis: BeamAnalysis, x: Design): Promise<Working[]> {
  const mechanics = analysis.mechanicsOf(x);
  const lengths = x.slice(0, analysis.beam.segments.length);
  const workings: Working[] = [];
  for (const [i, check] of mechanics.checks().entries()) {
    await checkpoint(analysis.problem.cancellation);
    workings.push(
      await workingOf(mechanics, check, lengths, (await analysis.utilisations(x)).checks[i].point),
    );
  }
  return workings;
}
