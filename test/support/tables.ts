// Tables of test results: the files of test/faults with their right readings, and made-up ones.
import { strToU8, zipSync } from 'fflate';
import { probit } from '../../src/numeric/normal.js';
import { seeded } from '../../src/numeric/random.js';

/**
 * `asks` is the question put first, and `answer` settles it. `gives` is the count, least and most.
 * `flag` is what the warning offers.
 */
export const FAULTS = [
  {
    file: 'strength-beside-modulus',
    asks: /what unit "Edyn"/,
    answer: { unit: 'GPa' },
    gives: [5, '8.7 GPa', '13.2 GPa'],
  },
  { file: 'no-modulus', asks: /No column is named like a modulus/ },
  { file: 'stress-strain-curve', asks: /looks like one curve.*one modulus for each specimen/ },
  { file: 'summary-rows', gives: [5, '9.8 GPa', '12.5 GPa'] },
  { file: 'summary-rows-german', gives: [5, '9.8 GPa', '12.5 GPa'] },
  { file: 'initials-like-a-summary', gives: [5, '9.8 GPa', '12.5 GPa'] },
  { file: 'ditto-marks', gives: [5, '12 GPa', '34.2 GPa'] },
  { file: 'late-column', gives: [5, '9.8 GPa', '12.5 GPa'] },
  { file: 'scale-in-header', gives: [4, '31 GPa', '34.2 GPa'] },
  { file: 'scale-in-words', gives: [4, '1410000 psi', '1830000 psi'] },
  {
    file: 'last-row-near-the-mean',
    warns: /Row 7 may not be a specimen/,
    flag: '--skip 7',
    gives: [6, '10.2 GPa', '13.4 GPa'],
  },
  {
    file: 'last-rows-like-mean-max-min',
    warns: /Rows 7–9 may not be/,
    flag: '--skip 7-9',
    gives: [8, '10.8 GPa', '11.2 GPa'],
  },
  {
    file: 'spare-and-retest-ids',
    warns: /Rows 7–8 may not be/,
    flag: '--skip 7-8',
    gives: [7, '9.4 GPa', '13.9 GPa'],
  },
  { file: 'retest-in-a-remark', gives: [6, '10.2 GPa', '13.4 GPa'] },
  { file: 'specimen-named-sum22', gives: [6, '10.2 GPa', '13.4 GPa'] },
  {
    file: 'control-then-variants',
    warns: /"mix" splits/,
    flag: '--where mix=control',
    gives: [9, '26.9 GPa', '32.1 GPa'],
  },
  {
    file: 'control-kept-variants-dropped',
    warns: /"specimen" splits/,
    flag: '--where specimen=control',
    gives: [9, '26.9 GPa', '32.1 GPa'],
  },
  {
    file: 'formulas-without-values.xlsx',
    asks: /"E corrected \(GPa\)" have no stored values. Open .* and save/,
  },
  {
    file: 'struck-through-reading.xlsx',
    warns: /Row 5 .* struck through/,
    flag: '--keep 5',
    gives: [6, '10.2 GPa', '13.4 GPa'],
  },
  {
    file: 'hidden-column.xlsx',
    warns: /Hidden .* "E \(GPa\)"/,
    gives: [6, '10.2 GPa', '13.4 GPa'],
  },
  {
    file: 'superscript-footnote.xlsx',
    warns: /Row 4 .* footnote/,
    gives: [6, '9.8 GPa', '13.4 GPa'],
  },
  { file: 'superscript-power-in-header.xlsx', gives: [6, '10.2 GPa', '13.4 GPa'] },
  { file: 'text-with-thousands-comma.xlsx', gives: [6, '9750 MPa', '10020 MPa'] },
  {
    file: 'format-scales-by-thousand.xlsx',
    warns: /as the sheet shows it/,
    gives: [6, '1.3 GPa', '1.8 GPa'],
  },
  { file: 'merged-id-over-replicates.xlsx', gives: [6, '10.2 GPa', '12.6 GPa'] },
  { file: 'value-and-inline-string.xlsx', gives: [6, '9750 MPa', '10020 MPa'] },
  { file: 'utf-16-parts.xlsx', gives: [6, '10.2 GPa', '13.4 GPa'] },
  {
    file: 'two-materials',
    warns: /"Alloy" splits the results/,
    flag: '--where Alloy=6061',
    gives: [6, '68.5 GPa', '207 GPa'],
  },
].map((fault) => {
  const file = fault.file.includes('.') ? fault.file : `${fault.file}.csv`;
  return { ...fault, file, path: `test/faults/${file}` };
});

