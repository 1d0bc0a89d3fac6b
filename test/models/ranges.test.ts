// The ranges of maximal sets that have no closed form, from inside and from outside.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { randomDesign } from '../../src/decision/core/design.js';
import { seeded } from '../../src/numeric/random.js';
import { blend } from '../../src/numeric/vector.js';
import { open, pick, randomBar, reference, times } from '../support/cases.js';
import { rivalBeam, slowRival } from '../support/rivals.js';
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

  // Each design is the furthest that a walk of 2,500 verdicts found at one end.
  test.each([
    [
      "a rival's α moves with the design",
      216,
      [
        1.9668539348291931, 0.08170902253671859, 0, 0.007521048750883589, 0.10725849232403561,
        0.8366575015591688,
      ],
    ],
    [
      'a vast penalty magnifies the least change in p',
      258,
      [
        0.1603409292071739, 1.7550753114961113, 0.9963912770894353, 0, 0.01073376335746919,
        0.0774587188498117,
      ],
    ],
    [
      'it lies on another face',
      269,
      [
        0, 0.5797174312884265, 0.11560459479630565, 0.011907140937789032, 1.3995251363813221,
        0.8932456965961576,
      ],
    ],
    [
      'it lies on a distant face',
      350,
      [
        0.07438042742221694, 1.759841868172149, 0.07011339555416876, 0, 1.0508150547575565,
        0.04484925409390901,
      ],
    ],
    [
      'the strongest rival has a β above zero',
      252,
      [
        0.12858626713443524, 0.1199101836925062, 0.22112035132556723, 0.0006414741501801516,
        2.5297417236973128, 0,
      ],
    ],
    [
      'the strongest rival has α = p',
      299,
      [
        0.10313210487180921, 1.4054903362033242, 0.014978328887714549, 0.016259525149993185,
        1.423804529903326, 0.036335174983832985,
      ],
    ],
  ])('a far design is within the ranges where %s', async (_, seed, x) => {
    const optimiser = (await open(bar(seed))).optimiser('possibility');
    expect(await optimiser.verdict(x)).toEqual({ exact: true });
    const { ranges } = await optimiser.maximalSet();
    const widened = ranges.map(([least, most], i) => [Math.min(least, x[i]), Math.max(most, x[i])]);
    expectCovers(ranges, widened, 0.01, 3);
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

  test('under intervals, where only other segments in the same order can do without the last', async () => {
    const { ranges } = await expectAsWalked(await rivalBeam(14), 'interval', {
      verdicts: 300,
      starts: 3,
    });
    expect(ranges[4][0]).toBe(0);
  });

  test('a design that relies on another segment is within the ranges', async () => {
    // A walk of 1,000 verdicts found it. No design near the maximin or the maximax has any of the last segment.
    const x = [4.055433400358701, 0, 0.7401988449178443, 2.8746647569104535];
    const analysis = await open(await rivalBeam(22));
    const optimiser = analysis.optimiser('possibility');
    expect(await slowRival(analysis, x, { runs: 1 })).toBeUndefined();
    expect([(await optimiser.maximin())[3], (await optimiser.maximax())[3]]).toEqual([0, 0]);
    expect((await optimiser.maximalSet()).ranges[3][1]).toBeGreaterThan(0.99 * x[3]);
  });

  test('a cantilever under possibility', async () => {
    await expectAsWalked(reference('cantilever'), 'possibility', { verdicts: 80, starts: 3 });
  });
});
