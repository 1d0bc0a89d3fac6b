// How the rows are seen. The view is oblique, and every beam stays level: turning it foreshortens the
// beam and swings its depth round, and zooming stretches it lengthwise. So the scene's size never changes.
import { clamp, type Range } from '../../numeric/vector.js';
import type { Point } from '../../report/drawing/shapes.js';

export interface Camera {
  zoom: number;
  /** The share of the beam's length that is at the middle of the view. */
  centre: number;
  yaw: number;
  pitch: number;
}

export const HOME: Camera = { zoom: 1, centre: 0.5, yaw: 0, pitch: 0 };
export const MOST_ZOOM = 64;

export const isHome = ({ zoom, yaw, pitch }: Camera): boolean =>
  zoom === 1 && yaw === 0 && pitch === 0;

const breadth = ({ zoom, yaw }: Camera): number => 1 / (zoom * Math.cos(yaw));

/** The part of the beam that fills the view, in shares of its length. */
export function partOf(camera: Camera): Range {
  return [camera.centre - breadth(camera) / 2, camera.centre + breadth(camera) / 2];
}

/** The view never leaves the beam. */
export function centred(camera: Camera, centre: number): Camera {
  const margin = Math.min(0.5, breadth(camera) / 2);
  return { ...camera, centre: clamp(centre, margin, 1 - margin) };
}

/** Moves the view to the right by a share of its own width. */
export function panned(camera: Camera, share: number): Camera {
  return centred(camera, camera.centre + share * breadth(camera));
}

/** What is at `about`, a share of the view's width, stays there. */
export function zoomed(camera: Camera, factor: number, about = 0.5): Camera {
  const zoom = clamp(camera.zoom * factor, 1, MOST_ZOOM);
  const next = { ...camera, zoom: zoom < 1.001 ? 1 : zoom };
  return centred(next, camera.centre + (about - 0.5) * (breadth(camera) - breadth(next)));
}

export function turned(camera: Camera, across: number, down: number): Camera {
  const yaw = clamp(camera.yaw + across, -0.9, 0.9);
  return centred({ ...camera, yaw, pitch: clamp(camera.pitch + down, -0.7, 0.3) }, camera.centre);
}

/** Where a pixel of depth, away from the viewer, is seen on the page. */
export function depthAxis({ yaw, pitch }: Camera): Point {
  return [Math.sin(0.33 - yaw), -Math.sin(0.26 + pitch)];
}
