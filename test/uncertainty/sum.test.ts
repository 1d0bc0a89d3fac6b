import { expect, test } from 'vitest';
import { normalCdf, probit } from '../../src/numeric/normal.js';
import { distributionOf } from '../../src/uncertainty/distribution.js';
import { families } from '../../src/uncertainty/families.js';
import { randomBox } from '../../src/uncertainty/randomBox.js';
import { chanceAtMost } from '../../src/uncertainty/sum.js';
import { trapezoid } from '../../src/uncertainty/uncertain.js';
import { between, times, total } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';

function chance(numbers, weights, bound, { form = 'plain', treatments = [] } = {}) {
  const source = randomBox(
    numbers.map((number, k) => ({ number, form, treatAs: treatments[k] ?? 'probability' })),
    'mixed',
  );
  const sum = source.sumFor({ terms: numbers.map((_, k) => k), weights, bound }, 'lower');
  return chanceAtMost(sum.terms, sum.bound);
}

/** Within 1e-4, and within 2% of a small chance of failing. */
function expectChance(actual, expected) {
  expect(Math.abs(actual - expected)).toBeLessThan(1e-4);
  if (1 - expected > 1e-6) expectClose(1 - actual, 1 - expected, 0.02);
}

test('sums of uniforms follow the inclusion-exclusion formula', () =>
  expectAlways(150, (random) => {
    const n = 1 + Math.floor(5 * random());
    const widths = times(n, () => 10 ** between(random, -1.5, 0));
    const bound = total(widths) * (1 - random() ** 3);
    const above = total(widths) - bound;
    const terms = times(2 ** n, (bits) => {
      const taken = widths.filter((_, k) => (bits >> k) & 1);
      return (-1) ** taken.length * Math.max(0, above - total(taken)) ** n;
    });
    const failing = total(terms) / widths.reduce((volume, width, k) => volume * width * (k + 1), 1);
    expectChance(
      chance(
        widths.map(() => trapezoid(0, [0, 1], 1)),
        widths,
        bound,
      ),
      1 - failing,
    );
  }));

test.each([2, 6, 200])('a sum of %d normals is normal, far into its tail', (n) =>
  expectAlways(8, (random) => {
    const weights = times(n, () => (random() < 0.3 ? -1 : 1) * 10 ** between(random, -3, 0));
    const number = {
      ...trapezoid(-50, [0, 0], 50),
      distribution: { type: 'normal', mean: [1, 1], sd: 1 },
    };
    for (const z of [-1, 0.3, 2, -probit(1e-5)]) {
      expectChance(
        chance(
          weights.map(() => number),
          weights,
          total(weights) + z * Math.hypot(...weights),
        ),
        normalCdf(z),
      );
    }
  }),
);

test('two compliances with long tails, or one with a flat possibility, agree with quadrature', () =>
  expectAlways(40, (random) => {
    const wide = {
      ...trapezoid(0.01, [1, 1], 3),
      distribution: { type: 'weibull', mean: [1, 1], sd: between(random, 0.05, 0.3) },
    };
    const cuts = [
      { level: 0, min: 0.5, max: 2 },
      { level: 0.2, min: 0.5, max: 2 },
      { level: 1, min: 1, max: 1 },
    ];
    const possibilistic = random() < 0.5;
    const weight = 10 ** between(random, -2, 1);
    const bound = weight + between(random, 1, 2.5) * Math.max(1, weight);
    const { cdf, quantile } = distributionOf(wide);
    const other = (u) => (possibilistic ? Math.max(0.5, 0.5 + (u - 0.2) / 1.6) : quantile(u));
    // The substitution u = t⁴ crowds the points into the soft tail.
    const failing = total(
      times(20_000, (i) => {
        const t = (i + 0.5) / 20_000;
        const room = bound - weight / other(t ** 4);
        return ((room > 0 ? cdf(1 / room) : 1) * 4 * t ** 3) / 20_000;
      }),
    );
    const options = {
      form: 'reciprocal',
      treatments: ['probability', possibilistic ? 'possibility' : 'probability'],
    };
    expectChance(
      chance([wide, possibilistic ? { cuts } : wide], [1, weight], bound, options),
      1 - failing,
    );
  }));

test('the parameters describe the modulus itself, not its logarithm', () => {
  const { quantile } = families.lognormal(200, 10);
  expectClose(Math.log(quantile(0.5)), 5.297, 1e-4);
  expectClose(Math.log(quantile(normalCdf(1)) / quantile(0.5)), 0.04997, 1e-4);
  // A Weibull whose sd equals its mean is the exponential.
  expectClose(families.weibull(3, 3).cdf(2), 1 - Math.exp(-2 / 3));
});

test('the default density has the shape of the possibility distribution', () => {
  const { cdf, quantile } = distributionOf(trapezoid(2, [8, 8], 10));
  expectClose([cdf(5), cdf(9), quantile(9 / 48), quantile(15 / 16)], [9 / 48, 15 / 16, 5, 9]);
});
