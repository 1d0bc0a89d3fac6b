// Choices of section and material, against plain enumeration.
import { expect, test } from 'vitest';
import { inTurn } from '../../../src/numeric/cancellation.js';

import { weakMemo } from '../../../src/numeric/memo.js';
import { seriesSystem } from '../../../src/decision/core/seriesSystem.js';
import { MODEL_NAMES } from '../../../src/decision/models/model.js';
import { solve } from '../../../src/index.js';
import { discreteOptimisers } from '../../../src/optimise/discrete/optimisers.js';
import { productProblem } from '../../../src/optimise/discrete/productProblem.js';
import { choiceProduct } from '../../../src/problems/beam/search/choiceProduct.js';
import { settingOf } from '../../../src/problems/beam/mechanics.js';
import { alternatives } from '../../../src/studies/alternatives.js';
import { boxAt } from '../../../src/uncertainty/box.js';
import { anyBeam, timbers } from '../../support/beams.js';
import { between, open, pick, reference2, specOf, times } from '../../support/cases.js';
import { expectAlways, expectClose } from '../../support/expect.js';
import { utilisationsAt } from '../../support/mechanics.js';

const depths = (random, count, from = 120, to = 320) => ({
  oneOf: times(count, () => ({
    width: `${pick(random, [45, 70, 90])} mm`,
    height: `${between(random, from, to)} mm`,
  })),
});

function withFixedLengths(scenario, random, count) {
  const length = `${specOf(scenario).length / scenario.segments.length} m`;
  const segments = scenario.segments.map(({ material }, i) => ({
    material: i === 0 ? { oneOf: ['soft', 'stiff'] } : material,
    minLength: length,
    maxLength: length,
    ...(i > 0 && { section: depths(random, count) }),
  }));
  return {
    ...scenario,
    section: depths(random, count),
    segments,
    objective: { type: 'cost', failureFactor: between(random, 1.01, 2) },
  };
}

const everyDesign = (beam) =>
  beam.choices.reduce(
    (all, { options }) => all.flatMap((x) => options.map((_, o) => [...x, o])),
    [beam.segments.map(({ minLength }) => minLength)],
  );

test('the maximin and the maximal designs are those of the definitions, on a grid of two numbers', () =>
  expectAlways(4, async (random) => {
    const scenario = {
      ...reference2('joist-sizes'),
      section: depths(random, 8, 170, 270),
      segments: [{ material: 'C16' }],
      limits: { deflection: 'L/350' },
      loadCases: { live: { scale: { min: 0.2, likely: 0.5, max: 1 } } },
      objective: { type: 'cost', failureFactor: between(random, 1.01, 1.5) },
    };
    const beam = specOf(scenario);
    const { problem, optimiser } = await open(scenario);
    const designs = beam.choices[0].options.map((_, o) => [4.2, o]);
    // The deflection is c·(a + b·s), so three solves give it everywhere.
    const laws = designs.map((x) => [0, 1].map((s) => utilisationsAt(beam, x, [1, s])[0]));
    const [levels, side] = [400, 16];
    const points = times(levels, (i) => boxAt(problem.coefficients, (i + 0.5) / levels)).flatMap(
      ({ lo, hi }) =>
        times(side * side, (j) =>
          [j % side, Math.floor(j / side)].map(
            (step, k) => lo[k] + ((hi[k] - lo[k]) * step) / (side - 1),
          ),
        ),
    );
    const gambles = designs.map((x, d) =>
      points.map(([c, s]) =>
        c * (laws[d][0] + (laws[d][1] - laws[d][0]) * s) <= 1 ? problem.gain(x) : problem.penalty,
      ),
    );
    const lower = (gamble) =>
      times(levels, (i) =>
        Math.min(...gamble.slice(i * side * side, (i + 1) * side * side)),
      ).reduce((a, b) => a + b) / levels;
    const best = await optimiser('possibility').maximin();
    expectClose(lower(gambles[best[1]]), Math.max(...gambles.map(lower)), 3e-3);
    const { designs: kept, exact } = await optimiser('possibility').maximalSet();
    expect(exact).toBe(true);
    const isBeaten = (x) =>
      gambles.some((z) => lower(z.map((gain, state) => gain - x[state])) > 1e-12);
    expect(kept.map((x) => x[1]).sort()).toEqual(
      gambles.flatMap((x, i) => (isBeaten(x) ? [] : [i])),
    );
  }));

test('the interval answers are those of trying every design, on any supports', () =>
  expectAlways(8, async (random) => {
    const scenario = withFixedLengths(anyBeam(random, { count: 2, spans: 2 }), random, 4);
    const { assess } = await open(scenario);
    const all = await inTurn(everyDesign(specOf(scenario)), (x) => assess('interval', x));
    const safe = all.filter(({ checks }) => checks.every(({ status }) => status === 'passes'));
    const solved = (await solve(scenario, { models: ['interval'] })).models.interval;
    expect([solved.status, solved.method]).toEqual([
      safe.length > 0 ? 'ok' : 'noSafeDesign',
      'exact',
    ]);
    if (safe.length === 0) return;
    const floor = Math.max(...safe.map(({ gain }) => gain));
    expect(solved.maximin.gain).toBe(floor);
    expect(solved.maximal.designs.map(({ gain }) => gain)).toEqual(
      all
        .filter(({ gain, upperProbability }) => gain >= floor && upperProbability > 0)
        .map(({ gain }) => gain)
        .sort((a, b) => b - a),
    );
  }));

