// What must be true of any answer, whatever found it.
import { expect, test } from 'vitest';
import { randomDesign } from '../../src/decision/core/design.js';
import { solve } from '../../src/index.js';
import { MODEL_NAMES } from '../../src/decision/models/model.js';
import { seeded } from '../../src/numeric/random.js';
import { between, limitedBeam, open, randomBar } from '../support/cases.js';
import { expectAlways } from '../support/expect.js';
import { awkwardProgram, inOtherUnits } from '../support/scaled.js';

const designOf = ({ lengths, values }) => lengths ?? Object.values(values);

async function expectInvariants(scenario, models, random) {
  const solved = await solve(scenario, {
    models,
    criteria: ['maximin', 'maximax'],
    reliability: between(random, 0.5, 0.999),
  });
  const reported = Object.entries(solved.models).flatMap(([model, solution]) =>
    ['maximin', 'maximax', 'reliable', 'stiffest']
      .filter((role) => solution[role])
      .map((role) => ({ name: `${model} ${role}`, x: designOf(solution[role]) })),
  );
  // A fresh analysis, which remembers nothing of the searches.
  const { problem, optimiser, assess } = await open(scenario);
  for (const model of models) {
    const { maximin } = solved.models[model];
    const best = maximin?.lowerGain ?? problem.penalty;
    const stake = best - problem.penalty;
    for (const { name, x } of reported) {
      expect((await assess(model, x)).lowerGain, `${name} under ${model}`).toBeLessThanOrEqual(
        best + 1e-7 * stake,
      );
    }
    if (!maximin) continue;
    const again = await assess(model, designOf(maximin));
    expect(again.lowerGain).toBe(best);
    expect(again.lowerProbability).toBeGreaterThan(model === 'interval' ? 0.5 : 0);
    if (!(await optimiser(model).maximin())) continue;
    for (const x of [designOf(maximin), randomDesign(problem.space, random)]) {
      const { rival } = await optimiser(model).verdict(x, true);
      if (!rival) continue;
      // A rival comes from another call, so it can be ahead by the error of a sampled chance.
      const { lowerGain, gain, probabilityError = 0 } = await assess(model, rival.design);
      expect(lowerGain, `a rival under ${model}`).toBeLessThanOrEqual(
        best + (1e-6 + probabilityError) * (gain - problem.penalty),
      );
    }
  }
}

test('bars: the maximin holds, and no reported design has a higher lower gain', () =>
  expectAlways(4, (random) =>
    expectInvariants(randomBar(random, { distributions: true }), MODEL_NAMES, random),
  ));

test('bent beams: the maximin holds, and no reported design has a higher lower gain', () =>
  expectAlways(2, async (random) =>
    expectInvariants(
      await limitedBeam(random, { distributions: true, count: 3 }),
      MODEL_NAMES,
      random,
    ),
  ));

test('under the contaminated model, a bent maximax design does not beat the maximin', async () => {
  const scenario = await limitedBeam(seeded(20), { distributions: true, count: 4 });
  await expectInvariants(scenario, ['contaminated'], seeded(1));
});

test('programs: the maximin holds, and no reported design has a higher lower gain', () =>
  expectAlways(10, (random) =>
    expectInvariants(
      inOtherUnits(random, awkwardProgram(random, 3, 3)).scenario,
      ['interval', 'possibility', 'probability'],
      random,
    ),
  ));
