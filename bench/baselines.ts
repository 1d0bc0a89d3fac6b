// The plain ways to do each job, for comparison in the same run.
import { barSystem } from '../src/problems/beam/search/linearBar.js';
import { randomDesign } from '../src/decision/core/design.js';
import { possibilityModel } from '../src/decision/models/possibility.js';
import { peakOf } from '../src/fem/response.js';
import { holdingRows } from '../src/optimise/linearSystem.js';
import { highsSolver } from '../src/numeric/highs.js';
import { seeded } from '../src/numeric/random.js';
import { slp } from '../src/numeric/slp.js';
import { dot } from '../src/numeric/vector.js';
import { mechanicsOf } from '../src/problems/beam/mechanics.js';
import { boxAt } from '../src/uncertainty/box.js';
import { distributionOf } from '../src/uncertainty/distribution.js';
import { limitOf } from '../test/support/cases.js';
import { respond } from '../test/support/mechanics.js';
import { corners } from '../test/support/oracles.js';

/** The possibilistic maximin's lower gain, by a fresh HiGHS solve at each of 100 levels. */
export async function scanLevels(beam) {
  const system = barSystem(mechanicsOf(beam));
  const { gain, lower, upper, linearRows } = system.space;
  let best = 0;
  for (let i = 0; i < 100; i++) {
    const rows = linearRows.concat(
      holdingRows(system, boxAt(system.coefficients, i / 100), 'everywhere'),
    );
    const solution = (await highsSolver())({ gain, lower, upper, rows });
    if (solution) best = Math.max(best, (1 - i / 100) * (dot(gain, solution.x) - beam.penalty));
  }
  return beam.penalty + best;
}

/** The largest preference over x among 1,000 random rivals. */
export function sampleRivals(problem, x) {
  const random = seeded(11);
  const prefer = possibilityModel(problem).preference(x);
  return Math.max(
    ...Array.from({ length: 1000 }, () =>
      prefer.estimate(randomDesign(problem.space, random), 'fine'),
    ),
  );
}

export function monteCarlo(beam, x, draws) {
  const random = seeded(12);
  const laws = beam.segments.map(
    ({ material }) => distributionOf(beam.materials[material].modulus).quantile,
  );
  const weights = beam.segments.map(
    ({ section }, i) => (beam.loads[0].force * x[i]) / section.area,
  );
  let holds = 0;
  for (let n = 0; n < draws; n++) {
    let elongation = 0;
    for (let i = 0; i < x.length; i++) elongation += weights[i] / laws[i](random());
    if (elongation <= limitOf(beam)) holds++;
  }
  return holds / draws;
}

/**
 * A general optimiser that knows nothing of the beam: the same sequential linear programming, on the worst
 * corner of the box by the stiffness method, with gradients by finite differences.
 */
export function generalOptimum(beam, { space, scale, cancellation }, start, options) {
  const all = corners(beam);
  const excessAt = (x, moduli) =>
    Math.max(
      ...respond(beam, x, moduli).elements.map(
        (element) =>
          Math.abs(peakOf(element, 'displacement').value) /
          beam.limits[0].allowed[element.bay].value,
      ),
    ) - 1;
  const excessOf = (x) => Math.max(...all.map((moduli) => excessAt(x, moduli)));
  const objective = space.gain.map((gain) => gain / scale);
  const evaluate = (point) => {
    const excess = excessOf(point);
    const slope = () =>
      point.map((value, i) => (excessOf(point.with(i, value + 1e-6)) - excess) / 1e-6);
    return {
      point,
      excess,
      objective: dot(objective, point),
      gradients: () => ({ objective, constraints: [{ excess, slope: slope() }] }),
    };
  };
  return slp({ ...space, nonsmooth: true, evaluate }, start, options, cancellation);
}
