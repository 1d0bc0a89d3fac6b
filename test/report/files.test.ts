import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { reference } from '../support/cases.js';
import { report } from '../support/command.js';
import { expectClose } from '../support/expect.js';

const table = (text) =>
  Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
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
  expect(report(tipLoad, 'a.html', '--units', 'us')).toContain('0.7376 kip·ft anticlockwise');
  expect(report(tipLoad, 'a.inp', '--units', 'us')).toMatch(/\*CLOAD\n161, 2, -2\.248089/);
});

test("the sheet's working adds up to the limit, and it needs no other file", () => {
  const sheet = report(reference('six-segment-tie'), 'a.html');
  // 50 kN × 0.1375 m / (500 mm² × 20 GPa)
  expect(sheet.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ')).toMatch(
    /2\. cheap 0\.1375 500 20 100 0\.6875 19\.6%.*3\.5 mm ≤ 3\.5 mm.*Not checked/,
  );
  expect(sheet).not.toMatch(/<script|<link|src=|url\(/);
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
