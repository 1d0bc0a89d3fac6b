// Paints a drawing with three.js, only when asked to. It holds three geometries, whatever is drawn.
import {
  BoxGeometry,
  BufferGeometry,
  Color,
  CylinderGeometry,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  Mesh,
  MeshBasicMaterial,
  OrthographicCamera,
  Scene,
  ShapeUtils,
  Vector2,
  Vector3,
  WebGLRenderer,
} from 'three';
import { lazy } from '../../numeric/memo.js';
import type { Drawing, DrawnRow } from '../../report/drawing/shapes.js';
import { pictureHeight, rowMatrix, type Orbit } from './projection.js';

export interface Painter {
  canvas: HTMLCanvasElement;
  paint(drawing: Drawing, orbit: Orbit): void;
}

/** Bakes the light in, so that a face towards the viewer has exactly its material's colour. */
function shaded(geometry: BufferGeometry): BufferGeometry {
  const normals = geometry.getAttribute('normal');
  const shades = Array.from({ length: normals.count }, (_, i) => {
    const [x, y, z] = [normals.getX(i), normals.getY(i), normals.getZ(i)];
    return z * z + 0.5 * x * x + (y > 0 ? 1.55 : 0.45) * y * y;
  });
  return geometry.setAttribute(
    'color',
    new Float32BufferAttribute(
      shades.flatMap((shade) => [shade, shade, shade]),
      3,
    ),
  );
}

/** Every row's flat shapes as one geometry, just in front of the beams. */
function patchGeometry(drawing: Drawing, orbit: Orbit): BufferGeometry {
  const positions: number[] = [];
  const colours: number[] = [];
  for (const row of drawing.rows) {
    const matrix = rowMatrix(drawing, row, orbit);
    for (const { points, colour, opacity } of row.patches) {
      const { r, g, b } = new Color(colour);
      const outline = points.map(([x, y]) => new Vector2(x, -y));
      for (const i of ShapeUtils.triangulateShape(outline, []).flat()) {
        positions.push(...new Vector3(outline[i].x, outline[i].y, 0.5).applyMatrix4(matrix));
        colours.push(r, g, b, opacity);
      }
    }
  }
  return new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('color', new Float32BufferAttribute(colours, 4));
}

function createPainter(canvas: HTMLCanvasElement, context: WebGL2RenderingContext): Painter {
  const renderer = new WebGLRenderer({ canvas, context, alpha: true });
  const box = shaded(new BoxGeometry());
  const cylinder = shaded(new CylinderGeometry(0.5, 0.5, 1, 24).rotateZ(Math.PI / 2));
  const patches = new Mesh(
    new BufferGeometry(),
    new MeshBasicMaterial({
      vertexColors: true,
      transparent: true,
      depthWrite: false,
      side: DoubleSide,
      forceSinglePass: true,
    }),
  );
  // Both shapes are always drawn, if at no size, so that neither is uploaded in the middle of a drag.
  const spare = new MeshBasicMaterial({ vertexColors: true });
  const spares = [box, cylinder].map((geometry) => new Mesh(geometry, spare));
  for (const mesh of spares) mesh.scale.setScalar(0);
  const pool: Mesh<BufferGeometry, MeshBasicMaterial>[] = [];
  const scene = new Scene();
  let size = '';
  let frames = 0;

  function rowGroup(drawing: Drawing, row: DrawnRow, orbit: Orbit, first: number): Group {
    const group = new Group();
    group.matrixAutoUpdate = false;
    group.matrix.copy(rowMatrix(drawing, row, orbit));
    const deepest = Math.max(...row.solids.map(({ depth }) => depth));
    row.solids.forEach(({ from, to, height, depth, round, colour }, i) => {
      const mesh = (pool[first + i] ??= new Mesh(box, spare.clone()));
      mesh.geometry = round ? cylinder : box;
      mesh.material.color.set(colour);
      mesh.position.set((from + to) / 2, -row.axis, -deepest / 2);
      // A hairline is left at each joint, so that like neighbours can be told apart.
      mesh.scale.set(Math.max(0.3, to - from - 0.6), height, depth);
      group.add(mesh);
    });
    return group;
  }

  return {
    canvas,
    paint(drawing, orbit) {
      const { width, rows } = drawing;
      const height = pictureHeight(drawing, orbit);
      if (size !== (size = `${width} ${height} ${devicePixelRatio}`)) {
        renderer.setPixelRatio(Math.min(2, devicePixelRatio));
        renderer.setSize(width, height);
      }
      patches.geometry.dispose();
      patches.geometry = patchGeometry(drawing, orbit);
      let used = 0;
      scene
        .clear()
        .add(
          ...spares,
          patches,
          ...rows.map((row) =>
            rowGroup(drawing, row, orbit, (used += row.solids.length) - row.solids.length),
          ),
        );
      renderer.render(scene, new OrthographicCamera(0, width, 0, -height, -4000, 4000));
      Object.assign(canvas.dataset, {
        geometries: renderer.info.memory.geometries,
        textures: renderer.info.memory.textures,
        frames: ++frames,
      });
    },
  };
}

/** The one painter, or undefined where there is no WebGL. */
export const painter = lazy((): Painter | undefined => {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('webgl2', { antialias: true, preserveDrawingBuffer: true });
  return context ? createPainter(canvas, context) : undefined;
});
