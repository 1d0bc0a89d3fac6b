// Scenarios on which a claim once had no proof, or the answers contradicted each other.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { solveSpec } from '../../src/api/run.js';
import { check, solve } from '../../src/index.js';
import { proveMetNowhere } from '../../src/decision/proof/holding.js';
import { underEachModel } from '../../src/optimise/underEachModel.js';
import { open, reference } from '../support/cases.js';
import { expectClose } from '../support/expect.js';

const fault = (name) => JSON.parse(readFileSync(`test/faults/${name}.json`, 'utf8'));

test('a tie is solved where only one of its sections makes it linear', async () => {
  const { interval, possibility } = (await solve(fault('tie-choice-stress'))).models;
  expectClose(
    [interval.maximin.lowerGain, possibility.maximin.lowerGain],
    [-25.959929, -24.662162],
    1e-7,
  );
  expect([interval, possibility].map(({ maximin }) => maximin.choices[0].section.area)).toEqual([
    '400 mm^2',
    '250 mm^2',
  ]);
});

test('a design that holds only in one far corner of the box may fail, and is the maximax', async () => {
  const scenario = fault('holds-somewhere');
  const { models } = await check(scenario);
  const [[interval], [possibility]] = [models.interval.designs, models.possibility.designs];
  expect([interval.checks[0].status, interval.upperProbability]).toEqual(['mayFail', 1]);
  expect(interval.checks[0].utilisation[0]).toBeLessThan(0.97685);
  expectClose(possibility.upperProbability, 0.058, 0.01);
  const solved = await solve(scenario, { models: ['interval'] });
  expectClose(solved.models.interval.maximax.upperGain, -36.096);
});

test('a safe design that is found under one model is an answer under another', async () => {
  const { models } = await solve(fault('models-not-pooled'), { criteria: ['maximin', 'maximax'] });
  expect(models.possibility.maximin.lowerGain).toBeGreaterThanOrEqual(-505.7);
});

test('the possibilistic search finds that answer alone, at the first level where a design holds', async () => {
  const { models } = await solve(fault('models-not-pooled'), {
    models: ['possibility'],
    criteria: ['maximin'],
  });
  expect(models.possibility.maximin.lowerGain).toBeGreaterThanOrEqual(1.01 * -455.1);
});

test('a model whose search finds nothing takes the design of another, as a search', async () => {
  const analysis = await open(reference('six-segment-tie'));
  const optimiser = underEachModel(analysis.problem, (_, __, name) => ({
    ...analysis.optimiser(name),
    ...(name === 'possibility' && { optimum: async () => ({ proved: false }) }),
  }));
  const { models } = await solveSpec(
    analysis.beam,
    { criteria: ['maximin'] },
    { ...analysis, optimiser },
  );
  expect(models.possibility).toMatchObject({
    status: 'ok',
    method: 'search',
    maximin: { lengths: models.interval.maximin.lengths },
  });
});

/** Gives the event loop a turn at every checkpoint, and is cancelled during the `last`. */
function cancelledAt(last) {
  const controller = new AbortController();
  return {
    signal: controller.signal,
    turns: 0,
    get yielded() {
      return -Infinity;
    },
    set yielded(_) {
      if (++this.turns === last) controller.abort();
    },
  };
}

test.each([
  ['a bound', (limit, whole, cancellation) => limit.bound(whole, cancellation)],
  [
    'that a limit is met nowhere',
    (limit, whole, cancellation) => proveMetNowhere(limit, whole, { cancellation }),
  ],
])('the proof of %s can be cancelled halfway', async (_, prove) => {
  async function run(cancellation) {
    const scenario = { ...fault('holds-somewhere'), limits: { deflection: '2.75 mm' } };
    const { problem, designs, limitStates } = await open(scenario);
    await prove(limitStates(designs[0].design)[0], problem.whole, cancellation);
    return cancellation.turns;
  }
  const turns = await run(cancelledAt(Infinity));
  expect(turns).toBeGreaterThan(3);
  const halfway = cancelledAt(Math.ceil(turns / 2));
  await expect(run(halfway)).rejects.toMatchObject({ name: 'AbortError' });
  expect(halfway.turns).toBe(Math.ceil(turns / 2));
});
