// The primary structure of the force method. Every bay is taken as a simple span, loaded by a moment at
// each end; end 2b is the left of bay b, and 2b + 1 its right. Hinges and free ends put conditions on
// those moments, and the moments that remain free are the redundants. Each acts on neighbouring bays
// only, so the flexibility matrix is banded, and well conditioned over any number of spans.
import { ROUNDING } from '../numeric/tolerances.js';
import { bestBy, extent, filled, indices, type Range } from '../numeric/vector.js';
import { bayLength, type Layout } from './mesh.js';

/** left·M_left + right·M_right + the simple span's own value = 0. */
export interface StaticCondition {
  /** No moment at a hinge, or no reaction at a free end. */
  type: 'hinge' | 'leftEnd' | 'rightEnd';
  bay: number;
  mark: number;
  left: number;
  right: number;
  /** End moments that give this condition's left side the value 1, and every other's 0. */
  unit: { end: number; moment: number }[];
}

export interface Redundants {
  count: number;
  /** For each end: the redundant that moves its moment, or −1, and by how much. */
  index: number[];
  share: number[];
  conditions: StaticCondition[];
}

function conditionsOf(layout: Layout): StaticCondition[] {
  const { bays, bayMarks, hingeMarks, marks } = layout;
  return bays.flatMap(({ left, right }, bay) => {
    const [first, last, l] = [bayMarks[bay], bayMarks[bay + 1], bayLength(layout, bay)];
    const found = hingeMarks
      .filter((mark) => mark > first && mark < last)
      .map((mark): StaticCondition => {
        const share = (marks[mark] - marks[first]) / l;
        return { type: 'hinge', bay, mark, left: 1 - share, right: share, unit: [] };
      });
    if (!left)
      found.push({ type: 'leftEnd', bay, mark: first, left: -1 / l, right: 1 / l, unit: [] });
    if (!right)
      found.push({ type: 'rightEnd', bay, mark: last, left: 1 / l, right: -1 / l, unit: [] });
    return found;
  });
}

/** The ends at which each unknown support moment acts. */
function supportMoments({ bays, bayMarks, hingeMarks }: Layout): number[][] {
  return indices(bays.length + 1).flatMap((j) => {
    const ends = [2 * j - 1, 2 * j].filter((end) => end >= 0 && end < 2 * bays.length);
    const support = j < bays.length ? bays[j].left : bays[j - 1].right;
    if (support?.type === 'fixed') return ends.map((end) => [end]);
    return ends.length === 2 && !hingeMarks.includes(bayMarks[j]) ? [ends] : [];
  });
}

/** Gauss-Jordan elimination of [C | I], in place. Gives each row's pivot column, or −1 for a row that vanishes. */
function eliminate(rows: number[][], columns: number): number[] {
  const sizes = rows.map((row) => Math.max(0, ...row.slice(0, columns).map(Math.abs)));
  return rows.map((row, i) => {
    const pivot = bestBy(indices(columns), (j) => Math.abs(row[j]));
    const size = row[pivot];
    if (!(Math.abs(size) > ROUNDING * sizes[i])) return -1;
    row.forEach((value, j) => (row[j] = value / size));
    for (const other of rows) {
      const factor = other === row ? 0 : other[pivot];
      if (factor !== 0) row.forEach((value, j) => (other[j] -= factor * value));
    }
    return pivot;
  });
}

function reduce(layout: Layout): {
  conditions: StaticCondition[];
  unknowns: number[][];
  rows: number[][];
  pivots: number[];
} {
  const conditions = conditionsOf(layout);
  const unknowns = supportMoments(layout);
  const rows = conditions.map(({ bay, left, right }, i) => [
    ...unknowns.map((ends) =>
      ends.includes(2 * bay) ? left : ends.includes(2 * bay + 1) ? right : 0,
    ),
    ...filled(conditions.length).with(i, 1),
  ]);
  return { conditions, unknowns, rows, pivots: eliminate(rows, unknowns.length) };
}

/** The stretch that can move without bending, if there is one: its conditions depend on each other. */
export function mechanismOf(layout: Layout): Range | undefined {
  const { bays, member } = layout;
  if (member.supports.length === 0) return [0, member.length];
  const { conditions, unknowns, rows, pivots } = reduce(layout);
  const dependent = rows[pivots.indexOf(-1)];
  if (!dependent) return undefined;
  const involved = conditions.filter((_, i) => dependent[unknowns.length + i] !== 0);
  // Beside a hinge, the part that is held rigid by the next support stays where it is.
  const reach = involved.flatMap(({ bay }) => {
    const turns = (end: number): boolean =>
      !unknowns.some((ends) => ends.includes(end)) ||
      involved.some(
        (other) =>
          other.bay === bay + (end % 2 ? 1 : -1) &&
          unknowns.some((ends) => ends.length === 2 && ends.includes(end)),
      );
    const own = involved.filter((other) => other.bay === bay).map(({ mark }) => layout.marks[mark]);
    return [
      ...own,
      ...(turns(2 * bay) ? [bays[bay].from] : []),
      ...(turns(2 * bay + 1) ? [bays[bay].to] : []),
    ];
  });
  return extent(reach);
}

/** For a member that is not a mechanism. */
export function redundantsOf(layout: Layout): Redundants {
  const { conditions, unknowns, rows, pivots } = reduce(layout);
  const index = filled(2 * layout.bays.length, -1);
  const share = filled(index.length);
  const free = indices(unknowns.length).filter((j) => !pivots.includes(j));
  free.forEach((j, redundant) => {
    const act = (unknown: number, moment: number): void => {
      for (const end of moment === 0 ? [] : unknowns[unknown]) {
        index[end] = redundant;
        share[end] = moment;
      }
    };
    act(j, 1);
    pivots.forEach((pivot, i) => act(pivot, -rows[i][j]));
  });
  conditions.forEach((condition, c) => {
    condition.unit = pivots.flatMap((pivot, i) => {
      const moment = rows[i][unknowns.length + c];
      return moment === 0 ? [] : unknowns[pivot].map((end) => ({ end, moment }));
    });
  });
  return { count: free.length, index, share, conditions };
}
