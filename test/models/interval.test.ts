import { expect, test } from 'vitest';
import { randomDesign } from '../../src/decision/core/design.js';
import { check, solve } from '../../src/index.js';
import { open, randomBar, reference, specOf, times, total, withDesigns } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';
import { bestGain, corners, leastDifference, usage } from '../support/oracles.js';

const models = ['interval'];

test('the maximin and maximax are the best vertices at the softest and the stiffest moduli', () =>
  expectAlways(80, async (random) => {
    const scenario = randomBar(random);
    const beam = specOf(scenario);
    const { status, maximin, maximax } = (await solve(scenario, { models })).models.interval;
    const sure = bestGain(beam, corners(beam)[0]);
    expect(status).toBe(sure === -Infinity ? 'noSafeDesign' : 'ok');
    if (!maximin) return;
    expectClose(
      [maximin.gain, maximax.gain],
      [sure, bestGain(beam, corners(beam).at(-1))],
      1e-9,
      1,
    );
    expectClose(total(maximin.lengths), 3);
    expect(maximin.lowerProbability).toBe(1);
  }));

test('verdicts follow the definition, and maximal designs lie within the ranges', () =>
  expectAlways(30, async (random) => {
    const scenario = randomBar(random);
    const beam = specOf(scenario);
    const { problem } = await open(scenario);
    const designs = times(12, () => randomDesign(problem.space, random, 2));
    const { maximal: set } = (await solve(scenario, { models })).models.interval;
    for (const { lengths, maximal, rival } of (
      await check(withDesigns(scenario, designs), { models })
    ).models.interval.designs) {
      if (!maximal)
        expectClose(rival.margin, leastDifference(beam, rival.lengths, lengths, 0), 1e-9, 1);
      else
        for (const z of designs)
          expect(leastDifference(beam, z, lengths, 0)).toBeLessThanOrEqual(1e-9);
      if (maximal && set)
        lengths.forEach((length, i) =>
          expect(
            length >= set.lengthRanges[i][0] - 1e-9 && length <= set.lengthRanges[i][1] + 1e-9,
          ).toBe(true),
        );
    }
  }));

test('of tied designs the most even is returned', async () => {
  const lengthsOf = async (scenario) =>
    (await solve(scenario, { models })).models.interval.maximin.lengths;
  const tie = { ...reference('six-segment-tie'), designs: [] };
  expectClose(await lengthsOf(tie), [0.8625, 0.1375, 0.8625, 0.1375, 0.8625, 0.1375]);
  tie.segments[0].maxLength = '0.5 m';
  expectClose(await lengthsOf(tie), [0.5, 0.1375, 1.04375, 0.1375, 1.04375, 0.1375]);

  // At equal costs every safe design ties: the most even is on the limit if the even one is not safe.
  const flat = { ...reference('six-segment-tie'), objective: { type: 'cost', failureCost: 100 } };
  for (const material of Object.values(flat.materials)) material.costPerMetre = 5;
  const lengths = await lengthsOf(flat);
  expectClose(usage(specOf(flat), lengths, corners(specOf(flat))[0]), 1);
  expectClose(lengths.slice(2, 4), lengths.slice(0, 2));
  expectClose(
    await lengthsOf({ ...flat, limits: { elongation: '1 m' } }),
    times(6, () => 0.5),
  );
});

test('with no safe design, the stiffest comes with the limit that would do', async () => {
  const { status, stiffest, reliable } = (
    await solve(reference('no-safe-interval'), { models, reliability: 0.5 })
  ).models.interval;
  expect([status, reliable]).toEqual(['noSafeDesign', null]);
  expectClose(stiffest.response.elongation[1], (50e3 / 500e-6) * (2.7 / 180e9 + 0.3 / 20e9));
});
