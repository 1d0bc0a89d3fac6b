import { expect, test } from 'vitest';
import { solve } from '../../src/index.js';
import { designMap } from '../../src/studies/map.js';
import { assuranceCurve } from '../../src/studies/assurance.js';
import { penaltyStudy } from '../../src/studies/penalty.js';
import { utilisationCurve } from '../../src/studies/utilisationCurve.js';
import { PRESETS } from '../../src/scenario/presets.js';
import { open, randomBar, reference, specOf, total } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';

test('the two answers are the same just past the meeting penalty, and differ just short of it', async () => {
  let meetings = 0;
  await expectAlways(40, async (random) => {
    const scenario = { ...randomBar(random), objective: { type: 'cost', failureCost: 400 } };
    const analysis = await open(scenario);
    const { threshold, sure, points } = await penaltyStudy(
      analysis,
      await assuranceCurve(analysis, 'possibility'),
    );
    if (threshold === undefined || threshold * 0.99 >= points[0].penalty) return;
    meetings++;
    const at = async (factor) =>
      (
        await solve(
          { ...scenario, objective: { type: 'cost', failureCost: -threshold * factor } },
          { criteria: ['maximin'] },
        )
      ).models.possibility.maximin;
    expectClose((await at(1.001)).lowerGain, sure, 1e-9);
    expect((await at(0.99)).lowerGain).toBeGreaterThan(sure);
  });
  expect(meetings).toBeGreaterThan(2);
});

test('the curve of the penalty passes through the answers of the solver, in bending too', async () => {
  const { scenario } = PRESETS.find(({ id }) => id === 'floor-beam');
  const analysis = await open(scenario);
  const { points } = await penaltyStudy(analysis, await assuranceCurve(analysis, 'possibility'));
  for (const { penalty, gain } of points.filter((_, i) => i % 9 === 3)) {
    const { models } = await solve(
      { ...scenario, objective: { type: 'cost', failureCost: -penalty } },
      { criteria: ['maximin'] },
    );
    expectClose(gain, models.possibility.maximin.gain, 2e-3);
  }
});

test('the map has 500 real designs, many of each verdict', async () => {
  const scenario = reference('six-segment-tie');
  const counts = {};
  for await (const { lengths, gain, interval, possibility } of designMap(await open(scenario))) {
    expectClose(total(lengths), 3);
    expect(Math.min(...lengths)).toBeGreaterThan(0.1 - 1e-12);
    expect(interval).toBe(gain > 0.4125 - 1e-9 && gain < 1.9608334);
    counts[`${interval} ${possibility}`] = (counts[`${interval} ${possibility}`] ?? 0) + 1;
  }
  expect(total(Object.values(counts))).toBe(500);
  expect(
    Math.min(counts['true true'], counts['true false'], counts['false false']),
  ).toBeGreaterThan(20);
});

test("the response's distribution crosses the limit at the design's chances", async () => {
  const scenario = reference('chance-tie');
  const beam = specOf(scenario);
  const analysis = await open(scenario);
  const { points } = await utilisationCurve(analysis, 'pbox', beam.designs[2].lengths, 0);
  const { lower, upper } = points.find(({ value }) => value === 1);
  const expected = reference('chance-tie.expected').models.pbox.designs[2];
  expectClose(
    [lower, upper, points[0].upper, points.at(-1).lower],
    [expected.lowerProbability, expected.upperProbability, 0, 1],
    1e-4,
    1,
  );
});
