import { clamp, type Range } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { Display } from '../../units/display.js';
import type { Palette } from '../palette.js';

export interface Canvas {
  width: number;
  units: Display;
  palette: Palette;
  /** Above 1, the beams are drawn taller. */
  tall?: number;
  /** The part of the beam that fills the drawing, in shares of its length. By default all: [0, 1]. */
  part?: Range;
}

/** The largest round number that is at most `value`. */
export function roundDown(value: number): number {
  const place = 10 ** Math.floor(Math.log10(value));
  const digits = [8, 6, 5, 4, 3, 2.5, 2, 1.5].find((round) => round * place <= value);
  return place * (digits ?? 1);
}

/** What every layer of one row is drawn against. */
export interface Frame {
  /** With its choices made. */
  beam: Beam;
  units: Display;
  palette: Palette;
  width: number;
  /** From a position along the beam to pixels. */
  x(position: number): number;
  axis: number;
  /** Half the height of the deepest section. */
  half: number;
}

/** The pixels between two positions, as far as they are in view. */
export function inView({ x, width }: Pick<Frame, 'x' | 'width'>, from: number, to: number): Range {
  return [clamp(x(from), 0, width), clamp(x(to), 0, width)];
}
