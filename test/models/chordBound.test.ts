import { expect, test } from 'vitest';
import { randomDesign } from '../../src/decision/core/design.js';
import { simplex } from '../../src/numeric/simplex.js';
import { dot, linspace } from '../../src/numeric/vector.js';
import { chordBound } from '../../src/optimise/rivals/chordBound.js';
import { rivalLp } from '../../src/optimise/rivals/linearRival.js';
import { barSystem } from '../../src/problems/beam/search/linearBar.js';
import { mechanicsOf } from '../../src/problems/beam/mechanics.js';
import { boxAt } from '../../src/uncertainty/box.js';
import { randomBar, specOf } from '../support/cases.js';
import { expectAlways } from '../support/expect.js';

test('the chord bounds a scan of the programs between two levels, and closely', async () => {
  const gaps = [];
  await expectAlways(400, (random) => {
    const system = barSystem(mechanicsOf(specOf(randomBar(random, { count: 6 }))));
    const { space, coefficients, penalty } = system;
    const program = rivalLp(system, randomDesign(space, random));
    const joint = random() < 0.5 ? boxAt(coefficients, random()) : undefined;
    const solved = (alpha) => {
      const solution = simplex(program.at(boxAt(coefficients, alpha), joint));
      const stake = solution ? dot(space.gain, solution.x) - penalty : -Infinity;
      return { alpha, stake, price: solution?.duals[1] ?? 0 };
    };
    const from = 0.7 * random();
    const scan = linspace(from, from + 0.3 * random() ** 2, 41).map(solved);
    const [low, high] = [scan[0], scan.at(-1)];
    // Tilted so that both ends are level, and the peak lies between them if F is concave.
    const tilt = (high.stake - low.stake) / (high.alpha - low.alpha);
    const margin = (stake, alpha) => stake - low.stake - tilt * (alpha - low.alpha);
    const bound = chordBound(system, low, high, margin);
    if (bound === Infinity) return;
    const highest = Math.max(...scan.map(({ stake, alpha }) => margin(stake, alpha)));
    expect(bound).toBeGreaterThanOrEqual(highest - 1e-12 * high.stake);
    gaps.push((bound - highest) / (high.stake - low.stake));
  });
  expect(gaps.length).toBeGreaterThan(50);
  // The bound that F's rise alone gives has a gap of 1.
  expect(gaps.sort((a, b) => a - b)[gaps.length >> 1]).toBeLessThan(0.05);
});
