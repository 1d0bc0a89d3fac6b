import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fit } from '../../src/index.js';
import { probit } from '../../src/numeric/normal.js';
import { skipLines } from '../../src/testResults/skips.js';
import { valueOf } from '../../src/units/quantity.js';
import { times } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';
import { FAULTS } from '../support/tables.js';

// Their mean is 11.16, and their standard deviation 1.0922.
const VALUES = ['11.2', '9.8', '12.5', '10.4', '11.9'];
const rows = (make = (v, i) => `${i},${v}`) => VALUES.map((v, i) => make(v, i + 1)).join('\n');
const TABLE = `Specimen,E (GPa)\n${rows()}\n`;
const commas = (v) => v.replace('.', ',');
const brief = ({ count, modulus }) => [count, modulus.min, modulus.max];
const doubts = ({ warnings }) => warnings.filter((warning) => !/are few/.test(warning));
const expectFive = (input, options) =>
  expect(brief(fit(input, options))).toEqual([5, '9.8 GPa', '12.5 GPa']);

test.each(FAULTS)('$file', ({ path, asks, answer, gives, warns }) => {
  const bytes = readFileSync(path);
  if (asks) expect(() => fit(bytes)).toThrow(asks);
  if (!gives) return;
  expect(brief(fit(bytes, answer))).toEqual(gives);
  expect(doubts(fit(bytes, answer))).toEqual(warns ? [expect.stringMatching(warns)] : []);
});

describe('the column', () => {
  test.each([
    ['Et', 'ft'],
    ['Em,g', 'fm'],
    ['E_dyn', 'MOR'],
    ['Estat', 'Rm'],
    ['MOEdyn', 'Modulus of rupture'],
    ['E0', 'Shear modulus'],
    ["Young's modulus", 'Elastic limit'],
    ['Dynamic E', 'G'],
    ['E-Modul', 'Schubmodul'],
    ['Elastizitätsmodul', 'Druckfestigkeit'],
    ["Module d'élasticité", 'Module de rupture'],
    ['Módulo de elasticidad', 'Módulo de rotura'],
    ['Modulo elastico', 'Resistenza'],
    ['Módulo de elasticidade', 'Resistência'],
    ['Elasticiteitsmodulus', 'Druksterkte'],
    ['Kimmokerroin', 'Lujuus'],
    ['Elastisitetsmodul', 'Skjærmodul'],
    ['Moduł Younga', 'Wytrzymałość'],
    ['Модуль упругости', 'Предел упругости'],
    ['Е', 'Модуль сдвига'],
    ['弹性模量', '剪切模量'],
    ['ヤング率', '圧縮強度'],
    ['静弾性係数', 'せん断弾性係数'],
    ['탄성계수', '압축강도'],
    ['E', 'E std'],
  ])('%s is the modulus, and %s is not', (modulus, other) => {
    const body = rows((v, i) => `${i};${40 + ((7 * i) % 5)},5;${commas(v)}`);
    expectFive(`id;${other} (MPa);${modulus} (GPa)\n${body}`);
    expect(() => fit(`id;${other} (MPa);${modulus}\n${body}`)).toThrow(/^unit: /);
    expect(() => fit(`id;${other} (GPa)\n${rows((v, i) => `${i};${commas(v)}`)}`)).toThrow(
      /No column is named like a modulus/,
    );
  });

  test.each(['Stiffness (kN/mm)', 'Nyomás (MPa)', 'Load (kN)', 'e (%)'])(
    '%s is taken only when asked for',
    (name) => {
      const text = `id,${name}\n${rows()}`;
      expect(() => fit(text, { unit: 'GPa' })).toThrow(/^column: No column is named/);
      expectFive(text, { unit: 'GPa', column: name });
    },
  );

  test('an unknown name with values that no strength has is taken, with a warning', () =>
    expect(doubts(fit(`id,Tamprumas (GPa)\n${rows()}`))).toEqual([
      expect.stringMatching(/"Tamprumas \(GPa\)" was taken/),
    ]));

  test.each([
    'Load (kN),Extension (mm)',
    'Spannung (MPa),Dehnung (%)',
    '应力 (MPa),应变',
    'σ (MPa),ε',
  ])('%s is a curve', (header) =>
    expect(() => fit(`${header}\n0,0\n104,0.05\n207,0.1\n355,0.2\n362,0.5\n340,0.9`)).toThrow(
      /one curve/,
    ),
  );

  test('the numbers of the specimens are no results', () =>
    expect(() => fit('Cylinder,E (GPa)\n1,\n2,\n3,', { unit: 'GPa' })).toThrow(
      /No column is named/,
    ));

  test('specimens lettered up to E do not turn the table', () =>
    expect(() =>
      fit(`Mix,a,b\n${rows((v, i) => `${'ABCDE'[i - 1]},35${i},${v}`)}`, { unit: 'GPa' }),
    ).toThrow(/No column is named/));

  test('a wide table offers its likeliest columns first', () => {
    const names = [...times(400, (c) => `ch${c}`), 'Edyn (GPa)', 'Estat (GPa)'];
    const text = `${names}\n${rows((v) => names.map(() => v).join())}`;
    expect(() => fit(text)).toThrow(
      /Choose one of "Edyn \(GPa\)", "Estat \(GPa\)", .* and 382 more/,
    );
    expectFive(text, { column: 'Estat' });
  });
});

