// The unit of the chosen column: from its header, from a column beside it, or as asked.
import { quote } from '../units/quote.js';
import { refuse } from '../scenario/error.js';
import { readUnit, type UnitReading } from '../units/units.js';
import { isModulusUnit, latinText } from './cells.js';
import { headerUnit, isUnitCell } from './headerUnit.js';
import type { Column, Table } from './table.js';

interface ColumnUnit {
  unit?: string;
  scale: number;
  /** A column that gives the unit of each row. */
  beside?: number;
  warnings: string[];
}

export const unitReading = (unit: string): UnitReading => readUnit(unit, 'modulus') as UnitReading;

export const unitText = (unit: string, scale: number): string =>
  scale === 1 ? unit : `10^${Math.round(Math.log10(scale))} ${unit}`;

export function unitOf(
  { rows, firstData, columns }: Table,
  column: Column,
  asked: string | undefined,
): ColumnUnit {
  const next = rows.slice(firstData, firstData + 300).map((row) => row[column.index + 1] ?? '');
  const listed =
    !column.unit &&
    !columns[column.index + 1]?.numeric &&
    next.filter((cell) => isModulusUnit(latinText(cell))).length >= 2;
  const beside = listed ? column.index + 1 : undefined;
  if (asked === undefined) {
    if (column.unclear)
      refuse(
        'unit',
        `In the header of ${quote(column.name)}, ${quote(column.unclear)} is not understood as a unit. Give the unit of its numbers, such as GPa or "1e6 psi".`,
      );
    return { unit: column.unit, scale: column.scale, beside, warnings: [] };
  }
  const given = headerUnit(`(${asked})`);
  if (!given.unit || !isUnitCell(String(asked)))
    refuse(
      'unit',
      `${quote(String(asked))} is not a unit of modulus. Give one such as GPa, MPa or ksi.`,
    );
  const { factor } = unitReading(given.unit);
  const differ = (a: number, b: number): boolean => Math.abs(a / b - 1) > 1e-9;
  const stated = column.unit ? unitReading(column.unit).factor : factor;
  // To name the header's own unit does not undo the header's scale.
  const scale = given.scale === 1 && !differ(stated, factor) ? column.scale : given.scale;
  const warnings: string[] = [];
  if (column.unit && differ(stated * column.scale, factor * scale))
    warnings.push(
      `The file gives this column in ${unitText(column.unit, column.scale)}, but it was read in ${unitText(given.unit, scale)} as asked.`,
    );
  else if (scale !== given.scale)
    warnings.push(
      `The header has a scale, so the column was read in ${unitText(given.unit, scale)}.`,
    );
  const titles = column.unit
    ? []
    : rows
        .slice(0, Math.min(firstData, 20))
        .filter((row) => new Set(row.filter(Boolean)).size === 1);
  for (const title of titles.map((row) => row.find(Boolean)!)) {
    const said = headerUnit(title);
    if (said.unit && differ(unitReading(said.unit).factor * said.scale, factor * scale))
      warnings.push(
        `The table is headed ${quote(title)}, but it was read in ${unitText(given.unit, scale)} as asked.`,
      );
  }
  return { unit: given.unit, scale, beside, warnings };
}
