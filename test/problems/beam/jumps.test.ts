// The search over lengths, where a stress jumps as a joint passes a couple or a fixed support.
import { expect, test } from 'vitest';
import { alphaCut } from '../../../src/decision/core/levels.js';
import { seeded } from '../../../src/numeric/random.js';
import { mechanicsOf } from '../../../src/problems/beam/mechanics.js';
import { restored } from '../../../src/problems/beam/search/restoration.js';
import { lengthSpace } from '../../../src/problems/beam/search/space.js';
import { open, specOf } from '../../support/cases.js';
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

test.each([{ limits: { stress: true } }, { rules: { standard: 'EN' } }])(
  'a start with a weak segment at midspan is restored to one that holds, under %j',
  (checks) => {
    const mechanics = mechanicsOf(
      specOf({
        version: 3,
        length: '6 m',
        supports: ['0 m', '6 m'].map((at) => ({ type: 'pin', at })),
        restraints: [{}],
        loads: [{ type: 'distributed', intensity: '10 kN/m' }],
        materials: {},
        segments: ['IPE 120', 'IPE 300', 'IPE 120'].map((section) => ({
          material: 'S355',
          section,
        })),
        ...checks,
      }),
    );
    const { beam, whole, limitStates } = mechanics;
    const x = restored(mechanics, lengthSpace(beam), [4, 1, 1], whole);
    const bending = beam.limits.findIndex(({ type }) => type === 'stress');
    expect(limitStates(x)[bending].modes(whole, Infinity)[0].value).toBeLessThan(1);
  },
);
