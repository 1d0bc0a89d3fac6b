import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fit } from '../../src/index.js';
import { skipLines } from '../../src/testResults/skips.js';
import { valueOf } from '../../src/units/quantity.js';
import { times } from '../support/cases.js';
import { expectClose } from '../support/expect.js';
import { brief, commas, doubts, expectFive, rows, TABLE, VALUES } from '../support/fiveResults.js';
import { FAULTS } from '../support/tables.js';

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

  test.each([
    ['id;w;E (MPa)\na;1,5;9750\nb;1,6;9,812\nc;1,5;9790', '9812 MPa'],
    ['id;w;E (MPa)\na;1.5;9750\nb;1.6;9.812\nc;1.5;9790', '9812 MPa'],
    ['id;E (GPa)\na;9.7\nb;9,812\nc;9.5', '9.812 GPa'],
    ['E (MPa)\n"9,750"\n"9,812"\n9790', /^decimal: /],
    ['id;w;E (MPa)\na;1,5;9750\nb;1,6;9,812\nc;1,5;9,790', /^decimal: In row 3/],
  ])(
    'a number that reads both ways goes by the size of most, or is a question: %j',
    (text, most) => {
      if (typeof most === 'string') expect(fit(text).modulus.max).toBe(most);
      else expect(() => fit(text)).toThrow(most);
    },
  );

  test('a point that may mark thousands is warned of', () =>
    expect(doubts(fit('E (MPa)\n31.500\n33.200\n30.100'))).toEqual([
      expect.stringMatching(/If it marks thousands/),
    ]));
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

  test('a line of quotes without end is no row', () => expectFive(TABLE + '"'.repeat(15e6 + 1)));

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

  test('a numbered label belongs to its series', () => {
    const fibres = readFileSync('test/faults/control-kept-variants-dropped.csv');
    expect(brief(fit(fibres, { where: 'specimen=1% fibre' }))).toEqual([3, '28.7 GPa', '29.9 GPa']);
  });

  test('two materials are noticed without a column for them', () =>
    expect(doubts(fit('E (GPa)\n68.5\n204\n69.4\n207\n68.9\n205'))).toEqual([
      expect.stringMatching(/between 69.4 GPa and 204 GPa/),
    ]));
});
