// Designs with their verdicts under intervals and under possibility, sampled where the verdicts change.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import { randomDesign, type Design, type Space } from '../decision/core/design.js';
import type { ContinuousProblem } from '../decision/core/problem.js';
import { peakExcess } from '../decision/core/seriesSystem.js';
import { checkpoint } from '../numeric/cancellation.js';
import { project } from '../numeric/project.js';
import { seeded } from '../numeric/random.js';
import { bestBy, blend, distance, indices, sum } from '../numeric/vector.js';
import { frontierDesigns, levelFrontier } from '../optimise/best/frontier.js';

export interface MapPoint {
  lengths: number[];
  gain: number;
  /** The highest utilisation that a local search finds in the interval box. */
  worst: number;
  /** Whether it is maximal under each model. */
  interval: boolean;
  possibility: boolean;
}

export const MAP_SIZE = 500;
const FIRST_POINTS = 20;

/** The same totals for each group of like segments, shared out anew. */
function reshuffled(space: Space, x: Design, other: Design): Design {
  const lengths = x.slice();
  for (const group of space.likes) {
    const part = (values: number[]): number[] => group.map((i) => values[i]);
    const [least, spare] = [
      space.lower[group[0]],
      (values: number[]): number => sum(part(values)) - sum(part(space.lower)),
    ];
    const target = part(other).map(
      (value) => least + ((value - least) * spare(x)) / (spare(other) || 1),
    );
    project(target, { lower: part(space.lower), upper: part(space.upper) }, sum(part(x))).forEach(
      (value, k) => (lengths[group[k]] = value),
    );
  }
  return lengths;
}

/** For a beam of which only the lengths are open. */
export async function* designMap(
  { problem: whole, optimiser }: BeamAnalysis,
  count = MAP_SIZE,
): AsyncGenerator<MapPoint> {
  const problem = whole as ContinuousProblem;
  const { space } = problem;
  const random = seeded(7);
  const any = <T>(items: T[]): T => items[Math.floor(random() * items.length)];
  const isMaximal = async (model: 'interval' | 'possibility', x: Design): Promise<boolean> =>
    !(await optimiser(model).maximin()) || !(await optimiser(model).verdict(x)).rival;
  // The frontier takes a while, so the first points lie around the two maximin designs.
  const safest = [await optimiser('interval').maximin(), await optimiser('possibility').maximin()];
  let good = safest.filter((x) => x !== undefined);
  const first = good.length > 0 && !problem.linear ? FIRST_POINTS : 0;
  const points: MapPoint[] = [];

  /** Most random designs are dominated, so stay near the best ones, or go between two verdicts that differ. */
  function next(): Design {
    const far = randomDesign(space, random, 1.5);
    if (points.length > 60 && random() < 0.4) {
      const from = any(points);
      const others = indices(24)
        .map(() => any(points))
        .filter((to) => to.interval !== from.interval || to.possibility !== from.possibility);
      if (others.length > 0)
        return blend(
          from.lengths,
          bestBy(others, (to) => -distance(from.lengths, to.lengths)).lengths,
          0.25 + random() / 2,
        );
    }
    const i = Math.floor(random() * good.length);
    const near = blend(good[i], good[i + 1] ?? good[i], random());
    return blend(
      blend(near, reshuffled(space, near, randomDesign(space, random, 1.5)), Math.sqrt(random())),
      far,
      random() ** 3,
    );
  }

  while (points.length < count) {
    await checkpoint(problem.cancellation);
    if (points.length === first) good = await frontierDesigns(levelFrontier(problem));
    if (good.length === 0) good.push(await optimiser('interval').closest());
    const lengths = good[points.length - first] ?? next();
    const point = {
      lengths,
      gain: problem.gain(lengths),
      worst: 1 + peakExcess(problem.limitsOf(lengths), problem.whole, problem.whole),
      interval: await isMaximal('interval', lengths),
      possibility: await isMaximal('possibility', lengths),
    };
    points.push(point);
    yield point;
  }
}
