// The ranges of maximal sets that have no closed form, against an independent walk: from inside, and from outside.

import { expect, test } from 'vitest';
import { seeded } from '../../src/numeric/random.js';
import { open, randomBar, reference, reference2, times } from '../support/cases.js';
import { beyond, rangesOver, walk } from '../support/walk.js';

/** How far each end falls short of the walk's, as a share of its spread. No walked design may pass the proved bounds. */
async function shortfalls(scenario, model, effort) {
  const analysis = await open(scenario);
  const optimiser = analysis.optimiser(model);
  if (analysis.kind !== 'lengths' || !(await optimiser.maximin())) return [];
  const { total } = analysis.problem.space;
  const { ranges, bounds } = await optimiser.maximalSet();
  const walked = rangesOver(await walk(analysis, model, seeded(1), effort));
  expect(Math.max(...beyond(walked, bounds, walked, total))).toBeLessThanOrEqual(1e-6);
  return beyond(walked, ranges, walked, total);
}

test('for random bars under possibility, 95% of the ends are within 5% of their spread', async () => {
  const ends = [];
  for (const scenario of times(15, (i) => randomBar(seeded(i + 1), { count: 2 + (i % 5) })))
    ends.push(...(await shortfalls(scenario, 'possibility', { verdicts: 200, starts: 40 })));
  expect(ends.length).toBeGreaterThan(60);
  expect(ends.filter((share) => share <= 0.05).length).toBeGreaterThanOrEqual(0.95 * ends.length);
});

const narrow = reference('cantilever');
for (const material of Object.values(narrow.materials)) {
  const least = parseFloat(material.modulus.min);
  material.modulus = { min: `${least} GPa`, max: `${1.03 * least} GPa` };
}

test.each([
  ['the six-segment bar', reference('six-segment-tie'), 'possibility', 400],
  ['a bar with exact moduli', reference('exact-moduli'), 'possibility', 100],
  ['a cantilever whose furthest designs that gain enough hold nowhere', narrow, 'interval', 400],
  ['a continuous beam', reference2('two-spans'), 'interval', 100],
  ['a cantilever', reference('cantilever'), 'possibility', 80],
])('%s has the ranges of a walk', async (_, scenario, model, verdicts) => {
  const ends = await shortfalls(scenario, model, { verdicts, starts: 3 });
  expect(ends).not.toEqual([]);
  expect(Math.max(...ends)).toBeLessThanOrEqual(0.05);
});

test('the ranges repeat', async () => {
  const solved = async () =>
    (await open(reference('six-segment-tie'))).optimiser('possibility').maximalSet();
  expect(await solved()).toEqual(await solved());
});
