// A drawing as plain data, in pixels with y downward. three.js, SVG and PNG all paint the same one.
export type Point = [x: number, y: number];

/** A length of beam, or a wall. */
export interface Solid {
  from: number;
  to: number;
  /** Its centre is on its row's axis. */
  height: number;
  depth: number;
  round: boolean;
  colour: string;
}

export interface Patch {
  points: Point[];
  colour: string;
  opacity: number;
}

export interface Label {
  at: Point;
  text: string;
  colour: string;
  anchor: 'start' | 'middle' | 'end';
  /** Repeats what the tables say, so it may be left out. */
  aside?: boolean;
  bold?: boolean;
  /** In radians, clockwise, when its row is turned. */
  tilt?: number;
}

export interface DrawnRow {
  id: string;
  top: number;
  bottom: number;
  axis: number;
  solids: Solid[];
  patches: Patch[];
  labels: Label[];
}

export interface Drawing {
  width: number;
  height: number;
  /** Where the beam starts and ends. */
  left: number;
  right: number;
  /** By how much displacements are drawn larger than the beam. */
  exaggeration: number;
  rows: DrawnRow[];
}

export const FONT_SIZE = 12;

export function textWidth(text: string): number {
  return 0.56 * FONT_SIZE * text.length;
}

export function rectangle([x0, y0]: Point, [x1, y1]: Point, colour: string, opacity = 1): Patch {
  return {
    points: [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ],
    colour,
    opacity,
  };
}

export function arrow([x0, y0]: Point, [x1, y1]: Point, colour: string, size = 1): Patch {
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
    opacity: 1,
  };
}

/** Places labels along one line, in order of importance. One that finds no room near its place is left out. */
export function spaced(labels: Label[], width: number, taken: [number, number][] = []): Label[] {
  return labels.flatMap((label): Label[] => {
    const half = textWidth(label.text) / 2 + 2;
    const free = (x: number): boolean =>
      x - half >= 0 &&
      x + half <= width &&
      taken.every(([from, to]) => x + half <= from || x - half >= to);
    const x = [0, 4, -4, 8, -8, 12, -12, 16, -16, 20, -20]
      .map((shift) => label.at[0] + shift)
      .find(free);
    if (x === undefined) return [];
    taken.push([x - half, x + half]);
    return [{ ...label, at: [x, label.at[1]] }];
  });
}
