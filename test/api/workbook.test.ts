import { readFileSync } from 'node:fs';
import readExcelFile from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { fit } from '../../src/index.js';
import { readWorkbook } from '../../src/testResults/workbook/workbook.js';
import { openZip } from '../../src/testResults/workbook/zip.js';
import { doubts } from '../support/fiveResults.js';
import { styles, workbook } from '../support/tables.js';

const table = (...values) => [['id', 'E (GPa)'], ...values.map((value, i) => [i + 1, value])];
const brief = ({ count, modulus, sheet }) => [count, modulus.min, modulus.max, sheet];
const SHEET = 'xl/worksheets/sheet1.xml';

test('the cells are those that another reader finds', async () => {
  const bytes = workbook({
    Prüfung: [
      ['R&D', '', '弹性模量'],
      [],
      [1.5e-7, { xml: 't="inlineStr"><is><t>inline</t></is>' }, { xml: '><f>A3*2</f><v>31.5</v>' }],
      [
        { xml: 't="str"><f>A1</f><v>text</v>' },
        { xml: 's="2"><v>12</v>' },
        { xml: 's="1"><v>45333</v>' },
      ],
    ],
  });
  const [theirs] = await readExcelFile(bytes.slice().buffer);
  const [ours] = readWorkbook(bytes);
  const text = (cell) => (cell instanceof Date ? cell.toJSON().slice(0, 10) : String(cell ?? ''));
  expect([ours.name, ours.rows.map((row) => [0, 1, 2].map((c) => row[c] ?? ''))]).toEqual([
    theirs.sheet,
    theirs.data.map((row) => row.map(text)),
  ]);
});

test('the sheet is asked for only if several hold numbers', () => {
  const cover = [['Report', 2024]];
  expect(
    brief(
      fit(workbook({ cover, Oak: table(11.125, 9.875), old: { rows: table(1, 2), hidden: true } })),
    ),
  ).toEqual([2, '9.875 GPa', '11.125 GPa', 'Oak']);
  const two = workbook({ cover, Oak: table(11, 9), Steel: table(204, 207) });
  expect(() => fit(two)).toThrow(
    'sheet: Several sheets hold numbers. Choose one of "Oak", "Steel".',
  );
  expect(() => fit(two, { sheet: 'Ash' })).toThrow(/^sheet: There is no sheet called "Ash"/);
  for (const sheet of ['steel', '3'])
    expect(brief(fit(two, { sheet }))).toEqual([2, '204 GPa', '207 GPa', 'Steel']);
});

test('merged cells name their columns and label their rows', () => {
  const rows = [
    ['Tests of week 12'],
    ['Alloy', 'Modulus (GPa)', '', 'Mass'],
    ['', 'static', 'dynamic'],
    ['Al', 68, 70, 27],
    ['', 69, 71, 27],
    ['Steel', 204, 208, 78],
    ['', 205, 209, 79],
    ['Ti', 110, 114, 45],
  ];
  const bytes = workbook({
    a: { rows, merged: ['A1:D1', 'A2:A3', 'B2:C2', 'D2:D3', 'A4:A5', 'A6:A7'] },
  });
  expect(() => fit(bytes)).toThrow(
    /Choose one of "Modulus \(GPa\) static", "Modulus \(GPa\) dynamic", "Mass"/,
  );
  for (const column of ['Modulus (GPa) dynamic', 'dynamic'])
    expect(brief(fit(bytes, { column, where: { Alloy: 'Steel' } }))).toEqual([
      2,
      '208 GPa',
      '209 GPa',
      'a',
    ]);
});

test('dates, errors and worked-out summaries are no results', () => {
  const rows = [
    ...table(11.2, { xml: 's="1"><v>45333</v>' }, { xml: 't="e"><v>#DIV/0!</v>' }, 9.8, '12,5'),
    ['', { xml: '><f>ROUND(AVERAGE(B$2:B$6),0)</f><v>11</v>' }],
  ];
  expect(fit(workbook({ rows })).skipped.map(({ row }) => row)).toEqual([3, 4, 7]);
});

const styled = (style, value) => ({ xml: `s="${style}"><v>${value}</v>` });
/** Each run is its text, or its text and its font. */
const rich = (style, ...runs) => ({
  xml: `s="${style}" t="inlineStr"><is>${runs.map(([text, font]) => `<r>${font ? `<rPr>${font}</rPr>` : ''}<t>${text}</t></r>`).join('')}</is>`,
});
const RAISED = '<vertAlign val="superscript"/>';
const extremes = ({ count, modulus }) => [count, modulus.min, modulus.max];

