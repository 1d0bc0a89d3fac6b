import type { Beam } from '../../problems/beam/beam.js';
import type { Display } from '../../units/display.js';
import type { Palette } from '../palette.js';

/** What every layer of one row is drawn against. */
export interface Frame {
  beam: Beam;
  units: Display;
  palette: Palette;
  width: number;
  /** From a position along the beam to pixels. */
  x(position: number): number;
  /** Pixels for each metre of displacement. */
  gain: number;
  axis: number;
  /** Half the height of the tallest segment. */
  half: number;
  /** Only the first row labels what is the same in all. */
  first: boolean;
}

/** Displacements beyond this many limits run off the drawing. */
export const OVERRUN = { elongation: 2, deflection: 1.5 };
