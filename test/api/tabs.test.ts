import { expect, test } from 'vitest';
import { solve } from '../../src/index.js';
import { createCancellation } from '../../src/numeric/cancellation.js';
import { assuranceCurve } from '../../src/studies/assurance.js';
import { detailOf } from '../../src/studies/detail.js';
import { diagramsOf } from '../../src/studies/diagrams.js';
import { createJobs } from '../../src/studies/jobs.js';
import { penaltyStudy } from '../../src/studies/penalty.js';
import { utilisationCurve } from '../../src/studies/utilisationCurve.js';
import { open, reference, reference2, specOf } from '../support/cases.js';
import { expectClose } from '../support/expect.js';
import { patternedSpans } from '../support/spans.js';

const joist = reference2('joist-sizes');
const models = ['interval', 'possibility'];
async function lastPart(run, job) {
  let last;
  await run(job, (part) => (last = part));
  return last;
}

test("a check's diagrams are the published envelopes under its own factors, with its limits", async () => {
  const analysis = await open(patternedSpans);
  const overview = await diagramsOf(analysis, [8]);
  const { forces } = await diagramsOf(analysis, [8], 1);
  const ends = ({ envelope }, result) => {
    const values = envelope.flatMap((station) => station[result]);
    return [Math.min(...values), Math.max(...values)];
  };
  const [w, L] = [2000, 4];
  expectClose(ends(overview.displacement, 'displacement')[1], (0.009151 * w * L ** 4) / 1e6, 2e-3);
  expectClose(ends(overview.forces, 'moment')[0], -0.125 * w * L ** 2);
  expectClose(ends(forces, 'moment')[1], 1.5 * 0.0957 * w * L ** 2, 2e-3);
  expectClose(
    (await detailOf(analysis, [8])).reactions[0].factored,
    [-0.0625, 0.4375].map((k) => 1.5 * k * w * L),
  );
  expectClose([overview.displacement.limits[0].value, forces.limits[0].value], [L / 400, 20e3]);
});

test('a stress has the chances of its load', async () => {
  // The support moment follows the two loads, whose cut at level α ends at 1 − α/2. It is 30% at full load.
  const { points } = await utilisationCurve(await open(patternedSpans), 'possibility', [8], 1);
  const upperHalf = points.filter(({ value }) => value > 0.16 && value < 0.29);
  expect(upperHalf.length).toBeGreaterThan(5);
  for (const { value, lower } of upperHalf) expectClose(lower, 2 * (value / 0.3) - 1, 5e-3, 1);
});

test('among choices, the cost of failure steps through the options that the solver gives', async () => {
  const analysis = await open(joist);
  const { points, threshold } = await penaltyStudy(
    analysis,
    await assuranceCurve(analysis, 'possibility'),
  );
  const solved = async (penalty) => {
    const scenario = { ...joist, objective: { type: 'cost', failureCost: -penalty } };
    return (await solve(scenario, { criteria: ['maximin'] })).models.possibility.maximin;
  };
  for (const { penalty, gain } of points.filter((_, i) => i % 20 === 1))
    expectClose(gain, (await solved(penalty)).gain);
  expect((await solved(threshold * 1.001)).lowerProbability).toBe(1);
  expect((await solved(threshold * 0.999)).lowerProbability).toBeLessThan(1);
});

test('the cost of failure passes through the answer on show, and tells of a better one', async () => {
  const analysis = await open(reference('six-segment-tie'));
  const curve = await assuranceCurve(analysis, 'possibility');
  const { penalty } = analysis.problem;
  // As if a search had missed every bolder design.
  const missed = await penaltyStudy(analysis, curve, { possibility: curve[0] });
  expect(missed.points.find((point) => point.penalty === penalty).gain).toBe(curve[0].gain);
  expect(missed.threshold ?? Infinity).toBeGreaterThanOrEqual(penalty);
  expect(missed.better.gain).toBeGreaterThan(curve[0].gain);
  expect((await penaltyStudy(analysis, curve)).better).toBeUndefined();
});

test.each([
  ['one design', patternedSpans],
  ['choices', joist],
  ['no design that passes', { ...joist, limits: { deflection: 'L/90000' } }],
  [
    'choices and free lengths',
    {
      ...reference('six-segment-tie'),
      segments: [{ material: { oneOf: ['stiff', 'cheap'] } }, { material: 'stiff' }],
      designs: [],
    },
  ],
])('every study ends for %s', async (_, scenario) => {
  const jobs = createJobs(createCancellation());
  const beam = specOf(scenario);
  const answer = await lastPart(jobs.answer, { beam, models, own: [], selected: 'interval' });
  const [{ design }] = answer.comparison.entries;
  for (const topic of ['costs', 'more'])
    expect(await lastPart(jobs.study, { beam, topic, models, answered: {} })).toHaveProperty(
      'progress',
      1,
    );
  for (const topic of ['diagrams', 'cuts', 'more'])
    expect(
      await lastPart(jobs.details, { beam, topic, models, design, step: 0.001 }),
    ).toHaveProperty('progress', 1);
});

test('an own design is judged afresh after an edit', async () => {
  const jobs = createJobs(createCancellation());
  const beam = specOf(reference('six-segment-tie'));
  for (const cheap of [0.2, 0.4]) {
    const lengths = [1 - cheap, cheap, 1 - cheap, cheap, 1 - cheap, cheap];
    const edited = { ...beam, designs: [{ name: 'mine', lengths, picks: [] }] };
    const { comparison } = await lastPart(jobs.answer, {
      beam: edited,
      models,
      own: [0],
      selected: 'own-0',
    });
    expectClose(comparison.entries.at(-1).gain, 3 * cheap);
  }
});
