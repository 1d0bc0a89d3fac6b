// A limit that is one inequality in the numbers. Everything about it is exact, and takes one pass.
import { filled } from '../../numeric/vector.js';
import { pointBox, type Box } from '../../uncertainty/box.js';
import { worstCorner, worstExcess, type Row } from '../../uncertainty/row.js';
import type { Cover, FailureMode, LimitState } from './limitState.js';

/** `limit` is its index among the design's limits. */
export function linearLimit(row: Row, limit: number): LimitState {
  const worst = (box: Box): FailureMode => {
    const point = worstCorner(row, box);
    const excess = worstExcess(row, pointBox(point));
    return { limit, id: 0, point, excess, within: worst, tangent: () => row, support: cover };
  };
  const cover = (cell: Box): Cover => ({
    rows: [row],
    partGap: 0,
    numberGaps: filled(cell.lo.length),
  });
  return {
    always: false,
    row,
    modes: (box) => [worst(box)],
    follow: (_, box) => worst(box),
    bound: async (box) => ({ worst: worst(box), bound: worstExcess(row, box) }),
    parts: () => [{ cover, halves: () => [] }],
  };
}
