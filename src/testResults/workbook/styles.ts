// What a cell's style does to the way it looks: its number format, and whether it is struck through.
import { isModulusUnit, latinText, type Mark } from '../cells.js';
import { isOn, visitXml } from './xml.js';

export interface Style {
  struck: boolean;
  format: string;
}

const LITERAL = /"[^"]*"|\\./g;
const BUILT_IN_DATES = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

/** The styles of cells, and whether each conditional format strikes through. */
export function readStyles(xml: string | undefined): { styles: Style[]; conditional: boolean[] } {
  const formats: Record<string, string | undefined> = { 9: '0%', 10: '0%' };
  const struck: Record<string, boolean[]> = { fonts: [], dxfs: [] };
  const styles: Style[] = [];
  let list = '';
  visitXml(xml, {
    open(name, attributes) {
      const { numFmtId = '0', fontId = '0', formatCode, val = '1' } = attributes();
      if (/^(numFmts|fonts|cellXfs|cellStyleXfs|dxfs|extLst)$/.test(name)) list = name;
      else if (name === (list === 'fonts' ? 'font' : 'dxf')) struck[list]?.push(false);
      else if (name === 'strike') struck[list]?.splice(-1, 1, isOn(val));
      else if (name === 'numFmt' && list === 'numFmts') formats[numFmtId] = formatCode;
      else if (name === 'xf' && list === 'cellXfs')
        styles.push({
          struck: struck.fonts[Number(fontId)] ?? false,
          format: formats[numFmtId] ?? (BUILT_IN_DATES.test(numFmtId) ? 'd' : 'General'),
        });
    },
  });
  return { styles, conditional: struck.dxfs };
}

/** A format has sections, parted by semicolons. A positive number takes the first whose condition it meets. */
function sectionFor(value: number, format: string): string {
  const sections = format.split(/(?<!\\);(?=(?:[^"]*"[^"]*")*[^"]*$)/);
  const applies = (section: string): boolean => {
    const [, relation, bound] = section.match(/\[([<>=]+)([^\]]+)\]/) ?? [];
    return !relation || relation.includes('<=>'[1 + Math.sign(value - Number(bound))]);
  };
  return sections.find(applies) ?? 'General';
}

/** With all its digits. A fourth decimal keeps the point from being taken to mark thousands. */
const digitsOf = (value: number): string =>
  String(Number(value.toPrecision(15))).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');

/** A number as its format shows it, but not rounded. `epoch` is day 0, in days from 1970. */
export function showNumber(value: number, format: string, epoch: number): [string, Mark?] {
  if (format === 'General' || format === '') return [digitsOf(value)];
  const section = sectionFor(value, format.slice(0, 255)).replace(/\[[^[\]]*\]|[_*]./g, '');
  if (section === '' || section === '""') return [digitsOf(value), 'hidden'];
  const code = section.replace(LITERAL, '').replace(/general|standard/i, '0');
  // A spreadsheet can turn "11.2" into a date, whose serial number must not pass for a result.
  if (/[dmyhs]/i.test(code) && !/[#?]|^0/.test(code))
    return [new Date((epoch + value) * 864e5).toJSON()?.slice(0, 10) ?? '#DATE'];
  if (code.includes('%')) return [`${digitsOf(100 * value)}%`];
  const words = latinText((section.match(LITERAL) ?? []).join('').replace(/["\\]/g, ''));
  const unit = isModulusUnit(words) ? ` ${words}` : '';
  // A comma after the last digit divides by 1000, and a literal point moves the decimals.
  const commas = code.match(/[0#?.](,+)(?![0#?,])/)?.[1].length ?? 0;
  const decimals = section.match(/[0#](?:\\\.|"\.")([0#]+)/)?.[1].length ?? 0;
  // Other words, as in 11.3k, put the scale back.
  const power = unit || !/\p{L}/u.test(words) ? 3 * commas + decimals : 0;
  return [digitsOf(value / 10 ** power) + unit, power > 0 && !unit ? 'scaled' : undefined];
}
