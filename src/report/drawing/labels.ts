// Places text so that no two labels of one line overlap.
import type { Range } from '../../numeric/vector.js';
import type { Label } from './shapes.js';

export const FONT_SIZE = 11;
export const HEADING_SIZE = 12;

/** In letters of ordinary width, for the widest of the common system fonts. */
const lettersIn = (text: string): number =>
  text.length + 0.55 * (text.match(/[mwMW%]/g)?.length ?? 0);

export const textWidth = (text: string): number => 0.56 * FONT_SIZE * lettersIn(text);
export const headingWidth = (text: string): number => 0.63 * HEADING_SIZE * lettersIn(text);

export function shortened(text: string, room: number, widthOf = textWidth): string {
  const letters = Math.floor(room / widthOf('n'));
  if (text.length <= letters) return text;
  return letters < 4 ? '' : `${text.slice(0, letters - 1)}…`;
}

export function extentOf({ at: [x], text, anchor }: Label): Range {
  const width = textWidth(text);
  const from = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return [from - 2, from + width + 2];
}

export const isFree = ([from, to]: Range, taken: readonly Range[]): boolean =>
  taken.every(([start, end]) => to <= start || from >= end);

/** The first candidate that lies within the drawing and clear of `taken`, which it joins; or none. */
export function firstFree(candidates: Label[], width: number, taken: Range[]): Label[] {
  const found = candidates.find((label) => {
    const extent = extentOf(label);
    return extent[0] >= 0 && extent[1] <= width && isFree(extent, taken);
  });
  if (found) taken.push(extentOf(found));
  return found ? [found] : [];
}

/** The label to the right of a stretch, and to the left of it. */
export function beside(label: Omit<Label, 'at' | 'anchor'>, [from, to]: Range, y: number): Label[] {
  return [
    { ...label, at: [to + 3, y], anchor: 'start' },
    { ...label, at: [from - 3, y], anchor: 'end' },
  ];
}
