import { expect, test } from 'vitest';
import { fit } from '../../src/index.js';
import { probit } from '../../src/numeric/normal.js';
import { expectAlways } from '../support/expect.js';
import { brief, doubts, expectFive, rows, TABLE, VALUES } from '../support/fiveResults.js';

const one = `E (GPa)\n${VALUES.join('\n')}\n`;
test.each([
  ...[
    'Moyenne|Écart-type',
    'Media|Desviación típica',
    'Média|Desvio padrão',
    'Gemiddelde|Standaardafwijking',
    'Medelvärde|Standardavvikelse',
    'Średnia|Odchylenie',
    'Среднее|СКО',
    '平均值|标准差',
    '平均|標準偏差',
    'Átlag|Szórás',
    'x̄|s',
    '|',
  ].map((labels) => [
    labels,
    `${TABLE}${labels.split('|')[0]},11.16\n${labels.split('|')[1]},1.09`,
  ]),
  [
    'a figure after the mean of named specimens',
    `Tree,E (GPa)\n${rows((v, i) => `${['oak', 'ash', 'elm', 'fir', 'yew'][i - 1]},${v}`)}\nMean,11.16\nDesign value,8.1`,
  ],
  [
    'a control that equals the mean by chance',
    `id,E (GPa)\n${rows((v, i) => `${i > 1 ? `Mix ${i}` : 'Control'},${v}`)}`,
  ],
  ['a numbered retest', `id,E (GPa)\n${rows((v, i) => `${i < 5 ? i : '4-retest'},${v}`)}`],
  ['rows numbered on', `${TABLE}6,11.16\n7,1.09`],
  ['one column', `${one}11.16\n1.09\n9.79`],
  ['one column, above', `E (GPa)\n11.16\n1.09\n${VALUES.join('\n')}`],
  ['rows under the header', `Specimen,E (GPa)\nMean,11.16\nSD,1.09\nMax,12.5\n${rows()}`],
  ['rows above the header', `Mean,11.16\nSD,1.09\n\n${TABLE}`],
  ['a table above', `Statistic,E (GPa)\nMean,11.16\nSD,1.09\n\n${TABLE}`],
  ['another column', `id,b,E (GPa)\n${rows((v, i) => `${i},40,${v}`)}\n,Mean,11.16\n,SD,1.09`],
  ['a column to the right', `E (GPa),note\n${rows((v) => `${v},`)}\n11.16,mean\n1.09,sd`],
  [
    'a block beside the table',
    `id,E (GPa)\n${rows((v, i) => `${i},${v}${['', ',,Mean,11.16', ',,SD,1.09'][i] ?? ''}`)}`,
  ],
  [
    'each group',
    'id,E (GPa)\nA1,11.2\nA2,9.8\nMean A,10.5\nB1,12.5\nB2,10.4\nB3,11.9\nB average,11.6',
  ],
  [
    'specimens with names',
    `Tree,E (GPa)\n${rows((v, i) => `${['oak', 'ash', 'elm', 'fir', 'yew'][i - 1]},${v}`)}\nÁtlag,11.16\nSzórás,1.09`,
  ],
  [
    'specimens with letters',
    `id,E (GPa)\n${rows((v, i) => `${'ABCDE'[i - 1]},${v}`)}\nMin,9.8\nMax,12.5\nn,5`,
  ],
  [
    'initials and no numbers',
    `Name,E (GPa)\n${rows((v, i) => `${['Max', 'SD', 'AK', 'Min', 'Max'][i - 1]},${v}`)}`,
  ],
  [
    'a grade called Average',
    `id,Quality,E (GPa)\n${rows((v, i) => `${i},${i % 2 ? 'Average' : 'Good'},${v}`)}`,
  ],
  [
    'remarks',
    `id,E (GPa),note\n${rows((v, i) => `${i},${v},${['', 'below average', '', 'max', '', 'out of range'][i]}`)}`,
  ],
  ['a mean that is out of date', `${TABLE}Mean (n = 4),10.98\nAverage,10.98\nMax,12.6`],
  [
    'the average of lettered specimens',
    `id,E (GPa)\n${rows((v, i) => `${'KLMNS'[i - 1]},${v}`)}\nAverage,11.2`,
  ],
  [
    'names under a series',
    `Series,No,E (GPa)\n${rows((v, i) => `C24,${i},${v}`)}\nC24,Average,11.16\nC24,s,1.09`,
  ],
  [
    'names beside a running number',
    `,id,E (GPa)\n${rows((v, i) => `${i},B${i},${v}`)}\n6,mean,11.16\n7,std,1.09\n8,max,12.5`,
  ],
  ['a number before the mean', `${one}5\n11.16\n1.09\n9.8\n12.5`],
  ['a spread before the mean', `${one}\n0.098\n11.2`],
  ['a spread with an unknown name', `${TABLE}Mean,11.16\nSzórás,1.09`],
  [
    'names in words',
    `${TABLE}Mean of 5 specimens,11.16\nCoefficient of variation [%],9.8\nLower 5% fractile,8.6\nE_mean,11.2\nMean value¹,11.2`,
  ],
  [
    'specimens named like statistics',
    `id,E (GPa)\n${rows((v, i) => `${['MAX-1', 'SUM 22', 'Median 3', 'STD-4', 'CV5'][i - 1]},${v}`)}`,
  ],
  [
    'a column that calls every result a mean',
    `id,Kind,E (GPa)\n${rows((v, i) => `${i},mean,${v}`)}`,
  ],
])('only the specimens are read, with %s', (_, text) => expectFive(text));

