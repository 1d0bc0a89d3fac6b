import { expect, test } from 'vitest';
import { barSystem } from '../../src/problems/beam/search/linearBar.js';
import { evened, gainSpan, randomDesign } from '../../src/decision/core/design.js';
import { check, solve } from '../../src/index.js';
import { linearProblem } from '../../src/optimise/linearProblem.js';
import { rivalLp } from '../../src/optimise/rivals/linearRival.js';
import { holdingRows } from '../../src/optimise/linearSystem.js';
import { twoRowSolver } from '../../src/optimise/best/twoRows.js';
import { possibilityModel } from '../../src/decision/models/possibility.js';
import { highsSolver } from '../../src/numeric/highs.js';
import { simplex } from '../../src/numeric/simplex.js';
import { blend, dot } from '../../src/numeric/vector.js';
import { continuousOptimisers } from '../../src/optimise/optimisers.js';
import { mechanicsOf } from '../../src/problems/beam/mechanics.js';
import { boxAt } from '../../src/uncertainty/box.js';
import { open, randomBar, specOf, times, withDesigns } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';
import { bestGain, corners, integratedPreference } from '../support/oracles.js';

const criteria = ['maximin', 'maximax'];

test('the maximin is at least the best of a scan over the levels', () =>
  expectAlways(25, async (random) => {
    const scenario = randomBar(random, { count: 4 });
    const beam = specOf(scenario);
    const { maximin } = (await solve(scenario, { models: ['possibility'], criteria })).models
      .possibility;
    const scan = Math.max(
      0,
      ...times(
        300,
        (i) => (1 - i / 300) * (bestGain(beam, corners(beam, i / 300)[0]) - beam.penalty),
      ),
    );
    expect((maximin?.lowerGain ?? beam.penalty) - beam.penalty).toBeGreaterThanOrEqual(
      scan * (1 - 1e-9),
    );
  }));

test('maximin and maximax designs are maximal', () =>
  expectAlways(40, async (random) => {
    const scenario = randomBar(random);
    for (const [model, { maximin, maximax }] of Object.entries(
      (await solve(scenario, { criteria })).models,
    )) {
      if (!maximin) continue;
      const { designs } = (
        await check(withDesigns(scenario, [maximin.lengths, maximax.lengths]), { models: [model] })
      ).models[model];
      expect(designs.map(({ maximal, exact }) => maximal && exact)).toEqual([true, true]);
    }
  }));

test('each rival dominates by direct integration, and no sampled rival beats a maximal design', async () => {
  const seen = { maximal: 0, dominated: 0 };
  await expectAlways(25, async (random) => {
    const scenario = randomBar(random);
    const beam = specOf(scenario);
    const { problem, optimiser } = await open(scenario);
    const model = optimiser('possibility');
    const ends = [await model.maximin(), await model.maximax()];
    if (!ends[0]) return;
    const near = (x) => blend(x, randomDesign(problem.space, random, 2), random() ** 3);
    const [least, most] = gainSpan(problem.space);
    for (const x of times(4, () => near(blend(...ends, random())))) {
      const { rival, exact } = await model.verdict(x, true);
      expect(exact).toBe(true);
      seen[rival ? 'dominated' : 'maximal']++;
      if (rival) {
        expect(rival.margin).toBeGreaterThan(1e-4 * (most - least));
        expectClose(
          rival.margin,
          integratedPreference(beam, rival.design, x),
          1e-6,
          most - beam.penalty,
        );
        continue;
      }
      const prefer = possibilityModel(problem).preference(x);
      const rivals = times(300, (i) => near(i % 2 ? x : blend(x, ends[(i >> 1) % 2], random())));
      const margins = rivals.map((z) => prefer.estimate(z, 'fine'));
      expect(Math.max(...margins)).toBeLessThanOrEqual(1e-4 * (most - least));
      expectClose(margins[0], integratedPreference(beam, rivals[0], x), 1e-6, most - beam.penalty);
    }
  });
  expect(Math.min(seen.maximal, seen.dominated)).toBeGreaterThan(10);
});

test("the rivals' programs give the same gain by the dense simplex and by HiGHS", async () => {
  const highs = await highsSolver();
  await expectAlways(200, (random) => {
    const system = barSystem(mechanicsOf(specOf(randomBar(random))));
    const levels = [random(), random()].sort((a, b) => b - a);
    const lp = rivalLp(system, randomDesign(system.space, random, 2)).at(
      ...levels.map((level) => boxAt(system.coefficients, level)),
    );
    const [fast, general] = [simplex, highs].map((solver) => solver(lp));
    expect(fast === undefined).toBe(general === undefined);
    if (fast) expectClose(dot(lp.gain, fast.x), dot(lp.gain, general.x), 1e-8, 1);
  });
});

