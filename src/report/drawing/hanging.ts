// A bar that hangs: designs side by side, each under its support, with their words level.
import { tensionSign } from '../../fem/member.js';
import { AGREEMENT } from '../../numeric/tolerances.js';
import { clamp, extent, linspace, type Range } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { materialColour } from '../palette.js';
import { bayLimits, placeColour, placeTexts, reachOf } from './band.js';
import { roundDown, type Canvas } from './frame.js';
import { headingWidth, isFree, shortened, textWidth } from './labels.js';
import { isSpread } from './loadLayout.js';
import { caseColour, loadMarks, type LoadMark } from './loadMarks.js';
import { block, profileOf, sectionScale } from './profile.js';
import { captions, drawnSections } from './segments.js';
import {
  arrow,
  dimension,
  emptyRow,
  line,
  rectangle,
  ring,
  type Drawing,
  type DrawnRow,
  type Label,
  type Point,
} from './shapes.js';
import { drawnSegments, type DrawnDesign } from './subjects.js';

/** In pixels: the bar's length, a line of text, an arrow, and the width that the arrows take. */
const [LENGTH, LINE, ARROW, ARROWS] = [170, 14, 22, 40];
const SUPPORT = 7;

export const hangs = ({ loads }: Beam): boolean =>
  loads.some(({ type }) => type === 'hangingWeight');

/** What one bar is drawn against. */
interface Column extends Canvas {
  beam: Beam;
  row: DrawnRow;
  /** The top and the bottom of what is in view. */
  view: Range;
  /** From a position along the bar to pixels, in view or not. */
  y(position: number): number;
  /** Half the width of the widest section. */
  half: number;
}

const isSeen = ({ view, y }: Column, at: number): boolean =>
  Math.abs(y(at) - clamp(y(at), ...view)) < 0.5;
const seen = ({ view, y }: Column, from: number, to: number): Range =>
  extent([from, to].map((at) => clamp(y(at), ...view)));

/** Where the bar starts and ends before any zoom: its first support is at the top. */
const homeOf = (beam: Beam, [top, bottom]: Range): Range =>
  tensionSign(beam) > 0 ? [top, bottom] : [bottom, top];

/** Writes labels one above another: each in its first form that fits, near its own level, or not at all. */
function writer(
  { row, view }: Column,
  x: number,
  anchor: Label['anchor'],
  room: number,
): (texts: string[], y: number, colour: string) => void {
  const taken: Range[] = [];
  return (texts, level, colour) => {
    const text = texts.find((one) => textWidth(one) <= room);
    const y = [0, -1, 1, -2]
      .map((lines) => level + lines * LINE)
      .find((one) => one >= view[0] && one <= view[1] + ARROW && isFree([one - 6, one + 6], taken));
    if (text === undefined || y === undefined) return;
    taken.push([y - 6, y + 6]);
    row.labels.push({ at: [x, y], text, colour, anchor });
  };
}

function drawSupports(column: Column): void {
  const { beam, row, palette, half, y } = column;
  beam.supports.forEach(({ at }, i) => {
    const from = y(at) - (i === 0 ? SUPPORT : 0);
    const profile = block(2 * half + 2, 2 * half + 30);
    if (isSeen(column, at))
      row.solids.push({ from, to: from + SUPPORT, profile, colour: palette.faint });
  });
}

/** At the left of the bar: its weight as a strip, and each force as an arrow, which is faint if it does not act. */
function drawLoads(column: Column, marks: LoadMark[]): void {
  const { beam, row, palette, half, view, y } = column;
  const side = row.axis - half;
  const write = writer(column, side - ARROWS, 'end', side - ARROWS - row.top);
  const forces = marks.filter((mark) => !isSpread(mark) && isSeen(column, mark.from));
  forces.forEach(({ load, from, pieces: [{ times, texts }] }, i) => {
    const colour = load.case === 0 ? palette.ink : caseColour(palette, load.case);
    const earlier = forces.slice(0, i).filter((other) => other.from === from).length;
    const atFoot = beam.supports.length === 1 && from === beam.length - beam.supports[0].at;
    const x = (atFoot ? row.axis : side - 22) - 10 * Math.min(earlier, atFoot ? 3 : 1);
    const [near, far]: Point[] = [
      [x, y(from)],
      [x, y(from) + ARROW],
    ];
    const down = 'force' in load && load.force * (times || 1) > 0;
    const opacity = times === 0 ? 0.25 : undefined;
    row.patches.push(
      { ...line([row.axis, y(from)], near, colour), opacity },
      { ...(down ? arrow(near, far, colour) : arrow(far, near, colour)), opacity, kind: 'force' },
    );
    write(texts, y(from) + ARROW - 6, colour);
  });
  for (const { load, pieces } of marks.filter(isSpread)) {
    const [{ times, texts }] = pieces;
    const colour = caseColour(palette, load.case);
    const [top, bottom] = seen(column, 0, beam.length);
    const [x, reach] = [side - 9, 7 * Math.sign(times)];
    write(texts, (view[0] + view[1]) / 2, colour);
    if (times === 0) continue;
    row.patches.push(
      { ...rectangle([x - 6, top], [x + 6, bottom], colour, 0.12), kind: 'load' },
      ...linspace(top + 14, bottom - 14, 6).map((level) =>
        arrow([x, level - reach], [x, level + reach], colour, 0.55),
      ),
    );
  }
}

