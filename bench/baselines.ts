// The plain ways to do each job, for comparison in the same run.
import { barSystem } from '../src/problems/beam/linearBar.js';
import { randomDesign } from '../src/decision/design.js';
import { possibilityModel } from '../src/decision/models/possibility.js';
import { holdingRows } from '../src/optimise/linear/system.js';
import { highsSolver } from '../src/numeric/highs.js';
import { seeded } from '../src/numeric/random.js';
import { dot } from '../src/numeric/vector.js';
import { mechanicsOf } from '../src/problems/beam/mechanics.js';
import { boxAt } from '../src/uncertainty/box.js';
import { distributionOf } from '../src/uncertainty/distribution.js';
import { limitOf } from '../test/support/cases.js';

/** The possibilistic maximin's lower gain, by a fresh HiGHS solve at each of 100 levels. */
export async function scanLevels(beam) {
  const system = barSystem(mechanicsOf(beam));
  const { gain, lower, upper, equalities } = system.space;
  let best = 0;
  for (let i = 0; i < 100; i++) {
    const rows = equalities.concat(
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
    ...Array.from({ length: 1000 }, () => prefer(randomDesign(problem.space, random), 'proved')),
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
