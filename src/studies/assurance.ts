// The best design at each lower probability of holding.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type { Design } from '../decision/core/design.js';
import type { ModelName } from '../decision/models/model.js';
import { checkpoint } from '../numeric/cancellation.js';
import { linspace } from '../numeric/vector.js';

export interface CurvePoint {
  assurance: number;
  gain: number;
  design: Design;
}

/** The least rise in assurance from one step of a staircase to the next. */
const LEAST_RISE = { finite: 1e-6, mixed: 0.05 };
const MOST_STEPS = 60;
/** Stands for "any chance at all" under a distribution. */
const LEAST_ASSURANCE = 0.01;

const hasCuts = (model: ModelName): boolean => model === 'interval' || model === 'possibility';

/** Among choices the best design changes in steps, so each is followed by the best that is surer than it. */
async function staircase(
  { problem, optimiser }: BeamAnalysis,
  model: ModelName,
  rise: number,
): Promise<CurvePoint[]> {
  const points: CurvePoint[] = [];
  let asked = hasCuts(model) ? 0 : LEAST_ASSURANCE;
  for (let steps = 1; ; steps++) {
    await checkpoint(problem.cancellation);
    const design = await optimiser(model).reliable(asked);
    if (!design) return points;
    const { value: assurance } = await optimiser(model).model.chance(design, 'lower');
    points.unshift({ assurance, gain: problem.gain(design), design });
    if (asked === 1 || assurance === 1) return points;
    asked = steps < MOST_STEPS ? Math.min(1, Math.max(asked, assurance) + rise) : 1;
  }
}

/** From the surest down. */
export async function assuranceCurve(
  analysis: BeamAnalysis,
  model: ModelName,
): Promise<CurvePoint[]> {
  const { kind, problem, optimiser } = analysis;
  if (kind !== 'lengths')
    return staircase(analysis, model, LEAST_RISE[hasCuts(model) ? kind : 'mixed']);
  const levels = hasCuts(model)
    ? linspace(1, 0, problem.provedOptimum ? 101 : 41)
    : [1, 0.999, 0.99, 0.95, 0.9, 0.8, 0.65, 0.5, 0.25];
  const points: CurvePoint[] = [];
  for (const assurance of levels) {
    await checkpoint(problem.cancellation);
    const design = await optimiser(model).reliable(assurance);
    if (design) points.push({ assurance, gain: problem.gain(design), design });
  }
  return points;
}