/** The displacement along the bar, drawn sideways from the line `zero`, with its limit and what governs. */
function drawBand(column: Column, subject: DrawnDesign, zero: number, gain: number): void {
  const { beam, row, palette, view, y } = column;
  const { band, worst } = subject;
  // The stations next to the view are drawn at its edge.
  const stations = band.filter((_, i) =>
    [i - 1, i, i + 1].some((k) => band[k] && isSeen(column, band[k].at)),
  );
  const edge = (end: number, keep = (value: number): number => value): Point[] =>
    stations.map(({ at, range }) => [zero + gain * keep(range[end]), clamp(y(at), ...view)]);
  const [top, bottom] = seen(column, 0, beam.length);
  const outline = [...edge(0), ...edge(1).reverse()];
  row.patches.push(
    line([zero, top], [zero, bottom], palette.faint),
    { points: outline, colour: palette.muted, opacity: 0.4, kind: 'band' },
    { points: outline, colour: worst ? palette.ink : palette.muted, stroke: worst ? 1.8 : 0.8 },
  );
  for (const { limit } of bayLimits(subject)) {
    const x = zero + gain * limit;
    const beyond = edge(limit > 0 ? 1 : 0, (value) => (value / limit > 1 ? value : limit));
    if (band.some(({ range }) => range.some((value) => value / limit > 1 + AGREEMENT)))
      row.patches.push({
        points: [...beyond, ...edge(0, () => limit).reverse()],
        colour: palette.danger,
        opacity: 0.75,
        kind: 'excess',
      });
    row.patches.push({
      ...line([x, top], [x, bottom], palette.ink),
      dashed: true,
      opacity: 0.7,
      kind: 'limit',
    });
    const text = `limit ${column.units.text(Math.abs(limit), 'small', 3)}`;
    if (limit > 0 && textWidth(text) < x - row.axis)
      row.labels.push({ at: [x + 6, view[1] + 12], text, colour: palette.muted, anchor: 'end' });
  }
  if (!worst || !isSeen(column, worst.place.at)) return;
  const { at, result, value } = worst.place;
  const x = result === 'displacement' ? zero + gain * value : row.axis;
  const [dot, centre] = ring([x, y(at)], 4.5, placeColour(column, worst), palette.paper);
  row.patches.push({ ...dot, kind: 'governs' }, centre);
}

/** Three lines: the design's name, its options, and its elongation or what governs. */
function headings(column: Column, subject: DrawnDesign, x: number): Label[] {
  const { row, palette } = column;
  const { title, shortTitle, chosen, notes, worst, colour } = subject;
  const room = row.bottom - x - 6;
  const name = shortened(headingWidth(title) <= room ? title : shortTitle, room, headingWidth);
  const fitting = (texts: string[]): string => texts.find((text) => textWidth(text) <= room) ?? '';
  const lines = [
    shortened(chosen, room),
    fitting(notes),
    fitting(worst ? placeTexts(column, worst) : []),
  ];
  return [
    { at: [x, 11], text: name, colour, anchor: 'start', heading: true },
    ...lines.filter(Boolean).map((text, i): Label => ({
      at: [x, 11 + LINE * (i + 1)],
      text,
      colour: palette.ink,
      anchor: 'start',
    })),
  ];
}

/** The width that the loads take at the left of the bar, if they may have `most`. */
const loadRoom = (marks: LoadMark[], most: number): number =>
  ARROWS +
  Math.min(most, 6 + Math.max(0, ...marks.map(({ pieces }) => textWidth(pieces[0].texts[0]))));