test.each([
  [
    'determinate',
    {
      supports: [
        { type: 'pin', at: '0 m' },
        { type: 'roller', at: '4 m' },
      ],
    },
  ],
  [
    'indeterminate',
    {
      supports: [
        { type: 'fixed', at: '0 m' },
        { type: 'roller', at: '4 m' },
      ],
    },
  ],
])('the integer program of a %s beam finds what enumeration finds', (_, parts) =>
  expectAlways(3, async (random) => {
    const plain = {
      version: 2,
      length: '5 m',
      section: { width: '70 mm', height: '200 mm' },
      loads: [
        { type: 'distributed', intensity: '1 kN/m' },
        { type: 'distributed', intensity: '1.5 kN/m', case: 'live' },
      ],
      loadCases: { live: { scale: { min: 0, likely: 0.5, max: 1 }, bySpan: true } },
      limits: { deflection: { max: 'L/400', overhang: 'L/100' }, stress: true },
      materials: timbers(random),
      segments: times(3, (i) => ({ material: i % 2 ? 'stiff' : 'soft' })),
      ...parts,
    };
    const scenario = withFixedLengths(plain, random, 5);
    const beam = specOf(scenario);
    const listed = await open(scenario);
    const product = choiceProduct(beam, settingOf(beam), listed.problem.values);
    const unlisted = discreteOptimisers(productProblem(product, listed.problem, false));
    for (const model of ['interval', 'possibility']) {
      const [expected, found] = [
        await listed.optimiser(model).maximin(),
        await unlisted(model).maximin(),
      ];
      expectClose(
        (await listed.assess(model, found)).lowerGain,
        (await listed.assess(model, expected)).lowerGain,
      );
      expect((await unlisted(model).optimum('maximin')).proved).toBe(true);
    }
  }),
);

test('free lengths with a shared choice do as well as the best of the sections taken one at a time', async () => {
  const sections = [215, 225, 240, 180].map((height) => ({
    width: '75 mm',
    height: `${height} mm`,
  }));
  const scenario = {
    ...reference2('two-spans'),
    designs: [],
    objective: { type: 'cost', failureCost: 220 },
  };
  for (const [material, price] of Object.entries({ C16: 650, C30: 1130 })) {
    delete scenario.materials[material].costPerMetre;
    scenario.materials[material].costPerCubicMetre = price;
  }
  const lowerGains = async (section) =>
    Object.values((await solve({ ...scenario, section }, { criteria: ['maximin'] })).models).map(
      ({ maximin: best }) => best?.lowerGain ?? -Infinity,
    );
  const each = [];
  for (const section of sections) each.push(await lowerGains(section));
  expectClose(
    await lowerGains({ oneOf: sections }),
    [0, 1].map((model) => Math.max(...each.map((gains) => gains[model]))),
    1e-6,
  );
});

test('every model and criterion works on a list of sizes, and each alternative says why', async () => {
  const scenario = reference2('joist-sizes');
  const { models } = await solve(scenario, { models: MODEL_NAMES, reliability: 0.9 });
  for (const { maximin: best, maximax, reliable, maximal: set } of Object.values(models)) {
    const listed = set.designs.map(({ choices }) => choices);
    expect(listed).toContainEqual(best.choices);
    expect(listed).toContainEqual(maximax.choices);
    expect(reliable.lowerProbability).toBeGreaterThanOrEqual(0.9);
  }
  const { rows, complete } = await alternatives(await open(scenario), ['interval', 'possibility']);
  expect([rows.length, complete, rows.findIndex((row) => !row.maximal)]).toEqual([24, true, 3]);
  for (const { under } of rows.slice(3))
    expect(under.interval.rival.choices).toEqual(models.interval.maximin.choices);
});

test('sizes are tried in order of cost, and each is dropped at the first limit that it fails', async () => {
  const scenario = reference2('joist-sizes');
  const { problem, limitStates, beam } = await open(scenario);
  const asked = new Map();
  const spied = (x) =>
    limitStates(x).map((limit, i) => {
      const modes = (...given) => (asked.set(x, i), limit.modes(...given));
      return Object.assign(Object.create(limit), { modes });
    });
  const limitsOf = weakMemo((x) => seriesSystem(spied(x), problem));
  const product = choiceProduct(beam, settingOf(beam), problem.values);
  const watched = productProblem(product, { ...problem, limitsOf });
  const best = await discreteOptimisers(watched)('interval').maximin();
  const cheaper = watched.all.slice(0, watched.all.indexOf(best));
  expect(cheaper.length).toBeGreaterThan(5);
  expect([...asked.keys()]).toEqual([...cheaper, best]);
  const firstFailed = (x) =>
    limitStates(x).findIndex((limit) => limit.modes(problem.whole, Infinity)[0].excess > 0);
  expect(cheaper.map((x) => asked.get(x))).toEqual(cheaper.map(firstFailed));
});
