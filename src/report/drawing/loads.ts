// Line loads as strips of arrows, and forces and couples above them, each in the colour of its case.
import { tensionSign } from '../../fem/member.js';
import { clamp, cumulative, linspace, type Range } from '../../numeric/vector.js';
import { inView, type Frame } from './frame.js';
import { beside, extentOf, firstFree, isFree, textWidth } from './labels.js';
import { isSpread, LINE_HEIGHT, symbolReach, type LoadLayout } from './loadLayout.js';
import { caseColour, intensityAt, type LoadMark, type Piece } from './loadMarks.js';
import { arc, arrow, line, type DrawnRow, type Label, type Polygon, type Point } from './shapes.js';

const ARROW_SPACING = 24;

/** Inside its strip if it fits there, best where no force or wall crosses it; else beside the strip. */
function stripLabel(
  frame: Frame,
  { load, pieces }: LoadMark,
  { from, to, texts }: Piece,
  y: number,
  taken: { strips: Range[]; labels: Range[]; crossings: Range[] },
): Label[] {
  const { palette, width } = frame;
  const [left, right] = inView(frame, from, to);
  if (right <= left) return [];
  const slope = Math.abs(intensityAt(load, to)) - Math.abs(intensityAt(load, from));
  const shares = slope === 0 ? [0.5, 0.25, 0.75, 0, 1] : slope > 0 ? [0.9, 0.6] : [0.1, 0.4];
  const candidates = texts.flatMap((text) => {
    const label = { text, colour: caseColour(palette, load.case) };
    const spare = right - left - textWidth(text) - 8;
    if (spare < 0)
      return beside(label, [left, right], y).filter(
        (other) => pieces.length === 1 && isFree(extentOf(other), taken.strips),
      );
    const inside = shares.map((share): Label => ({
      ...label,
      at: [(left + right) / 2 + (share - 0.5) * spare, y],
      anchor: 'middle',
      halo: palette.paper,
    }));
    return [...inside.filter((other) => isFree(extentOf(other), taken.crossings)), ...inside];
  });
  return firstFree(candidates, width, taken.labels);
}

function strip(
  frame: Frame,
  { load, pieces, from: start, to: end }: LoadMark,
  { from, to, times }: Piece,
  [top, base]: Range,
  labels: Range[],
): Polygon[] {
  const { beam, palette, x } = frame;
  const colour = caseColour(palette, load.case);
  const greatest = Math.max(...[start, end].map((at) => Math.abs(intensityAt(load, at))));
  const share =
    times === 0 ? 1 : Math.abs(times) / Math.max(...pieces.map((p) => Math.abs(p.times)));
  const height = (at: number): number =>
    greatest && (Math.max(0.4, share) * (base - top) * Math.abs(intensityAt(load, at))) / greatest;
  const [first, last] = [from, to].map((at) => intensityAt(load, at));
  const zero = first * last < 0 ? [from + ((to - from) * first) / (first - last)] : [];
  const points: Point[] = [
    [x(from), base],
    ...[from, ...zero, to].map((at): Point => [x(at), base - height(at)]),
    [x(to), base],
  ];
  if (times === 0)
    return [{ points, colour, stroke: 1, dashed: true, opacity: 0.45, kind: 'unloaded' }];

  const [left, right] = inView(frame, from, to);
  const count = 2 + Math.floor((x(to) - x(from)) / ARROW_SPACING);
  const arrows = linspace(from, to, count).flatMap((at): Polygon[] => {
    const [u, h, sign] = [x(at), height(at), Math.sign(times * intensityAt(load, at))];
    if (u < left || u > right || h < 5 || !isFree([u - 3, u + 3], labels)) return [];
    if (beam.kind === 'beam')
      return [
        arrow([u, sign > 0 ? base - h : base], [u, sign > 0 ? base : base - h], colour, 0.55),
      ];
    const [reach, y] = [7 * sign * tensionSign(beam), base - h / 2];
    const fits = at > from && at < to && isFree([u - 8, u + 8], labels);
    return fits ? [arrow([u - reach, y], [u + reach, y], colour, 0.55)] : [];
  });
  return [
    { points, colour, opacity: 0.12, kind: 'load' },
    { points, colour, stroke: 0.8 },
    ...arrows,
  ];
}