/** Moduli in GPa of boards, of which one in twenty is weakened by knots. */
export function knottyBoards(count, decimals = 3, seed = 7) {
  const random = seeded(seed);
  return Array.from({ length: count }, () => {
    const value = random() < 0.05 ? 3 + 4 * random() : 11 + 1.3 * probit(random());
    return Number(value.toFixed(decimals));
  });
}

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const LINKS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** Styles by number: 1 is a date, 2 has words, 3 is struck through, and those after have the `formats`. */
export const styles = (...formats) =>
  `<styleSheet ${MAIN}><numFmts>${['0.0" MPa days"', ...formats].map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${code.replaceAll('"', '&quot;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}"/>`).join('')}</numFmts><fonts><font><strike val="0"/></font><font><strike/></font></fonts><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/><xf fontId="1"/>${formats.map((_, i) => `<xf numFmtId="${165 + i}"/>`).join('')}</cellXfs><dxfs><dxf><font><b/></font></dxf><dxf><font><strike/></font></dxf></dxfs></styleSheet>`;

/**
 * An .xlsx file. A sheet is rows, or `{rows, merged, hidden, hiddenRows, before, after}`, of which the last
 * two are XML around its cells. A cell is text, a number or `{xml}`.
 */
export function workbook(sheets, replaced = {}) {
  const strings = [];
  const cellXml = (cell, at) => {
    if (cell === '') return '';
    if (cell.xml) return `<c r="${at}" ${cell.xml}</c>`;
    if (typeof cell === 'number') return `<c r="${at}"><v>${cell}</v></c>`;
    return `<c r="${at}" t="s"><v>${strings.push(cell.replaceAll('&', '&amp;')) - 1}</v></c>`;
  };
  const rowXml = (row, r, hidden) =>
    `<row r="${r + 1}"${hidden ? ' hidden="1"' : ''}>${row.map((cell, c) => cellXml(cell, String.fromCharCode(65 + c) + (r + 1))).join('')}</row>`;
  const sheetXml = ({ rows, merged = [], hiddenRows = [], before = '', after = '' }) =>
    `<worksheet ${MAIN}>${before}<sheetData>${rows.map((row, r) => rowXml(row, r, hiddenRows.includes(r + 1))).join('')}</sheetData><mergeCells>${merged.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>${after}</worksheet>`;
  const all = Object.entries(sheets).map(([name, sheet]) => ({
    name,
    ...(sheet.rows ? sheet : { rows: sheet }),
  }));
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="${LINKS}/${type}" Target="${target}"/>`;
  const files = {
    '_rels/.rels': `<Relationships>${link('a', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets>${all.map(({ name, hidden }, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"${hidden ? ' state="hidden"' : ''}/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${all.map((_, i) => link(`s${i}`, 'worksheet', `worksheets/sheet${i + 1}.xml`)).join('')}${link('t', 'sharedStrings', 'sharedStrings.xml')}${link('y', 'styles', 'styles.xml')}</Relationships>`,
    ...Object.fromEntries(
      all.map((sheet, i) => [`xl/worksheets/sheet${i + 1}.xml`, sheetXml(sheet)]),
    ),
    'xl/sharedStrings.xml': `<sst ${MAIN}>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': styles(),
    ...replaced,
  };
  return zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, text]) => [
        path,
        typeof text === 'string' ? strToU8(text) : text,
      ]),
    ),
    { level: 1 },
  );
}
