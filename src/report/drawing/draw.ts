// Lays out designs of one beam, one under another and on one scale.
import type { Beam } from '../../problems/beam/beam.js';
import { clamp, cumulative, extent, indices, type Range } from '../../numeric/vector.js';
import type { Display } from '../../units/display.js';
import { materialColour, type Palette } from '../palette.js';
import { tightestLimit } from '../words.js';
import { drawBar } from './barLayers.js';
import { drawDeflection, drawLoads, drawSupports, LOAD_HEIGHT } from './bendingLayers.js';
import { OVERRUN, type Frame } from './frame.js';
import { spaced, textWidth, type Drawing, type DrawnRow, type Label } from './shapes.js';

export interface Subject {
  id: string;
  title: string;
  colour: string;
  /** Shown after the title, where there is room. */
  note: string;
  lengths: number[];
  /** The least and greatest displacement: along a bent beam, or at a bar's free end. */
  band: { at: number; range: Range }[];
}

export interface Canvas {
  width: number;
  units: Display;
  palette: Palette;
  /** Above 1, the beams are drawn taller. */
  zoom?: number;
}

/** The largest round number that is at most `value`. */
function roundDown(value: number): number {
  const place = 10 ** Math.floor(Math.log10(value));
  return (
    place * [8, 6, 5, 4, 3, 2.5, 2, 1.5, 1].find((digits) => digits * place <= value * (1 + 1e-12))!
  );
}

function drawSegments(frame: Frame, row: DrawnRow, lengths: number[]): void {
  const { beam, units, palette, axis, half, x, width } = frame;
  const tallest = Math.max(...beam.segments.map(({ section }) => section.height));
  const size = (metres: number): number => 2 * half * clamp(metres / tallest, 0.2, 1.2);
  const joints = cumulative(lengths).map(x);
  const present = indices(lengths.length).filter((i) => lengths[i] > 1e-9 * beam.length);
  for (const i of present) {
    const { section, material } = beam.segments[i];
    const round = section.shape === 'circle' || section.shape === 'tube';
    row.solids.push({
      from: joints[i],
      to: joints[i + 1],
      height: size(section.height),
      depth: size(section.width) * (round || beam.kind === 'bar' ? 1 : 1.8),
      round,
      colour: materialColour(beam, material),
    });
  }
  // In a crowd, a label wider than its segment could be taken for a neighbour's.
  const labels = present
    .filter(
      (i) =>
        present.length <= 16 ||
        joints[i + 1] - joints[i] > textWidth(units.number(lengths[i], 'span', 3)),
    )
    .sort((a, b) => lengths[b] - lengths[a])
    .map((i): Label => ({
      at: [(joints[i] + joints[i + 1]) / 2, axis + half + 11],
      text: units.number(lengths[i], 'span', 3),
      colour: palette.ink,
      anchor: 'middle',
    }));
  const supports = beam.supports.filter(({ type }) => type !== 'fixed' && beam.kind === 'beam');
  row.labels.push(
    ...spaced(
      labels,
      width,
      supports.map(({ at }) => [x(at) - 7, x(at) + 7]),
    ),
  );
}

function headings(
  { title, colour, note }: Subject,
  top: number,
  { width, palette }: Canvas,
): Label[] {
  const room = Math.floor((width - 30) / textWidth('n') / 1.08);
  const text = title.length > room ? `${title.slice(0, room - 1)}…` : title;
  const labels: Label[] = [{ at: [12, top + 11], text, colour, anchor: 'start', bold: true }];
  if (1.08 * textWidth(text) + textWidth(note) + 36 <= width) {
    labels.push({
      at: [width - 8, top + 11],
      text: note,
      colour: palette.muted,
      anchor: 'end',
      aside: true,
    });
  }
  return labels;
}

export function drawDesigns(beam: Beam, subjects: Subject[], canvas: Canvas): Drawing {
  const { width, units, palette, zoom = 1 } = canvas;
  const bar = beam.kind === 'bar';
  const narrow = width < 560;
  const limitSize = bar ? (narrow ? 30 : 56) : 18 * zoom;
  const margins = bar ? [20, 12 + OVERRUN.elongation * limitSize + (narrow ? 42 : 62)] : [24, 44];
  if (bar && beam.supports[0].at > 0) margins.reverse();
  const [left, right] = [margins[0], width - margins[1]];
  const scale = (right - left) / beam.length;
  const exaggeration = roundDown(limitSize / (tightestLimit(beam) * scale));
  const gain = exaggeration * scale;
  const half = (bar ? 11 : 8) * zoom;

  const bands = subjects.map(({ band }) => band);
  const [up, down] = extent([0, ...bands.flat().flatMap(({ range }) => range)]).map(
    (value) => Math.abs(value) / tightestLimit(beam),
  );
  const limits = [...(down >= up || down > 0.6 ? [1] : []), ...(up > down || up > 0.6 ? [-1] : [])];
  // The room is the same for most designs, so that the rows hold still during a drag.
  const room = (sign: number, reach: number): number =>
    gain *
    tightestLimit(beam) *
    (limits.includes(sign) ? OVERRUN.deflection : reach > 0.02 ? 0.6 : 0);

  let top = 0;
  const rows = subjects.map((subject, i): DrawnRow => {
    const axis = top + 20 + half + (bar ? 9 * zoom : LOAD_HEIGHT + (i === 0 ? 13 : 0));
    const frame: Frame = {
      beam,
      units,
      palette,
      width,
      x: (at) => left + scale * at,
      gain,
      axis,
      half,
      first: i === 0,
    };
    const row: DrawnRow = {
      id: subject.id,
      top,
      bottom: axis + half + 21,
      axis,
      solids: [],
      patches: [],
      labels: headings(subject, top, canvas),
    };
    drawSegments(frame, row, subject.lengths);
    if (bar) drawBar(frame, row, bands[i][0].range);
    else {
      const level = row.bottom + room(-1, up);
      drawSupports(frame, row);
      drawLoads(frame, row);
      drawDeflection(frame, row, bands[i], level, limits);
      row.bottom = Math.ceil(level + room(1, down)) + 1;
    }
    top = row.bottom;
    return row;
  });
  return { width, height: top, left, right, exaggeration, rows };
}