describe('the unit', () => {
  const PSI = 4.4482216152605 / 0.0254 ** 2;
  const least = (header, options) =>
    valueOf(
      fit(`id;${header}\n${rows((v, i) => `${i};${v}`)}`, { decimal: '.', ...options }).modulus.min,
      'modulus',
    );
  test.each([
    ['E (10^3 MPa)', 1e9],
    ['E [x10³ N/mm²]', 1e9],
    ['E (MPa x 1000)', 1e9],
    ['E / 10^3 MPa', 1e9],
    ['E_1e3_MPa', 1e9],
    ['E ×10³ (MPa)', 1e9],
    ['E/1000 (MPa)', 1e9],
    ['E·10⁻³, МПа', 1e9],
    ['E (psi) x 10^6', 1e6 * PSI],
    ['MOE (1,000 psi)', 1e3 * PSI],
    ['MOE in millions of psi', 1e6 * PSI],
    ['MOE (Mpsi)', 1e6 * PSI],
    ['E (Tsd. N/mm²)', 1e9],
    ['弹性模量（×10⁴MPa）', 1e10],
    ['弹性模量(万MPa)', 1e10],
    ['弹性模量/GPa', 1e9],
    ['ヤング率 [kN/㎟]', 1e9],
    ['Модуль упругости, ГПа', 1e9],
    ['Е, тыс. кгс/см²', 9.80665e7],
    ['E (static, GPa)', 1e9],
    ['E at 1000 h (GPa)', 1e9],
    ['E (28 d) [GPa]', 1e9],
    ['Module en GPa', 1e9],
    ['E (kN mm-2)', 1e9],
    ['E (GN/m^2)', 1e9],
    ['E.GPa', 1e9],
    ['E-Modul N/mm2', 1e6],
    ['E_28d_GPa', 1e9],
    ['E, static GPa', 1e9],
  ])('%s', (header, factor) => expectClose(least(header), 9.8 * factor));

  test.each([
    'E (lakh psi)',
    'E (x104 MPa)',
    'E (103 MPa)',
    'E (10^-3 MPa)',
    'E (MPa/1000)',
    'E in lakhs of psi',
    'E (MM psi)',
    'E (GPa) x 5',
    'E (GPa) (ksi)',
  ])('%s is a question', (header) => {
    expect(() => least(header)).toThrow(/^unit: /);
    expectClose(least(header, { unit: '1e6 psi' }), 9.8e6 * PSI);
  });

  test("naming the header's unit keeps its scale", () => {
    expectClose(least('E (×10³ MPa)', { unit: 'MPa' }), 9.8e9);
    expectClose(least('E (×10³ MPa)', { unit: 'GPa' }), 9.8e9);
  });

  test('a title that gives another unit is warned of', () =>
    expect(doubts(fit(`All in 10^3 MPa\nid,E\n${rows()}`, { unit: 'MPa' }))).toEqual([
      expect.stringMatching(/headed "All in 10\^3 MPa"/),
    ]));

  test('a point that may mark thousands is warned of', () =>
    expect(doubts(fit('E (MPa)\n31.500\n33.200\n30.100'))).toEqual([
      expect.stringMatching(/If it marks thousands/),
    ]));
});

