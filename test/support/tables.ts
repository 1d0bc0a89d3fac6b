// Tables of test results: the files of test/faults with their right readings, and made-up ones.
import { strToU8, zipSync } from 'fflate';
import { probit } from '../../src/numeric/normal.js';
import { seeded } from '../../src/numeric/random.js';

/** `asks` is the question put first, and `answer` settles it. `gives` is the count, least and most. */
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
  { file: 'two-materials', warns: /"Alloy" splits the results/, gives: [6, '68.5 GPa', '207 GPa'] },
].map((fault) => ({ ...fault, path: `test/faults/${fault.file}.csv` }));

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

/** An .xlsx file. A sheet is rows, or `{rows, merged, hidden}`; a cell is text, a number or `{xml}`. */
export function workbook(sheets, replaced = {}) {
  const strings = [];
  const cellXml = (cell, at) => {
    if (cell === '') return '';
    if (cell.xml) return `<c r="${at}" ${cell.xml}</c>`;
    if (typeof cell === 'number') return `<c r="${at}"><v>${cell}</v></c>`;
    return `<c r="${at}" t="s"><v>${strings.push(cell.replaceAll('&', '&amp;')) - 1}</v></c>`;
  };
  const rowXml = (row, r) =>
    `<row r="${r + 1}">${row.map((cell, c) => cellXml(cell, String.fromCharCode(65 + c) + (r + 1))).join('')}</row>`;
  const sheetXml = ({ rows, merged = [] }) =>
    `<worksheet ${MAIN}><sheetData>${rows.map(rowXml).join('')}</sheetData><mergeCells>${merged.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells></worksheet>`;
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
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; MPa days&quot;"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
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
