// How a beam's answer moves with the assurance asked for, the cost of failure and what is known.
import type { Beam } from '../problems/beam/beam.js';
import { gainSpan } from '../decision/design.js';
import type { ModelName } from '../decision/models/model.js';
import { monotoneCurve } from '../numeric/interpolate.js';
import { bestBy, blend, distance, indices, linspace, sum } from '../numeric/vector.js';
import { checkpoint } from '../numeric/cancellation.js';
import { boxAt } from '../uncertainty/box.js';
import { type Analysis } from '../api/analysis.js';
import { beamAnalysis, type BeamAnalysis } from '../api/beamAnalysis.js';
import { possibilityModel } from '../decision/models/possibility.js';
import type { ContinuousProblem } from '../decision/problem.js';
import { possibilityDesigns } from '../optimise/boxDesigns.js';
import { responseCheck } from '../problems/beam/utilisation.js';

export interface CurvePoint {
  assurance: number;
  gain: number;
  lengths: number[];
}

/** The best design at each lower probability, from the surest down. */
export async function assuranceCurve(
  { problem, optimiser }: Analysis,
  model: ModelName,
): Promise<CurvePoint[]> {
  const levels =
    model === 'interval' || model === 'possibility'
      ? linspace(1, 0, problem.provedOptimum ? 101 : 41)
      : [1, 0.999, 0.99, 0.95, 0.9, 0.8, 0.65, 0.5, 0.25];
  const points: CurvePoint[] = [];
  for (const assurance of levels) {
    await checkpoint(problem.cancellation);
    const lengths = await optimiser(model).reliable(assurance);
    if (lengths) points.push({ assurance, gain: problem.gain(lengths), lengths });
  }
  return points;
}

/** Twenty points for each step of a curve. Its lengths are blended only where they change little. */
function refined(curve: CurvePoint[]): CurvePoint[] {
  const points = curve
    .toSorted((a, b) => a.assurance - b.assurance)
    .filter((point, i, all) => i === 0 || point.assurance > all[i - 1].assurance);
  const gainAt = monotoneCurve(
    points.map(({ assurance }) => assurance),
    points.map(({ gain }) => gain),
  );
  // From the surest down, so that the surer of two that tie is chosen.
  return points
    .flatMap((a, i) =>
      indices(i + 1 < points.length ? 20 : 1).map((k): CurvePoint => {
        const [b, t] = [points[i + 1] ?? a, k / 20];
        const alike = distance(a.lengths, b.lengths) < 0.05 * sum(a.lengths);
        return {
          assurance: a.assurance + t * (b.assurance - a.assurance),
          gain: gainAt(i, t),
          lengths: blend(a.lengths, b.lengths, alike ? t : Math.round(t)),
        };
      }),
    )
    .reverse();
}

export interface PenaltyStudy {
  /** The possibilistic maximin at each penalty, from the mildest that is allowed. */
  points: (CurvePoint & { penalty: number })[];
  /** The interval maximin's gain, which no penalty moves. */
  sure?: number;
  /** At this penalty and harsher ones the two answers are the same. Absent if they always or never are. */
  threshold?: number;
}

/**
 * The sure design wins when F(0) − L ≥ (1 − α)·(F(α) − L) at every level α, that is when
 * L ≤ (F(0) − (1 − α)·F(α)) / α. The least of these is often the limit at α = 0.
 */
export async function penaltyStudy(analysis: Analysis, curve: CurvePoint[]): Promise<PenaltyStudy> {
  const problem = analysis.problem as ContinuousProblem;
  const designs = [...curve];
  for (const level of problem.provedOptimum ? [1e-6, 1e-3, 3e-3] : [0.002, 0.01, 0.025]) {
    const lengths = await problem.finalBest(boxAt(problem.coefficients, level), 'everywhere');
    if (lengths) designs.push({ assurance: 1 - level, gain: problem.gain(lengths), lengths });
  }
  if (designs.every(({ assurance }) => assurance === 0)) return { points: [] };
  const sure = designs.find(({ assurance }) => assurance === 1)?.gain;
  const [mildest, most] = gainSpan(problem.space);
  const breakEven = ({ assurance, gain }: CurvePoint): number =>
    assurance < 1 ? (sure! - assurance * gain) / (1 - assurance) : Infinity;
  let limit = sure === undefined ? Infinity : Math.min(...designs.map(breakEven));
  // A level between those tried may do better; the maximin at this penalty would find it (Dinkelbach).
  for (let round = 0; round < 4 && limit < mildest; round++) {
    const harsher = { ...problem, penalty: limit };
    const model = possibilityDesigns(harsher, possibilityModel(harsher));
    const lengths = (await model.maximin())!;
    const found = { assurance: model.chances(lengths).lower, gain: problem.gain(lengths), lengths };
    if (found.assurance > 0.999 || breakEven(found) >= limit) break;
    designs.push(found);
    limit = breakEven(found);
  }
  const threshold = limit < mildest - 1e-6 * (most - mildest) ? limit : undefined;
  const reach = Math.max(
    1.25 * (mildest - Math.min(problem.penalty, threshold ?? Infinity)),
    (most - mildest) / 4,
  );
  // Squares crowd the points at the mild end, where the answer moves.
  const penalties = linspace(0, 1, 60).map((t) => mildest - reach * t * t);
  const between = refined(designs);
  const points = [...penalties, problem.penalty, threshold ?? mildest]
    .sort((a, b) => b - a)
    .map((penalty) => ({
      penalty,
      ...bestBy(between, ({ assurance, gain }) => assurance * (gain - penalty)),
    }));
  return { points, sure, threshold };
}

export interface ResponseCurve {
  model: ModelName;
  /** The lower and upper probability that the peak response is at most `value`. */
  points: { value: number; lower: number; upper: number }[];
}

export async function responseCurve(
  analysis: BeamAnalysis,
  beam: Beam,
  model: ModelName,
  x: number[],
): Promise<ResponseCurve> {
  const { cancellation, provedOptimum: exact } = analysis.problem;
  const { limit } = responseCheck(analysis.mechanicsOf(x));
  const limitedTo = (value: number): Beam => ({
    ...beam,
    limits: [
      { ...limit, always: false, allowed: limit.allowed.map(({ text }) => ({ value, text })) },
    ],
  });
  const [least, most] = Object.values(analysis.assess(model, x).response!)[0];
  const ends = [least, most].flatMap((value) => [value * (1 - 1e-6), value]);
  const points: ResponseCurve['points'] = [];
  for (const value of [
    ...linspace(least, most, exact ? 60 : 20),
    ...ends,
    ...beam.limits[0].allowed.slice(0, 1).map(({ value }) => value),
  ].sort((a, b) => a - b)) {
    if (value === 0) continue;
    await checkpoint(cancellation);
    const { lower, upper } = (await beamAnalysis(limitedTo(value), cancellation))
      .optimiser(model)
      .chances(x);
    points.push({ value, lower, upper });
  }
  return { model, points };
}