describe('summaries', () => {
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
    ['an unknown figure', `${TABLE}Ek,8.61`],
    ['a percentile with a number for its label', `${TABLE}5%,9.92`],
    ['a fractile labelled like a specimen', `id,E (GPa)\n${rows((v, i) => `S${i},${v}`)}\nP5,9.92`],
    ['figures after the mean', `${TABLE}Mean,11.16\nk2,2.46\nE0.05,9.36\n95% CI,1.36`],
    [
      'a figure after the mean of named specimens',
      `Tree,E (GPa)\n${rows((v, i) => `${['oak', 'ash', 'elm', 'fir', 'yew'][i - 1]},${v}`)}\nMean,11.16\nDesign value,8.1`,
    ],
    [
      'a control that equals the mean by chance',
      `id,E (GPa)\n${rows((v, i) => `${i > 1 ? `Mix ${i}` : 'Control'},${v}`)}`,
    ],
    ['a numbered retest', `id,E (GPa)\n${rows((v, i) => `${i < 5 ? i : '4-retest'},${v}`)}`],
    ['a mean without a label', `${TABLE},11.2`],
    ['rows numbered on', `${TABLE}6,11.16\n7,1.09`],
    ['one column', `${one}11.16\n1.09\n9.79`],
    ['one column, with its mean alone', `${one}11.16`],
    ['one column, after a gap', `${one}\n11.2`],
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
      'id,E (GPa)\nA1,11.2\nA2,9.8\nMean A,10.5\nB1,12.5\nB2,10.4\nB3,11.9\nÁtlag,11.6',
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
  ])('%s', (_, text) => expectFive(text));

  test('a row that only breaks the pattern is skipped with a warning, and can be kept', () => {
    const text = `${TABLE}Retest,6.1`;
    expect(doubts(fit(text))).toEqual([expect.stringMatching(/^Row 7 is not labelled like/)]);
    expect(brief(fit(text, { keep: [7] }))).toEqual([6, '6.1 GPa', '12.5 GPa']);
  });

  test('ordinary specimens are never taken for summaries', () =>
    expectAlways(300, (random) => {
      const values = times(3 + Math.floor(12 * random()), () =>
        (30 + 2 * probit(random())).toFixed(1),
      );
      expect(fit(`E (GPa)\n${values.join('\n')}`).count, values.join()).toBe(values.length);
      expect(
        fit(`id,E (GPa)\n${values.map((v, i) => `${i + 1},${v}`).join('\n')}`).count,
        values.join(),
      ).toBe(values.length);
    }));
});

