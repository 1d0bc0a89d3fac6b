import { expect, test } from 'vitest';
import { reference } from '../support/cases.js';
import { report } from '../support/command.js';
import { expectClose } from '../support/expect.js';
import { ruled } from '../support/ruled.js';
import {
  csvRows as table,
  plain,
  reference2,
  reportOf,
  twoSpans,
  written,
} from '../support/reports.js';

const tipLoad = {
  version: 1,
  length: '1 m',
  section: { area: '1000 mm^2', inertia: '1e6 mm^4' },
  loads: [{ type: 'point', force: '1 kN', at: '1 m' }],
  limits: { deflection: '5 mm' },
  materials: { steel: { modulus: { min: '200 GPa', max: '210 GPa' }, costPerMetre: 1 } },
  segments: [{ material: 'steel' }],
  objective: { type: 'cost', failureCost: 9 },
};

test('the CSV of the designs has units in its headers and numbers in its cells', () => {
  const rows = table(report(reference('six-segment-tie'), 'a.csv'));
  expect(rows).toHaveLength(2 * (2 + 5));
  expect(rows[0]).toMatchObject({
    Design: 'Interval maximin',
    'Length of cheap (m)': 0.4125,
    'Most elongation (mm)': 3.5,
    Maximal: 'yes',
  });
  expect(rows.at(-2)).toMatchObject({
    Design: 'hopeless',
    'Lower gain (m)': -0.1,
    Maximal: 'no',
    'Beaten by (m)': 0.5125,
  });
});

test('a unit switch changes the numbers of every export', () => {
  const rows = table(report(tipLoad, 'a.csv', '--response', '--units', 'us'));
  expectClose(
    [rows[0]['Moment (lbf·ft)'], rows.at(-1)['Deflection (in)']],
    [-737.562, 1 / (3 * 200) / 0.0254],
    1e-6,
  );
  expect(plain(report(tipLoad, 'a.html', '--units', 'us'))).toContain(
    '0.7376 kip·ft anticlockwise',
  );
  expect(report(tipLoad, 'a.inp', '--units', 'us')).toMatch(/\*CLOAD\n161, 2, -2\.248089/);
});

test("the sheet's working adds up to the limit, and it needs no other file", () => {
  const sheet = report(reference('six-segment-tie'), 'a.html');
  // 50 kN × 0.1375 m / (500 mm² × 20 GPa)
  expect(plain(sheet)).toMatch(
    /Not checked.*2\. cheap 0\.1375 50 500 20 0\.6875 19\.6%.*3\.5 mm ≤ 3\.5 mm/,
  );
  expect(sheet).not.toMatch(/<script|<link|src=|url\(/);
});

const rowsOf = async (scenario, kind, options) =>
  table(written(await reportOf(scenario, kind, options), kind));

test('the columns of the first release come first, in their order', async () => {
  const headings = async (kind) =>
    Object.keys((await rowsOf(tipLoad, kind, { units: 'US' }))[0]).join();
  expect(await headings('designs')).toMatch(
    /^Design,Model,Cost,Lower gain \(cost units\),Upper gain \(cost units\),Lower probability,Upper probability,Least deflection \(in\),Most deflection \(in\),Maximal,Exact verdict,Beaten by \(cost units\),Segment 1\. steel \(ft\),/,
  );
  expect(await headings('response')).toMatch(
    /^Position \(ft\),Segment,Material,Modulus \(ksi\),Deflection \(in\),Shear \(lbf\),Moment \(lbf·ft\),/,
  );
});

test('the CSV of the designs has the checks and the choices', async () => {
  const [safe, , , bold] = await rowsOf(reference2('joist-sizes'), 'designs');
  expect(safe).toMatchObject({ 'Material 1': 'C16', 'Section 1': '45 × 270 mm' });
  expect(bold).toMatchObject({ Model: 'Possibilistic', 'Section 1': '45 × 245 mm' });
  const w = 1.35 * (250 + 370 * 9.80665 * 0.045 * 0.27) + 1.5 * 900;
  const stress = (w * 4.2 ** 2) / 8 / ((0.045 * 0.27 ** 2) / 6);
  expectClose(safe['Check 3. Bending stress: most utilisation'], stress / (0.615 * 16e6), 1e-6);
});

test("the CSV of a response has a check's case, the envelope and the reactions", async () => {
  const rows = await rowsOf(twoSpans, 'response', { check: 1 });
  const supports = rows.filter((row) => row.Support);
  const column = (name) => supports.map((row) => row[name]);
  // With wL = 12 kN: 3/8 and 5/4 of 1.5 wL, and unfactored −1/16 to 7/16 of wL at the ends.
  expectClose(column('Reaction (kN)'), [6.75, 22.5, 6.75]);
  expectClose(column('Least reaction (kN)'), [-0.75, 0, -0.75], 1e-9, 1);
  expect(supports[1]).toMatchObject({
    'Moment (kN·m)': -9,
    'Least moment (kN·m)': -6,
    'Stress (MPa)': -13.5,
    'Line load (kN/m)': 4.5,
  });
  const patterned = await rowsOf(twoSpans, 'response');
  const loaded = (side) =>
    new Set(
      patterned
        .filter((row) => side * (row['Position (m)'] - 4) > 0)
        .map((row) => row['Multiplier of live']),
    );
  expect([...loaded(-1), ...loaded(1)].sort()).toEqual([0, 1]);
});

test('the CSV of a bar under its own weight has the stress at each place', async () => {
  const rows = await rowsOf(reference2('hanging-rods'), 'response', {
    design: 'even',
    models: ['interval'],
  });
  const area = (Math.PI * 22 ** 2) / 4;
  const weight = 2050 * 9.80665 * area * 1e-6 * 500;
  const top = rows.find((row) => row.Segment === 3);
  expectClose(
    [top, rows.at(-1)].map((row) => row['Stress (MPa)']),
    [(25e3 + weight) / area, 25e3 / area],
    1e-6,
  );
});

test('names stay text', () => {
  const [page, formula, keyword] = ['<img src=x onerror=alert(1)>', '=1+1\n2', 'x\n*END STEP'];
  const scenario = {
    ...tipLoad,
    name: page + keyword,
    description: page,
    materials: { [formula + page + keyword]: tipLoad.materials.steel },
    segments: [{ material: formula + page + keyword }],
    designs: [{ name: formula, lengths: ['1 m'] }],
  };
  expect(report(scenario, 'a.html')).not.toContain('<img');
  expect(table(report(scenario, 'a.csv')).at(-1).Design).toBe(`'${formula}`);
  expect(table(report(scenario, 'a.csv', '--response'))[0].Material).toMatch(/^'=1/);
  expect(report(scenario, 'a.inp').match(/^\*END STEP/gm)).toHaveLength(1);
});

test('under rules its reactions are unfactored too, with no creep', async () => {
  const joist = ruled({
    length: '4 m',
    material: 'C24',
    section: '45x220',
    loads: { dead: '1 kN/m' },
  });
  const supports = (await rowsOf(joist, 'response')).filter((row) => row.Support);
  expectClose(
    supports.map((row) => row['Most reaction (kN)']),
    [2, 2],
  );
});
