import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { highsSolver, OUTCOMES } from '../../src/numeric/highs.js';
import { project } from '../../src/numeric/project.js';
import { simplex } from '../../src/numeric/simplex.js';
import { dot } from '../../src/numeric/vector.js';
import { between, times, total } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';
import { anySize } from '../support/scaled.js';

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

test('both solvers give the same answer in any units, with far bounds for none', async () => {
  const highs = await highsSolver();
  const outcomes = new Set();
  await expectAlways(500, (random) => {
    const whole = random() < 0.5;
    const number = (low, high) =>
      whole ? Math.round(between(random, low, high)) : between(random, low, high);
    const n = 1 + Math.floor(10 * random());
    const gain = times(n, () => number(-2, 3));
    const lower = times(n, () => (random() < 0.8 ? 0 : number(0, 1)));
    const upper = lower.map((least) => (random() < 0.4 ? 100 : least + number(0, 3)));
    const rows = times(Math.floor(9 * random()), () => {
      const values = times(n, () => (random() < 0.3 ? 0 : number(-2, 2)));
      const max = random() < 0.4 ? 0 : number(-1, 4);
      return { values, min: random() < 0.15 ? max : -Infinity, max };
    }).concat({ values: times(n, () => number(1, 3)), min: -Infinity, max: 20 });
    const expected = highs({ gain, lower, upper, rows, unitRows: true });
    outcomes.add(expected === undefined);

    const units = times(n, () => anySize(random));
    const money = anySize(random);
    const scaled = {
      gain: gain.map((value, j) => (value * money) / units[j]),
      lower: lower.map((least, j) => least * units[j]),
      upper: upper.map((most, j) => (most === 100 ? 1e20 : most * units[j])),
      rows: rows.map(({ values, min, max }) => {
        const size = anySize(random);
        return {
          values: values.map((value, j) => (value * size) / units[j]),
          min: min * size,
          max: max * size,
        };
      }),
    };
    for (const solver of [simplex, highs]) {
      const x = solver(scaled)?.x.map((value, j) => value / units[j]);
      expect(x === undefined).toBe(expected === undefined);
      if (!x) continue;
      expectClose(dot(gain, x), dot(gain, expected.x), 1e-9, 1);
      for (const { values, min, max } of rows) {
        const allowed = 1e-10 * dot(values.map(Math.abs), x);
        expect(Math.max(min - dot(values, x), dot(values, x) - max)).toBeLessThanOrEqual(allowed);
      }
    }
  });
  expect(outcomes.size).toBe(2);
});

test('what HiGHS would drop, refuse or take for infinite is still solved', async () => {
  const highs = await highsSolver();
  expect(Object.keys(OUTCOMES).sort()).toEqual(
    Object.keys((await loadHighs()).constants.modelStatus).sort(),
  );
  const most = (gain, upper, values, min, max) =>
    highs({ gain: [gain], lower: [0], upper: [upper], rows: [{ values, min, max }] })?.x[0];
  expectClose(most(1, 1e30, [1e-14], -Infinity, 1), 1e14);
  expectClose(most(1e25, 1, [1e18], -Infinity, 1), 1e-18);
  expectClose(most(1, 1e30, [1], -Infinity, 1e25), 1e25);
  expectClose(most(-1, 1e30, [1], 1e25, Infinity), 1e25);
  expect(most(1, 1e20, [0], -Infinity, 1)).toBe(1e20);
  expect(most(1, 1, [0], -Infinity, -1e-14)).toBeUndefined();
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
