// The search over lengths, where a stress jumps as a joint passes a couple or a fixed support.
import { expect, test } from 'vitest';
import { alphaCut } from '../../../src/decision/core/levels.js';
import { seeded } from '../../../src/numeric/random.js';
import { open } from '../../support/cases.js';
import { evolvedBest } from '../../support/optima.js';
import { rivalBeam } from '../../support/rivals.js';

test.each([
  ['the interval maximin has a joint at a couple', 10, 0, 'everywhere'],
  ['a step from a good start lands in a mode that was not followed', 16, 0.8, 'everywhere'],
  ['a joint comes to rest exactly on a fixed support', 38, 1, 'everywhere'],
  ['the leading start fails when it is refined', 58, 0.4, 'everywhere'],
  ['the best start is near one that fails', 68, 0.4, 'everywhere'],
  ['few designs hold at the likely values', 52, 1, 'somewhere'],
])('no evolved design is better where %s', async (_, index, level, reach) => {
  const { problem } = await open(await rivalBeam(index));
  const box = alphaCut(problem, level);
  const slow = problem.gain(await evolvedBest(problem, box, reach, seeded(index)));
  for (const x of [await problem.best(box, reach), await problem.finalBest(box, reach)])
    expect(problem.gain(x)).toBeGreaterThanOrEqual(slow - 1e-3 * Math.abs(slow));
});

test.each([16, 31, 52])('beam %i: no rival beats the maximax design', async (index) => {
  const optimiser = (await open(await rivalBeam(index))).optimiser('possibility');
  expect((await optimiser.verdict(await optimiser.maximax(), true)).rival).toBeUndefined();
});
