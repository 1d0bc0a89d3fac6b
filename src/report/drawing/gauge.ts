// A bar with one force at its free end moves most there, so a gauge at that end shows its elongation.
import { tensionSign } from '../../fem/member.js';
import { AGREEMENT } from '../../numeric/tolerances.js';
import { extent, type Range } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { isExact } from '../../uncertainty/uncertain.js';
import { placeColour, placeTexts } from './band.js';
import type { Frame } from './frame.js';
import { extentOf, firstFree } from './labels.js';
import { arrow, line, rectangle, ring, type DrawnRow, type Label } from './shapes.js';
import type { DrawnDesign } from './subjects.js';

const freeEnd = ({ supports, length }: Beam): number => length - supports[0].at;

export function hasGauge(beam: Beam): boolean {
  const [load, ...others] = beam.loads;
  return (
    beam.kind === 'bar' &&
    beam.supports.length === 1 &&
    others.length === 0 &&
    load?.type === 'axial' &&
    load.at === freeEnd(beam) &&
    isExact(beam.loadCases[0].scale)
  );
}

/** The limit bounds the magnitude, so a shortening is drawn the same way as a stretch. */
export function tipRange({ beam, band }: DrawnDesign): Range {
  return extent(band.at(freeEnd(beam) > 0 ? -1 : 0)!.range.map(Math.abs));
}

/** The gauge is `size` pixels long, and the force's arrow takes `reach` more. */
export function drawGauge(
  frame: Frame,
  row: DrawnRow,
  subject: DrawnDesign,
  { gain, size, reach }: { gain: number; size: number; reach: number },
): void {
  const { beam, units, palette, axis, half, x, width } = frame;
  const { worst, allowed } = subject;
  const outward = tensionSign(beam);
  const zero = x(freeEnd(beam)) + 14 * outward;
  const along = (pixels: number): number => zero + outward * pixels;
  const bar = (from: number, to: number, colour: string, opacity: number, kind: string): void => {
    const shape = rectangle(
      [along(gain * from - 1), axis - 6],
      [along(gain * to), axis + 6],
      colour,
      opacity,
    );
    row.patches.push({ ...shape, kind });
  };
  const [least, most] = tipRange(subject);
  const limit = allowed[0] ?? Infinity;
  const over = most > limit * (1 + AGREEMENT);
  const start = worst ? 0 : least;
  row.patches.push(
    line([zero, axis], [along(size), axis], palette.faint),
    line([zero, axis - 5], [zero, axis + 5], palette.faint),
  );
  if (!over || start < limit) bar(start, over ? limit : most, palette.muted, 0.65, 'band');
  if (over) bar(Math.max(start, limit), most, palette.danger, 0.8, 'excess');

  const y = axis + half + 10;
  const [load] = beam.loads;
  const times = (worst?.factors[0] ?? 1) * beam.loadCases[0].scale.cuts[0].min;
  const force = 'force' in load ? times * load.force : 0;
  const [near, far] = [along(size + 8), along(size + reach)];
  const taken = row.labels.filter(({ at }) => at[1] === y).map(extentOf);
  if (force !== 0) {
    const [tail, head] = force > 0 ? [near, far] : [far, near];
    row.patches.push(arrow([tail, axis], [head, axis], palette.ink));
    const anchor = outward > 0 ? 'end' : 'start';
    const text = units.text(force, 'force');
    row.labels.push(
      ...firstFree([{ at: [far, y], text, colour: palette.ink, anchor }], width, taken),
    );
  }
  if (limit < Infinity) {
    const u = along(gain * limit);
    row.patches.push({
      ...line([u, axis - half], [u, axis + half], palette.ink, 1.5),
      kind: 'limit',
    });
    const labels = [`limit ${units.text(limit, 'small', 3)}`, 'limit'].flatMap((words) =>
      [0, -12, 12].map((shift): Label => ({
        at: [u + shift, y],
        text: words,
        colour: palette.muted,
        anchor: 'middle',
      })),
    );
    taken.push(extent([x(0), x(beam.length)]));
    row.labels.push(...firstFree(labels, width, taken));
  }
  if (!worst) return;
  const onGauge = worst.place.result === 'displacement';
  const { segment } = worst.place;
  const { start: from, length } = worst.response.elements.find((e) => e.segment === segment)!;
  // The force is the same all along a segment, so its stress is marked at the middle.
  const u = onGauge ? along(gain * most) : x(from + length / 2);
  const [dot, centre] = ring([u, axis], 4.5, placeColour(frame, worst), palette.paper);
  row.patches.push({ ...dot, kind: 'governs' }, centre);
}

/** A gauge has no room for the words on what governs, so they join the row's note. */
export function gaugeNotes(frame: Frame, { notes, worst }: DrawnDesign): string[] {
  if (!worst) return notes;
  const [full, short] = placeTexts(frame, worst);
  return [`${notes[0]}: ${full}`, `${notes[1]}: ${short}`, short];
}