/** A force or a couple, whose top is at `y`. One that does not act is faint. */
function concentrated(
  { beam, palette, x }: Frame,
  { load, from, pieces: [{ times }] }: LoadMark,
  y: number,
  base: number,
): Polygon[] {
  const colour = load.case === 0 ? palette.ink : caseColour(palette, load.case);
  const u = x(from);
  const size = 'force' in load ? load.force : 'moment' in load ? load.moment : 0;
  const sign = size * (times || 1) < 0 ? -1 : 1;
  const stem = line([u, y + 2], [u, base + 2], colour);
  let patches: Polygon[];
  if (load.type === 'point')
    patches = [arrow([u, sign > 0 ? y - 6 : base], [u, sign > 0 ? base : y - 6], colour)];
  else if (load.type === 'moment') {
    // Anticlockwise, the arc ends on the left, heading down.
    const head = u - 8 * sign;
    patches = [
      stem,
      { points: arc([u, y + 2], 8, Math.PI, 2 * Math.PI), colour, stroke: 1.7 },
      arrow([head, y + 1], [head, y + 8], colour, 0.85),
    ];
  } else patches = [stem, arrow([u, y + 1], [u + 21 * sign * tensionSign(beam), y + 1], colour)];
  const opacity = times === 0 ? 0.25 : undefined;
  return patches.map((patch) => ({ ...patch, opacity }));
}

/** `base` is where the lowest arrows end. */
export function drawLoads(
  frame: Frame,
  row: DrawnRow,
  marks: LoadMark[],
  { levels, layers }: LoadLayout,
  base: number,
): void {
  const { beam, palette, x, width } = frame;
  const floors = cumulative(layers).map((height) => base - height);
  const around = ({ from }: LoadMark, reach: number): Range => [x(from) - reach, x(from) + reach];
  const points = marks.filter((mark) => !isSpread(mark));
  const walls = beam.supports.filter(({ type }) => type === 'fixed');
  const crossings = [...points.map(({ from }) => from), ...walls.map(({ at }) => at)].map(
    (at): Range => [x(at) - 5, x(at) + 5],
  );

  layers.forEach((_, layer) => {
    const own = marks.filter((mark, i) => isSpread(mark) && levels[i] === layer);
    const strips = own.map(({ from, to }): Range => [x(from), x(to)]);
    const taken = { strips, labels: [], crossings };
    const parts = own.flatMap((mark) => mark.pieces.map((piece) => ({ mark, piece })));
    for (const { mark, piece } of parts)
      row.labels.push(...stripLabel(frame, mark, piece, floors[layer] - 7, taken));
    const room: Range = [floors[layer + 1] + 2, floors[layer]];
    for (const { mark, piece } of parts)
      row.patches.push(...strip(frame, mark, piece, room, taken.labels));
  });

  const lines: Range[][] = [];
  const levelOf = (mark: LoadMark): number => levels[marks.indexOf(mark)];
  for (const mark of points) (lines[levelOf(mark)] ??= []).push(around(mark, symbolReach(mark)));
  for (const mark of points) {
    const y = floors.at(-1)! - 12 - LINE_HEIGHT * levelOf(mark);
    const patches = concentrated(frame, mark, y, base);
    row.patches.push(...patches);
    if (x(mark.from) !== clamp(x(mark.from), 0, width)) continue;
    const own = around(mark, symbolReach(mark));
    const candidates = mark.pieces[0].texts.flatMap((text) =>
      beside({ text, colour: patches[0].colour, halo: palette.paper }, own, y),
    );
    row.labels.push(...firstFree(candidates, width, lines[levelOf(mark)]));
  }
}
