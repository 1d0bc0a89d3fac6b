// The stiffness method, which gives the results that are reported and checks those of the force method.
// Its nodes are the supports and hinges. The elements between two nodes are condensed into one span, and
// an overhang into loads on its node. A span's law is kept as the equation u = F·Q, with its end forces Q
// as unknowns too, since inverting the F of a very short span would swamp its neighbours.
import { loadSparseSolver, type SparseSolver, type Triplet } from '../numeric/sparse.js';
import { filled } from '../numeric/vector.js';
import {
  bendingFlexibility,
  endMoment,
  endShear,
  momentArea,
  shearFlexibility,
  tangentOffset,
  type Solution,
} from './element.js';
import type { Support } from './member.js';
import { intensityOn, type Layout, type Mesh, type Scales } from './mesh.js';

export interface StiffnessSolution extends Solution {
  /** One for each support: against a positive load, and anticlockwise. */
  reactions: { at: number; force: number; moment: number }[];
}

export type StiffnessSolver = (
  mesh: Mesh,
  compliances: readonly number[],
  scales: Scales,
) => StiffnessSolution;

interface Node {
  mark: number;
  support?: Support;
  /** The numbers of its unknowns; −1 where one is held. The two rotations differ only at a hinge. */
  deflection: number;
  left: number;
  right: number;
}

/** Deflection, rotation, moment and shear. */
type State = [number, number, number, number];

/** The member under its loads, with the results filled in as they are found. */
interface Loaded extends Solution {
  mesh: Mesh;
  /** By mark. */
  pointForces: number[];
  couples: number[];
}

function nodesOf({ bays, bayMarks, hingeMarks }: Layout): { nodes: Node[]; count: number } {
  const supports = new Map<number, Support>();
  bays.forEach(({ left, right }, bay) => {
    if (left) supports.set(bayMarks[bay], left);
    if (right) supports.set(bayMarks[bay + 1], right);
  });
  let count = 0;
  const nodes = [...new Set([...supports.keys(), ...hingeMarks])]
    .sort((a, b) => a - b)
    .map((mark): Node => {
      const support = supports.get(mark);
      const deflection = !support || support.type === 'spring' ? count++ : -1;
      const left = support?.type === 'fixed' ? -1 : count++;
      return { mark, support, deflection, left, right: hingeMarks.includes(mark) ? count++ : left };
    });
  return { nodes, count };
}

function loaded(mesh: Mesh, compliances: readonly number[], scales: Scales): Loaded {
  const { layout, elements } = mesh;
  const forces = filled(4 * elements.length);
  const pointForces = filled(layout.marks.length);
  const couples = filled(layout.marks.length);
  for (let c = 0; c < layout.cases.length; c++) {
    const loads = layout.cases[c];
    const first = c * layout.bays.length;
    pointForces[0] += scales[first] * loads.forces[0];
    couples[0] += scales[first] * loads.couples[0];
    for (let e = 0; e < elements.length; e++) {
      const { bay, mark, endsOnMark } = elements[e];
      const scale = scales[first + bay];
      forces[4 * e + 2] += scale * intensityOn(layout, loads, elements[e]);
      forces[4 * e + 3] += scale * loads.slopes[mark];
      if (!endsOnMark) continue;
      pointForces[mark + 1] += scale * loads.forces[mark + 1];
      couples[mark + 1] += scale * loads.couples[mark + 1];
    }
  }
  const [deflections, rotations] = [filled(elements.length + 1), filled(elements.length)];
  return { mesh, compliances, forces, deflections, rotations, pointForces, couples };
}

/** Integrates from just right of one mark to just left of another, under `share` of the loads between, and records the way. */
function integrate(member: Loaded, from: number, to: number, start: State, share = 1): State {
  const { mesh, compliances, forces, deflections, rotations } = member;
  let w = start[0];
  let theta = start[1];
  let M = start[2];
  let V = start[3];
  for (let e = mesh.markNodes[from]; e < mesh.markNodes[to]; e++) {
    const element = mesh.elements[e];
    const { length, mark, endsOnMark } = element;
    deflections[e] = w;
    rotations[e] = theta;
    forces[4 * e] = M;
    forces[4 * e + 1] = V;
    const q = share * forces[4 * e + 2];
    const r = share * forces[4 * e + 3];
    const bending = bendingFlexibility(element, compliances);
    const shear = shearFlexibility(element, compliances);
    theta -= bending * momentArea(length, M, V, q, r);
    w += theta * length + tangentOffset(length, bending, shear, M, V, q, r);
    const passes = endsOnMark && mark + 1 < to ? share : 0;
    M = endMoment(length, M, V, q, r) - (passes && member.couples[mark + 1]);
    V = endShear(length, V, q, r) - (passes && member.pointForces[mark + 1]);
    deflections[e + 1] = w;
  }
  return [w, theta, M, V];
}