export function drawHanging(beam: Beam, subjects: DrawnDesign[], canvas: Canvas): Drawing {
  const { width, units, tall = 1, part = [0, 1] } = canvas;
  const top = 16 + LINE * (subjects.some(({ chosen }) => chosen) ? 4 : 3);
  const view: Range = [top, top + Math.round(LENGTH * tall)];
  const home = homeOf(beam, view);
  const length = (home[1] - home[0]) / (part[1] - part[0]);
  const left = home[0] - length * part[0];
  const y = (at: number): number => left + (length * at) / beam.length;

  const sections = subjects.flatMap(drawnSections);
  const scale = sectionScale(sections, 18, 14);
  const half = Math.max(...sections.map(({ height }) => (scale * height) / 2));
  // The loads are those of every design, so they are drawn once.
  const loaded = subjects.find(({ worst }) => worst) ?? subjects[0];
  const loads = loadRoom(loadMarks(beam, units, true), width / 5);
  const each = Math.min(380, (width - loads) / subjects.length);
  const [least, most] = extent(subjects.flatMap(reachOf));
  const pixels = (view[1] - view[0]) / beam.length;
  const room = Math.min(70, each / 4);
  const gain = pixels * roundDown(room / pixels / (most - least || beam.length));

  let start = 0;
  const rows = subjects.map((subject): DrawnRow => {
    const own = start + (subject === loaded ? loads : 0);
    const row = {
      ...emptyRow(subject.id, Math.round(own + 22 + half)),
      top: start,
      bottom: own + each,
    };
    start = row.bottom;
    const column: Column = { ...canvas, beam: subject.beam, row, view, y, half };
    row.labels.push(...headings(column, subject, row.top + 8));
    for (const { i, from, to } of drawnSegments(subject)) {
      const { section, material } = subject.beam.segments[i];
      const [upper, lower] = seen(column, from, to);
      const [profile, colour] = [profileOf(section, scale, 2), materialColour(beam, material)];
      if (lower > upper) row.solids.push({ from: upper, to: lower, profile, colour });
    }
    drawSupports(column);
    const x = row.axis + half + 10;
    const words = clamp(row.bottom - 14 - room - x, 0, 120);
    const write = writer(column, x, 'start', words);
    for (const { from, to, texts } of captions(column, subject)) {
      const [upper, lower] = seen(column, from, to);
      if (lower > upper) write(texts, (upper + lower) / 2, canvas.palette.ink);
    }
    if (subject === loaded) drawLoads(column, loadMarks(beam, units, true, subject.worst));
    drawBand(column, subject, x + words + 2 - gain * least, gain);
    return row;
  });
  const exaggeration = (gain * beam.length) / Math.abs(length);
  return {
    width,
    height: view[1] + ARROW + 6,
    upright: true,
    left,
    right: left + length,
    home,
    exaggeration,
    rows,
  };
}

/** For the sheet: the supports and the loads, with the distances between them. */
export function hangingDiagram(
  beam: Beam,
  canvas: Canvas,
): Pick<Drawing, 'width' | 'height' | 'upright' | 'rows'> {
  const { width, units, palette } = canvas;
  const view: Range = [SUPPORT + 2, SUPPORT + 2 + 0.75 * LENGTH];
  const [first, last] = homeOf(beam, view);
  const y = (at: number): number => first + ((last - first) * at) / beam.length;
  const row = emptyRow('loads', width / 2);
  const column: Column = { ...canvas, beam, row, view, y, half: 3 };
  row.solids.push({ from: view[0], to: view[1], profile: block(1, 6), colour: palette.ink });
  drawSupports(column);
  const marks = loadMarks(beam, units, false);
  drawLoads(column, marks);
  const all = [...new Set([0, beam.length, ...marks.map(({ from }) => from)])].sort(
    (a, b) => a - b,
  );
  (all.length > 2 ? [all, [0, beam.length]] : [all]).forEach((chain, k) => {
    const x = row.axis + 36 + 90 * k;
    row.patches.push(
      ...dimension(
        chain.map((at) => [x, y(at)]),
        palette.muted,
      ),
    );
    const write = writer(column, x + 6, 'start', 80);
    chain
      .slice(1)
      .forEach((to, i) =>
        write([units.text(to - chain[i], 'span')], y((chain[i] + to) / 2), palette.ink),
      );
  });
  return { width, height: Math.ceil(view[1] + ARROW + 4), upright: true, rows: [row] };
}
