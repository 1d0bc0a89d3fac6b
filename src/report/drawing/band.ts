// The displacement along a member, under it: a band or one curve, with the limit of each bay.
import { baysOf } from '../../fem/member.js';
import { AGREEMENT, SLACK } from '../../numeric/tolerances.js';
import { bestBy, clamp, extent, type Range } from '../../numeric/vector.js';
import type { Working } from '../../problems/beam/working.js';
import { utilisationText } from '../checks.js';
import { inView, type Frame } from './frame.js';
import { beside, firstFree, textWidth } from './labels.js';
import { line, ring, type DrawnRow, type Label, type Patch, type Point } from './shapes.js';
import type { Subject } from './subjects.js';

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
  stations: Subject['band'];
}

/** A bay's limit is marked on the side to which it mostly moves, and on the other if it comes near there. */
function bayLimits({ beam, band, allowed }: Subject): BayLimit[] {
  if (allowed.length === 0) return [];
  const margin = SLACK * beam.length;
  return baysOf(beam).flatMap(({ from, to }, b) => {
    const stations = band.filter(({ at }) => at >= from - margin && at <= to + margin);
    const [up, down] = extent([0, ...stations.flatMap(({ range }) => range)]).map(Math.abs);
    const near = 0.6 * allowed[b];
    const sides = [
      ...(down >= up || down > near ? [1] : []),
      ...(up > down || up > near ? [-1] : []),
    ];
    return sides.map((side) => ({ from, to, stations, limit: side * allowed[b] }));
  });
}

/** The least and the greatest displacement that has to be in view, limits included. */
export function reachOf(subject: Subject): Range {
  const limits = bayLimits(subject).map(({ limit }) => limit);
  return extent([0, ...limits, ...subject.band.flatMap(({ range }) => range)]);
}

const usedAt = ({ value, allowed }: Working['place']): number => Math.abs(value) / allowed;

/** What governs, in shorter and shorter forms. */
export function placeTexts({ beam, units }: Frame, { place }: Working): string[] {
  const size = Math.abs(place.value);
  const value = {
    displacement: () => units.text(size, 'small', 3),
    moment: () => `M = ${units.text(size, 'moment', 3)}`,
    force: () => `${beam.kind === 'bar' ? 'N' : 'V'} = ${units.text(size, 'force', 3)}`,
  }[place.result]();
  const used = utilisationText(usedAt(place));
  return [`${value}, ${used} of the limit`, `${value}, ${used}`, used];
}

export const placeColour = ({ palette }: Frame, { place }: Working): string =>
  usedAt(place) > 1 + SLACK ? palette.danger : palette.ink;

/** A displacement is marked on its curve, and a stress on the beam. */
function drawPlace(
  frame: Frame,
  row: DrawnRow,
  { worst, band }: Subject & { worst: Working },
  { level, gain, room: [top, bottom] }: BandScale,
  taken: Range[],
): void {
  const { palette, axis, width } = frame;
  const { at, value, result } = worst.place;
  const [x, colour] = [frame.x(at), placeColour(frame, worst)];
  const onCurve = result === 'displacement';
  const curve = level + gain * bestBy(band, (station) => -Math.abs(station.at - at)).range[0];
  // The label goes to the side of the curve that has more room.
  const y = clamp(curve + (curve > (top + bottom) / 2 ? -14 : 14), top + 5, bottom - 5);
  const mark: Point = [x, onCurve ? level + gain * value : axis];
  const [dot, centre] = ring(mark, 4.5, colour, palette.paper);
  row.patches.push(line(mark, [x, y], colour), { ...dot, kind: 'governs' }, centre);
  const candidates = placeTexts(frame, worst).flatMap((text) =>
    beside({ text, colour, halo: palette.paper }, [x - 2, x + 2], y),
  );
  row.labels.push(...firstFree(candidates, width, taken));
  taken.push([x - 6, x + 6]);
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

export function drawBand(frame: Frame, row: DrawnRow, subject: Subject, scale: BandScale): void {
  const { beam, palette, x, width } = frame;
  const { level, gain } = scale;
  const { band, worst } = subject;
  const edge = (stations: Subject['band'], end: number): Point[] =>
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
    const dashes = line([x(from), y], [x(to), y], palette.ink);
    row.patches.push({ ...dashes, dashed: true, opacity: 0.7, kind: 'limit' });
    if (!stations.some(({ range }) => range.some((value) => value / limit > 1 + AGREEMENT)))
      continue;
    const outer = beyond(edge(stations, sign > 0 ? 1 : 0), y, sign);
    const points: Point[] = [...outer, [x(to), y], [x(from), y]];
    const excess: Patch = { points, colour: palette.danger, opacity: 0.75, kind: 'excess' };
    row.patches.push(excess);
  }
  const taken: Range[] = [];
  if (worst) drawPlace(frame, row, { ...subject, worst }, scale, taken);
  // Equal bays share one label.
  let last = NaN;
  for (const bay of limits.toSorted((a, b) => Math.sign(b.limit) - Math.sign(a.limit))) {
    if (Math.abs(Math.abs(bay.limit) / last - 1) < AGREEMENT || x(bay.from) > width) continue;
    const labels = limitLabel(frame, bay, level + gain * bay.limit, taken);
    if (labels.length > 0) last = Math.abs(bay.limit);
    row.labels.push(...labels);
  }
}
