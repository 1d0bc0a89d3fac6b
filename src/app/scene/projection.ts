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
/** How far the end of a turned beam may rise, in pixels, before the beam is drawn shorter. */
const MOST_RISE = 45;

export function turned({ yaw, pitch }: Orbit, across: number, down: number): Orbit {
  return { yaw: clamp(yaw + across, -1.1, 1.1), pitch: clamp(pitch + down, -0.9, 0.9) };
}

/** From a row's own (x, −y, z) to the same in the picture. */
export function rowMatrix({ width }: Drawing, { axis }: DrawnRow, { yaw, pitch }: Orbit): Matrix4 {
  const view = new Matrix4()
    .makeShear(0, 0, 0, 0, -0.32, -0.26)
    .multiply(new Matrix4().makeRotationX(pitch))
    .multiply(new Matrix4().makeRotationY(yaw));
  const rise = (Math.abs(view.elements[1]) * width) / 2;
  return new Matrix4()
    .makeTranslation(width / 2, -axis, 0)
    .multiply(view.scale(new Vector3(clamp(MOST_RISE / rise, 0.4, 1), 1, 1)))
    .multiply(new Matrix4().makeTranslation(-width / 2, axis, 0));
}

export interface Projection {
  place(point: Point): Point;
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
    along: (x) => centre + (x - centre) / matrix.elements[0],
  };
}
