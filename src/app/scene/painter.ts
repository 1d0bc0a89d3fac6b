// Paints a drawing's solids with three.js, only when asked to. It holds one geometry for each profile in view.
import {
  DoubleSide,
  Group,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  OrthographicCamera,
  Scene,
  WebGLRenderer,
  type BufferGeometry,
} from 'three';
import { lazy } from '../../numeric/memo.js';
import type { Drawing, Point, Profile } from '../../report/drawing/shapes.js';
import { prism } from './prism.js';

export interface Painter {
  canvas: HTMLCanvasElement;
  /** `depth` is where a pixel of depth is seen, and `ratio` the screen's pixels to each of the page's. */
  paint(drawing: Drawing, depth: Point, ratio: number): void;
}

/** Exchanges the page's x and y. In the scene, y is upward. */
const UPRIGHT = new Matrix4(0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);

function createPainter(canvas: HTMLCanvasElement, context: WebGL2RenderingContext): Painter {
  const renderer = new WebGLRenderer({ canvas, context, alpha: true });
  const pool: Mesh<BufferGeometry, MeshBasicMaterial>[] = [];
  const scene = new Scene();
  let geometries = new Map<string, BufferGeometry>();
  let size = '';
  let frames = 0;

  return {
    canvas,
    paint({ width, height, rows, upright }, [across, down], ratio) {
      if (size !== (size = `${width} ${height} ${ratio}`)) {
        renderer.setPixelRatio(ratio);
        renderer.setSize(width, height);
      }
      const kept = geometries;
      geometries = new Map();
      const geometryOf = (profile: Profile): BufferGeometry => {
        const key = `${profile.outline} ${profile.hole}`;
        if (!geometries.has(key)) geometries.set(key, kept.get(key) ?? prism(profile));
        return geometries.get(key)!;
      };

      const group = new Group();
      group.matrixAutoUpdate = false;
      group.matrix.makeShear(0, 0, 0, 0, -across, down);
      if (upright) group.matrix.multiply(UPRIGHT);
      for (const { solids, axis } of rows) {
        // The front of the row is where the flat drawing has it; of a round one, the axis is.
        const behind = solids.some(({ profile }) => profile.round)
          ? 0
          : Math.max(...solids.map(({ profile }) => profile.width)) / 2;
        for (const { from, to, profile, colour } of solids) {
          const geometry = geometryOf(profile);
          const mesh = (pool[group.children.length] ??= new Mesh(
            geometry,
            new MeshBasicMaterial({ vertexColors: true, side: DoubleSide }),
          ));
          // A hairline is left at each joint, so that like neighbours can be told apart.
          const gap = to - from > 8 ? 0.6 : 0;
          mesh.geometry = geometry;
          mesh.material.color.set(colour);
          mesh.position.set(from + gap / 2, -axis, -behind);
          mesh.scale.x = to - from - gap;
          mesh.frustumCulled = false;
          group.add(mesh);
        }
      }
      renderer.render(
        scene.clear().add(group),
        new OrthographicCamera(0, width, 0, -height, -200, 200),
      );
      for (const [key, geometry] of kept) if (!geometries.has(key)) geometry.dispose();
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
