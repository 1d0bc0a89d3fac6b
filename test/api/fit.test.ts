import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fit, ScenarioError } from '../../src/index.js';
import { probit } from '../../src/numeric/normal.js';
import { seeded } from '../../src/numeric/random.js';
import { valueOf } from '../../src/units/quantity.js';
import { cutAt } from '../../src/uncertainty/uncertain.js';
import { reference, specOf, times } from '../support/cases.js';
import { expectClose } from '../support/expect.js';

const VALUES = ['31.5', '33.25', '30.1', '35.8', '34.35'];
const rows = (make) => VALUES.map(make).join('\n');
const comma = (value) => value.replace('.', ',');
const gpa = (text) => valueOf(text, 'modulus') / 1e9;
const pasted = (modulus) =>
  specOf({ ...reference('exact-moduli'), materials: { stiff: { modulus }, cheap: { modulus } } })
    .materials[0].modulus;

test.each([
  ['the unit in brackets', `id,E (GPa)\n${rows((v, i) => `${i + 1},${v}`)}`],
  [
    'the unit after an underscore',
    `age_days,E_MPa\n${rows((v) => `28.0,${Math.round(v * 1000)}`)}`,
  ],
  ['semicolons and decimal commas', `Probe;E-Modul [GPa]\n${rows((v, i) => `P${i};${comma(v)}`)}`],
  ['tabs and CRLF', `id\tModulus in kN/mm²\r\n${rows((v, i) => `${i}\t${v}\r`)}`],
  [
    'a title and a row of units',
    `Tests, week 12\n\nid,load,E\n-,kN,GPa\n${rows((v, i) => `a${i},12,${v}`)}`,
  ],
  ['a strength beside it', `fc (MPa),E (GPa)\n${rows((v) => `40.5,${v}`)}`],
  [
    'quoted thousands',
    `id,E (MPa)\n${rows((v, i) => `${i},"${(v * 1000).toLocaleString('en')}.0"`)}`,
  ],
  ['a separator line', `sep=;\nid;E (GPa)\n${rows((v, i) => `${i};${v}`)}`],
  ['aligned columns', `id   E (GPa)\n${rows((v, i) => ` ${i}   ${v}`)}`],
  ['one column with decimal commas', `E (GPa)\n${rows(comma)}`],
  ['a spoilt first value', `id,E (GPa)\n0,#DIV/0!\n${rows((v, i) => `${i + 1},${v}`)}`],
  ['units in the cells', rows((v) => `${v} GPa`)],
  ['UTF-16', Buffer.from(`\ufeffE (GPa)\n${rows(String)}`, 'utf16le')],
])('a table with %s', (_, input) => {
  const { count, modulus, outsideChance } = fit(input);
  expect([count, outsideChance]).toEqual([5, 2 / 6]);
  expectClose([modulus.min, modulus.likely, modulus.max].map(gpa), [30.1, 33.25, 35.8]);
  // The mean is 33 and the sd √5.09625; Student's t for 4 degrees of freedom is 2.776445.
  const doubt = 2.776445 * Math.sqrt(5.09625 / 5);
  expectClose(modulus.distribution.mean.map(gpa), [33 - doubt, Math.min(35.8, 33 + doubt)], 1e-6);
});

test('every row that is skipped is reported', () => {
  const { count, skipped, warnings } = fit(
    'Series 2\nid,E (GPa)\na,NA\nb,31\n\nc,broken\nd,0\ne,33\nMean,32\n',
  );
  expect(count).toBe(2);
  expect(skipped.map(({ row }) => row)).toEqual([1, 3, 5, 6, 7, 9]);
  expect(warnings).toEqual([expect.stringMatching(/2 results are few.*66.7%/)]);
});

