import readExcelFile from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { fit } from '../../src/index.js';
import { readWorkbook } from '../../src/testResults/workbook.js';
import { openZip } from '../../src/testResults/zip.js';
import { workbook } from '../support/tables.js';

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
    ['', (11.2 + 9.8 + 12.5) / 3],
  ];
  expect(fit(workbook({ rows })).skipped.map(({ row }) => row)).toEqual([3, 4, 7]);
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
