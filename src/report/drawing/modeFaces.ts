// The faces of a beam in a mode's shape, seen obliquely from above, in the order in which to paint them.

import { clamp, cumulative } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { Segment } from '../../problems/beam/model/beam.js';
import type { Working } from '../../problems/beam/working/working.js';
import { materialColour, type Palette } from '../palette.js';
import { profileOf } from './profile.js';
import { circle, line, type Polygon, type Point } from './shapes.js';
import { heldPoints } from './supports.js';

/** Where a pixel towards the viewer is seen. */
const TOWARDS: Point = [-0.55, 0.6];
/** In pixels: the deepest section, and the largest movement. */
const [DEPTH, MOVEMENT] = [58, 40];
/** The largest twist that is drawn, in radians. */
const MOST_TWIST = 0.7;

const shaded = (colour: string, light: number): string =>
  `color-mix(in srgb, ${colour} ${Math.round(100 * light)}%, black)`;

export function modeFaces(
  beam: Beam,
  lengths: number[],
  { buckled, vibrating }: Working,
  [width, height]: Point,
  palette: Palette,
): Polygon[] {
  const { at } = (buckled ?? vibrating)!;
  const joints = cumulative(lengths);
  const segmentAt = (x: number): Segment =>
    beam.segments[
      clamp(
        joints.findLastIndex((joint) => joint <= x),
        0,
        lengths.length - 1,
      )
    ];
  const scale = DEPTH / Math.max(...beam.segments.map(({ section }) => section.height));
  const twist = buckled?.twist ?? at.map(() => 0);
  // One gain on both keeps a held edge still. It is in pixels, where the shape's largest movement is 1 m.
  const gain = Math.min(MOVEMENT, (MOST_TWIST * scale) / Math.max(...twist.map(Math.abs)));
  const seen = (x: number, [towards, down]: Point): Point => [
    50 + ((width - 100) * x) / beam.length + TOWARDS[0] * towards,
    height / 2 - 8 + down + TOWARDS[1] * towards,
  ];

  /** A point of the section at node n, as (towards the viewer, down). */
  function moved(n: number, [u, v]: Point): Point {
    const angle = (gain * twist[n]) / scale;
    const [sideways, down] = [
      gain * (buckled?.sideways[n] ?? 0),
      gain * (vibrating?.deflection[n] ?? 0),
    ];
    return [
      sideways + u * Math.cos(angle) - v * Math.sin(angle),
      down + u * Math.sin(angle) + v * Math.cos(angle),
    ];
  }

  const pieces = at.slice(1).flatMap((to, n) => {
    const { section, material } = segmentAt((at[n] + to) / 2);
    const { outline } = profileOf(section, scale, 2);
    const colour = materialColour(beam, material);
    const sides = outline.map((a, i) => {
      const b = outline[(i + 1) % outline.length];
      const [p, q] = [moved(n, a), moved(n, b)];
      const length = Math.hypot(q[0] - p[0], q[1] - p[1]) || 1;
      // The outward normal, in the section.
      const [u, v] = [(q[1] - p[1]) / length, (p[0] - q[0]) / length];
      const points = [
        seen(at[n], p),
        seen(at[n], q),
        seen(to, moved(n + 1, b)),
        seen(to, moved(n + 1, a)),
      ];
      return {
        points,
        colour: shaded(colour, 0.78 - 0.22 * v),
        facing: u - TOWARDS[1] * v,
        near: p[0] + q[0] - TOWARDS[1] * (p[1] + q[1]),
      };
    });
    const cap = {
      points: outline.map((point) => seen(to, moved(n + 1, point))),
      colour: shaded(colour, 0.55),
    };
    return [
      ...sides.filter(({ facing }) => facing > 0).sort((a, b) => a.near - b.near),
      ...(to === beam.length ? [cap] : []),
    ];
  });

  const half = (x: number): number => (scale * segmentAt(x).section.height) / 2;
  const straight = [-1, 1].map((side): Polygon => ({
    ...line(
      seen(0, [0, side * half(0)]),
      seen(beam.length, [0, side * half(beam.length)]),
      palette.muted,
    ),
    dashed: true,
  }));
  const supports = beam.supports.map(({ at: x }): Polygon => {
    const [left, top] = seen(x, [0, half(x)]);
    return {
      points: [
        [left, top],
        [left + 8, top + 13],
        [left - 8, top + 13],
      ],
      colour: palette.muted,
    };
  });
  const held = (buckled ? heldPoints(beam) : []).map(({ at: x, side }): Polygon => ({
    points: circle(seen(x, [0, side * half(x)]), 3),
    colour: palette.ink,
  }));
  return [...supports, ...straight, ...pieces, ...held];
}