test.each([
  ['column', `a,b\n${rows((v) => `${v},1${v}`)}`, { column: 'a', unit: 'GPa' }],
  ['unit', rows(String), { unit: 'GPa' }],
  ['decimal', 'E (MPa)\n30,100\n35,800', { decimal: '.' }],
  ['decimal', 'id;E (MPa)\na;30.100\nb;35.800', { decimal: ',' }],
])('an unclear %s is asked for', (field, text, answer) => {
  expect(() => fit(text)).toThrow(new RegExp(`^${field}: `));
  expectClose(gpa(fit(text, answer).modulus.min), 30.1);
});

test.each([
  ['normal', (u) => 30 + 6 * probit(u)],
  ['lognormal', (u) => 30 * Math.exp(0.3 * probit(u))],
  ['weibull', (u) => 30 * (-Math.log(u)) ** (1 / 9)],
])('a %s sample is recognised', (type, draw) => {
  const random = seeded(4);
  expect(
    fit(times(3000, () => draw(random())).join('\n'), { unit: 'GPa' }).modulus.distribution.type,
  ).toBe(type);
});

test('the fitted 5th percentile is that of the family, and may lie below every result', () => {
  const { modulus, fifthPercentile } = fit(
    readFileSync('test/faults/fifth-percentile-of-five.csv'),
  );
  // The mean is 9.72 and the variance 0.777. For a lognormal, σ² = ln(1 + cov²).
  const variance = Math.log(1 + 0.777 / 9.72 ** 2);
  const fifth = 9.72 * Math.exp(-variance / 2 - 1.644854 * Math.sqrt(variance));
  expect([modulus.distribution.type, fifthPercentile.data]).toEqual(['lognormal', '8.8 GPa']);
  expectClose(gpa(fifthPercentile.fitted), fifth, 1e-4);
});

test('a lone result far from the rest is warned of, and each cell may have its own unit', () => {
  const { modulus, warnings } = fit('41.2 GPa\n39800 MPa\n44.1 GPa\n410 GPa');
  expect([modulus.min, warnings[1]]).toEqual([
    '39.8 GPa',
    expect.stringMatching(/^410 GPa is far from every other/),
  ]);
});

test('a long thin tail stays thin', () => {
  const random = seeded(5);
  const values = [1.1, 1.9, 2.4, ...times(2497, () => 11 * Math.exp(0.15 * probit(random())))];
  const { modulus, warnings } = fit(values.join('\n'), { unit: 'GPa' });
  const number = pasted(modulus);
  expect(warnings).toEqual([]);
  expectClose(number.cuts[0].min, 1.1e9);
  expect(cutAt(number, 0.005)[0]).toBeGreaterThan(6.5e9);
  for (const level of [0.002, 0.01, 0.1, 0.5, 0.9]) {
    const [low, high] = cutAt(number, level);
    expectClose(
      values.filter((value) => value * 1e9 < low || value * 1e9 > high).length / 2500,
      level,
      0.25,
    );
  }
});

test('any table gives a modulus that a scenario takes, or a ScenarioError', () => {
  const cell = fc.oneof(
    fc.constantFrom('E (GPa)', 'NA', '', '"', '1,5', '7', '7'),
    fc.double({ min: 0.001, max: 1e6, noNaN: true }).map(String),
    fc.string(),
  );
  const table = fc
    .tuple(fc.array(fc.array(cell, { maxLength: 3 })), fc.constantFrom(',', ';', '\t'))
    .map(([lines, mark]) => lines.map((line) => line.join(mark)).join('\n'));
  const outcome = (text) => {
    try {
      return pasted(fit(text, { unit: 'GPa' }).modulus).cuts.length >= 2;
    } catch (error) {
      return error instanceof ScenarioError && !error.message.includes('materials.');
    }
  };
  fc.assert(
    fc.property(table, (text) => void expect(outcome(text)).toBe(true)),
    { seed: 1, numRuns: 1500 },
  );
  expect(() => fit(new Uint8Array(21 * 2 ** 20))).toThrow(/limit of 20 MB/);
});
