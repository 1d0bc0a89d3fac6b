// Lays out designs of one beam, one under another and on one scale.
import { extent, sum, type Range } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { sectionLabel } from '../words.js';
import { drawBand, reachOf } from './band.js';
import { roundDown, type Canvas, type Frame } from './frame.js';
import { drawGauge, gaugeNotes, hasGauge, tipRange } from './gauge.js';
import { drawHanging, hangs } from './hanging.js';
import { headingWidth, shortened, textWidth } from './labels.js';
import { loadLayout } from './loadLayout.js';
import { loadMarks } from './loadMarks.js';
import { drawLoads } from './loads.js';
import { sectionScale } from './profile.js';
import { drawInset, drawSegments, hasShape, insetWidth, drawnSections } from './segments.js';
import type { Drawing, DrawnRow, Label } from './shapes.js';
import { drawnSegments, type DrawnDesign } from './subjects.js';
import { drawSupports } from './supports.js';

const NARROW = 560;
const HEADING = 19;
const LABELS = 18;

function headings(
  { width, palette }: Frame,
  subject: DrawnDesign,
  notes: string[],
  top: number,
): Label[] {
  const y = top + 11;
  const chosen = shortened(subject.chosen, width / 2);
  const text = shortened(
    width < NARROW ? subject.shortTitle : subject.title,
    width - 24 - textWidth(chosen),
    headingWidth,
  );
  const suffix = chosen ? { text: chosen, colour: palette.ink } : undefined;
  const room = width - 44 - headingWidth(text) - textWidth(chosen);
  const note = notes.find((other) => textWidth(other) <= room);
  const labels: Label[] = [
    { at: [8, y], text, colour: subject.colour, anchor: 'start', heading: true, suffix },
  ];
  const colour = subject.worst ? palette.ink : palette.muted;
  if (note) labels.push({ at: [width - 8, y], text: note, colour, anchor: 'end' });
  return labels;
}

/** The column at the right that holds the cross-sections. It is 0 wide if there are none, or too many to make out. */
function insetColumn(
  subjects: DrawnDesign[],
  { width, units }: Canvas,
  height: number,
): { scale: number; room: number } {
  const sections = subjects.flatMap(drawnSections).filter(hasShape);
  if (sections.length === 0) return { scale: 0, room: 0 };
  const most = width < NARROW ? 30 : 124;
  const fitting = subjects.map((subject) => {
    const own = drawnSections(subject).filter(hasShape);
    return (most - insetWidth(own, 0)) / sum(own.map((section) => section.width));
  });
  const scale = Math.min(sectionScale(sections, 1.4 * height, height), ...fitting);
  if (sections.every((section) => scale * Math.max(section.width, section.height) < 14))
    return { scale: 0, room: 0 };
  const widths = subjects.flatMap((subject) => {
    const [first, ...others] = drawnSections(subject);
    const name = others.length === 0 ? textWidth(sectionLabel(first, units)) : 0;
    return [insetWidth(drawnSections(subject).filter(hasShape), scale), name <= most ? name : 0];
  });
  return { scale, room: Math.ceil(Math.max(...widths)) + 1 };
}

export function drawDesigns(beam: Beam, subjects: DrawnDesign[], canvas: Canvas): Drawing {
  if (hangs(beam)) return drawHanging(beam, subjects, canvas);
  const { width, units, palette, tall = 1, part = [0, 1] } = canvas;
  const narrow = width < NARROW;
  const gauge = hasGauge(beam) && { size: narrow ? 46 : 116, reach: narrow ? 34 : 54 };
  const inset = insetColumn(subjects, canvas, gauge ? 22 : 40 * tall);
  const column = inset.room && inset.room + 8;
  const margins = [18, 22];
  if (gauge) margins[beam.supports[0].at > 0 ? 0 : 1] = 22 + gauge.size + gauge.reach;
  const home: Range = [margins[0], width - margins[1] - column];
  const span = home[1] - home[0];
  const left = home[0] - (span * part[0]) / (part[1] - part[0]);
  const right = left + span / (part[1] - part[0]);
  const x = (at: number): number => left + ((right - left) * at) / beam.length;

  const sections = subjects.flatMap(drawnSections);
  const scale = sectionScale(sections, 34 * tall, 22 * tall);
  const half = Math.max(5, ...sections.map(({ height }) => (scale * height) / 2));
  const depth = Math.max(...sections.map((section) => scale * section.width));
  const walls = beam.supports.some(({ type }) => type === 'fixed');
  const headroom = Math.ceil(0.26 * depth) + (walls ? 6 : 1);

  // The room for displacements is fixed and their scale follows, so that none is cut off and the rows hold still.
  const room = gauge ? gauge.size : 32 * tall;
  const [up, down] = gauge
    ? [0, Math.max(...subjects.flatMap((subject) => [...tipRange(subject), ...subject.allowed]))]
    : extent(subjects.flatMap(reachOf));
  const gain =
    (roundDown((room * beam.length) / span / (down - up || beam.length)) * span) / beam.length;

  // The loads are those of every design, so they are drawn once. Their room is the same at any zoom.
  const loaded = subjects.find(({ worst }) => worst) ?? subjects[0];
  const loads = loadLayout(
    gauge ? [] : loadMarks(beam, units, true),
    { width, x: (at) => home[0] + (span * at) / beam.length },
    { layers: 4, lines: beam.loads.length > 12 ? 1 : 2 },
  );

  let top = 0;
  const rows = subjects.map((subject): DrawnRow => {
    const above = Math.max(subject === loaded ? loads.height + 2 : 0, headroom);
    const axis = Math.round(top + HEADING + above + half);
    const frame: Frame = { beam: subject.beam, units, palette, width, x, axis, half };
    const under = Math.ceil(axis + half + LABELS);
    const bottom = gauge ? under : Math.ceil(under + room + 8);
    const labels = headings(
      frame,
      subject,
      gauge ? gaugeNotes(frame, subject) : subject.notes,
      top,
    );
    const row: DrawnRow = { id: subject.id, top, bottom, axis, solids: [], patches: [], labels };

    const taken = beam.supports.map(({ at }): Range => [x(at) - 9, x(at) + 9]);
    const place = subject.worst?.place;
    if (place && place.result !== 'displacement' && !gauge)
      taken.push([x(place.at) - 1, x(place.at) + 1]);
    drawSegments(frame, row, subject, scale, taken);
    const segments = drawnSegments(subject);
    const halfAt = (at: number): number => {
      const { i } = segments.find(({ to }) => to >= at) ?? segments.at(-1)!;
      return (scale * subject.beam.segments[i].section.height) / 2;
    };
    drawSupports(frame, row, halfAt, depth);
    if (gauge) drawGauge(frame, row, subject, { ...gauge, gain });
    else {
      if (subject === loaded)
        drawLoads(frame, row, loadMarks(beam, units, true, subject.worst), loads, axis - half - 2);
      const level = Math.round(under + 1 - gain * up) + 0.5;
      drawBand(frame, row, subject, { level, gain, room: [under, bottom] });
    }
    const centre = right + margins[1] + inset.room / 2;
    if (column)
      drawInset(frame, row, subject, {
        ...inset,
        centre: [centre, gauge ? axis : axis + 9 * tall],
      });
    top = bottom;
    return row;
  });
  const exaggeration = (gain * beam.length) / (right - left);
  return { width, height: top, left, right, home, exaggeration, rows };
}
