// What the pictures of small linear programs show.
import { holdingRows } from '../optimise/linearSystem.js';
import type { Program } from '../problems/linear/program.js';
import { programSystem } from '../problems/linear/programSystem.js';
import { gainRow } from '../decision/core/design.js';
import type { ModelName } from '../decision/models/model.js';
import type { LpRow } from '../numeric/lp.js';
import { blend, dot, extent, linspace } from '../numeric/vector.js';
import { checkpoint } from '../numeric/cancellation.js';
import { boxAt } from '../uncertainty/box.js';
import type { ProgramAnalysis } from '../api/programAnalysis.js';
import { ROUNDING } from '../numeric/tolerances.js';

export interface GainCurves {
  kind: 'curves';
  points: { model: ModelName; x: number; lower: number; upper: number }[];
}

export interface Regions {
  kind: 'regions';
  /** Polygons: the designs that surely hold, that may hold, and that are maximal under intervals. */
  sure: number[][];
  possible: number[][];
  maximal: number[][];
  /** The points of a grid that are maximal under possibility. */
  dots: number[][];
}

/** What is left of a convex polygon within one row. */
function clip(polygon: number[][], { values, min, max }: LpRow): number[][] {
  const side = (points: number[][], excess: (point: number[]) => number): number[][] =>
    points.flatMap((a, i) => {
      const b = points[(i + 1) % points.length];
      const [here, there] = [excess(a), excess(b)];
      return [
        ...(here <= 0 ? [a] : []),
        ...(here <= 0 !== there <= 0 ? [blend(a, b, here / (here - there))] : []),
      ];
    });
  return side(
    side(polygon, (point) => dot(values, point) - max - ROUNDING),
    (point) => min - dot(values, point) - ROUNDING,
  );
}

async function regions(
  { problem, optimiser }: ProgramAnalysis,
  program: Program,
): Promise<Regions> {
  const { space } = problem;
  const [[x0, y0], [x1, y1]] = [space.lower, space.upper];
  const whole = space.linearRows.reduce(clip, [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ]);
  const [sure, possible] = (['everywhere', 'somewhere'] as const).map((reach) =>
    holdingRows(programSystem(program), boxAt(problem.coefficients, 0), reach).reduce(clip, whole),
  );
  const safest = await optimiser('interval').maximin();
  const dots: number[][] = [];
  if (
    possible.length > 0 &&
    space.linearRows.length === 0 &&
    (await optimiser('possibility').maximin())
  ) {
    const [xs, ys] = [0, 1].map((axis) =>
      linspace(...extent(possible.map((point) => point[axis])), 28),
    );
    for (const point of xs.flatMap((x) => ys.map((y) => [x, y]))) {
      await checkpoint(problem.cancellation);
      if (!(await optimiser('possibility').verdict(point)).rival) dots.push(point);
    }
  }
  return {
    kind: 'regions',
    sure,
    possible,
    maximal: safest ? clip(possible, gainRow(space, problem.gain(safest))) : whole,
    dots,
  };
}

/** Undefined for more than two variables. */
export async function programPicture(
  analysis: ProgramAnalysis,
  program: Program,
  models: ModelName[],
): Promise<GainCurves | Regions | undefined> {
  const { lower, upper } = analysis.problem.space;
  if (lower.length > 1) return lower.length === 2 ? regions(analysis, program) : undefined;
  const points: GainCurves['points'] = [];
  for (const model of models)
    for (const x of linspace(lower[0], upper[0], 441)) {
      const { lowerGain, upperGain } = await analysis.assess(model, [x]);
      points.push({ model, x, lower: lowerGain, upper: upperGain });
    }
  return { kind: 'curves', points };
}
