// Which column holds the modulus. One that is named as something else is taken only when asked for.
import { readUnit } from '../units/units.js';
import { quote } from '../units/quote.js';
import { refuse } from '../scenario/error.js';
import { isNumeric, roughValue } from './cells.js';
import { bareName } from './headerUnit.js';
import { offer } from './source.js';
import { statisticIn } from './statistics.js';
import type { Column, Table } from './table.js';
import { fold, isStrain, isStress } from './vocabulary.js';

/** In Pa. Hardly any strength is as high, so a column of such values needs no known name. */
const ABOVE_STRENGTHS = 2.5e9;
const RANKS = { modulus: 8, generic: 4, unknown: 4, other: 2, label: 0 };
const CURVE =
  'This looks like one curve of stress against strain, or of load against displacement. A fit needs one modulus for each specimen.';

const hasUnit = ({ unit, unclear }: Column): boolean => (unit ?? unclear) !== undefined;
const only = <T>(items: T[]): T | undefined => (items.length === 1 ? items[0] : undefined);

/** The columns of numbers, with those first that are likeliest to hold the modulus. */
export function likeliestColumns({ columns }: Table): Column[] {
  const rank = (column: Column): number =>
    column.hidden ? -1 : RANKS[column.kind] + Number(hasUnit(column));
  return columns.filter(({ numeric }) => numeric).sort((a, b) => rank(b) - rank(a));
}

/** By its name, its name without the unit, or its number from 1. */
export function findColumn(columns: Column[], wanted: string): Column | undefined {
  const text = wanted.trim();
  const lower = text.toLowerCase();
  const tests: ((column: Column) => boolean)[] = [
    ({ name }) => name === text,
    ({ name }) => name.toLowerCase() === lower,
    ({ name }) => name.toLowerCase().split(/ ?[([_]/)[0] === lower,
    ({ index }) => String(index + 1) === text,
    ({ name }) => fold(name) === fold(text),
    ({ name }) => fold(bareName(name)) === fold(text),
    // The last line of a header of several.
    ({ name }) => name.toLowerCase().endsWith(` ${lower}`),
  ];
  for (const test of tests) {
    const found = only(columns.filter(test));
    if (found) return found;
  }
  return undefined;
}

const numbersIn = ({ rows, firstData }: Table, { index }: Column): number[] =>
  rows
    .slice(firstData, firstData + 5000)
    .map((row) => row[index])
    .filter(isNumeric)
    .map(roughValue);

/** Specimens come in no order, but along a curve the strain, or the stress, keeps growing. */
function isCurve(table: Table, columns: Column[]): boolean {
  const grows = (column: Column): boolean => {
    const sizes = numbersIn(table, column).map(Math.abs);
    const lag = Math.ceil(sizes.length / 30);
    const rises = sizes.filter((size, i) => size > sizes[i - lag]).length;
    return sizes.length >= 3 && rises >= 0.8 * (sizes.length - lag) && sizes.at(-1)! > 2 * sizes[0];
  };
  const measured = columns.filter(({ kind }) => kind !== 'label').slice(0, 20);
  const strained = measured.some((column) => isStrain(column.name) && grows(column));
  const stressed = measured.some(({ name }) => isStress(name));
  return measured.length >= 2 && (strained || (stressed && measured.filter(grows).length >= 2));
}

/** Whether a column without a known name can be taken: nothing else could be meant, and it is no strength. */
function passes(table: Table, column: Column, columns: Column[]): boolean {
  const alone = columns.every(
    (other) => other === column || (other.kind === 'label' && column.kind === 'generic'),
  );
  const unit = column.unit === undefined ? undefined : readUnit(column.unit, 'modulus');
  if (typeof unit !== 'object' || (alone && column.kind === 'generic')) return alone;
  const factor = unit.factor * column.scale;
  const sizes = numbersIn(table, column);
  return (
    factor >= 1e9 ||
    sizes.filter((size) => size * factor > ABOVE_STRENGTHS).length > sizes.length / 2
  );
}

export function refuseUnsaved({ name }: Column): never {
  return refuse(
    '',
    `The formulas under ${quote(name)} have no stored values. Open the file in a spreadsheet program and save it, so that they are worked out.`,
  );
}

export function chooseColumn(
  table: Table,
  wanted: string | undefined,
): { column: Column; warnings: string[] } {
  const all = likeliestColumns(table);
  if (all.length === 0)
    refuse(
      '',
      'There is no column with two or more numbers under the header. Give one test result on each row.',
    );
  const columns = all.filter(({ hidden }) => !hidden);
  const hidden = all.filter((column) => column.hidden && column.kind === 'modulus');
  const unseen = `Hidden or struck through, and so taken only when asked for: ${offer(hidden.map(({ name }) => name))}.`;
  const choices = `${offer(all.map(({ name }) => name))}.${hidden.length > 0 ? ` ${unseen}` : ''}`;
  const curve = isCurve(table, columns);
  const warnings = curve && table.columns.every(({ kind }) => kind !== 'label') ? [CURVE] : [];
  if (wanted !== undefined) {
    const column =
      findColumn(columns, String(wanted)) ??
      findColumn(all, String(wanted)) ??
      refuse(
        'column',
        `No one column of numbers is called ${quote(String(wanted))}. Choose one of ${choices}`,
      );
    if (column.kind === 'other')
      warnings.push(
        `${quote(column.name)} is not named like Young's modulus, but it was taken as asked.`,
      );
    return { column, warnings };
  }
  if (hidden.length > 0) warnings.push(unseen);
  const named = columns.filter(({ kind }) => kind === 'modulus');
  if (named.length > 0) {
    for (const column of named)
      if (named.length > 1 && table.marks.some((line) => line[column.index] === 'unsaved'))
        refuseUnsaved(column);
    // "Mean E" may be a figure worked out beside the results, unless it is the fuller column.
    const fullest = Math.max(...named.map((column) => numbersIn(table, column).length));
    const raw = named.filter(
      (column) =>
        !statisticIn(bareName(column.name))?.statistic.match(/mean|sd|cov|other/) ||
        numbersIn(table, column).length === fullest,
    );
    const column =
      only(raw) ??
      only(raw.filter(hasUnit)) ??
      refuse('column', `It is unclear which column holds the modulus. Choose one of ${choices}`);
    const others = raw.filter((other) => other !== column).map(({ name }) => name);
    if (others.length > 0)
      warnings.push(
        `${quote(column.name)} was taken since it has a unit, but ${offer(others)} may be a modulus too.`,
      );
    return { column, warnings };
  }
  if (curve) refuse('column', CURVE);
  const counts = (column: Column): boolean =>
    numbersIn(table, column).every((value, i, all) => value === all[0] + i);
  const open = columns.filter(
    (column) =>
      column.kind !== 'other' &&
      (column.kind !== 'label' || hasUnit(column) || (columns.length === 1 && !counts(column))),
  );
  const column =
    only(open.filter((one) => passes(table, one, columns))) ??
    refuse(
      'column',
      `No column is named like a modulus. If one holds it all the same, choose it from ${choices}`,
    );
  if (column.kind !== 'generic')
    warnings.push(
      `No column is named like a modulus, so ${quote(column.name)} was taken. Check that it is one.`,
    );
  return { column, warnings };
}
