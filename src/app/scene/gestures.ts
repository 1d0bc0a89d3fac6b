// Mouse, touch and keys, as moves of the camera. The wheel, a vertical swipe and the up and down arrows
// are left to the page, which scrolls as it does anywhere else.
import type { Drawing, Point } from '../../report/drawing/shapes.js';
import { HOME, panned, turned, zoomed, type Camera } from './camera.js';

export type Move = (camera: Camera) => Camera;

export const ZOOM_STEP = 1.6;
/** A press that strays less than this many pixels is a tap. */
const TAP = 5;

const shareAt = ({ home: [left, right] }: Drawing, x: number): number =>
  (x - left) / (right - left);
const shareOf = ({ home: [left, right] }: Drawing, pixels: number): number =>
  pixels / (right - left);

export function keyMove(
  { key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent,
  { zoom }: Camera,
): Move | undefined {
  if (ctrlKey || metaKey || altKey) return undefined;
  if (key === '+' || key === '=') return (camera) => zoomed(camera, ZOOM_STEP);
  if (key === '-' || key === '_') return (camera) => zoomed(camera, 1 / ZOOM_STEP);
  if (key === '0') return () => HOME;
  const across = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
  const down = shiftKey ? Number(key === 'ArrowDown') - Number(key === 'ArrowUp') : 0;
  if (across && zoom > 1 && !shiftKey) return (camera) => panned(camera, across / 5);
  return across || down ? (camera) => turned(camera, 0.15 * across, 0.1 * down) : undefined;
}

/** A pinch on a touchpad comes as the wheel with Ctrl. */
export function wheelMove(
  event: WheelEvent,
  [x]: Point,
  drawing: Drawing,
  { zoom }: Camera,
): Move | undefined {
  const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
  const [dx, dy] = [pixels * event.deltaX, pixels * event.deltaY];
  if (event.ctrlKey || event.metaKey) {
    const factor = Math.exp((-Math.sign(dy) * Math.min(Math.abs(dy), 40)) / 100);
    return (camera) => zoomed(camera, factor, shareAt(drawing, x));
  }
  const across = Math.abs(dx) > Math.abs(dy) ? dx : event.shiftKey ? dy : 0;
  return across && zoom > 1 ? (camera) => panned(camera, shareOf(drawing, across)) : undefined;
}

export interface Presses {
  down(id: number, at: Point): void;
  /** Undefined unless that pointer is dragging. With `turning`, a drag turns the view even when zoomed in. */
  move(id: number, at: Point, drawing: Drawing, turning: boolean): Move | undefined;
  /** Whether the press was a tap. */
  up(id: number): boolean;
}

/** Follows the pointers that are down: one pans or turns, and two pinch. */
export function presses(): Presses {
  const held = new Map<number, Point>();
  let dragged = false;
  return {
    down(id, at) {
      held.set(id, at);
      dragged = held.size > 1;
    },
    move(id, [x, y], drawing, turning) {
      const last = held.get(id);
      if (!last) return undefined;
      const [dx, dy] = [x - last[0], y - last[1]];
      dragged ||= Math.hypot(dx, dy) >= TAP;
      if (!dragged) return undefined;
      held.set(id, [x, y]);
      const other = [...held].find(([key]) => key !== id)?.[1];
      if (!other)
        return (camera) =>
          camera.zoom > 1 && !turning
            ? panned(camera, -shareOf(drawing, dx))
            : turned(camera, dx / 400, dy / 200);
      const apart = ([u, v]: Point): number =>
        Math.max(TAP, Math.hypot(u - other[0], v - other[1]));
      const middle = shareAt(drawing, (last[0] + other[0]) / 2);
      return (camera) =>
        panned(zoomed(camera, apart([x, y]) / apart(last), middle), -shareOf(drawing, dx / 2));
    },
    up: (id) => held.delete(id) && !dragged,
  };
}
