// The strongest rival mends every small fault of a design, so a small change of the design takes it out of
// its bounds. One that is somewhat weaker, and mends less, dominates a larger part of a cell.
import type { LpRow } from '../../numeric/lp.js';
import { SLACK } from '../../numeric/tolerances.js';
import { sum } from '../../numeric/vector.js';
import { longestIn, type Cell } from './cells.js';
import type { MovingRival, RangeSearch, Rivals } from './movingRivals.js';

/** The share of the strongest margin above ε that is enough: for the maximin, which has no bounds to leave, and for others. */
const ENOUGH = { fixed: 0.6, moving: 0.2 };
/** A bound that would be broken by less than this share of the total length is always kept to. */
const SLIGHT = 0.01;

/** The rival may count on the variable that is `pushed` up being large. */
export function plainerRival(
  { system: { space }, tolerance }: RangeSearch,
  rivals: Rivals,
  strongest: MovingRival,
  cell: Cell,
  pushed?: number,
): MovingRival {
  const { design: x, fixed } = rivals;
  const keeps = (rival: MovingRival, share: number): boolean =>
    rival.margin - tolerance >= share * (strongest.margin - tolerance);
  if (keeps(fixed, ENOUGH.fixed)) return fixed;
  if (!strongest.optimal || strongest.lambda === 0) return strongest;

  const total = space.total!;
  const [free, tiny] = [total - sum(space.lower), SLACK * total];
  // z + λ·d is to be within its bounds for every move d that stays in the cell.
  const rows = x.flatMap((value, i): LpRow[] => {
    const columns = [i, x.length];
    const [down, up] = [cell.lower[i] - value, longestIn(cell, total, i) - value];
    const capped = space.upper[i] < space.lower[i] + free - tiny;
    const floor = { columns, values: [1, down], min: space.lower[i], max: Infinity };
    const ceiling = { columns, values: [1, up], min: -Infinity, max: space.upper[i] };
    return [
      ...(down < -tiny && i !== pushed ? [floor] : []),
      ...(up > tiny && capped ? [ceiling] : []),
    ];
  });
  const breach = ({ columns, values, min, max }: LpRow): number => {
    const value = strongest.design[columns![0]] + strongest.lambda * values[1];
    return Math.max(min - value, value - max);
  };
  const broken = rows.filter((row) => breach(row) > tiny).sort((a, b) => breach(b) - breach(a));
  const large = broken.filter((row) => breach(row) > SLIGHT * total).length;
  for (const count of new Set([0, Math.min(1, large), large])) {
    if (count === broken.length) break;
    const waived = broken.slice(0, count);
    const rival = rivals.at(
      strongest.optimal.levels,
      rows.filter((row) => !waived.includes(row)),
    );
    if (rival && keeps(rival, ENOUGH.moving)) return rival;
  }
  return strongest;
}
