// A design's segments, their labels, and the cross-sections beside it.
import { baysOf, isOverhang } from '../../fem/member.js';
import type { Section } from '../../fem/section.js';
import { AGREEMENT } from '../../numeric/tolerances.js';
import { sum, type Range } from '../../numeric/vector.js';
import { isExact } from '../../uncertainty/uncertain.js';
import { materialColour } from '../palette.js';
import { sectionLabel } from '../words.js';
import { inView, type Frame } from './frame.js';
import { firstFree, textWidth } from './labels.js';
import { distinctSections, profileOf, profileKey } from './profile.js';
import type { DrawnRow, Label, Point } from './shapes.js';
import { drawnSegments, type DrawnDesign } from './subjects.js';

/** With more segments in view than this, a label wider than its segment could be taken for a neighbour's. */
const CROWD = 16;
const INSET_GAP = 5;

export function drawnSections(subject: DrawnDesign): Section[] {
  return distinctSections(drawnSegments(subject).map(({ i }) => subject.beam.segments[i].section));
}

/** A segment's label in shorter and shorter forms: its length and section, or its modulus in a worst case. */
function segmentTexts(
  { beam, units }: Pick<Frame, 'beam' | 'units'>,
  { lengths, worst }: DrawnDesign,
  i: number,
  stepped: boolean,
): string[] {
  const { section, material, minLength, maxLength } = beam.segments[i];
  if (worst) {
    const { modulus } = beam.materials[material];
    const value = worst.segments[i].modulus;
    const near = (end: number): boolean => Math.abs(value - end) <= AGREEMENT * end;
    const { min, max } = modulus.cuts[0];
    const end = isExact(modulus) ? '' : near(min) ? ' (lowest)' : near(max) ? ' (highest)' : '';
    const text = units.text(value, 'modulus', 3);
    return [`E = ${text}${end}`, `E = ${text}`, text];
  }
  const length = units.number(lengths[i], 'span', 3);
  if (!stepped) return [length];
  const name = sectionLabel(section, units);
  const tight = section.name ?? name.replace(/ (mm|in)$/, '').replaceAll(' × ', '×');
  const amount = `${length} ${units.unit('span')} of`;
  return [`${amount} ${name}`, `${amount} ${tight}`, minLength < maxLength ? length : tight];
}

/** What is labelled under the beam: each segment, or each bay of a member in one piece. */
export function captions(
  frame: Pick<Frame, 'beam' | 'units'>,
  subject: DrawnDesign,
): { from: number; to: number; texts: string[] }[] {
  const [segments, bays] = [drawnSegments(subject), baysOf(frame.beam)];
  if (segments.length === 1 && bays.length > 1 && !subject.worst)
    return bays.map((bay) => {
      const length = frame.units.number(bay.to - bay.from, 'span', 3);
      return { ...bay, texts: [`${isOverhang(bay) ? 'overhang' : 'span'} ${length}`, length] };
    });
  const stepped = drawnSections(subject).length > 1;
  return segments.map(({ i, from, to }) => ({
    from,
    to,
    texts: segmentTexts(frame, subject, i, stepped),
  }));
}

/** `scale` is that of the sections, in pixels per metre. Labels keep clear of `taken`. */
export function drawSegments(
  frame: Frame,
  row: DrawnRow,
  subject: DrawnDesign,
  scale: number,
  taken: Range[],
): void {
  const { beam, palette, axis, half, x, width } = frame;
  const isSeen = ({ from, to }: { from: number; to: number }): boolean =>
    x(to) > -40 && x(from) < width + 40;
  for (const { i, from, to } of drawnSegments(subject).filter(isSeen)) {
    const { section, material } = beam.segments[i];
    const colour = materialColour(beam, material);
    row.solids.push({ from: x(from), to: x(to), profile: profileOf(section, scale, 2), colour });
  }
  const seen = captions(frame, subject).filter(isSeen);
  // Once one is left out, a label that strayed from its place could be read as that one's.
  let mayStray = seen.length <= CROWD;
  for (const { from, to, texts } of seen.toSorted((a, b) => b.to - b.from - (a.to - a.from))) {
    const [left, right] = inView(frame, from, to);
    const fitting = texts.filter((text) => textWidth(text) + 4 < right - left);
    if (mayStray && right > left && fitting.length === 0) fitting.push(texts.at(-1)!);
    const candidates = fitting.flatMap((text) => {
      const play = Math.max(mayStray ? 30 : 0, (right - left - textWidth(text)) / 2);
      return [0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75, 1, -1].map((share): Label => ({
        at: [(left + right) / 2 + share * play, axis + half + 10],
        text,
        colour: palette.ink,
        anchor: 'middle',
      }));
    });
    const placed = firstFree(candidates, width, taken);
    mayStray &&= placed.length > 0 || right <= left;
    row.labels.push(...placed);
  }
}

/** A section given only by its properties has no shape to show. */
export const hasShape = ({ shape }: Section): boolean => shape !== 'general';

/** The pixels that sections take side by side. */
export function insetWidth(sections: Section[], scale: number): number {
  return sum(sections.map(({ width }) => scale * width + INSET_GAP)) - INSET_GAP;
}

/** The cross-sections side by side about `centre`, with the name of a lone one if it fits in `room`. */
export function drawInset(
  { beam, units, palette }: Frame,
  row: DrawnRow,
  subject: DrawnDesign,
  { scale, centre: [x, y], room }: { scale: number; centre: Point; room: number },
): void {
  const sections = drawnSections(subject).filter(hasShape);
  const width = insetWidth(sections, scale);
  const segments = drawnSegments(subject).map(({ i }) => beam.segments[i]);
  sections.forEach((section, k) => {
    const before = insetWidth(sections.slice(0, k), scale) + INSET_GAP;
    const { outline, hole, height, width: own } = profileOf(section, scale, 1.4);
    const moved = ([u, v]: Point): Point => [x - width / 2 + before + own / 2 + u, y + v];
    const [material, ...others] = new Set(
      segments.flatMap((s) => (profileKey(s.section) === profileKey(section) ? s.material : [])),
    );
    const colour = others.length > 0 ? palette.muted : materialColour(beam, material);
    row.patches.push({
      points: outline.map(moved),
      hole: hole?.map(moved),
      colour,
      kind: 'section',
    });
    const text = sectionLabel(section, units);
    if (drawnSections(subject).length === 1 && textWidth(text) <= room)
      row.labels.push({
        at: [x, y + height / 2 + 9],
        text,
        colour: palette.muted,
        anchor: 'middle',
      });
  });
}
