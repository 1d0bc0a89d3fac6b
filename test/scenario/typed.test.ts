import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseScenario, solve } from '../../src/index.js';
import { PRESETS } from '../../src/scenario/presets.js';
import { checkDraft } from '../../src/scenario/read.js';
import { detailOf } from '../../src/studies/detail.js';
import { faultsOf, reference, specOf, limitOf, open, warningsOf } from '../support/cases.js';
import { command, report } from '../support/command.js';
import { expectClose } from '../support/expect.js';

/** A W12x26 on 20 ft under 0.8 kip/ft, so that M = 40 kip·ft. */
const steel = (changes = {}) => ({
  version: 1,
  length: '20 ft',
  section: { area: '7.65 in^2', inertia: '204 in^4' },
  supports: [
    { type: 'pin', at: '0 ft' },
    { type: 'roller', at: '20 ft' },
  ],
  loads: [{ type: 'distributed', intensity: '0.8 k/ft' }],
  limits: { deflection: '1/360' },
  materials: { steel: { modulus: '29(10^3) ksi', costPerMetre: 45, density: '490 pcf' } },
  segments: [{ material: 'steel' }],
  objective: { type: 'cost', failureCost: 1000 },
  ...changes,
});
const PSI = 6894.757293168;
/** 5wL⁴/384EI, in metres. */
const DEFLECTION = (0.0254 * 5 * (0.8 / 12) * 240 ** 4) / (384 * 29000 * 204);
const loaded = (intensity) => steel({ loads: [{ type: 'distributed', intensity }] });

test('no preset has a warning', () =>
  expect(PRESETS.flatMap(({ scenario }) => warningsOf(scenario))).toEqual([]));

describe('limits on a 4.2 m span with an overhang, 6 m in all', () => {
  const limited = (deflection) => ({
    ...JSON.parse(readFileSync('scenarios/overhang.json', 'utf8')),
    limits: { deflection },
  });
  test.each([
    ['span/300', 0.014, []],
    ['min(L/300, 12 mm)', 0.012, []],
    ['L/300', 0.02, [expect.stringMatching(/^limits.deflection: .*20 mm.*14 mm.*span\/300/)]],
    ['1:300', 0.02, [expect.stringMatching(/overhang/)]],
  ])('%s', (text, limit, warnings) => {
    expectClose(limitOf(specOf(limited(text))), limit, 1e-12);
    expect(warningsOf(limited(text))).toEqual(warnings);
  });

  test('one that comes to nothing is refused', () =>
    expect(faultsOf(limited('L/300 - 30 mm'))['limits.deflection']).toMatch(/above zero/));
});

test("a cantilever's span is its length", () => {
  const beam = specOf({ ...reference('cantilever'), limits: { deflection: 'span/150' } });
  expectClose(limitOf(beam), beam.length / 150, 1e-12);
});

describe('a response far from its limit', () => {
  const limited = (ratio) => steel({ limits: { deflection: `${DEFLECTION / ratio} m` } });
  test.each([99, 1, 1 / 99])('%d times the limit passes', (ratio) =>
    expect(warningsOf(limited(ratio))).toEqual([]),
  );

  test.each([
    [limited(101), /100 times over this limit. Check the units/],
    [limited(1 / 101), /100 times under/],
    [loaded('0.8 lb/ft'), /1400 times under/],
    [loaded('0 k/ft'), /move nothing/],
    [{ ...reference('six-segment-tie'), section: { area: '500 m^2' } }, /elongation.*under/],
  ])('is warned of (%#)', (scenario, warning) =>
    expect(warningsOf(scenario)).toEqual([expect.stringMatching(warning)]),
  );
});

test('warnings reach the result, standard error and the sheet', async () => {
  const scenario = loaded('11.000 N/m');
  const { warnings } = await solve(parseScenario(JSON.stringify(scenario)));
  expect(warnings.map(({ field }) => field)).toEqual(['loads[0].intensity', 'limits.deflection']);
  const { status, stderr, stdout } = command(['solve', '-', '--json'], scenario);
  expect([status, JSON.parse(stdout).warnings]).toEqual([0, warnings]);
  for (const text of [stderr, report(scenario, 'sheet.html')])
    expect(text).toMatch(/Warning.*loads\[0\].intensity: .*write 11000 N\/m[^]*times under/);
  expect(report(steel(), 'sheet.html')).not.toMatch(/Warning/);
});

describe('prices', () => {
  const priced = (material, segment, failureCost) =>
    steel({
      materials: { steel: { modulus: '200 GPa', costPerMetre: material } },
      segments: [{ material: 'steel', costPerMetre: segment }],
      objective: { type: 'cost', failureCost },
    });

  test('become numbers in the parsed scenario', () =>
    expect(parseScenario(JSON.stringify(priced('$45', '12,5', 'USD 1,000')))).toEqual(
      priced(45, 12.5, 1000),
    ));

  test('in two currencies are refused, and stay as typed', () => {
    const scenario = priced('$45', 12, '900 €');
    expect(faultsOf(scenario)).toEqual({
      'objective.failureCost': expect.stringMatching(/"\$45" \(materials.steel.costPerMetre\)/),
    });
    expect(checkDraft(scenario).scenario).toEqual(scenario);
  });

  test('that cannot be read name their field', () =>
    expect(faultsOf(priced('-$4', 'dear', true))).toEqual({
      'materials.steel.costPerMetre': expect.stringMatching(/cannot be negative/),
      'segments[0].costPerMetre': expect.stringMatching(/not a price/),
      'objective.failureCost': expect.stringMatching(/plain number/),
    }));
});

describe('a section given by its properties', () => {
  const stressOf = async (section) =>
    (await detailOf(await open(steel({ section })), [6.096])).working.segments[0].stress;
  const bare = { section: { inertia: '204 in^4' } };

  test('has no stress without a section modulus', async () => {
    expect(await stressOf(steel().section)).toBeUndefined();
    const sheet = report(steel(), 'sheet.html');
    expect(sheet).toContain('I (in⁴)');
    expect(sheet).not.toMatch(/W \(in³\)|Stress \(|M\/W/);
  });

  test('has M/W with one, as a shape has', async () => {
    expectClose(
      await stressOf({ ...bare.section, sectionModulus: '33.4 in^3' }),
      (480e3 / 33.4) * PSI,
      1e-9,
    );
    expectClose(await stressOf({ width: '2 in', height: '12 in' }), 1e4 * PSI, 1e-9);
    expectClose(await stressOf({ diameter: '8 in' }), (480e3 / (16 * Math.PI)) * PSI, 1e-9);
  });

  test('needs no area to bend', async () => {
    const { models } = await solve(steel(bare));
    expectClose(models.interval.maximin.response.deflection[1], DEFLECTION, 1e-9);
    for (const name of ['sheet.html', 'deck.inp', 'designs.csv'])
      expect(report(steel(bare), name)).not.toMatch(/NaN|undefined/);
  });

  test.each([
    [{ loads: [{ type: 'selfWeight' }] }, /Self-weight needs the area/],
    [
      {
        loads: [{ type: 'axial', force: '1 k' }],
        supports: undefined,
        limits: { elongation: '1 mm' },
      },
      /axial load needs the area/,
    ],
  ])('needs one for %j', (changes, cure) =>
    expect(faultsOf(steel({ ...bare, ...changes }))).toEqual({
      'section.area': expect.stringMatching(cure),
    }),
  );
});
