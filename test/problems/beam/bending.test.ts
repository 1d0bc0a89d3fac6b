import { expect, test } from 'vitest';
import { randomDesign } from '../../../src/decision/core/design.js';
import { leastExcess } from '../../../src/decision/core/leastExcess.js';
import { check, solve } from '../../../src/index.js';
import { blend, dot } from '../../../src/numeric/vector.js';
import { localOptimum } from '../../../src/optimise/best/localSearch.js';
import { boxAt } from '../../../src/uncertainty/box.js';
import {
  limitedBeam,
  open,
  reference,
  specOf,
  times,
  total,
  withDesigns,
  limitOf,
} from '../../support/cases.js';
import { expectAlways, expectClose } from '../../support/expect.js';
import { respond, moduliAt } from '../../support/mechanics.js';
import { corners } from '../../support/oracles.js';

const peak = (beam, x, moduli) => Math.abs(respond(beam, x, moduli).peak.value);
const inside = (points, random) =>
  blend(...times(2, () => points[Math.floor(random() * points.length)]), random());

test('the range holds every corner and sampled point of the box, and both ends are attained', () =>
  expectAlways(50, async (random) => {
    const scenario = await limitedBeam(random);
    const beam = specOf(scenario);
    const { problem, assess } = await open(scenario);
    const x = randomDesign(problem.space, random, 2);
    const [least, most] = (await assess('interval', x)).response.deflection;
    const box = corners(beam);
    expectClose(most, Math.max(...box.map((moduli) => peak(beam, x, moduli))));
    const limits = problem.limitsOf(x).limits();
    const lowest = leastExcess(limits[0].modes(problem.whole, 0), problem.whole);
    const best = moduliAt(beam, lowest.point);
    best.forEach((modulus, i) =>
      expect(modulus >= box[0][i] * (1 - 1e-12) && modulus <= box.at(-1)[i] * (1 + 1e-12)).toBe(
        true,
      ),
    );
    const samples = [...box, ...times(60, () => blend(best, inside(box, random), random() ** 4))];
    expect(Math.min(...samples.map((moduli) => peak(beam, x, moduli)))).toBeGreaterThanOrEqual(
      least * (1 - 1e-8),
    );
    expectClose((1 + lowest.excess) * limitOf(beam), least, 1e-8);
  }));

test('with an overhang the softest corner is not the worst', async () => {
  const beam = specOf(reference('overhang'));
  const x = times(6, () => 1);
  expectClose(
    [
      peak(beam, x, corners(beam)[0]),
      peak(
        beam,
        x,
        moduliAt(
          beam,
          (await (await open(reference('overhang'))).utilisations(x)).response.worst().point,
        ),
      ),
    ],
    [9.04e-3, 9.08e-3],
    1e-3,
  );
});

test('splitting a segment of a one-batch material changes nothing', () =>
  expectAlways(30, async (random) => {
    const scenario = await limitedBeam(random);
    scenario.materials.a.oneBatch = true;
    const whole = await open(scenario);
    const split = await open({ ...scenario, segments: [{ material: 'a' }, ...scenario.segments] });
    const x = randomDesign(whole.problem.space, random);
    const share = random();
    const [a, b] = [
      await whole.assess('possibility', x),
      await split.assess('possibility', [share * x[0], (1 - share) * x[0], ...x.slice(1)]),
    ];
    expectClose(b.response.deflection, a.response.deflection, 1e-8);
    expectClose(
      [b.lowerProbability, b.upperProbability],
      [a.lowerProbability, a.upperProbability],
      1e-7,
      1,
    );
  }));

test('the slopes of the search are those of finite differences', () =>
  expectAlways(40, async (random) => {
    const scenario = await limitedBeam(random);
    const { space, whole, limitsOf } = (await open(scenario)).problem;
    const worst = (lengths) => limitsOf(lengths).limits()[0].modes(whole, Infinity)[0];
    const [x, y] = times(2, () => randomDesign(space, random));
    const slope = worst(x).slope();
    expectClose(
      dot(slope, y) - dot(slope, x),
      (worst(blend(x, y, 1e-7)).excess - worst(x).excess) / 1e-7,
      1e-4,
      1,
    );
  }));

test('the maximin really holds, and 150 more starts find nothing better', () =>
  expectAlways(6, async (random) => {
    const scenario = await limitedBeam(random, { count: 6 });
    const beam = specOf(scenario);
    const { space, coefficients, whole, cancellation, limitsOf } = (await open(scenario)).problem;
    const { interval, possibility } = (await solve(scenario, { criteria: ['maximin'] })).models;
    const { lengths, gain } = interval.maximin;
    expectClose(total(lengths), 3);
    expect(
      Math.max(...corners(beam).map((moduli) => peak(beam, lengths, moduli))),
    ).toBeLessThanOrEqual(limitOf(beam) * (1 + 1e-9));
    const scale = Math.max(1, Math.abs(gain));
    let compared = 0;
    for (let i = 0; i < 150; i++) {
      const level = i % 2 ? 0 : random();
      const { objective, excess } = await localOptimum(
        { space, whole, cancellation, scale: 1, limitStates: (x) => limitsOf(x).limits() },
        { box: boxAt(coefficients, level), reach: 'everywhere', margin: 0 },
        { point: randomDesign(space, random, 2) },
        { moveLimit: 0.1, tolerance: 1e-5 * scale },
        true,
      );
      if (excess > 1e-9) continue;
      compared++;
      if (level === 0) expect(objective).toBeLessThanOrEqual(gain + 1e-3 * scale);
      expect(beam.penalty + (1 - level) * (objective - beam.penalty)).toBeLessThanOrEqual(
        possibility.maximin.lowerGain + 1e-3 * scale,
      );
    }
    expect(compared).toBeGreaterThan(150 / 2);
  }));

test('a verdict is exact only when a rival proves it', async () => {
  const scenario = reference('simple-span');
  const { maximin } = (await solve(scenario, { models: ['interval'], criteria: ['maximin'] }))
    .models.interval;
  const { models } = await check(
    withDesigns(scenario, [maximin.lengths, [0.1, 2.8, 0.1, 2.8, 0.1, 0.1]]),
  );
  for (const { designs } of Object.values(models)) {
    expect(designs.map(({ maximal, exact }) => [maximal, exact])).toEqual([
      [true, false],
      [false, true],
    ]);
  }
});