test.each([
  ['an unknown figure', `${TABLE}Ek,8.61`, [7]],
  ['a percentile with a number for its label', `${TABLE}5%,9.92`, [7]],
  [
    'a fractile labelled like a specimen',
    `id,E (GPa)\n${rows((v, i) => `S${i},${v}`)}\nP5,9.92`,
    [7],
  ],
  ['figures after the mean', `${TABLE}Mean,11.16\nk2,2.46\nE0.05,9.36\n95% CI,1.36`, [8, 9]],
  ['a retest that ties with the least', `${TABLE}Mean,11.16\nSD,1.09\nretest,9.8`, [9]],
  ['a mean without a label', `${TABLE},11.2`, [7]],
  ['one column, with its mean alone', `${one}11.16`, [7]],
  ['one column, after a gap', `${one}\n11.2`, [8]],
  ['one column, with a median between its mean and spread', `${one}11.2\n11.3\n1.09`, [7, 8, 9]],
  ['a mean and a spread that could be specimens', `${one}11.16\n9.79`, [7, 8]],
  [
    'the mean of each group',
    'id,E (GPa)\nA1,11.2\nA2,9.8\n,10.5\nB1,12.5\nB2,10.4\nB3,11.9\nÁtlag,11.6',
    [4, 8],
  ],
  ['a footnote', `${TABLE}6,7.1*`, [7]],
])('%s is used, and asked about', (_, text, asked) => {
  const { count, doubtful, warnings } = fit(text);
  expect([count, doubtful.map(({ row }) => row)]).toEqual([5 + asked.length, asked]);
  expect(warnings[0]).toMatch(new RegExp(`^Rows? ${asked[0]}.* --skip ${asked[0]}`));
  expectFive(text, { skip: asked });
  expect(doubts(fit(text, { skip: asked }))).toEqual([]);
  expect(fit(text, { keep: asked })).toEqual({
    ...fit(text),
    doubtful: undefined,
    warnings: expect.not.arrayContaining([warnings[0]]),
  });
});

