import { clamp, type Range } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { Display } from '../../units/display.js';
import type { Palette } from '../palette.js';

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
