// The displacement along a member, under it: a band or one curve, with the limit of each bay.
import { baysOf } from '../../fem/member.js';
import { AGREEMENT, SLACK } from '../../numeric/tolerances.js';
import { clamp, extent, linspace, type Range } from '../../numeric/vector.js';
import { utilisationOf, type Working } from '../../problems/beam/working/working.js';
import { utilisationText } from '../checks.js';
import { inView, type Frame } from './frame.js';
import { beside, extentOf, firstFree, textWidth } from './labels.js';
import { line, ring, type DrawnRow, type Label, type Polygon, type Point } from './shapes.js';
import type { DrawnDesign } from './subjects.js';

/** Where no displacement is drawn, the pixels for each metre of it, and the room that there is. */
export interface BandScale {
  level: number;
  gain: number;
  room: Range;
}

interface BayLimit {
  from: number;
  to: number;
  /** Negative upward. */
  limit: number;
  stations: DrawnDesign['band'];
}

/** How far up and how far down. */
const travelOf = (stations: DrawnDesign['band']): number[] =>
  extent([0, ...stations.flatMap(({ range }) => range)]).map(Math.abs);

/**
 * A limit is marked on the side to which the member mostly moves, and on the other in a bay that comes
 * near it there. Neighbouring bays with one limit are taken together.
 */
export function bayLimits({ beam, band, allowed }: DrawnDesign): BayLimit[] {
  if (allowed.length === 0) return [];
  const margin = SLACK * beam.length;
  const between = (from: number, to: number): DrawnDesign['band'] =>
    band.filter(({ at }) => at >= from - margin && at <= to + margin);
  const [up, down] = travelOf(band);
  return [1, -1].flatMap((side) => {
    const runs: Omit<BayLimit, 'stations'>[] = [];
    baysOf(beam).forEach(({ from, to }, b) => {
      const near = travelOf(between(from, to))[side > 0 ? 1 : 0] > 0.6 * allowed[b];
      if (allowed[b] === Infinity || (!near && side !== (down >= up ? 1 : -1))) return;
      const [last, limit] = [runs.at(-1), side * allowed[b]];
      if (last?.to === from && Math.abs(last.limit / limit - 1) < SLACK) last.to = to;
      else runs.push({ from, to, limit });
    });
    return runs.map((run) => ({ ...run, stations: between(run.from, run.to) }));
  });
}

/** The least and the greatest displacement that has to be in view, limits included. */
export function reachOf(subject: DrawnDesign): Range {
  const limits = bayLimits(subject).map(({ limit }) => limit);
  return extent([0, ...limits, ...subject.band.flatMap(({ range }) => range)]);
}

/** What governs, in shorter and shorter forms. */
export function placeTexts(
  { beam, units }: Pick<Frame, 'beam' | 'units'>,
  working: Working,
): string[] {
  const { place } = working;
  const size = Math.abs(place.value);
  const value = {
    displacement: () => units.text(size, 'small', 3),
    moment: () => `M = ${units.text(size, 'moment', 3)}`,
    force: () => `${beam.kind === 'bar' ? 'N' : 'V'} = ${units.text(size, 'force', 3)}`,
  }[place.result]();
  const used = utilisationText(utilisationOf(working));
  return [`${value}, ${used} of the limit`, `${value}, ${used}`, used];
}

export const placeColour = ({ palette }: Pick<Frame, 'palette'>, working: Working): string =>
  utilisationOf(working) > 1 + SLACK ? palette.danger : palette.ink;

/** A displacement is marked on its curve, and a stress on the beam. The words keep clear of the curve. */
function placeMarks(
  frame: Frame,
  { worst, band }: DrawnDesign & { worst: Working },
  { level, gain, room: [top, bottom] }: BandScale,
  taken: Range[],
): Pick<DrawnRow, 'patches' | 'labels'> {
  const { palette, axis, width } = frame;
  const { at, value, result } = worst.place;
  const [x, colour] = [frame.x(at), placeColour(frame, worst)];
  const mark: Point = [x, result === 'displacement' ? level + gain * value : axis];
  const curve = band.map((station): Point => [
    frame.x(station.at),
    level + gain * station.range[0],
  ]);
  const isClear = (label: Label): boolean => {
    const [from, to] = extentOf(label);
    if (Math.abs(label.at[1] - level) < 6) return false;
    return curve.every(([u, v], i) => {
      const [u0, v0] = curve[i - 1] ?? [u, v];
      return (
        u < from ||
        u0 > to ||
        Math.min(v, v0) > label.at[1] + 6 ||
        Math.max(v, v0) < label.at[1] - 6
      );
    });
  };
  const levels = linspace(top + 6, bottom - 7, 6).sort(
    (a, b) => Math.abs(a - mark[1]) - Math.abs(b - mark[1]),
  );
  const candidates = placeTexts(frame, worst).flatMap((text) =>
    levels.flatMap((y) => beside({ text, colour, halo: palette.paper }, [x - 4, x + 4], y)),
  );
  const labels =
    x < 0 || x > width
      ? []
      : firstFree([...candidates.filter(isClear), ...candidates.slice(-2)], width, taken);
  taken.push([x - 6, x + 6]);
  const [dot, centre] = ring(mark, 4.5, colour, palette.paper);
  const leaders = labels.map((label) => line(mark, [x, label.at[1]], colour));
  return { patches: [...leaders, { ...dot, kind: 'governs' }, centre], labels };
}