test('a summary can be kept, and any row left out, but none both', () => {
  const text = `${TABLE}Mean,6.1`;
  expect(brief(fit(text, { keep: [7], skip: [4] }))).toEqual([5, '6.1 GPa', '11.9 GPa']);
  expect(() => fit(text, { keep: [7], skip: [7] })).toThrow(/^skip: Row 7 is also to be kept/);
  expect(() => fit(text, { skip: [8] })).toThrow(/^skip: .* from 1 to 7/);
});

const pick = (random, items) => items[Math.floor(items.length * random())];
const meanOf = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;

/** Lognormal results as they are written. Some are made to equal the mean, least or greatest of those before. */
function series(random, cov, chanceOfTie) {
  const [mean, digits] = pick(random, [
    [1.6, 1],
    [1.6, 2],
    [11, 0],
    [11, 1],
    [11, 3],
    [32, 0],
    [32, 1],
    [205, 0],
    [11000, 0],
  ]);
  const values = [];
  for (let count = 3 + Math.floor(40 * random() ** 3); values.length < count;) {
    const tied = values.length > 1 && random() < chanceOfTie;
    const value = tied
      ? pick(random, [meanOf(values), Math.min(...values), Math.max(...values)])
      : mean * Math.exp(cov * probit(random()));
    values.push(value.toFixed(digits));
  }
  return values;
}

const LAYOUTS = [
  ['E', (v) => v],
  ['id,E', (v, i) => `${i + 1},${v}`],
  ['E,id', (v, i) => `${v},B${i + 1}`],
  ['id,E', (v, i) => `${String.fromCharCode(65 + (i % 26)).repeat(1 + i / 26)},${v}`],
  ['id,E', (v, i, any) => `${any(i + 1, i + 1, i + 1, '', 'spare', 'retest', `${i}b`)},${v}`],
  ['id,E', (v, i, any) => `${any('SUM', 'MAX', 'SD', 'M', 'AVG', 'P')}${i + 1},${v}`],
  ['mix,E', (v, i) => `${i < 3 ? 'control' : `${5 * Math.floor(i / 3)}% ash`},${v}`],
  ['mix,E', (v, i) => `${i < 3 ? 'STD' : `FA${Math.floor(i / 3)}`},${v}`],
  ['E,remark', (v, i, any) => `${v},${any('', '', 'knot', 'below average', 'out of range')}`],
  ['id,by,E', (v, i, any) => `${i + 1},${any('Max', 'SD', 'AK', 'Min', 'MW')},${v}`],
  ['id,grade,E', (v, i, any) => `T${i + 1},${any('Good', 'Average', 'Poor')},${v}`],
  ['id,E', (v, i, any) => `${any('', '', '\n')}${i + 1},${v}`],
];

test('no clean series loses a row', () =>
  expectAlways(2000, (random) => {
    const values = series(random, pick(random, [0.02, 0.1, 0.25]), pick(random, [0, 0.4]));
    const [header, line] = pick(random, LAYOUTS);
    const any = (...items) => pick(random, items);
    const text = [header, ...values.map((value, i) => line(value, i, any))].join('\n');
    expect(fit(text, { unit: 'GPa' }).count, text).toBe(values.length);
  }));

test('a mean and a spread under a series are dropped, and nothing else', () =>
  expectAlways(500, (random) => {
    const values = series(random, 0.08, pick(random, [0, 0.3]));
    const mean = meanOf(values);
    const variance = meanOf(values.map((value) => (value - mean) ** 2));
    const sd = Math.sqrt((variance * values.length) / (values.length - 1));
    if (sd < 1e-6) return;
    const [first, second] = pick(random, [
      ['', ''],
      ['Mean', 'SD'],
      ['Átlag', 'Szórás'],
    ]);
    const lines = values.map((value, i) => `${i + 1},${value}`);
    const text = `id,E\n${lines.join('\n')}\n${first},${mean.toPrecision(4)}\n${second},${sd.toPrecision(3)}`;
    const { skipped } = fit(text, { unit: 'GPa' });
    expect(
      skipped.map(({ row }) => row - values.length),
      text,
    ).toEqual([2, 3]);
  }));
