// A proved bound on how far maximal designs reach along a direction, by best-first branch and bound. The
// furthest design of a cell is judged. If it is dominated, so is a region around it, and what lies beyond
// each face of that region becomes a cell.
import FlatQueue from 'flatqueue';
import type { Design } from '../../decision/core/design.js';
import { SLACK } from '../../numeric/tolerances.js';
import { bestBy, blend, distance, dot } from '../../numeric/vector.js';
import { boxAt } from '../../uncertainty/box.js';
import type { RangeEnd } from './rangeEnds.js';
import { furthestIn, longestIn, restricted, type Cell, type Face } from './cells.js';
import { dominatedRegion } from './dominatedRegion.js';
import {
  rivalsOf,
  type Levels,
  type MovingRival,
  type RangeSearch,
  type Rivals,
} from './movingRivals.js';
import { plainerRival } from './plainerRival.js';
import { peakAlongAlpha } from './rivalLevel.js';
import { holdingRows } from '../linearSystem.js';

interface Node {
  cell: Cell;
  /** The cell's furthest design, and how far that is. */
  design: Design;
  reach: number;
  /** Where its parent's strongest rival was found. */
  hint?: Levels;
}

export interface RangeBound {
  /** No maximal design lies further. */
  reach(): number;
  /** The furthest cell that can still be split. */
  next(): Node | undefined;
  split(): Promise<void>;
}

/** The strongest rival is sought to within this share of its margin. */
const NEARLY = 0.3;
/**
 * A cell's design often has a rival of margin ε exactly, and the exact test takes thousands of programs to
 * settle that. So from this share of ε, it judges a design this share of the way to the maximax instead.
 */
const EDGE = { margin: 0.99, step: 2e-4 };
/** A region need reach back along the direction only until this share of the gap to the record is left. */
const GAP_LEFT = 0.2;

/** A maximal design has p·Δ at least the maximin's lower stake, less ε. This cell bounds each factor by that. */
export function outerCell(search: RangeSearch): Cell & { leastPossible: number } {
  const { system, maximin, tolerance, gains } = search;
  const { space, coefficients, penalty } = system;
  const { stake, fixed } = rivalsOf(search, maximin);
  const least = Math.max(0, stake * (1 - fixed.alpha) - tolerance);
  const leastPossible = least / (gains[1] - penalty);
  return {
    lower: space.lower,
    upper: space.upper,
    gains: [penalty + least, Infinity],
    rows: least > 0 ? holdingRows(system, boxAt(coefficients, leastPossible), 'somewhere') : [],
    mostPossible: 1,
    leastPossible,
  };
}

/** The strongest rival that a few programs find. Only if that does not dominate is the exact test asked. */
async function strongRival(
  search: RangeSearch,
  rivals: Rivals,
  start: Levels = { alpha: rivals.possibility, beta: 0 },
): Promise<{ rival: MovingRival; hint?: Levels }> {
  const from = (levels: Levels): MovingRival[] => {
    const peak = peakAlongAlpha(search, rivals, levels, NEARLY);
    return peak ? [peak.rival] : [];
  };
  const strongest = (some: MovingRival[]): MovingRival => bestBy(some, ({ margin }) => margin);
  const met = from(start).concat(start.beta > 0 ? from({ ...start, beta: 0 }) : []);
  const { margin } = strongest([rivals.fixed, ...met]);
  if (margin <= search.tolerance) {
    const { design: x } = rivals;
    const onEdge = margin > EDGE.margin * search.tolerance;
    const z = await search.rivalOf(onEdge ? blend(x, search.maximax, EDGE.step) : x);
    if (z) met.push(...from(rivals.levelsOf(z)));
  }
  return { rival: strongest([rivals.fixed, ...met]), hint: strongest(met)?.optimal?.levels };
}

export function rangeBound(search: RangeSearch, outer: Cell, end: RangeEnd): RangeBound {
  const { space } = search.system;
  const total = space.total!;
  const pushed = end.sign > 0 ? end.index : undefined;
  const nodeOf = (cell: Cell): Node | undefined => {
    const design = furthestIn(space, cell, end.direction);
    return design && { cell, design, reach: dot(end.direction, design) };
  };
  const open = new FlatQueue<Node>();
  const root = nodeOf(outer);
  if (root) open.push(root, -root.reach);
  /** The reach of the cells that are split no further. */
  let settled = -Infinity;

  function branch({ cell, design }: Node, faces: Face[], hint?: Levels): void {
    const beyond = faces
      .flatMap((face) => {
        const whole = nodeOf(restricted(cell, face, face.side));
        return whole ? { face, whole } : [];
      })
      .sort((a, b) => a.whole.reach - b.whole.reach);
    // Each cell leaves out those before it. So the least promising come first, and take the most.
    let rest = cell;
    for (const { face, whole } of beyond) {
      const node = rest === cell ? whole : nodeOf(restricted(rest, face, face.side));
      rest = restricted(rest, face, -face.side);
      if (!node) continue;
      if (distance(node.design, design) > SLACK * total) open.push({ ...node, hint }, -node.reach);
      else settled = Math.max(settled, node.reach);
    }
  }

  async function split(): Promise<void> {
    const node = open.pop()!;
    const { cell, design, reach } = node;
    const rivals = rivalsOf(search, design);
    const { rival, hint } = await strongRival(search, rivals, node.hint);
    const aim = end.record() + GAP_LEFT * (reach - end.record());
    const faces =
      rival.margin > search.tolerance &&
      dominatedRegion(search, rivals, plainerRival(search, rivals, rival, cell, pushed), {
        mostPossible: cell.mostPossible,
        range: (i) => [Math.max(cell.lower[i], i === pushed ? aim : 0), longestIn(cell, total, i)],
      });
    if (faces) branch(node, faces, hint ?? node.hint);
    else settled = Math.max(settled, reach);
  }

  return {
    reach: () => Math.max(settled, open.peek()?.reach ?? -Infinity),
    next: () => open.peek(),
    split,
  };
}
