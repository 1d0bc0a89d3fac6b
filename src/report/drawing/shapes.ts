// A drawing as plain data, in pixels with y downward. three.js, SVG and PNG all paint the same one.
import { linspace } from '../../numeric/vector.js';

export type Point = [x: number, y: number];

/** A cross-section about its centre. Both rings run clockwise on the page. */
export interface Profile {
  width: number;
  height: number;
  outline: Point[];
  hole?: Point[];
  round?: boolean;
  /** The thickness of flanges that stand out from a web. */
  flange?: number;
}

/** A length of beam, or a wall: a profile drawn out along its row's axis. */
export interface Solid {
  from: number;
  to: number;
  profile: Profile;
  colour: string;
}

/** A filled polygon, or with a `stroke` width a line through its points. */
export interface Polygon {
  points: Point[];
  colour: string;
  opacity?: number;
  hole?: Point[];
  stroke?: number;
  dashed?: boolean;
  /** What it stands for, as its `data-kind` in SVG. */
  kind?: string;
}

export interface Label {
  at: Point;
  text: string;
  colour: string;
  anchor: 'start' | 'middle' | 'end';
  heading?: boolean;
  /** Text that follows on the same line, in another colour. */
  suffix?: { text: string; colour: string };
  /** The colour that clears a margin around the letters, where they cross lines. */
  halo?: string;
}

export interface DrawnRow {
  id: string;
  top: number;
  bottom: number;
  axis: number;
  solids: Solid[];
  patches: Polygon[];
  labels: Label[];
}

export interface Drawing {
  width: number;
  height: number;
  /**
   * The member runs down the page, and its rows stand side by side. So x and y change places in `left`,
   * `right`, `home`, the solids, and each row's `top`, `bottom` and `axis`; not in patches and labels.
   */
  upright?: boolean;
  /** Where the beam starts and ends. Zoomed in, these lie outside the drawing. */
  left: number;
  right: number;
  /** The same two before any zoom. */
  home: [left: number, right: number];
  /** By how much displacements are drawn larger than the beam. */
  exaggeration: number;
  rows: DrawnRow[];
}

export function emptyRow(id: string, axis: number): DrawnRow {
  return { id, top: 0, bottom: 0, axis, solids: [], patches: [], labels: [] };
}

/** A point of the page as [along the member, across it], and the reverse. */
export const oriented = ({ upright }: Pick<Drawing, 'upright'>, [u, v]: Point): Point =>
  upright ? [v, u] : [u, v];

export function corners([x0, y0]: Point, [x1, y1]: Point): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

export function rectangle(from: Point, to: Point, colour: string, opacity?: number): Polygon {
  return { points: corners(from, to), colour, opacity };
}

export function line(from: Point, to: Point, colour: string, stroke = 1): Polygon {
  return { points: [from, to], colour, stroke };
}

/** A dimension line, with an oblique tick at each point. */
export function dimension(points: Point[], colour: string): Polygon[] {
  const ticks = points.map(([x, y]) => line([x - 3, y + 3], [x + 3, y - 3], colour));
  return [{ points, colour, stroke: 0.7 }, ...ticks];
}

/** Angles run clockwise on the page, from the x axis. */
export function arc([x, y]: Point, radius: number, from: number, to: number, steps = 12): Point[] {
  return linspace(from, to, steps + 1).map((angle) => [
    x + radius * Math.cos(angle),
    y + radius * Math.sin(angle),
  ]);
}

export function circle(centre: Point, radius: number): Point[] {
  return arc(centre, radius, 0, 2 * Math.PI, 24).slice(1);
}

export function ring(centre: Point, radius: number, colour: string, fill: string): Polygon[] {
  return [
    { points: circle(centre, radius), colour },
    { points: circle(centre, radius - Math.min(1.5, radius / 2)), colour: fill },
  ];
}

export function arrow([x0, y0]: Point, [x1, y1]: Point, colour: string, size = 1): Polygon {
  const length = Math.hypot(x1 - x0, y1 - y0);
  const [ux, uy] = [(x1 - x0) / length, (y1 - y0) / length];
  const point = (back: number, side: number): Point => [
    x1 - ux * back - uy * side,
    y1 - uy * back + ux * side,
  ];
  const [shaft, head, barb] = [size, 8 * size, 4.5 * size];
  return {
    points: [
      point(length, shaft),
      point(head, shaft),
      point(head, barb),
      point(0, 0),
      point(head, -barb),
      point(head, -shaft),
      point(length, -shaft),
    ],
    colour,
  };
}
