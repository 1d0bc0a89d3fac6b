// What must be true of any answer, whatever found it. STRESS=20 draws twenty times as many scenarios.
import { expect, test } from 'vitest';

import { CRITERIA } from '../../src/api/types.js';
import { alphaCut } from '../../src/decision/core/levels.js';
import { MODEL_NAMES } from '../../src/decision/models/model.js';
import { check, solve } from '../../src/index.js';
import { pointBox } from '../../src/uncertainty/box.js';
import { between, open, pick, times } from '../support/cases.js';
import { expectAlways } from '../support/expect.js';
import { sampledPoint } from '../support/mechanics.js';
import { awkwardProgram, inOtherUnits } from '../support/scaled.js';
import { anyDesign, anyScenario, withLimitsAt } from '../support/wholeFormat.js';

const ROLES = ['maximin', 'maximax', 'reliable', 'stiffest'];

/** A design as a scenario gives one of its own. */
const written = (name, { lengths, choices, values }) =>
  values ? { name, values } : { name, lengths: lengths.map((length) => `${length} m`), choices };

/** Every design in the output is judged again under every model, by an analysis that remembers no search. */
async function expectConsistent(scenario, options) {
  const solved = await solve(scenario, options);
  const reported = Object.entries(solved.models).flatMap(([model, solution]) => [
    ...ROLES.filter((role) => solution[role]).map((role) =>
      written(`${model} ${role}`, solution[role]),
    ),
    ...(solution.maximal?.designs ?? []).map((one, i) => written(`${model} maximal ${i}`, one)),
  ]);
  const { problem, designs, assess } = await open({ ...scenario, designs: reported });
  for (const [model, { status, maximin, maximax, reliable }] of Object.entries(solved.models)) {
    expect(status).toBe(maximin ? 'ok' : 'noSafeDesign');
    for (const { name, design } of designs) {
      const other = await assess(model, design);
      const where = `${name}, under ${model}, of ${JSON.stringify(scenario)}`;
      const margin = 1e-6 * (other.gain - problem.penalty);
      expect(other.lowerGain - margin, where).toBeLessThanOrEqual(
        maximin?.lowerGain ?? problem.penalty,
      );
      if (maximax) expect(other.upperGain - margin, where).toBeLessThanOrEqual(maximax.upperGain);
      if (other.lowerProbability >= options.reliability)
        expect(other.gain - margin, where).toBeLessThanOrEqual(reliable?.gain ?? -Infinity);
      if (name === `${model} maximin`)
        expect(other.lowerGain + margin, where).toBeGreaterThanOrEqual(maximin.lowerGain);
    }
    if (reliable)
      expect(reliable.lowerProbability).toBeGreaterThanOrEqual(options.reliability - 1e-9);
  }
}

/** Limits that one design meets with room to spare, in part, or nowhere. */
async function contested(random, features) {
  const { scenario, analysis, x } = await anyScenario(random, features);
  const { checks } = await analysis.assess('interval', x);
  const share = pick(random, [0, 0.4, 0.7, 1, 1.3]);
  return withLimitsAt(scenario, ({ name, always }) => {
    const [least, most] = checks.find((one) => one.name === name).utilisation;
    return (always ? 1.1 * most : least + share * (most - least)) * between(random, 0.95, 1.1);
  });
}

const BOXES = ['interval', 'possibility'];
const BEST = ['maximin', 'maximax'];
const NO_CHOICE = { fixedLengths: false, sectionChoice: false, materialChoice: false };

/** The four models with distributions are slow, so they take turns. */
const withOneMore = (turn) => [...BOXES, MODEL_NAMES[2 + (turn % 4)]];

test.each([
  ['fixed lengths', 16, { fixedLengths: true }, withOneMore, CRITERIA],
  ['free lengths', 4, NO_CHOICE, withOneMore, BEST],
  ['choices and free lengths', 6, { fixedLengths: false, sectionChoice: true }, () => BOXES, BEST],
  [
    'a bar with choices and free lengths',
    2,
    { kind: 'bar', fixedLengths: false, sectionChoice: true },
    (turn) => withOneMore(turn).toSpliced(1, 1),
    CRITERIA,
  ],
])(
  '%s: no design is beaten by another in the same output',
  (_, runs, features, modelsAt, criteria) => {
    let turn = 0;
    return expectAlways(runs, async (random) =>
      expectConsistent(await contested(random, features), {
        models: modelsAt(turn++),
        criteria,
        reliability: between(random, 0.3, 0.999),
      }),
    );
  },
);

