import { expect, test } from 'vitest';
import { answerSentences } from '../../src/report/answer.js';
import { excessText } from '../../src/report/shortfall.js';
import { notCheckedText } from '../../src/report/notChecked.js';
import { chanceText, verdictText } from '../../src/report/words.js';
import { compare } from '../../src/studies/compare.js';
import { display } from '../../src/units/display.js';
import { open, reference2, specOf } from '../support/cases.js';
import { patternedSpans } from '../support/spans.js';
import { PRESETS } from '../../src/scenario/presets.js';

async function said(scenario, models = ['interval', 'possibility']) {
  const comparison = await compare(await open(scenario), { models, own: [] });
  const sentences = answerSentences(specOf(scenario), comparison, display('SI'));
  return sentences.map(({ lead, text }) => `${lead} ${text}`);
}
const withTimber = (changes) => ({
  ...patternedSpans,
  materials: { timber: { ...patternedSpans.materials.timber, ...changes } },
});
const joist = reference2('joist-sizes');

test('the size that passes across the ranges comes first, then the saving and its risk', async () => {
  const [build, bolder] = await said(joist);
  // 610 × 0.045 × 4.2 × 0.27, and × 0.245.
  expect(build).toMatch(/^Build this: 45 × 270 mm C16, cost 31\.13\. It passes every check across/);
  expect(build).toMatch(/proved the cheapest of those listed.*held sideways along its length/);
  expect(bolder).toMatch(/45 × 245 mm C16, cost 28\.25\. 9\.3% cheaper, .* at least 99\.39%/);
});

test('two answers that agree are given once', async () => {
  const [, second] = await said({ ...joist, objective: { type: 'cost', failureCost: 5000 } });
  expect(second).toMatch(/^45 × 270 mm C16\. The same as the recommended one: no saving is worth/);
});

test('a gamble is never called the thing to build', async () => {
  const [only] = await said(joist, ['possibility']);
  expect(only).toMatch(/^The best bet: 45 × 245 .*At worst, “Deflection, live” reaches 110/);
});

test('with no prices the answer gives a mass', async () => {
  const section = { oneOf: [patternedSpans.section, { width: '150 mm', height: '300 mm' }] };
  // 0.15 × 0.2 × 8 × 500
  expect((await said({ ...patternedSpans, section }))[0]).toContain(
    '150 × 200 mm timber, mass 120 kg.',
  );
});

test('when nothing passes, each check is named with its excess, and each cure works', async () => {
  const limits = { ...patternedSpans.limits, deflection: 'L/1000' };
  const weak = { ...withTimber({ strength: '5 MPa' }), limits };
  const [text] = await said(weak);
  // M = 1.5 × wL²/8 = 6 kN·m on W = 10⁶ mm³, and 0.009151 wL⁴/EI = 4.685 mm against 4 mm.
  expect(text).toMatch(/bending stress reaches 120% of its limit and deflection 117\.1%/);
  const [, more, ratio, lower] = text.match(
    /([\d.]+)% more strength.* (L\/\d+) .* ([\d.]+)% lower/,
  );
  expect([Number(more) - 20, ratio]).toEqual([expect.closeTo(0, 0), 'L/853']);
  const cures = [
    {
      ...withTimber({ strength: `${5 * (1 + more / 100)} MPa` }),
      limits: { ...limits, deflection: ratio },
    },
    { ...weak, loads: [{ ...weak.loads[0], intensity: `${2 * (1 - lower / 100)} kN/m` }] },
  ];
  for (const cured of cures) expect((await said(cured))[0]).toMatch(/^This beam passes/);
});

test('a range that leaves some pieces out is said to, beside the claim', async () => {
  const modulus = { ...patternedSpans.materials.timber.modulus, outsideChance: 0.05 };
  expect((await said(withTimber({ modulus })))[0]).toMatch(
    /across your ranges.*the modulus of timber falls outside .* a chance of 5%/,
  );
});

test('a 5% modulus gives its harmful side and the cure, and qualifies each chance', async () => {
  const preset = (name) => PRESETS.find(({ id }) => id === name).scenario;
  const [build, bolder] = await said(preset('joist-sizing'));
  expect(build).toMatch(/One piece in 20 of C\d+ is softer than its range: widen that/);
  expect(bolder).toMatch(/at least [\d.]+% of meeting [^.]*, if within your ranges/);
  expect((await said(preset('steel-beam')))[0]).toMatch(
    /Only one piece in 20 of .* is assumed to be softer/,
  );
  expect((await said(preset('flat-roof')))[0]).toContain('for any E from 7.4 to 14.6 GPa');
  expect((await said(preset('paper-bar')))[1]).toContain('counts as a loss of 0.1 m');
  expect((await said(preset('paper-bar')))[1]).not.toContain('if within');
});

test('what lacks a proof is not claimed', () => {
  const checks = [{ status: 'notProved', utilisation: [0.5, 0.995], bound: 1.02 }];
  for (const lowerProbability of [0, 1])
    expect(chanceText({ lowerProbability, upperProbability: 1, checks })).toMatch(/not proved/);
  expect(excessText(specOf(patternedSpans), { checks })).toBe(
    'deflection is not proved (99.5% found, at most 102%)',
  );
  expect(verdictText({ likelyRival: { margin: 1 }, exact: false }, String)).toMatch(/not proved/);
});

test('what has no limit is named as not checked', () => {
  const under = (limits) => notCheckedText(specOf({ ...patternedSpans, limits }));
  expect(under({ deflection: 'L/300' })).toMatch(/^Not checked: strength, creep/);
  expect(under({ stress: true })).toMatch(/^Not checked: shear strength, deflection, buckling/);
  expect(notCheckedText(specOf(joist))).toBe(
    'Not checked: buckling, bearing, joints, vibration and fire.',
  );
});

test('"strong enough" is said only where strength is checked', async () => {
  const usual = async (limits) => {
    const scenario = { ...joist, limits };
    const comparison = await compare(await open(scenario), {
      models: ['interval', 'possibility'],
      own: [],
      conventional: true,
    });
    return answerSentences(specOf(scenario), comparison, display('SI')).at(-1).text;
  };
  const deflection = [{ max: 'L/300' }, { max: 'L/20', always: true }];
  expect(await usual({ deflection })).toMatch(/^Stiff enough/);
  expect(await usual({ deflection, stress: true })).toMatch(/^Strong enough\. Stiff enough/);
});
