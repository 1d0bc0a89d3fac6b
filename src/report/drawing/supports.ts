// The symbols of supports and hinges.
import type { Member, Support } from '../../fem/member.js';
import { clamp, indices, linspace } from '../../numeric/vector.js';
import type { Frame } from './frame.js';
import { block } from './profile.js';
import { circle, line, ring, type DrawnRow, type Polygon, type Point } from './shapes.js';

/** How far a symbol reaches below the deepest section. */
export const SUPPORT_HEIGHT = 13;
const WALL = 8;

/** Symbols shrink where they stand close together: this is the share of its full width that one keeps. */
function shareOf({ x }: Frame, positions: number[], i: number): number {
  const gaps = [i - 1, i + 1]
    .filter((k) => k in positions)
    .map((k) => Math.abs(x(positions[k]) - x(positions[i])));
  return clamp(Math.min(...gaps) / 26, 0.3, 1);
}

function symbol(
  type: Support['type'],
  [x, top]: Point,
  ground: number,
  share: number,
  colour: string,
): Polygon[] {
  const base = line([x - 10 * share, ground], [x + 10 * share, ground], colour, 1.5);
  const triangle = (bottom: number): Polygon => ({
    points: [
      [x, top],
      [x + 7 * share, bottom],
      [x - 7 * share, bottom],
    ],
    colour,
    kind: type,
  });
  if (type === 'pin') return [triangle(ground), base];
  if (type === 'roller') {
    const wheels = (share > 0.6 ? [-4, 4] : [0]).map((side) => ({
      points: circle([x + side * share, ground - 2.8], 2),
      colour,
    }));
    return [triangle(ground - 5), ...wheels, base];
  }
  const coils = indices(6).map((i): Point => [
    x + (i === 0 || i === 5 ? 0 : i % 2 ? 6 : -6) * share,
    top + ((ground - top) * clamp(i - 0.5, 0, 4)) / 4,
  ]);
  return [{ points: coils, colour, stroke: 1.3, kind: type }, base];
}

/** A stretch is marked at about this share of the beam's length. */
const STRETCH_STEP = 1 / 40;

/** Where to mark the restraints: on the top edge (−1), or the bottom one (1). */
export function heldPoints({ restraints = [], length }: Member): { at: number; side: number }[] {
  return restraints.flatMap(({ from, to, edge }) => {
    const places =
      to > from ? linspace(from, to, Math.ceil((to - from) / length / STRETCH_STEP) + 1) : [from];
    return { top: [-1], bottom: [1], both: [-1, 1] }[edge].flatMap((side) =>
      places.map((at) => ({ at, side })),
    );
  });
}

/** `halfAt` is half the member's drawn depth at a position, and `depth` its greatest drawn width. */
export function drawSupports(
  frame: Frame,
  row: DrawnRow,
  halfAt: (position: number) => number,
  depth: number,
): void {
  const { beam, palette, axis, half, x } = frame;
  const positions = beam.supports.map(({ at }) => at);
  beam.supports.forEach(({ type, at }, i) => {
    const share = shareOf(frame, positions, i);
    if (type === 'fixed' || beam.kind === 'bar') {
      const inside = at > 0 && at < beam.length;
      const thickness = inside ? WALL * share : WALL;
      const from = x(at) - thickness * (inside ? 0.5 : at === 0 ? 1 : 0);
      const profile = block(depth + 2, 2 * half + 12);
      row.solids.push({ from, to: from + thickness, profile, colour: palette.faint });
    } else {
      const ground = axis + half + SUPPORT_HEIGHT;
      row.patches.push(...symbol(type, [x(at), axis + halfAt(at)], ground, share, palette.muted));
    }
  });
  for (const { at, side } of heldPoints(beam))
    row.patches.push({
      points: circle([x(at), axis + side * halfAt(at)], 2.2),
      colour: palette.ink,
      kind: 'restraint',
    });
  beam.hinges.forEach((at, i) => {
    const radius = Math.max(2.5, 5 * shareOf(frame, beam.hinges, i));
    const gap = line([x(at), axis - halfAt(at)], [x(at), axis + halfAt(at)], palette.paper, 2);
    row.patches.push(
      { ...gap, kind: 'hinge' },
      ...ring([x(at), axis], radius, palette.ink, palette.paper),
    );
  });
}
