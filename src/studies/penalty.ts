// How the possibilistic maximin moves with the cost of failure.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import { alphaCut } from '../decision/core/levels.js';
import type { Problem } from '../decision/core/problem.js';
import { possibilityModel } from '../decision/models/possibility.js';
import { monotoneCurve } from '../numeric/interpolate.js';
import { bestBy, blend, distance, indices, linspace, sum } from '../numeric/vector.js';
import { possibilityOptimum } from '../optimise/best/boxDesigns.js';
import { gainRangeOf } from '../problems/beam/search/space.js';
import type { CurvePoint } from './assurance.js';

/** The maximin designs that are on show. A model that is left out is solved anew; null says that it has none. */
export type Answered = Partial<Record<'interval' | 'possibility', CurvePoint | null>>;

export interface PenaltyStudy {
  /** The scenario's own. */
  penalty: number;
  /** The possibilistic maximin at each penalty, from the mildest that is allowed. */
  points: (CurvePoint & { penalty: number })[];
  /** The interval maximin's gain, which no penalty moves. */
  sure?: number;
  /** At this penalty and harsher ones the two answers are the same. Absent if they always or never are. */
  threshold?: number;
  /** A design that this study came upon, and that is a clearly better bet than the answer of a search. */
  better?: CurvePoint;
}

/** The share of its gain by which a design must beat the answer to be worth telling of. */
const CLEARLY = 1e-3;

/** The lower gain, less the penalty. */
const worthAt =
  (penalty: number) =>
  ({ assurance, gain }: CurvePoint): number =>
    assurance * (gain - penalty);

/** Twenty points for each step of a smooth curve. Its lengths are blended only where they change little. */
function refined(curve: CurvePoint[]): CurvePoint[] {
  const points = curve
    .toSorted((a, b) => a.assurance - b.assurance)
    .filter((point, i, all) => i === 0 || point.assurance > all[i - 1].assurance);
  const gainAt = monotoneCurve(
    points.map(({ assurance }) => assurance),
    points.map(({ gain }) => gain),
  );
  return points.flatMap((a, i) => {
    const b = points[i + 1];
    // Where the lengths jump, so may the gain, and no design lies between.
    if (!b || distance(a.design, b.design) > 0.05 * sum(a.design)) return [a];
    return indices(20).map((k): CurvePoint => ({
      assurance: a.assurance + (k / 20) * (b.assurance - a.assurance),
      gain: gainAt(i, k / 20),
      design: blend(a.design, b.design, k / 20),
    }));
  });
}

async function maximinOf(
  { problem, optimiser }: BeamAnalysis,
  model: keyof Answered,
): Promise<CurvePoint | null> {
  const design = await optimiser(model).maximin();
  if (!design) return null;
  const { value: assurance } = await optimiser(model).model.chance(design, 'lower');
  return { assurance, gain: problem.gain(design), design };
}

/** The sure design wins when F(0) − L ≥ (1 − α)·(F(α) − L), that is when L ≤ (F(0) − (1 − α)·F(α)) / α. */
const breakEven = (sure: number, { assurance, gain }: CurvePoint): number =>
  assurance < 1 ? (sure - assurance * gain) / (1 - assurance) : Infinity;

/** The designs that set the threshold: often those next to α = 0, and else what Dinkelbach's iteration finds. */
async function lastToGiveWay(
  problem: Problem,
  curve: CurvePoint[],
  sure: number | undefined,
  mildest: number,
): Promise<CurvePoint[]> {
  const found: CurvePoint[] = [];
  for (const level of problem.provedOptimum ? [1e-6, 1e-3, 3e-3] : [0.002, 0.01, 0.025]) {
    const design = await problem.finalBest(alphaCut(problem, level), 'everywhere');
    if (design) found.push({ assurance: 1 - level, gain: problem.gain(design), design });
  }
  if (sure === undefined) return found;
  let limit = Math.min(...[...curve, ...found].map((point) => breakEven(sure, point)));
  for (let round = 0; round < 4 && limit < mildest; round++) {
    const harsher = { ...problem, penalty: limit };
    const { design } = await possibilityOptimum(harsher, 'maximin');
    if (!design) break;
    const { value: assurance } = await possibilityModel(problem).chance(design, 'lower');
    const next = { assurance, gain: problem.gain(design), design };
    if (next.assurance > 0.999 || breakEven(sure, next) >= limit) break;
    found.push(next);
    limit = breakEven(sure, next);
  }
  return found;
}

/**
 * `curve` is the assurance curve under possibility. The study passes through the answer at the beam's own
 * penalty: a search, or an interpolation, that seems to do a shade better there is left out.
 */
export async function penaltyStudy(
  analysis: BeamAnalysis,
  curve: CurvePoint[],
  answered: Answered = {},
): Promise<PenaltyStudy> {
  const { kind, problem, beam } = analysis;
  const {
    interval: safest = await maximinOf(analysis, 'interval'),
    possibility: answer = await maximinOf(analysis, 'possibility'),
  } = answered;
  if (!answer) return { penalty: problem.penalty, points: [] };
  const sure = safest?.gain;
  const [least, most] = gainRangeOf(beam);
  const mildest = Math.max(least, problem.penalty);
  const smooth = kind === 'lengths';
  const anchors = safest ? [safest, answer] : [answer];
  const tried = [...curve, ...(smooth ? await lastToGiveWay(problem, curve, sure, mildest) : [])];
  const worth = worthAt(problem.penalty);
  const kept = (points: CurvePoint[]): CurvePoint[] => [
    ...anchors,
    ...points.filter((point) => point.assurance < 1 && worth(point) <= worth(answer)),
  ];

  const limit = Math.min(...kept(tried).map((point) => breakEven(sure ?? Infinity, point)));
  const threshold = limit < mildest - 1e-6 * (most - least) ? limit : undefined;
  const reach = Math.max(
    1.25 * (mildest - Math.min(problem.penalty, threshold ?? Infinity)),
    (most - least) / 4,
  );
  // From the surest down, so that the surer of two that tie is chosen.
  const candidates = kept(smooth ? [...tried, ...refined([...anchors, ...tried])] : tried).sort(
    (a, b) => b.assurance - a.assurance,
  );
  // Squares crowd the points at the mild end, where the answer moves.
  const penalties = linspace(0, 1, 60).map((t) => mildest - reach * t * t);
  const bestAt = (penalty: number): CurvePoint => {
    if (penalty === problem.penalty) return answer;
    return safest && penalty <= limit ? safest : bestBy(candidates, worthAt(penalty));
  };
  const points = [...new Set([...penalties, problem.penalty, threshold ?? mildest])]
    .sort((a, b) => b - a)
    .map((penalty) => ({ penalty, ...bestAt(penalty) }));
  const best = bestBy([answer, ...tried], worth);
  const clear = worth(best) - worth(answer) > CLEARLY * Math.abs(answer.gain);
  return { penalty: problem.penalty, points, sure, threshold, better: clear ? best : undefined };
}
