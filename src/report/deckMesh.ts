// The nodes, elements and nodal loads of a solver deck.
import { AGREEMENT } from '../numeric/tolerances.js';
import { bestBy, indices } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import { lineLoadOn, pointLoads } from '../problems/beam/working/appliedLoads.js';
import type { Working } from '../problems/beam/working/working.js';

/** About so many elements along a member that is loaded between its nodes, and at least so many in each bay. */
const ELEMENTS = { member: 80, bay: 16 };

/** `force` is along a positive load, and `moment` anticlockwise. */
export interface DeckNode {
  at: number;
  force: number;
  moment: number;
}

/** Nodes are numbered from 1. */
export interface DeckMesh {
  nodes: DeckNode[];
  elements: { segment: number; nodes: number[] }[];
  supports: number[];
  /** A hinge has a node on each side. */
  hinges: [number, number][];
}

/** A linear load on an element of unit length, as the nodal forces that do the same work. */
const SHARES = {
  bar: (start: number, end: number): number[] => [(2 * start + end) / 6, (start + 2 * end) / 6],
  beam: (start: number, end: number): number[] => [start / 6, (start + end) / 3, end / 6],
};

export function deckMesh(beam: Beam, working: Working): DeckMesh {
  const nodes: DeckNode[] = [];
  const addNode = (at: number): number => nodes.push({ at, force: 0, moment: 0 });
  const mesh: DeckMesh = { nodes, elements: [], supports: [], hinges: [] };
  const bays = working.scales[0].length;
  const perMetre = Math.max(ELEMENTS.member, ELEMENTS.bay * bays) / beam.length;
  const sliver = AGREEMENT * beam.length;
  addNode(0);
  // A sliver would be too distorted an element, and is left out.
  for (const element of working.response.elements.filter(({ length }) => length >= sliver)) {
    const { segment, start, length } = element;
    if (beam.hinges[mesh.hinges.length] <= start + sliver)
      mesh.hinges.push([nodes.length, addNode(start)]);
    const { intensity, terms } = lineLoadOn(beam, working, element);
    const count = beam.kind === 'bar' && terms.length === 0 ? 1 : Math.ceil(perMetre * length);
    const loadAt = (k: number): number =>
      intensity[0] + ((intensity[1] - intensity[0]) * k) / count;
    for (let k = 0; k < count; k++) {
      const shares = SHARES[beam.kind](loadAt(k), loadAt(k + 1));
      const own = shares.map((_, j) =>
        j === 0 ? nodes.length : addNode(start + (length * (k + j / (shares.length - 1))) / count),
      );
      own.forEach((node, j) => (nodes[node - 1].force += (shares[j] * length) / count));
      mesh.elements.push({ segment, nodes: own });
    }
  }
  const nearest = (at: number): number =>
    1 + bestBy(indices(nodes.length), (i) => -Math.abs(nodes[i].at - at));
  for (const { of, at, value } of pointLoads(beam, working)) nodes[nearest(at) - 1][of] += value;
  mesh.supports = beam.supports.map(({ at }) => nearest(at));
  return mesh;
}