test.each([
  ['0.0,', 11300, '11.3'],
  ['#,##0.00,,_);(#,##0.00,,)', 1620000, '1.62'],
  ['#,##0', 11300, '11300'],
  ['0.0," GPa"', 11300, '11.3 GPa'],
  ['0.0\\ "kN/mm²"', 11.3, '11.3 kN/mm^2'],
  ['0.0,"k"', 11300, '11300'],
  ['0\\.0,', 33100, '3.31'],
  ['[>=1000]0.0,;0.0', 11300, '11.3'],
  ['[>=1000]0.0,;0.0', 12.5, '12.5'],
  ['[Red]0.00E+00', 11300, '11300'],
  ['0.0"a, b; c"', 11.3, '11.3'],
  ['0.0%', 0.098, '9.8%'],
])('the format %s shows %d as %s', (format, value, shown) => {
  const bytes = workbook({ a: [[styled(4, value)]] }, { 'xl/styles.xml': styles(format) });
  expect(readWorkbook(bytes)[0].rows).toEqual([[shown]]);
});

test.each([
  ['a corrected reading', rich(0, ['6.4', '<strike/>'], [' 9.8']), 3],
  ['a correction in a struck cell', rich(3, ['6.4 '], ['9.8', '<b/>']), 3],
  ['a raised letter', rich(0, ['9.8'], ['a)', RAISED]), 3],
  ['two footnotes after a unit', rich(0, ['9.8 GPa'], ['1,2', RAISED]), 3],
  ['a power of ten', rich(0, ['9.8×10'], ['3', RAISED], [' MPa']), 3],
  ['a squared unit', rich(0, ['9800 N/mm'], ['2', RAISED]), 3],
  ['a struck run', rich(0, ['6.4', '<strike/>']), 2],
  ['struck text', rich(3, ['6.4']), 2],
  ['a format that shows nothing', styled(4, 6.4), 2],
])('%s is read as it looks', (_, cell, count) => {
  const bytes = workbook({ a: table(11.2, cell, 12.5) }, { 'xl/styles.xml': styles(';;;') });
  expect(extremes(fit(bytes))).toEqual([count, count === 3 ? '9.8 GPa' : '11.2 GPa', '12.5 GPa']);
});

test('hidden rows are skipped unless they are kept, and a hidden header names nothing', () => {
  const [header, ...rest] = table(11.2, 6.4, 12.5);
  const bytes = workbook({ a: { rows: [header, ['', 'ksi'], ...rest], hiddenRows: [2, 4] } });
  expect(extremes(fit(bytes))).toEqual([2, '11.2 GPa', '12.5 GPa']);
  expect(doubts(fit(bytes))).toEqual([expect.stringMatching(/^Row 4 .* hidden.* --keep 4$/)]);
  expect(extremes(fit(bytes, { keep: [4] }))).toEqual([3, '6.4 GPa', '12.5 GPa']);
});

test('a hidden column is a hidden specimen when the table lies on its side', () => {
  const rows = [
    ['Specimen', 1, 2, 3],
    ['E (GPa)', 11.2, 6.4, 12.5],
  ];
  const before = '<cols><col min="3" max="3" width="0"/></cols>';
  expect(extremes(fit(workbook({ a: { rows, before } })))).toEqual([2, '11.2 GPa', '12.5 GPa']);
});

test('a hidden column is taken only when asked for', () => {
  const bytes = workbook({
    a: { rows: table(11, 9), before: '<cols><col min="2" max="9" hidden="1"/></cols>' },
  });
  expect(() => fit(bytes, { unit: 'GPa' })).toThrow(/^column: .*Hidden .* "E \(GPa\)"/);
  expect(extremes(fit(bytes, { column: 'E' }))).toEqual([2, '9 GPa', '11 GPa']);
});

test.each([
  [/hidden sheet "a"/, { rows: table(11, 9), hidden: true }],
  [
    /conditional format/,
    {
      rows: table(11, 9),
      after: '<conditionalFormatting><cfRule dxfId="1"/></conditionalFormatting>',
    },
  ],
  [/Row 3 .* label that is struck.* --skip 3/, { rows: [...table(11), [styled(3, 2), 9]] }],
])('what the owner may not mean is said: %s', (warning, a) =>
  expect(doubts(fit(workbook({ cover: [['Report']], a })))).toEqual([
    expect.stringMatching(warning),
  ]),
);