/** Its value stands at an end of the bay that is held, where the band leaves room. */
function limitLabel(
  frame: Frame,
  { from, to, limit }: BayLimit,
  y: number,
  taken: Range[],
): Label[] {
  const { beam, units, palette, width } = frame;
  const [left, right] = inView(frame, from, to);
  const value = units.text(Math.abs(limit), 'small', 3);
  const candidates = [`limit ${value}`, value]
    .filter((text) => textWidth(text) + 12 < right - left)
    .flatMap((text) => {
      const label = { text, colour: palette.muted, halo: palette.paper };
      const ends: Label[] = [
        { ...label, at: [left + 3, y], anchor: 'start' },
        { ...label, at: [right - 3, y], anchor: 'end' },
      ];
      return from < beam.supports[0].at ? ends.reverse() : ends;
    });
  return firstFree(candidates, width, taken);
}

/** The line through `points`, as far as it is beyond the level `y` on the side `sign`, and else along that level. */
function beyond(points: Point[], y: number, sign: number): Point[] {
  return points.flatMap(([u, v], i): Point[] => {
    const [u0, v0] = points[i - 1] ?? [u, v];
    const crossing: Point[] =
      (v0 - y) * (v - y) < 0 ? [[u0 + ((u - u0) * (y - v0)) / (v - v0), y]] : [];
    return [...crossing, [u, sign * (v - y) > 0 ? v : y]];
  });
}

/** A dashed line along the level `y`, broken where a label lies on it. */
function dashes([from, to]: Range, y: number, labels: Label[], colour: string): Polygon[] {
  const gaps = labels.filter(({ at }) => Math.abs(at[1] - y) < 6).map(extentOf);
  const ends = [from, ...gaps.flat().map((u) => clamp(u, from, to)), to].sort((a, b) => a - b);
  return ends.flatMap((u, i) =>
    i % 2 === 0 && ends[i + 1] > u + 2
      ? [{ ...line([u, y], [ends[i + 1], y], colour), dashed: true, opacity: 0.7, kind: 'limit' }]
      : [],
  );
}

export function drawBand(
  frame: Frame,
  row: DrawnRow,
  subject: DrawnDesign,
  scale: BandScale,
): void {
  const { beam, palette, x } = frame;
  const { level, gain } = scale;
  const { band, worst } = subject;
  const edge = (stations: DrawnDesign['band'], end: number): Point[] =>
    stations.map(({ at, range }) => [x(at), level + gain * range[end]]);
  const outline = [...edge(band, 0), ...edge(band, 1).reverse()];
  row.patches.push(line([x(0), level], [x(beam.length), level], palette.faint));
  if (worst)
    row.patches.push({ points: edge(band, 0), colour: palette.ink, stroke: 1.8, kind: 'band' });
  else
    row.patches.push(
      { points: outline, colour: palette.muted, opacity: 0.4, kind: 'band' },
      { points: outline, colour: palette.muted, stroke: 0.8 },
    );

  const limits = bayLimits(subject);
  for (const { from, to, limit, stations } of limits) {
    const [y, sign] = [level + gain * limit, Math.sign(limit)];
    if (!stations.some(({ range }) => range.some((value) => value / limit > 1 + AGREEMENT)))
      continue;
    const outer = beyond(edge(stations, sign > 0 ? 1 : 0), y, sign);
    const points: Point[] = [...outer, [x(to), y], [x(from), y]];
    const excess: Polygon = { points, colour: palette.danger, opacity: 0.75, kind: 'excess' };
    row.patches.push(excess);
  }
  const taken: Range[] = [];
  const marks = worst && placeMarks(frame, { ...subject, worst }, scale, taken);
  for (const bay of limits) {
    const y = level + gain * bay.limit;
    const labels = limitLabel(frame, bay, y, taken);
    row.labels.push(...labels);
    row.patches.push(
      ...dashes([x(bay.from), x(bay.to)], y, [...labels, ...(marks?.labels ?? [])], palette.ink),
    );
  }
  row.patches.push(...(marks?.patches ?? []));
  row.labels.push(...(marks?.labels ?? []));
}
