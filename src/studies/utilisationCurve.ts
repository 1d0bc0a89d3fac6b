// The chance that one check of one design stays below each utilisation.
import { beamAnalysis, type BeamAnalysis } from '../api/beamAnalysis.js';
import type { Design } from '../decision/core/design.js';
import type { ModelName } from '../decision/models/model.js';
import { checkpoint } from '../numeric/cancellation.js';
import { AGREEMENT } from '../numeric/tolerances.js';
import { linspace } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import { kindOf, type Limit } from '../problems/beam/limits/limit.js';

export interface UtilisationCurve {
  model: ModelName;
  /** The lower and upper probability that the utilisation is at most `value`. Empty if it is certain. */
  points: { value: number; lower: number; upper: number }[];
}

/** The beam with this limit alone, eased `value` times. */
function limitedTo(beam: Beam, limit: Limit, value: number): Beam {
  return { ...beam, limits: [{ ...kindOf(limit).eased(limit, value), always: false }] };
}

export async function utilisationCurve(
  analysis: BeamAnalysis,
  model: ModelName,
  x: Design,
  check: number,
  onProgress?: (fraction: number) => void,
): Promise<UtilisationCurve> {
  const { cancellation } = analysis.problem;
  const { beam } = analysis.mechanicsOf(x);
  const lengths = x.slice(0, beam.segments.length);
  const [least, most] = (await analysis.utilisations(x)).checks[check].range;
  const points: UtilisationCurve['points'] = [];
  if (most - least <= AGREEMENT * most) return { model, points };
  const values = [
    ...linspace(least, most, analysis.problem.limitsOf(x).rows ? 60 : 20),
    ...[least, most].map((value) => value * (1 - 1e-6)),
    1,
  ];
  for (const value of values.filter((one) => one > AGREEMENT * most).sort((a, b) => a - b)) {
    await checkpoint(cancellation);
    const alone = await beamAnalysis(limitedTo(beam, beam.limits[check], value), cancellation);
    const { lower, upper } = await alone.optimiser(model).chances(lengths);
    points.push({ value, lower, upper });
    onProgress?.(points.length / values.length);
  }
  return { model, points };
}