test('a merged number is one result, but labels all its rows', () => {
  const replicates = readFileSync('test/faults/merged-id-over-replicates.xlsx');
  expect(extremes(fit(replicates, { where: 'Specimen=5' }))).toEqual([2, '11.1 GPa', '11.5 GPa']);
  // Some programs keep the value that a merge covers.
  const bytes = workbook({ a: { rows: table(11.2, 6.4, 12.5), merged: ['B2:B3'] } });
  expect(extremes(fit(bytes))).toEqual([2, '11.2 GPa', '12.5 GPa']);
});

test('formulas without stored values stop the reading only where they matter', () => {
  const unsaved = (formula) => ({ xml: `><f>${formula}</f>` });
  expect(() => fit(workbook({ a: table(11, 9, unsaved('A4*3')) }))).toThrow(/no stored values/);
  const rows = [
    ['Density', 'E (GPa)'],
    [unsaved('1/2'), 11],
    [unsaved('1/3'), 9],
    ['Mean', unsaved('AVERAGE(B2:B3)')],
  ];
  expect(extremes(fit(workbook({ rows })))).toEqual([2, '9 GPa', '11 GPa']);
  const both = readFileSync('test/faults/formulas-without-values.xlsx');
  expect(fit(both, { column: 'E apparent' }).count).toBe(6);
  expect(() => fit(both, { column: 'E corrected' })).toThrow(/no stored values/);
  const zeros = { a: table(11, 9, { xml: '><f>A4*3</f><v>0</v>' }) };
  const book =
    '<workbook><sheets><sheet name="a" id="s0"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>';
  expect(() => fit(workbook(zeros, { 'xl/workbook.xml': book }))).toThrow(/no stored values/);
});

test('a formula over a row, another column or another sheet is a specimen', () => {
  const formulas = ['AVERAGE(B9:D9)', 'SLOPE(AB2:AB9,C2:C9)', 'MAX(Raw!B2:B9)'];
  const cells = formulas.map((formula, i) => ({ xml: `><f>${formula}</f><v>${10 + i * i}</v>` }));
  expect(fit(workbook({ a: table(...cells) })).count).toBe(3);
});

test('text with a comma before three digits is a question, whatever the other columns have', () => {
  const rows = [
    ['Moisture', 'E (MPa)'],
    ['11,5', '9,812'],
    ['12,1', '9,750'],
  ];
  expect(() => fit(workbook({ rows }))).toThrow(/^decimal: /);
});

test.each([
  ['UTF-16', (xml) => Buffer.from(xml, 'utf16le').swap16()],
  ['ISO-8859-1', (xml) => Buffer.from(xml, 'latin1')],
])('a part may be in %s', (name, encode) => {
  const xml = `<?xml version="1.0" encoding="${name}"?><sst><si><t>id</t></si><si><t>E (kN/mm²)</t></si></sst>`;
  const bytes = workbook({ a: table(11, 9) }, { 'xl/sharedStrings.xml': encode(xml) });
  expect(extremes(fit(bytes))).toEqual([2, '9 GPa', '11 GPa']);
});

test('a workbook that is too large, damaged or of another kind is refused', () => {
  const sheets = { a: table(1, 2) };
  const far =
    '<worksheet><sheetData><row><c r="A99999999"><v>1</v></c></row></sheetData></worksheet>';
  expect(() => fit(workbook(sheets, { [SHEET]: far }))).toThrow(/limit of 10 million cells/);
  expect(() => fit(workbook(sheets).subarray(0, 500))).toThrow(/damaged/);
  expect(() => fit(workbook(sheets, { 'xl/workbook.xml': '<other/>' }))).toThrow(
    /not an .xlsx workbook/,
  );
  expect(() => fit(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0))).toThrow(/old .xls workbook/);
});

test('the limit on what is unpacked holds, whatever size the archive states', () => {
  const bytes = Buffer.from(workbook({ a: table(1, 2) }, { [SHEET]: ' '.repeat(2 ** 21) }));
  const statedSize = bytes.lastIndexOf(SHEET) - 22;
  bytes.writeUInt32LE(2 ** 30, statedSize);
  expect(() => fit(bytes)).toThrow(/limit of 100 MB/);
  bytes.writeUInt32LE(100, statedSize);
  expect(() => openZip(bytes, 1)(SHEET)).toThrow(/limit of 1 MB/);
});