test("the bar's two-row shortcut agrees with HiGHS from level to level", async () => {
  const highs = await highsSolver();
  await expectAlways(40, (random) => {
    const system = barSystem(mechanicsOf(specOf(randomBar(random, { count: 12 }))));
    const { gain, lower, upper, linearRows } = system.space;
    const shortcut = twoRowSolver(system.space, simplex);
    for (const level of times(20, () => random() ** 2)) {
      const [row] = holdingRows(system, boxAt(system.coefficients, level), 'everywhere');
      const [fast, general] = [
        shortcut(row),
        highs({ gain, lower, upper, rows: [...linearRows, row] })?.x,
      ];
      expect(fast === undefined).toBe(general === undefined);
      if (fast) expectClose(dot(gain, fast), dot(gain, general), 1e-9, 1);
    }
  });
});

test('taking like segments as one changes no verdict', async () => {
  const seen = new Set();
  await expectAlways(25, async (random) => {
    const scenario = randomBar(random, { count: 3 });
    scenario.segments = [...scenario.segments, ...scenario.segments];
    const beam = specOf(scenario);
    const merged = await open(scenario);
    const plain = continuousOptimisers(
      await linearProblem(barSystem(mechanicsOf(beam)), merged.problem.cancellation),
    )('possibility');
    const ends = [await plain.maximin(), await plain.maximax()];
    for (let i = 0; ends[0] && i < 6; i++) {
      const x = evened(
        merged.problem.space,
        blend(blend(...ends, random()), randomDesign(merged.problem.space, random), random() ** 2),
      );
      const { rival } = await merged.optimiser('possibility').verdict(x);
      seen.add(!rival);
      expect(!rival).toBe(!(await plain.verdict(x)).rival);
      if (rival)
        expectClose(
          rival.margin,
          integratedPreference(beam, rival.design, x),
          1e-6,
          Math.abs(beam.penalty),
        );
    }
  });
  expect(seen.size).toBe(2);
});

test('a rectangular possibility distribution gives the interval answers', () =>
  expectAlways(25, async (random) => {
    const scenario = randomBar(random);
    for (const material of Object.values(scenario.materials))
      material.modulus = { min: material.modulus.min, max: material.modulus.max };
    const { interval, possibility } = (await solve(scenario)).models;
    expect(possibility.status).toBe(interval.status);
    if (!interval.maximin) return;
    expectClose(possibility.maximin.lengths, interval.maximin.lengths, 1e-9, 1);
    expectClose(possibility.maximal.gainRange, interval.maximal.gainRange, 2e-4, 300);
    const { space } = (await open(scenario)).problem;
    const verdicts = (
      await check(
        withDesigns(
          scenario,
          times(6, () => randomDesign(space, random)),
        ),
      )
    ).models;
    const [least, most] = gainSpan(space);
    const beaten = (model) =>
      verdicts[model].designs.map(({ rival }) => rival?.margin > 1e-4 * (most - least));
    expect(beaten('possibility')).toEqual(beaten('interval'));
  }));

test('a change of units changes nothing', () =>
  expectAlways(15, async (random) => {
    const scenario = randomBar(random);
    const units = {
      m: ['ft', 0.3048],
      mm: ['in', 25.4],
      'mm^2': ['in^2', 645.16],
      kN: ['kip', 4.4482216152605],
      GPa: ['ksi', 4.4482216152605 / 645.16],
    };
    const us = JSON.parse(
      JSON.stringify(scenario).replace(
        /"([-\d.e]+) (m|mm|mm\^2|kN|GPa)"/g,
        (_, size, unit) => `"${size / units[unit][1]} ${units[unit][0]}"`,
      ),
    );
    const [a, b] = [
      (await solve(scenario, { criteria })).models,
      (await solve(us, { criteria })).models,
    ];
    for (const model of Object.keys(a)) {
      expect(b[model].status).toBe(a[model].status);
      if (a[model].maximin)
        expectClose(b[model].maximin.lowerGain, a[model].maximin.lowerGain, 1e-8, 1);
    }
  }));

test('the reliable design is the best at its level', () =>
  expectAlways(25, async (random) => {
    const scenario = randomBar(random);
    const beam = specOf(scenario);
    const reliability = random();
    const { reliable } = (
      await solve(scenario, { models: ['possibility'], criteria: [], reliability })
    ).models.possibility;
    const best = bestGain(beam, corners(beam, 1 - reliability)[0]);
    expect(reliable === null).toBe(best === -Infinity);
    if (!reliable) return;
    expectClose(reliable.gain, best, 1e-9, 1);
    expect(reliable.lowerProbability).toBeGreaterThanOrEqual(reliability);
  }));
