import { expect, test } from 'vitest';
import { cutList } from '../../../src/studies/cuts.js';
import { cutText, cutVerdict } from '../../../src/report/tables.js';
import { display } from '../../../src/units/display.js';
import {
  limitedBeam,
  open,
  pick,
  randomBar,
  reference,
  specOf,
  total,
} from '../../support/cases.js';
import { expectAlways, expectClose } from '../../support/expect.js';

test.each([
  ['bar', randomBar, 80],
  ['beam', limitedBeam, 10],
])('a safe %s stays safe when cut, and adds up', (_, make, runs) =>
  expectAlways(runs, async (random) => {
    const analysis = await open(await make(random));
    const x = await analysis.optimiser('interval').maximin();
    if (!x) return;
    const step = pick(random, [0.001, 0.0254 / 16]);
    const { lengths, judged } = await cutList(analysis, ['interval'], x, step);
    const { lower, upper } = analysis.problem.space;
    expectClose(total(lengths), 3, 1e-11);
    expect(
      lengths.filter((length) => Math.abs(length / step - Math.round(length / step)) > 1e-6).length,
    ).toBeLessThanOrEqual(step === 0.001 ? 0 : 1);
    lengths.forEach((length, i) =>
      expect(length >= lower[i] - 1e-11 && length <= upper[i] + 1e-11).toBe(true),
    );
    expect(judged[0].after.lowerProbability).toBe(1);
  }),
);

test('a step too coarse to stay safe is reported', async () => {
  const scenario = reference('six-segment-tie');
  const analysis = await open(scenario);
  const x = await analysis.optimiser('interval').maximin();
  const warning = async (step) =>
    cutVerdict(specOf(scenario), await cutList(analysis, ['interval'], x, step), display('SI'))
      .warning;
  expect([await warning(0.1), await warning(0.5)]).toEqual([
    undefined,
    expect.stringMatching(/finer step/),
  ]);
});

test('inches are written as fractions', () => {
  expect([12.1875, 0.5, 3].map((inches) => cutText(inches * 0.0254, display('US')))).toEqual([
    '12 3/16',
    '1/2',
    '3',
  ]);
});
