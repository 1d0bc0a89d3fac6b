// The search over lengths, where a stress jumps as a joint passes a couple or a fixed support.
import { expect, test } from 'vitest';
import { alphaCut } from '../../../src/decision/core/levels.js';
import { seeded } from '../../../src/numeric/random.js';
import { open } from '../../support/cases.js';
import { expectAlways } from '../../support/expect.js';
import { evolvedBest } from '../../support/optima.js';
import { rivalBeam } from '../../support/rivals.js';

test.each([
  ['the interval maximin has a joint at a couple', 10, 0, 'everywhere'],

  ['a joint comes to rest exactly on a fixed support', 38, 1, 'everywhere'],
])('no evolved design is better where %s', async (_, index, level, reach) => {
  const { problem } = await open(await rivalBeam(index));
  const box = alphaCut(problem, level);
  const slow = problem.gain(await evolvedBest(problem, box, reach, seeded(index)));
  for (const x of [await problem.best(box, reach), await problem.finalBest(box, reach)])
    expect(problem.gain(x)).toBeGreaterThanOrEqual(slow - 1e-3 * Math.abs(slow));
});

test('no rival beats the maximax design', () =>
  expectAlways(4, async (random) => {
    const optimiser = (await open(await rivalBeam(3 + Math.floor(1e6 * random())))).optimiser(
      'possibility',
    );
    if (await optimiser.maximin())
      expect((await optimiser.verdict(await optimiser.maximax(), true)).rival).toBeUndefined();
  }));
