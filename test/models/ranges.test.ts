// The ranges of maximal sets that have no closed form, from inside and from outside.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { randomDesign } from '../../src/decision/design.js';
import { seeded } from '../../src/numeric/random.js';
import { blend } from '../../src/numeric/vector.js';
import { open, pick, randomBar, reference, times } from '../support/cases.js';
import { beyond, rangesOver, walk } from '../support/walk.js';

/** No end of `reached` lies beyond that of `ranges` by more than this share of the spread. */
function expectCovers(ranges, reached, share, total) {
  expect(Math.max(...beyond(reached, ranges, reached, total))).toBeLessThanOrEqual(share);
}

async function expectAsWalked(scenario, model, effort) {
  const analysis = await open(scenario);
  const { total } = analysis.problem.space;
  const set = await analysis.optimiser(model).maximalSet();
  const found = await walk(analysis, model, seeded(1), effort);
  expectCovers(set.bounds, set.ranges, 0, total);
  expectCovers(set.bounds, rangesOver(found), 1e-6, total);
  expectCovers(set.ranges, rangesOver(found), 0.01, total);
  return set;
}

describe('a bar under possibility', () => {
  const bar = (seed, count = 6) => randomBar(seeded(seed), { count });

  // Straight walks from the frontier reach under half of these two ranges. The figures are a walk's of 2,500 verdicts.
  test.each([
    [19, 3, 1.32],
    [3, 0, 0.378],
  ])('seed %i: a wasteful segment has its whole range', async (seed, segment, longest) => {
    const { ranges } = await expectAsWalked(bar(seed), 'possibility', {
      verdicts: 250,
      starts: 50,
    });
    const [least, most] = ranges[segment];
    expect(most - least).toBeGreaterThan(0.99 * (longest - least));
  });

  // Here the rivals that set the edge can fail where the design holds, which the ascent alone does not see.
  test.each([103, 117])('seed %i: the ranges reach those of a walk', async (seed) => {
    await expectAsWalked(bar(seed), 'possibility', { verdicts: 300, starts: 60 });
  });

  test.each([2, 3, 4])('%i segments: every maximal design is within the bounds', async (count) => {
    const random = seeded(count);
    let maximal = 0;
    for (const scenario of times(3, (i) => bar(40 + 3 * count + i, count))) {
      const analysis = await open(scenario);
      const { problem } = analysis;
      const optimiser = analysis.optimiser('possibility');
      if (analysis.kind !== 'lengths' || !(await optimiser.maximin())) continue;
      const { ranges, bounds } = await optimiser.maximalSet();
      const found = await walk(analysis, 'possibility', random, { verdicts: 120, starts: 30 });
      for (let tries = 0; tries < 100; tries++) {
        const x = blend(pick(random, found), randomDesign(problem.space, random), random() ** 3);
        if (!(await optimiser.verdict(x)).rival) found.push(x);
      }
      expectCovers(bounds, ranges, 0, 3);
      expectCovers(bounds, rangesOver(found), 1e-6, 3);
      expectCovers(ranges, rangesOver(found), 0.01, 3);
      maximal += found.length;
    }
    expect(maximal).toBeGreaterThan(50);
  });

  test('with two materials the bounds meet the ranges, and the answer repeats', async () => {
    const solved = async () =>
      (await open(reference('six-segment-tie'))).optimiser('possibility').maximalSet();
    const set = await solved();
    expectCovers(set.ranges, set.bounds, 0.01, 3);
    expect(await solved()).toEqual(set);
  });

  test('with exact moduli only the designs within ε of the optimum are left', async () => {
    const scenario = reference('exact-moduli');
    await expectAsWalked(scenario, 'possibility', { verdicts: 100, starts: 5 });
  });
});

describe('bending', () => {
  const twoSpans = JSON.parse(readFileSync('test/reference-2/two-spans.json', 'utf8'));

  test('under intervals, where the furthest designs that gain enough hold nowhere', async () => {
    const narrow = reference('cantilever');
    for (const material of Object.values(narrow.materials)) {
      const least = parseFloat(material.modulus.min);
      material.modulus = { min: `${least} GPa`, max: `${1.03 * least} GPa` };
    }
    const { ranges, bounds } = await expectAsWalked(narrow, 'interval', {
      verdicts: 400,
      starts: 3,
    });
    expect(Math.max(...beyond(bounds, ranges, bounds, 3))).toBeGreaterThan(0.01);
  });

  test('a continuous beam under intervals', async () => {
    await expectAsWalked(twoSpans, 'interval', { verdicts: 100, starts: 3 });
  });

  test('a cantilever under possibility', async () => {
    await expectAsWalked(reference('cantilever'), 'possibility', { verdicts: 80, starts: 3 });
  });
});
