// How the rows are seen. Each turns about its own centre, so that they stay one under another. The
// view is oblique: until it is turned, the front of a beam is exactly where the flat drawing has it.
import { Matrix4, Vector3 } from 'three';
import { clamp } from '../../numeric/vector.js';
import type { Drawing, DrawnRow, Point } from '../../report/drawing/shapes.js';

export interface Orbit {
  yaw: number;
  pitch: number;
}

export const FRONT: Orbit = { yaw: 0, pitch: 0 };

export function turned({ yaw, pitch }: Orbit, across: number, down: number): Orbit {
  return { yaw: clamp(yaw + across, -0.8, 0.8), pitch: clamp(pitch + down, -0.7, 0.5) };
}

function viewMatrix({ yaw, pitch }: Orbit): Matrix4 {
  return new Matrix4()
    .makeShear(0, 0, 0, 0, -0.32, -0.26)
    .multiply(new Matrix4().makeRotationX(pitch))
    .multiply(new Matrix4().makeRotationY(yaw));
}

/** The room that the ends of turned beams need, above the first row and below the last. */
function headroom({ width }: Drawing, orbit: Orbit): number {
  return Math.round((Math.abs(viewMatrix(orbit).elements[1]) * width) / 2);
}

export function pictureHeight(drawing: Drawing, orbit: Orbit): number {
  return drawing.height + 2 * headroom(drawing, orbit);
}

/** From a row's own (x, −y, z) to the same in the picture. */
export function rowMatrix(drawing: Drawing, { axis }: DrawnRow, orbit: Orbit): Matrix4 {
  const view = viewMatrix(orbit);
  // The oblique view would let a turned beam outgrow the picture.
  view.scale(new Vector3(Math.min(1, 1 / view.elements[0]), 1, 1));
  return new Matrix4()
    .makeTranslation(drawing.width / 2, -axis - headroom(drawing, orbit), 0)
    .multiply(view)
    .multiply(new Matrix4().makeTranslation(-drawing.width / 2, axis, 0));
}

export interface Projection {
  place(point: Point): Point;
  /** Of the row's axis, clockwise. */
  tilt: number;
  /** From a pointer's x to the x in the flat drawing of the point on the row's axis below it. */
  along(x: number): number;
}

export function projection(drawing: Drawing, row: DrawnRow, orbit: Orbit): Projection {
  const matrix = rowMatrix(drawing, row, orbit);
  const centre = drawing.width / 2;
  return {
    place([x, y]) {
      const seen = new Vector3(x, -y, 0).applyMatrix4(matrix);
      return [seen.x, -seen.y];
    },
    tilt: -Math.atan2(matrix.elements[1], matrix.elements[0]),
    along: (x) => centre + (x - centre) / matrix.elements[0],
  };
}
