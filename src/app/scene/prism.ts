// A cross-section drawn out along x, with the light baked in.
import { BufferGeometry, Float32BufferAttribute, ShapeUtils, Vector2 } from 'three';
import type { Point, Profile } from '../../report/drawing/shapes.js';

const END_SHADE = 0.45;
const RECESS_SHADE = 0.62;

/** Of a face whose normal is (towards the viewer, down). One that looks at the viewer has exactly its material's colour. */
const shadeOf = (u: number, v: number): number => u * u + (v < 0 ? 1.55 : 0.45) * v * v;

/** It runs from x = 0 to 1. The profile's first coordinate is z, towards the viewer. */
export function prism({ outline, hole, width, round }: Profile): BufferGeometry {
  const positions: number[] = [];
  const shades: number[] = [];
  const vertex = (x: number, [u, v]: Point, shade: number): void => {
    positions.push(x, -v, u);
    shades.push(shade, shade, shade);
  };

  for (const ring of hole ? [outline, hole] : [outline])
    ring.forEach((a, i) => {
      const b = ring[(i + 1) % ring.length];
      const length = Math.hypot(b[0] - a[0], b[1] - a[1]) || 1;
      const [u, v] = [(b[1] - a[1]) / length, (a[0] - b[0]) / length];
      const recessed =
        ring === hole || (!round && Math.max(Math.abs(a[0]), Math.abs(b[0])) < 0.49 * width);
      const shade = shadeOf(u, v) * (recessed ? RECESS_SHADE : 1) * (ring === hole ? 0.2 : 1);
      for (const [x, point] of [
        [0, a],
        [1, a],
        [1, b],
        [0, a],
        [1, b],
        [0, b],
      ] as [number, Point][])
        vertex(x, point, shade);
    });

  const vectors = (ring: Point[]): Vector2[] => ring.map(([u, v]) => new Vector2(u, v));
  const all = [...outline, ...(hole ?? [])];
  const cap = ShapeUtils.triangulateShape(vectors(outline), hole ? [vectors(hole)] : []).flat();
  for (const x of [0, 1]) for (const i of cap) vertex(x, all[i], END_SHADE);

  return new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('color', new Float32BufferAttribute(shades, 3));
}
