import { expect, test } from 'vitest';
import { highsSolver } from '../../src/numeric/highs.js';
import { project } from '../../src/numeric/project.js';
import { simplex } from '../../src/numeric/simplex.js';
import { dot } from '../../src/numeric/vector.js';
import { between, times, total } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';

test('the dense simplex agrees with HiGHS, on degenerate programs too', async () => {
  const highs = await highsSolver();
  const outcomes = new Set();
  await expectAlways(600, (random) => {
    const whole = random() < 0.5;
    const number = (low, high) =>
      whole ? Math.round(between(random, low, high)) : between(random, low, high);
    const n = 1 + Math.floor(14 * random());
    const gain = times(n, () => number(-2, 2));
    const lower = times(n, () => number(-1, 1));
    const upper = lower.map((least, j) =>
      gain[j] <= 0 && random() < 0.3 ? Infinity : least + number(0, 3),
    );
    const rows = times(1 + Math.floor(12 * random()), () => {
      const values = times(n, () => (random() < 0.3 ? 0 : number(-2, 2)));
      const max = dot(values, lower) + number(-1, 4);
      return { values, min: random() < 0.15 ? max : -Infinity, max };
    });
    const [fast, general] = [simplex, highs].map((solver) => solver({ gain, lower, upper, rows }));
    outcomes.add(general === undefined);
    expect(fast === undefined).toBe(general === undefined);
    if (!fast) return;
    expectClose(dot(gain, fast.x), dot(gain, general.x), 1e-8, 1);
    for (const { values, max } of rows) expect(dot(values, fast.x)).toBeLessThan(max + 1e-9);
  });
  expect(outcomes.size).toBe(2);
});

test('a projection adds up, keeps its bounds, and shifts all free parts alike', () =>
  expectAlways(200, (random) => {
    const lower = times(6, () => between(random, 0, 0.4));
    const upper = lower.map((least) => least + between(random, 0.5, 1));
    const target = times(6, () => between(random, -2, 3));
    const x = project(target, { lower, upper }, 3);
    expectClose(total(x), 3);
    // Optimality: no part that could rise was shifted less than one that could fall.
    const shifts = (able) =>
      x
        .map((value, i) => (able(value, i) ? value - target[i] : NaN))
        .filter((shift) => !Number.isNaN(shift));
    expect(Math.min(...shifts((value, i) => value < upper[i]))).toBeGreaterThan(
      Math.max(...shifts((value, i) => value > lower[i])) - 1e-12,
    );
    x.forEach((value, i) => expect(value >= lower[i] && value <= upper[i]).toBe(true));
  }));