test('programs: no design is beaten by another in the same output', () =>
  expectAlways(10, (random) =>
    expectConsistent(inOtherUnits(random, awkwardProgram(random, 3, 3)).scenario, {
      models: ['interval', 'possibility', 'probability'],
      criteria: BEST,
      reliability: between(random, 0.5, 0.999),
    }),
  ));

test('a design is maximal only if no other that is checked with it is surely better', () =>
  expectAlways(12, async (random) => {
    const scenario = await contested(random);
    const { problem, beam, describe } = await open(scenario);
    const designs = times(3, (i) => written(`d${i}`, describe(anyDesign(beam, random))));
    const { models } = await check({ ...scenario, designs });
    for (const { designs: judged } of Object.values(models)) {
      const best = Math.max(...judged.map(({ lowerGain }) => lowerGain));
      for (const { maximal, upperGain, rival } of judged) {
        if (upperGain < best - 1e-3 * (best - problem.penalty))
          expect(maximal, JSON.stringify({ ...scenario, designs })).toBe(false);
        if (rival) expect(rival.margin).toBeGreaterThanOrEqual(0);
      }
    }
  }));

/** Each limit's utilisation at one point, which takes no search and no proof. */
const usedAt = (limits, point) =>
  limits.map((limit) => limit.modes(pointBox(point), Infinity)[0].value);

test.each([
  ['any member', {}],
  ['opposed loads', { kind: 'beam', opposedLoads: true, wideModuli: true }],
])(
  '%s: no sampled point holds where none is said to, or fails where all are said to pass',
  async (_, features) => {
    const claims = { fails: 0, passes: 0, nowhere: 0, aboveLevel: 0 };
    await expectAlways(150, async (random) => {
      const usual = await anyScenario(random, features);
      const { x } = usual;
      const points = times(60, () => sampledPoint(random, usual.analysis.problem.whole));
      // Each limit lies a hair from the best that was sampled, which a local search may miss, or from the worst.
      const sampled = points.map((point) => usedAt(usual.analysis.limitStates(x), point));
      const scenario = withLimitsAt(usual.scenario, ({ name, always }) => {
        const i = usual.analysis.beam.limits.findIndex((limit) => limit.name === name);
        const end = always || random() < 0.2 ? Math.max : Math.min;
        return end(...sampled.map((used) => used[i])) * pick(random, [1.001, 1.001, 1.05, 0.97]);
      });

      const { problem, limitStates, assess } = await open(scenario);
      const limits = limitStates(x);
      const used = points.map((point) => usedAt(limits, point));
      const holds = (values) => Math.max(...values) <= 1;
      const where = JSON.stringify({ scenario, x });
      const { checks, upperProbability } = await assess('interval', x);
      checks.forEach(({ status, bound }, i) => {
        const values = used.map((one) => one[i]);
        claims[status]++;
        expect(Math.max(...values), where).toBeLessThanOrEqual(bound + 1e-9);
        if (status === 'passes') expect(Math.max(...values), where).toBeLessThanOrEqual(1 + 1e-9);
        if (status === 'fails') expect(Math.min(...values), where).toBeGreaterThan(1);
      });
      // A required limit that is exceeded anywhere rules the design out everywhere.
      if (checks.some(({ always, utilisation }) => always && utilisation[1] > 1)) return;
      if (upperProbability === 0) {
        claims.nowhere++;
        expect(used.some(holds), where).toBe(false);
      }
      const { upperProbability: level } = await assess('possibility', x);
      if (level > 0.99) return;
      claims.aboveLevel++;
      const cut = alphaCut(problem, level + 1e-3);
      expect(times(30, () => usedAt(limits, sampledPoint(random, cut))).some(holds), where).toBe(
        false,
      );
    });
    for (const kind of ['fails', 'passes', 'nowhere', 'aboveLevel'])
      expect(claims[kind], kind).toBeGreaterThan(4);
  },
);
