// Polytopes of designs with a fixed total, and the planes that they are split along.
import type { Design, Space } from '../../decision/core/design.js';
import type { LpRow } from '../../numeric/lp.js';
import { simplex } from '../../numeric/simplex.js';
import { CONVERGED } from '../../numeric/tolerances.js';
import { sum, type Range } from '../../numeric/vector.js';

export interface Cell {
  lower: number[];
  upper: number[];
  gains: Range;
  rows: LpRow[];
  /** Designs with a higher p belong to other cells. */
  mostPossible: number;
}

/** A face of a region, which lies where `side` times (the quantity − `at`) is at most zero. */
export type Face = { side: number; at: number } & (
  | { of: 'variable'; index: number }
  | { of: 'gain' }
  /** With a `possibility`, p is at most that on the region's side. */
  | { of: 'row'; values: number[]; possibility?: number }
);

/** The most that variable i can be, by the cell's bounds. */
export const longestIn = ({ lower, upper }: Cell, total: number, i: number): number =>
  Math.min(upper[i], lower[i] + total - sum(lower));

/** The part of a cell on one side of a face. */
export function restricted(cell: Cell, face: Face, side: number): Cell {
  const [min, max] = side > 0 ? [face.at, Infinity] : [-Infinity, face.at];
  const { lower, upper, gains, rows, mostPossible } = cell;
  if (face.of === 'gain')
    return { ...cell, gains: [Math.max(gains[0], min), Math.min(gains[1], max)] };
  if (face.of === 'variable') {
    const i = face.index;
    return {
      ...cell,
      lower: lower.with(i, Math.max(lower[i], min)),
      upper: upper.with(i, Math.min(upper[i], max)),
    };
  }
  return {
    ...cell,
    rows: rows.concat({ values: face.values, min, max }),
    mostPossible: side === face.side ? mostPossible : (face.possibility ?? mostPossible),
  };
}

/** The cell's furthest design along `direction`, and of those the one that gains most. */
export function furthestIn(space: Space, cell: Cell, direction: number[]): Design | undefined {
  const { lower, upper, gains, rows } = cell;
  if (gains[0] > gains[1] || lower.some((least, i) => least > upper[i])) return undefined;
  const total = space.total!;
  const scale = Math.max(...space.gain.map(Math.abs)) * total || 1;
  const values = space.gain.map((gain) => gain / scale);
  return simplex({
    gain: direction.map((value, i) => value + CONVERGED * total * values[i]),
    lower,
    upper,
    rows: [...space.equalities, { values, min: gains[0] / scale, max: gains[1] / scale }, ...rows],
    unitRows: true,
  })?.x;
}
