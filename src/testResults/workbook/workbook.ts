// The sheets of an .xlsx workbook as rows of text. It is read synchronously, because `fit` is.
import { refuse, ScenarioError } from '../../scenario/error.js';
import { LIMITS, tooLarge } from '../../scenario/limits.js';
import { MOST_CELLS, type Grid } from '../cells.js';
import { runVisitor } from './richText.js';
import { readStyles } from './styles.js';
import { readWorksheet, type Book } from './worksheet.js';
import { elements, isOn, visitXml, type Attributes } from './xml.js';
import { openZip } from './zip.js';

const CURE = 'Save it as an .xlsx workbook without a password, or as CSV.';

const startsWith = (input: unknown, ...mark: number[]): boolean =>
  ArrayBuffer.isView(input) && mark.every((byte, i) => (input as Uint8Array)[i] === byte);
const isOldWorkbook = (input: unknown): boolean => startsWith(input, 0xd0, 0xcf, 0x11, 0xe0);
export const isWorkbook = (input: unknown): input is Uint8Array =>
  startsWith(input, 0x50, 0x4b, 3, 4) || isOldWorkbook(input);

function readSheets(bytes: Uint8Array): Grid[] {
  const file = openZip(bytes);
  const target = (links: Attributes[], type: string): string | undefined =>
    links.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target;
  const main =
    target(elements(file('_rels/.rels'), 'Relationship'), 'officeDocument')?.replace(/^\//, '') ??
    'xl/workbook.xml';
  const workbook = main.endsWith('.xml') ? file(main) : undefined;
  const sheets = elements(workbook, 'sheet');
  if (sheets.length === 0) refuse('', `This file is not an .xlsx workbook. ${CURE}`);
  const folder = main.replace(/[^/]*$/, '');
  const links = elements(file(`${folder}_rels/${main.slice(folder.length)}.rels`), 'Relationship');
  const paths = new Map(links.map(({ Id, Target }) => [Id, Target]));
  const part = (path: string | undefined): string | undefined =>
    path && file(path.startsWith('/') ? path.slice(1) : folder + path);
  let cells = 0;
  const book: Book = {
    strings: [],
    ...readStyles(part(target(links, 'styles'))),
    epoch: isOn(elements(workbook, 'workbookPr')[0]?.date1904) ? -24107 : -25569,
    uncalculated: isOn(elements(workbook, 'calcPr')[0]?.fullCalcOnLoad),
    spend(more) {
      cells += more;
      if (!(cells <= MOST_CELLS))
        refuse(
          '',
          `The workbook spans more than the limit of ${MOST_CELLS / 1e6} million cells. Save the results alone.`,
        );
    },
  };
  visitXml(
    part(target(links, 'sharedStrings')),
    runVisitor((runs) => book.strings.push(runs)),
  );
  return sheets.map(({ name = '', id, state = 'visible' }) => ({
    ...readWorksheet(part(paths.get(id)), book),
    name,
    hidden: state !== 'visible',
  }));
}

export function readWorkbook(bytes: Uint8Array): Grid[] {
  if (bytes.length > LIMITS.tableBytes) refuse('', tooLarge('The workbook', LIMITS.tableBytes));
  if (isOldWorkbook(bytes))
    refuse('', `This is an old .xls workbook, or one with a password. ${CURE}`);
  try {
    return readSheets(bytes);
  } catch (error) {
    if (error instanceof ScenarioError) throw error;
    return refuse('', `The workbook is damaged or incomplete. ${CURE}`);
  }
}