/** The moment and shear that each overhang puts beside its node; zero where there is none. */
function overhangForces(member: Loaded, first: number, last: number): [State, State] {
  const { couples, pointForces } = member;
  const end = couples.length - 1;
  const { marks } = member.mesh.layout;
  const none: State = [0, 0, 0, 0];
  const left = first > 0 ? integrate(member, 0, first, [0, 0, -couples[0], -pointForces[0]]) : none;
  if (last === end) return [left, none];
  const [, , M, V] = integrate(member, last, end, none);
  const shear = pointForces[end] - V;
  return [left, [0, 0, couples[end] - M - shear * (marks[end] - marks[last]), shear]];
}

/** The nodes' displacements, and then the moment and shear at the start of each span. */
function solveNodes(
  member: Loaded,
  { nodes, count }: { nodes: Node[]; count: number },
  [before, after]: [State, State],
  solve: SparseSolver,
): number[] {
  const { marks } = member.mesh.layout;
  const entries: Triplet[] = [];
  const loads = filled(count + 2 * (nodes.length - 1));
  const add = (row: number, column: number, value: number): void => {
    if (row >= 0 && column >= 0 && value !== 0) entries.push({ row, column, value });
  };
  const load = (row: number, value: number): void => void (row >= 0 && (loads[row] += value));
  // Equilibrium of a node: V_right − V_left + P = k·w, and M_right − M_left + C = 0.
  for (const { mark, support, deflection, left } of nodes) {
    add(deflection, deflection, -(support?.stiffness ?? 0));
    load(deflection, -member.pointForces[mark]);
    load(left, -member.couples[mark]);
  }
  load(nodes[0].deflection, before[3]);
  load(nodes[0].left, before[2]);
  load(nodes.at(-1)!.deflection, -after[3]);
  load(nodes.at(-1)!.right, -after[2]);
  for (let i = 1; i < nodes.length; i++) {
    const [a, b, Q] = [nodes[i - 1], nodes[i], count + 2 * (i - 1)];
    const own = integrate(member, a.mark, b.mark, [0, 0, 0, 0]);
    // Compatibility of the span, in rows Q and Q + 1: its far end moves as its near end and its forces make it.
    add(Q, b.deflection, -1);
    add(Q, a.deflection, 1);
    add(Q, a.right, marks[b.mark] - marks[a.mark]);
    add(Q + 1, b.left, -1);
    add(Q + 1, a.right, 1);
    add(a.right, Q, 1);
    add(a.deflection, Q + 1, 1);
    const rows = [Q, Q + 1, b.left, b.deflection];
    const signs = [1, 1, -1, -1];
    for (const force of [0, 1]) {
      const unit = integrate(member, a.mark, b.mark, [0, 0, 1 - force, force], 0);
      rows.forEach((row, k) => add(row, Q + force, signs[k] * unit[k]));
    }
    rows.forEach((row, k) => load(row, -signs[k] * own[k]));
  }
  return solve(entries, loads);
}

export function stiffnessMethod(layout: Layout, solve?: SparseSolver): StiffnessSolver {
  const numbering = nodesOf(layout);
  const { nodes, count } = numbering;
  const {
    marks,
    member: { kind },
  } = layout;
  const [first, last] = [nodes[0], nodes[nodes.length - 1]];

  return (mesh, compliances, scales) => {
    const member = loaded(mesh, compliances, scales);
    const overhangs = overhangForces(member, first.mark, last.mark);
    const unknowns = first !== last ? solveNodes(member, numbering, overhangs, solve!) : [];
    const at = (unknown: number): number => (unknown < 0 ? 0 : unknowns[unknown]);
    let left = overhangs[0];
    if (first.mark > 0) {
      const theta = at(first.left) - left[1];
      const w = at(first.deflection) - left[0] - theta * marks[first.mark];
      integrate(member, 0, first.mark, [w, theta, -member.couples[0], -member.pointForces[0]]);
    }
    const reactions: StiffnessSolution['reactions'] = [];
    nodes.forEach((node, i) => {
      const { mark, support } = node;
      const M = node === last ? overhangs[1][2] : unknowns[count + 2 * i];
      const V = node === last ? overhangs[1][3] : unknowns[count + 2 * i + 1];
      const clamps = support?.type === 'fixed' && kind === 'beam';
      const moment = clamps ? left[2] - M - member.couples[mark] : 0;
      if (support)
        reactions.push({ at: support.at, force: V - left[3] + member.pointForces[mark], moment });
      member.deflections[mesh.markNodes[mark]] = at(node.deflection);
      const start: State = [at(node.deflection), at(node.right), M, V];
      left = integrate(member, mark, node === last ? marks.length - 1 : nodes[i + 1].mark, start);
    });
    const { forces, deflections, rotations } = member;
    return { compliances, forces, deflections, rotations, reactions };
  };
}

/** A member on one support has nothing to solve, and so does not wait for mathjs. */
export async function stiffnessSolver(layout: Layout): Promise<StiffnessSolver> {
  return stiffnessMethod(
    layout,
    layout.member.supports.length > 1 ? await loadSparseSolver() : undefined,
  );
}
