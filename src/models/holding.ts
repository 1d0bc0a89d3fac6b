// Whether a design holds in each of thousands of sampled boxes.
import type { Constraint } from '../decision/problem.js';
import { bestBy, indices } from '../numeric/vector.js';
import { pointBox, type Box } from '../uncertainty/box.js';
import type { Side } from '../uncertainty/randomBox.js';
import { bestExcess, SLACK, worstExcess, type Row } from '../uncertainty/row.js';

const BLOCK = 16;

/** `whole` is the interval box, which holds every sample. */
export function holdingTest(
  limit: Constraint,
  rows: Row[],
  side: Side,
  whole: Box,
): (box: Box) => boolean {
  const holdsIn =
    (box: Box, excess = worstExcess) =>
    (row: Row): boolean =>
      excess(row, box) <= SLACK;
  if (rows.length < 2 || rows[0].terms !== rows[1].terms || whole.lo.some((value) => value < 0)) {
    return (box) => rows.every(holdsIn(box, side === 'lower' ? worstExcess : bestExcess));
  }
  // Neighbouring stations are much alike, so one row with the largest of their weights mostly speaks for them all.
  const blocks = indices(Math.ceil(rows.length / BLOCK)).map((b) => {
    const members = rows.slice(b * BLOCK, (b + 1) * BLOCK);
    const weights = members[0].weights.map((_, k) =>
      Math.max(...members.map((row) => row.weights[k])),
    );
    return {
      members,
      cover: {
        terms: rows[0].terms,
        weights,
        bound: Math.min(...members.map(({ bound }) => bound)),
      },
    };
  });
  const everywhere = (box: Box): boolean =>
    blocks.every(({ members, cover }) => holdsIn(box)(cover) || members.every(holdsIn(box)));
  if (side === 'lower') return everywhere;

  return (box) => {
    // The corner that suits the tightest row best usually suits all; if not, they may still share a point.
    const { members } = bestBy(blocks, ({ cover }) => bestExcess(cover, box));
    const corner = pointBox(
      members[0].weights.map((weight, k) => (weight > 0 ? box.lo : box.hi)[k]),
    );
    return everywhere(corner) || (rows.every(holdsIn(box, bestExcess)) && limit.best(box) <= SLACK);
  };
}
