// The table of problems. A new one is a folder of problems/, an analysis beside this, and a line here.
import type { Cancellation } from '../numeric/cancellation.js';
import type { Spec } from '../scenario/spec.js';
import type { Analysis } from './analysis.js';
import { beamAnalysis } from './beamAnalysis.js';
import { pathAnalysis } from './pathAnalysis.js';
import { programAnalysis } from './programAnalysis.js';

type Opener<Name> = (
  spec: Extract<Spec, { problem: Name }>,
  cancellation: Cancellation,
) => Promise<Analysis>;

const OPENERS: { [Name in Spec['problem']]: Opener<Name> } = {
  beam: beamAnalysis,
  linear: programAnalysis,
  path: pathAnalysis,
};

export function openAnalysis(spec: Spec, cancellation: Cancellation): Promise<Analysis> {
  return (OPENERS[spec.problem] as Opener<Spec['problem']>)(spec, cancellation);
}
