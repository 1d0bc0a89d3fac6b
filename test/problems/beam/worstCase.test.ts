// The attained range and the proved bound, against points of the box solved by the stiffness method.
import { expect, test } from 'vitest';
import { randomDesign } from '../../../src/decision/core/design.js';
import { analyse, check } from '../../../src/index.js';
import { valueAt } from '../../../src/numeric/polynomial.js';
import { lengthSpace } from '../../../src/problems/beam/search/space.js';
import { anyBar, anyBeam } from '../../support/beams.js';
import { open, reference2, specOf, times } from '../../support/cases.js';
import { expectAlways, expectClose } from '../../support/expect.js';
import { sampledPoint, utilisationsAt, responseAt } from '../../support/mechanics.js';

test.each([
  ['beam', (random) => anyBeam(random, { strengths: true, spread: random() < 0.3 ? 5 : 2 }), 40],
  ['bar', anyBar, 10],
])(
  'no sampled point of a %s exceeds the bound, which is within 0.1% of what is attained',
  (_, make, runs) =>
    expectAlways(runs, async (random) => {
      const scenario = make(random);
      const beam = specOf(scenario);
      const analysis = await open(scenario);
      const x = randomDesign(lengthSpace(beam), random, 2);
      const { checks } = await analysis.utilisations(x);
      const samples = times(60, () =>
        utilisationsAt(beam, x, sampledPoint(random, analysis.problem.whole)),
      );
      checks.forEach(({ range: [least, most], bound, worst }, i) => {
        const values = samples.map((sample) => sample[i]);
        expectClose(utilisationsAt(beam, x, worst().point)[i], most);
        expect(Math.max(...values)).toBeLessThanOrEqual(bound * (1 + 1e-9));
        expect(bound).toBeLessThanOrEqual(1.001 * most);
        expect(Math.min(...values)).toBeGreaterThanOrEqual(least - 1e-3 * most);
      });
    }),
);

test('the bound finds the worst case even when it starts from a poor one', () =>
  expectAlways(25, async (random) => {
    const scenario = anyBeam(random, { spread: 4 });
    const { problem } = await open(scenario);
    for (const limit of problem.limitsOf(randomDesign(problem.space, random)).limits()) {
      const { worst } = await limit.bound(problem.whole, problem.cancellation);
      const [poor] = limit.modes({ lo: problem.whole.lo, hi: problem.whole.lo }, Infinity);
      limit.modes = () => [poor];
      const { bound, worst: found } = await limit.bound(problem.whole, problem.cancellation);
      expect(1 + bound).toBeGreaterThanOrEqual((1 + worst.excess) * (1 - 1e-9));
      expectClose(1 + found.excess, 1 + worst.excess, 1e-3);
    }
  }));

test('a design can meet its limit at every corner, and fail inside the box', async () => {
  const scenario = reference2('inside-the-box');
  const { lo, hi } = (await open(scenario)).problem.whole;
  const corners = times(8, (bits) => lo.map((least, k) => ((bits >> k) & 1 ? hi[k] : least)));
  expect(
    Math.max(...corners.map((point) => utilisationsAt(specOf(scenario), [5, 3, 2], point)[0])),
  ).toBeLessThan(1);
  const [{ checks, lowerProbability }] = (await check(scenario)).models.interval.designs;
  expect([checks[0].status, lowerProbability]).toEqual(['mayFail', 0]);
});

test("analyse's ranges hold every sampled point", () =>
  expectAlways(12, async (random) => {
    const scenario = anyBeam(random);
    const beam = specOf(scenario);
    const x = randomDesign(lengthSpace(beam), random);
    const at = beam.length * random();
    const { points, reactions } = await analyse(
      { ...scenario, designs: [{ name: 'x', lengths: x.map((length) => `${length} m`) }] },
      { at: [at] },
    );
    const ranges = [
      points[0].displacement,
      points[0].moment,
      points[0].shear,
      ...reactions.flatMap(({ force, moment }) => [force, moment]),
    ];
    const { whole } = (await open(scenario)).problem;
    for (let i = 0; i < 40; i++) {
      const response = responseAt(beam, x, sampledPoint(random, whole));
      const element = response.elements.findLast(({ start }) => start <= at);
      const values = [
        ...['displacement', 'moment', 'force'].map((result) =>
          valueAt(element[result], at - element.start),
        ),
        ...response.reactions.flatMap(({ force, moment }) => [force, moment]),
      ];
      values.forEach((value, k) => {
        const room = k === 0 ? 1e-8 : 1e-2;
        expect(
          value >= ranges[k][0] - room && value <= ranges[k][1] + room,
          `${k}: ${value} in ${ranges[k]}`,
        ).toBe(true);
      });
    }
  }));