describe('layouts', () => {
  test.each([
    ['text in the first row', `id,E (GPa)\nA1,see note\n${rows((v, i) => `A${i + 1},${v}`)}`],
    ['text in the first rows of one column', `E (GPa)\nbroken\nlost\n${VALUES.join('\n')}`],
    [
      'a remark that names a strength',
      `id,E (GPa)\nA1,low strength\n${rows((v, i) => `A${i + 1},${v}`)}`,
    ],
    ['notes above', `Test,Modulus of elasticity\nTemperature,23\nHumidity,50\n\n${TABLE}`],
    [
      'a table on its side',
      `Specimen,1,2,3,4,5,Mean\nMOR (MPa),48,39,55,33,46,44.2\nE (GPa),${VALUES},11.16`,
    ],
    ['a row with its name', `E (GPa),${VALUES}`],
    [
      'a table on its side, with units',
      `Probe;;A;B;C;D;E\nDichte;kg/m³;452;431;488;419;466\nE-Modul;GPa;${VALUES.map(commas).join(';')}`,
    ],
    [
      'groups of columns',
      `,Strength (MPa),,Modulus (GPa)\nid,wet,dry,dry\n${rows((v, i) => `${i},4${i},5${i},${v}`)}`,
    ],
    [
      'three rows of header',
      `,Shear,Bending\nid,modulus,modulus\n,MPa,GPa\n${rows((v, i) => `${i},70${i},${v}`)}`,
    ],
    ['a scale in the row of units', `id,E\n,10^3 MPa\n${rows()}`],
    ['a header over two lines', `id,"Modulus\n(GPa)"\n${rows()}`],
    [
      'a note over two lines',
      `id,E (GPa),note\n${rows((v, i) => `${i},${v},"split,\nsee photo"`)}`,
    ],
    [
      'ditto marks in neighbouring rows',
      `id,note,E (GPa)\n${rows((v, i) => `${i},${i > 1 ? '"' : 'cored'},${v}`)}`,
    ],
    [
      'ditto marks side by side',
      `id,a,b,E (GPa)\n${rows((v, i) => `${i},${i > 1 ? '","' : 'x,y'},${v}`)}`,
    ],
    [
      'a quote left open',
      `id,E (GPa),note\n${rows((v, i) => `${i},${v},${['', '"cored', '', '', '4"', ''][i]}`)}`,
    ],
    ['a repeated header', `id,E (GPa)\n1,11.2\n2,9.8\n\nid,E (GPa)\n3,12.5\n4,10.4\n5,11.9`],
    ['another table below', `${TABLE}\nSpecimen,Strength (MPa)\n1,48.2\n2,39.5`],
    ['another table above', `Specimen,Strength (MPa)\n1,48.2\n2,39.5\n\n${TABLE}`],
    [
      'a column of units',
      `id,E,Unit\n${rows((v, i) => (i === 3 ? '3,12500,MPa' : `${i},${v},GPa`))}`,
    ],
    ['single spaces', `id E (GPa)\n${rows((v, i) => `A${i} ${v}`)}`],
    ['Markdown', `| id | E (GPa) |\n|---|---|\n${rows((v, i) => `| ${i} | ${v} |`)}`],
    [
      'Windows-1251',
      Buffer.concat([
        Buffer.from('b93bcceee4f3ebfc2c20c3cfe00a', 'hex'),
        Buffer.from(rows((v, i) => `${i};${commas(v)}`)),
      ]),
    ],
    [
      'Shift JIS',
      Buffer.concat([
        Buffer.from('4e6f2c83848393834f97a6', 'hex'),
        Buffer.from(`(GPa)\n${rows()}`),
      ]),
    ],
    [
      'GBK',
      Buffer.concat([
        Buffer.from('4e6f2cb5afd0d4c4a3c1bf', 'hex'),
        Buffer.from(`(GPa)\n${rows()}`),
      ]),
    ],
  ])('%s', (_, input) => expectFive(input));

  test('text in the first row is reported', () =>
    expect(fit('id,E (GPa)\nA1,see note\nA2,31\nA3,33').skipped).toEqual([
      { row: 2, reason: '"see note" is not a number.' },
    ]));

  test('skips are grouped by reason, and the result keeps every one', () => {
    const { skipped } = fit(
      TABLE + times(1400, (i) => `${i + 6},${i < 700 ? '' : `lost ${i}`}`).join('\n'),
    );
    expect(skipped).toHaveLength(1400);
    expect(skipLines(skipped)).toEqual([
      '700 rows (7–706): It has no value.',
      '700 rows (707–1406), as row 707 was: "lost 700" is not a number.',
    ]);
  });
});

describe('groups', () => {
  const text = readFileSync('test/faults/two-materials.csv', 'utf8');
  test.each([
    [['Alloy=6061']],
    ['alloy = 6061.0'],
    [{ Alloy: 6061 }],
    [{ Coupon: [1, 2, 3, 4], Alloy: '6061' }],
  ])('where %j', (where) => {
    const result = fit(text, { where });
    expect([...brief(result), result.skipped.length, doubts(result)]).toEqual([
      3,
      '68.5 GPa',
      '69.4 GPa',
      3,
      [],
    ]);
  });

  test.each([
    ['Alloy', /COLUMN=VALUE/],
    ['Metal=6061', /No one column is called "Metal"/],
    ['Alloy=7075', /Choose one of "6061", "1045"/],
  ])('where %s is refused', (where, reason) => expect(() => fit(text, { where })).toThrow(reason));

  test.each(['', '"'])('a label may be repeated by %j', (mark) => {
    const merged = `Serie,E (GPa)\nAl,68.5\n${mark},69.4\n${mark},68.9\nSt,204\n${mark},207\n${mark},205`;
    expect(doubts(fit(merged))).toEqual([expect.stringMatching(/--where Serie=Al$/)]);
    expect(brief(fit(merged, { where: 'Serie=St' }))).toEqual([3, '204 GPa', '207 GPa']);
  });

  test('two materials are noticed without a column for them', () =>
    expect(doubts(fit('E (GPa)\n68.5\n204\n69.4\n207\n68.9\n205'))).toEqual([
      expect.stringMatching(/between 69.4 GPa and 204 GPa/),
    ]));
});
