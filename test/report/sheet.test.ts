import { expect, test } from 'vitest';
import { PRESETS } from '../../src/scenario/presets.js';
import { version } from '../../package.json';
import { boundText, checkName, utilisationText } from '../../src/report/checks.js';
import { reference, specOf } from '../support/cases.js';
import { plain, reference2, reportOf, twoSpans, written } from '../support/reports.js';
import { ruled } from '../support/ruled.js';

const sheetOf = async (scenario, options) =>
  written(await reportOf(scenario, 'appendix', options), 'appendix');
const shortSheetOf = async (scenario) => written(await reportOf(scenario, 'sheet'), 'sheet');

test('the title block, the verdict and the governing check come first', async () => {
  const titleBlock = { project: 'Mill "Lane" </style>', author: 'A. B.' };
  const html = await sheetOf({ ...twoSpans, titleBlock });
  expect(plain(html)).toContain(
    `Project Mill "Lane" </style> Member Author A. B. Checker Date Calculated with Credal Beam ${version}`,
  );
  // 0.009151 wL⁴/EI = 10.54 mm, against 4000/300 mm.
  expect(plain(html).split('1. Inputs')[0]).toMatch(
    /Passes every check across the ranges given\. .*held sideways.*Deflection, live \(governs\) Passes 10\.54 mm ≤ L\/300 = 13\.33 mm.* 79\.1%/,
  );
  expect(html.match(/<\/style>/g)).toHaveLength(1);
  expect(html).toContain('counter(page) " of " counter(pages)');
  expect(html).not.toMatch(/<script|<link|src=|url\(|undefined|NaN/);
  expect(plain(html)).toContain('not compliance with any code');
});

test('each check has its pattern, and the reactions their uplift', async () => {
  const text = plain(await sheetOf(twoSpans));
  expect(text).toMatch(/Live on span [12] only; lowest E \(10 GPa\)/);
  // wL²/8 = 4.5 × 16/8 over the middle support, with W = 100 × 200²/6 mm³.
  expect(text).toMatch(
    /Live throughout\..* = −9 kN·m Stress σ = \|M\|\/W = 9 kN·m \/ 666667 mm³ = 13\.5 MPa/,
  );
  // −wL/16 unfactored, and 1.5 times that.
  expect(text).toMatch(/held down, by up to 1\.13 kN at 0 m.*live -0\.75 to 5\.25/);
});

test('a design that fails says so at the top, with by how much', async () => {
  const text = plain(await sheetOf({ ...twoSpans, limits: { deflection: 'L/1000' } }));
  expect(text.split('1. Inputs')[0]).toMatch(/Does not pass.*263\.\d%.*10\.54 mm > L\/1000 = 4 mm/);
});

test('the working of a possibilistic chance gives the level, the cuts and 1 − α', async () => {
  const scenario = { ...reference('six-segment-tie'), designs: [] };
  scenario.designs = [
    { name: 'mine', lengths: ['0.8 m', '0.2 m', '0.8 m', '0.2 m', '0.8 m', '0.2 m'] },
  ];
  const text = plain(await sheetOf(scenario, { design: 'mine' })).split(/\d mine Design/)[1];
  const [alpha, chance] = text
    .match(/1 − α = 1 − (\S+) = ([\d.]+)/)
    .slice(1)
    .map(Number);
  // 50 kN on 500 mm², through 2.4 m and 0.6 m at the low ends of the cuts, is the 3.5 mm limit.
  const [stiff, cheap] = [180 + 25 * alpha, 20 + 35 * alpha];
  expect(100 * (2.4 / stiff + 0.6 / cheap)).toBeCloseTo(3.5, 3);
  expect(alpha + chance).toBeCloseTo(1, 3);
  expect(Number(text.match(/20 to 65 (\S+) to /)[1]) / cheap).toBeCloseTo(1, 3);
  expect(text).toContain('utilisation 100%');
});

test('under distributions it gives them, the method and the error', async () => {
  const modulus = { min: '6 GPa', max: '14 GPa', distribution: { type: 'uniform' } };
  const scenario = {
    ...twoSpans,
    loadCases: {},
    limits: { deflection: '5 mm' },
    materials: { timber: { modulus, costPerMetre: 10 } },
  };
  const text = plain(await sheetOf(scenario, { models: ['probability', 'contaminated'] }));
  // 0.005416 wL⁴/EI is 5 mm at E = 12.48 GPa.
  const needed = (0.005416 * 3000 * 4 ** 4) / ((0.1 * 0.2 ** 3) / 12) / 0.005 / 1e9;
  expect(text).toMatch(
    new RegExp(`uniform 6 to 14.*quasi-Monte Carlo.*E = ${needed.toFixed(2)} GPa`),
  );
  const [chance, error] = text
    .match(/Chance ([\d.]+), with a sampling error of at most ([\d.e-]+)/)
    .slice(1)
    .map(Number);
  expect(Math.abs(chance - (14 - needed) / 8)).toBeLessThan(error + 1e-4);
  expect(text).toContain('(1 − ε)·P');
});

test("a bar's chance under distributions comes with its inequality", async () => {
  const designs = [
    { name: 'mine', lengths: ['0.8 m', '0.2 m', '0.8 m', '0.2 m', '0.8 m', '0.2 m'] },
  ];
  const html = await sheetOf(
    { ...reference('six-segment-tie'), designs },
    { design: 'mine', models: ['probability'] },
  );
  // 50 kN × 0.8 m / 500 mm² is 80 mm·GPa.
  expect(plain(html)).toMatch(/convolution.*80\/E1 \+ 20\/E2 .* ≤ 3\.5 mm/);
});

test('a choice lists its alternatives, and a standard section its source', async () => {
  const joists = plain(await sheetOf(reference2('joist-sizes')));
  expect(joists).toMatch(
    /Alternatives.* 1 45 × 270 mm C16 .* 2 45 × 245 mm C16 .* 3 45 × 170 mm C30 .*Beaten by no\. .*held sideways/,
  );
  expect(plain(await sheetOf({ ...twoSpans, section: 'IPE 200' }))).toContain(
    'public transcriptions',
  );
});

test('a figure never reads as safer than it is', () => {
  expect([1, 1.00002, 0.5].map(utilisationText)).toEqual(['100%', '100.002%', '50%']);
  expect([0.72501, 0.25, 1, 1 + 1e-12, 1.00002].map(boundText)).toEqual([
    '72.6%',
    '25%',
    '100%',
    '100%',
    '100.1%',
  ]);
});

test('every check has a name of its own, which says what is checked', () => {
  const limits = {
    deflection: [{ max: '9 mm' }, { max: '8 mm' }, { max: '7 mm', name: 'final deflection' }],
    stress: { name: 'ULS' },
  };
  const beam = specOf({ ...twoSpans, limits });
  expect(beam.limits.map((_, i) => checkName(beam, i))).toEqual([
    'Deflection 1',
    'Deflection 2',
    'Final deflection',
    'Bending stress, ULS',
  ]);
});

test('the diagrams are factored, and uplift takes the least dead load', async () => {
  const scenario = {
    version: 2,
    length: '8 m',
    section: { width: '100 mm', height: '200 mm' },
    supports: ['0 m', '4 m', '8 m'].map((at) => ({ type: 'pin', at })),
    loads: [
      { type: 'distributed', intensity: '1 kN/m' },
      { type: 'distributed', intensity: '4 kN/m', case: 'live' },
    ],
    loadCases: { live: { scale: { min: 0, max: 1 }, bySpan: true } },
    limits: {
      stress: {
        name: '1.35 dead + 1.5 live',
        factors: { dead: 1.35, live: 1.5 },
        strengthFactor: 0.615,
      },
    },
    materials: {
      timber: {
        modulus: '10 GPa',
        strength: '24 MPa',
        shearStrength: '4 MPa',
        density: '400 kg/m^3',
      },
    },
    segments: [{ material: 'timber' }],
  };
  const text = plain(await sheetOf(scenario));

  // (1.35 + 6) × 4²/8 = 14.7 kN·m, or 22.05 MPa against 14.76.
  expect(text).toMatch(/−14\.7 .*Moment under 1\.35 × dead \+ 1\.5 × live: sagging/);
  expect(text).toMatch(/Bending stress, 1\.35 dead \+ 1\.5 live[^%]* Fails 22\.05/);
  // 0.9 × 3wL/8 − 1.5 × wL/16 = 1.35 − 1.5 kN, where 1.35 × dead leaves it held down.
  expect(text).toMatch(/Uplift[^(]* 0\.15 kN at 0 m.*0\.9 × dead \+ 1\.5 × live/);

  // The same dead load in two cases lifts it just as much.
  const [dead, live] = scenario.loads;
  const split = {
    ...scenario,
    loads: [
      { ...dead, intensity: '0.25 kN/m', case: 'self weight' },
      { ...dead, intensity: '0.75 kN/m' },
      live,
    ],
    limits: { stress: { factors: { 'self weight': 1.35, dead: 1.35, live: 1.5 } } },
  };
  expect(plain(await sheetOf(split))).toMatch(/Uplift[^(]* 0\.15 kN at 0 m/);
});

test('under rules the sheet has each clause and number of a hand calculation, and the rest only in its appendix', async () => {
  const { scenario } = PRESETS.find(({ id }) => id === 'flat-roof');
  const short = plain(await shortSheetOf(scenario));
  // 0.8 × 24/1.3, on 45 × 245²/6 mm³.
  expect(short).toMatch(
    /k_mod = 0\.8 \[table 3\.1\].*f_d = k_mod·f_k\/1\.3 = 0\.8 × 24 MPa \/ 1\.3 = 14\.77 MPa.*M_Rd = k_h·f_d·W = 1 × 14\.77 MPa × 450187 mm³ = 6\.649 kN·m \[6\.1\.6\]/,
  );
  // Snow governs, but it is the wind that compresses the free edge: (1.5 × 1.08 − 0.405) × 4²/8.
  expect(short).toMatch(
    /where a free edge is compressed Case dead \+ 1\.5 × wind.* = −2\.429 kN·m.*k_crit/,
  );
  expect(short).toContain('0.9 × 0.8108 + 1.5 × (−2.16) = −2.51 kN');
  expect(short).toMatch(/wind -2\.16 -2\.16 Factored/);
  expect(short).toContain('not compliance with any code');
  expect(short).not.toContain('All combinations');
  expect(plain(await sheetOf(scenario))).toMatch(
    /All combinations.*1\.35 × dead \+ 0\.75 × snow \+ 1\.5 × wind/,
  );
});

test('a fixed support has its moment, by case and factored', async () => {
  const { scenario } = PRESETS.find(({ id }) => id === 'flat-roof');
  const cantilever = ruled({
    length: '2 m',
    material: 'S275',
    section: 'IPE 200',
    supports: [{ type: 'fixed', at: '0 m' }],
    loads: { dead: '3 kN/m' },
  });
  // wL²/2 = 6 kN·m, and 1.35 times that.
  expect(plain(await sheetOf(cantilever))).toMatch(
    /dead: anticlockwise moment \(kN·m\) 6 Factored: [^\d]*[\d.]+ to 8\.1/,
  );
  expect(plain(await sheetOf(scenario))).not.toContain('anticlockwise moment');
});

test('the sheet of an old joist has its load test, and the load that it can carry', async () => {
  const { scenario } = PRESETS.find(({ id }) => id === 'old-joist');
  const text = plain(await shortSheetOf(scenario));
  // (8 × 3.618/3.6² − 1.35 × 0.2956)/1.5 kN/m, at 0.4 m centres.
  expect(text).toMatch(/Across your ranges 3\.05 kN\/m² .*Strength governs.*moved 2\.7 ± 0\.2 mm/);
});

test('the sheet says where a beam rises, and shows that buckling takes nothing from a stocky one', async () => {
  const scenario = ruled({
    standard: 'EN',
    material: 'C24',
    section: '75x150',
    length: '2 m',
    loads: { dead: '0.1 kN/m', wind: '-1 kN/m' },
  });
  expect(plain(await shortSheetOf(scenario))).toMatch(
    /Case wind\. The \w+ rises.*λ ≤ 0\.75: k_crit = 1/,
  );
});

test('a rating that elastic buckling sets is not put down to strength', async () => {
  const scenario = ruled({
    standard: 'US ASD',
    material: 'A992',
    section: 'W16x26',
    length: '12 m',
    loads: { dead: '0.01 kN/m', live: '0.01 kN/m' },
  });
  const text = plain(await sheetOf(scenario));
  expect(text).toMatch(/The most live load.*Across your ranges [\d. a-z/N]+ Buckling/);
  expect(text).not.toContain('Strength governs');
});
