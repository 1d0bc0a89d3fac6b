// The proof that a rival z holds wherever a design x does in a box. On a cell, z's excess lies under some
// planes and x's lies over others, so a small linear program bounds the one where the other holds. What
// that leaves open is split, along the limit or across the cell, until it closes or the work runs out.
import { SLACK } from '../numeric/tolerances.js';
import { bestBy, filled, indices, sum } from '../numeric/vector.js';
import { pointBox, splitBox, type Box } from '../uncertainty/box.js';
import { highestPoint } from '../uncertainty/planes.js';
import { failsWhereHolds, worstExcess, type Row } from '../uncertainty/row.js';
import { modesAt } from './leastExcess.js';
import type { LimitPart } from './limitState.js';
import type { SeriesSystem } from './seriesSystem.js';

/** Planes worked out, times the count of numbers: about a tenth of a second. */
const MOST_WORK = 150_000;
/** The most planes under x that are added for one plane over z. */
const MOST_CUTS = 6;

/** The planes under x's excess on one cell, which are added as they are needed. */
interface Supports {
  x: SeriesSystem;
  cell: Box;
  rows: Row[];
  /** By number: the most that narrowing it could raise them. */
  gaps: number[];
}

/** A bound on a plane where x holds in the cell, and the point that gives it. Undefined if that is no failure. */
function overshoot(
  plane: Row,
  { x, cell, rows, gaps }: Supports,
): { excess: number; point: number[] } | undefined {
  if (worstExcess(plane, cell) <= SLACK) return undefined;
  for (let cuts = 0; ; cuts++) {
    const top = highestPoint(plane, rows, SLACK, cell);
    if (!top || top.excess <= SLACK) return undefined;
    const modes = cuts < MOST_CUTS ? modesAt(x.limits(), x.criticalModes(), top.point) : [];
    const mode = bestBy(modes, ({ excess }) => excess);
    if (!mode || mode.excess <= SLACK) return top;
    const {
      rows: [row],
      numberGaps,
    } = x.limits()[mode.limit].support(mode, cell);
    numberGaps.forEach((gap, k) => (gaps[k] = Math.max(gaps[k], gap)));
    // A plane that hardly cuts the point off is not worth another program.
    if (worstExcess(row, pointBox(top.point)) <= SLACK + top.excess / 10) return top;
    rows.push(row);
  }
}

/** The smallest box around the points of the cell at which any of these planes is above zero. */
function contracted(cell: Box, planes: readonly Row[]): Box {
  const hull = { lo: cell.hi.slice(), hi: cell.lo.slice() };
  for (const plane of planes) {
    const spare = worstExcess(plane, cell);
    const weights = filled(cell.lo.length);
    plane.terms.forEach((k, i) => (weights[k] = plane.weights[i]));
    weights.forEach((weight, k) => {
      const [lo, hi] = [cell.lo[k], cell.hi[k]];
      hull.lo[k] = Math.min(hull.lo[k], weight > 0 ? Math.max(lo, hi - spare / weight) : lo);
      hull.hi[k] = Math.max(hull.hi[k], weight < 0 ? Math.min(hi, lo - spare / weight) : hi);
    });
  }
  return hull;
}

/** True only if it is proved that `parts` are met wherever x holds. `refutes` tells of a point where they are not. */
function proves(
  parts: LimitPart[],
  x: SeriesSystem,
  box: Box,
  refutes: (point: number[]) => boolean,
): boolean {
  const n = box.lo.length;
  const cells = [{ cell: box, parts }];
  for (let work = 0; cells.length > 0;) {
    const { cell, parts: given } = cells.pop()!;
    const supports: Supports = { x, cell, rows: [], gaps: filled(n) };
    const [queue, open, planes, gaps] = [given.slice(), [] as LimitPart[], [] as Row[], filled(n)];
    for (let part = queue.pop(); part; part = queue.pop()) {
      const { rows, partGap, numberGaps } = part.cover(cell);
      if ((work += (rows.length + 2) * (n + 4)) > MOST_WORK) return false;
      let top: ReturnType<typeof overshoot>;
      for (const row of rows) top ??= overshoot(row, supports);
      if (!top) continue;
      if (refutes(top.point)) return false;
      if (partGap > (sum(numberGaps) + sum(supports.gaps)) / 2) queue.push(...part.halves());
      else {
        open.push(part);
        planes.push(...rows.filter((row) => worstExcess(row, cell) > SLACK));
        numberGaps.forEach((gap, k) => (gaps[k] = Math.max(gaps[k], gap)));
      }
    }
    if (open.length === 0) continue;
    const smaller = contracted(cell, planes);
    const gapOf = (k: number): number =>
      ((gaps[k] + supports.gaps[k]) * (smaller.hi[k] - smaller.lo[k])) /
      (cell.hi[k] - cell.lo[k] || 1);
    const widest = bestBy(indices(n), gapOf);
    if (gapOf(widest) === 0) return false;
    for (const half of splitBox(smaller, widest)) cells.push({ cell: half, parts: open });
  }
  return true;
}

const holdsAt = (system: SeriesSystem, point: number[]): boolean =>
  system.worst(pointBox(point)) <= SLACK;

export function provesHoldsWhereHolds(z: SeriesSystem, x: SeriesSystem, box: Box): boolean {
  if (z.rows && x.rows) return !failsWhereHolds(z.rows, x.rows, box);
  if (!z.provedAdmissible()) return false;
  const parts = z.limits().flatMap((limit) => (limit.always ? [] : limit.parts()));
  return proves(parts, x, box, (point) => holdsAt(x, point) && !holdsAt(z, point));
}

/** The same proof, for a rival that fails everywhere. */
export function provesHoldsNowhere(x: SeriesSystem, box: Box): boolean {
  if (x.rows) return x.best(box) > SLACK;
  if (!x.admissible()) return true;
  const cover = {
    rows: [{ terms: [], weights: [], bound: -2 * SLACK }],
    partGap: 0,
    numberGaps: filled(box.lo.length),
  };
  return proves([{ cover: () => cover, halves: () => [] }], x, box, (point) => holdsAt(x, point));
}
