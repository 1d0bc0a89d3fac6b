import type { PlotOptions } from '@observablehq/plot';
import type { Design } from '../../decision/core/design.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { Palette } from '../../report/palette.js';
import type { Entry } from '../../studies/compare.js';
import type { Display } from '../../units/display.js';
import { formatNumber } from '../../units/format.js';

/** A place in a plot that has a tooltip and, if it has a design, gives that when chosen. */
export interface Spot {
  x: number | string;
  y: number | string;
  text: string;
  design?: Design;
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
  /** What it shows for this very problem, in a line. The note says how to read it. */
  reading?: string;
  note: string;
}

/** What the plots of a beam are drawn from. */
export interface Setting {
  beam: Beam;
  units: Display;
  palette: Palette;
}

export interface Plotted extends Setting {
  entries: Entry[];
  selected: Entry;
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
