import type { PlotOptions } from '@observablehq/plot';
import type { Beam } from '../../problems/beam/beam.js';
import type { Entry } from '../../studies/compare.js';
import type { Palette } from '../../report/palette.js';
import { formatNumber, type Display } from '../../units/display.js';

/** A place in a plot that has a tooltip and, if it has lengths, gives that design when chosen. */
export interface Spot {
  x: number | string;
  y: number | string;
  text: string;
  lengths?: number[];
}

export interface Key {
  label: string;
  colour: string;
  /** A character that looks like its mark. */
  sign?: string;
}

export interface Figure {
  plot: PlotOptions;
  spots: Spot[];
  legend: Key[];
  note: string;
}

/** What the plots of a beam are drawn from. */
export interface Subject {
  beam: Beam;
  entries: Entry[];
  selected: Entry;
  units: Display;
  palette: Palette;
}

/** An axis with its label along it, and ticks in significant digits. */
export function axis(label: string, more: PlotOptions['x'] = {}): PlotOptions['x'] {
  return {
    label,
    labelAnchor: 'center',
    labelArrow: 'none',
    ticks: 5,
    tickFormat: (value: number) => formatNumber(value),
    ...more,
  };
}
