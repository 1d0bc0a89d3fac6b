import { cumulative, filled } from '../numeric/vector.js';
import { GRAVITY } from '../units/gravity.js';
import type { Beam, Load, Segment } from './beam.js';

/** A stretch of one segment under an even load. */
export interface Piece {
  segment: number;
  start: number;
  length: number;
  /** Downward load per length. */
  intensity: number;
}

/** The beam cut at every joint, support and load. A segment of no length has no piece. */
export interface Mesh {
  nodes: number[];
  /** Piece i lies between nodes i and i + 1. */
  pieces: Piece[];
  /** The downward force and the anticlockwise moment applied at each node. */
  forces: number[];
  moments: number[];
  /** The node of each support. */
  supportNodes: number[];
  /** The node at the right end of each segment. */
  jointNodes: number[];
}

export function weightPerMetre({ loads, materials }: Beam, { material, section }: Segment): number {
  const count = loads.reduce((n, { type }) => n + Number(type === 'selfWeight'), 0);
  return count && count * materials[material].density * section.area! * GRAVITY;
}

function positionsOf(load: Load): number[] {
  return load.type === 'distributed' ? [load.from, load.to] : 'at' in load ? [load.at] : [];
}

/** Does once what is the same for every design. */
export function mesher(beam: Beam): (lengths: readonly number[]) => Mesh {
  // Positions that differ by rounding alone are one node, so a load on a joint makes no sliver.
  const near = 1e-13 * beam.length;
  const marks = [
    0,
    beam.length,
    ...beam.supports.map(({ at }) => at),
    ...beam.loads.flatMap(positionsOf),
  ]
    .sort((a, b) => a - b)
    .filter((at, i, all) => i === 0 || at - all[i - 1] > near);
  const markAt = (position: number): number => marks.findLastIndex((at) => at <= position);
  const [forces, moments, intensities] = [
    filled(marks.length),
    filled(marks.length),
    filled(marks.length),
  ];
  for (const load of beam.loads) {
    if (load.type === 'point') forces[markAt(load.at)] += load.force;
    if (load.type === 'moment') moments[markAt(load.at)] += load.moment;
    if (load.type !== 'distributed') continue;
    for (let m = markAt(load.from), end = markAt(load.to); m < end; m++)
      intensities[m] += load.intensity;
  }
  const supportMarks = beam.supports.map(({ at }) => markAt(at));
  const weights = beam.segments.map((segment) => weightPerMetre(beam, segment));
  const lastSegment = beam.segments.length - 1;

  return (lengths) => {
    const joints = cumulative(lengths);
    const mesh: Mesh = {
      nodes: [0],
      pieces: [],
      forces: [forces[0]],
      moments: [moments[0]],
      supportNodes: [],
      jointNodes: [],
    };
    const markNodes = [0];
    let segment = 0;
    let start = 0;
    while (markNodes.length < marks.length) {
      const mark = markNodes.length;
      for (; segment < lastSegment && joints[segment + 1] <= start + near; segment++)
        mesh.jointNodes.push(mesh.pieces.length);
      const toMark = segment === lastSegment || joints[segment + 1] >= marks[mark] - near;
      const end = toMark ? marks[mark] : joints[segment + 1];
      mesh.pieces.push({
        segment,
        start,
        length: end - start,
        intensity: intensities[mark - 1] + weights[segment],
      });
      mesh.nodes.push(end);
      mesh.forces.push(toMark ? forces[mark] : 0);
      mesh.moments.push(toMark ? moments[mark] : 0);
      if (toMark) markNodes.push(mesh.pieces.length);
      start = end;
    }
    while (mesh.jointNodes.length <= lastSegment) mesh.jointNodes.push(mesh.pieces.length);
    mesh.supportNodes = supportMarks.map((mark) => markNodes[mark]);
    return mesh;
  };
}
