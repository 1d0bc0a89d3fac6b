// The force method: solve the simple spans, then find the redundants X that close the kinks between
// them, from F(c)·X = −b(c). It has no unknowns at all for a determinate member, so it serves the
// searches and the bounds. The stiffness method checks its answers.
import { factorise, substitute } from '../numeric/banded.js';
import { filled, indices } from '../numeric/vector.js';
import {
  bendingFlexibility,
  endMoment,
  momentArea,
  shearFlexibility,
  tangentOffset,
  type Solution,
} from './element.js';
import { flexibilityMatrix, springCompliance, springFlexibility } from './flexibility.js';
import type { SegmentProperties } from './member.js';
import { bayLength, meshOf, type Layout, type Mesh } from './mesh.js';
import { redundantsOf, type StaticCondition, type Redundants } from './redundants.js';
import { simpleSpans, unloaded, type Statics } from './simpleSpans.js';

/** What is the same for every design. */
export interface PrimaryStructure {
  layout: Layout;
  redundants: Redundants;
  /** By bay: one over its length. */
  inverseLengths: number[];
  /** By support, free ends included: its compliance. */
  supportCompliances: number[];
  springs: number[];
}

/** One design. */
export interface Structure extends Mesh {
  primary: PrimaryStructure;
  /** By load case. */
  statics: Statics[];
  /** Under no load, for the adjoints. */
  unloaded: Statics;
}

/** One design at known compliances, ready for any load. */
export interface Factorised {
  structure: Structure;
  compliances: readonly number[];
  /** The LDLᵀ factors of F. */
  factors: number[];
}

/** A deformation that no force causes. By reciprocity, it gives the influence of every load on a force. */
export interface Misfit {
  /** Within this element: a kink and an offset at its start. */
  element?: number;
  kink?: number;
  offset?: number;
  /** At the start of this bay, or at the end of the last: a settlement, and a rotation of a fixed support. */
  support?: number;
  settlement?: number;
  rotation?: number;
}

export interface ForceSolution extends Solution {
  /** For each element, the angle and the offset on which its M and V do work, with any hinge at its start. */
  deformations: number[];
  /** At each end of each bay. */
  endMoments: number[];
  /** By support, free ends included. */
  reactions: number[];
  settlements: number[];
}

export function primaryStructure(layout: Layout): PrimaryStructure {
  const redundants = redundantsOf(layout);
  return {
    layout,
    redundants,
    inverseLengths: layout.bays.map((_, bay) => 1 / bayLength(layout, bay)),
    supportCompliances: indices(layout.bays.length + 1).map((j) => springCompliance(layout, j)),
    springs: springFlexibility(layout, redundants),
  };
}

export function structureOf(
  primary: PrimaryStructure,
  segments: readonly SegmentProperties[],
  lengths: readonly number[],
): Structure {
  const mesh = meshOf(primary.layout, segments, lengths);
  const { layout, elements, markNodes, bayNodes, jointNodes } = mesh;
  const statics = layout.cases.map((loads) => simpleSpans(mesh, loads));
  return {
    layout,
    segments,
    elements,
    markNodes,
    bayNodes,
    jointNodes,
    primary,
    statics,
    unloaded: unloaded(mesh),
  };
}

export function factorised(structure: Structure, compliances: readonly number[]): Factorised {
  const { redundants, springs } = structure.primary;
  const factors =
    redundants.count === 0
      ? springs
      : factorise(flexibilityMatrix(structure, redundants, springs, compliances));
  return { structure, compliances, factors };
}

/** What the simple spans leave where a condition asks for nothing. */
function residual(
  { elements, markNodes }: Mesh,
  { forces, reactions }: Statics,
  { type, bay, mark }: StaticCondition,
): number {
  if (type !== 'hinge') return reactions[2 * bay + Number(type === 'rightEnd')];
  const e = markNodes[mark] - 1;
  const [M, V, q, r] = forces.slice(4 * e, 4 * e + 4);
  return endMoment(elements[e].length, M, V, q, r);
}

/** Fills in the forces and deformations under the solution's end moments. And in `angles`, that on which each of those works. */
function deform(
  { structure, compliances }: Factorised,
  statics: Statics,
  misfit: Misfit | undefined,
  { forces, deformations, endMoments, reactions, settlements }: ForceSolution,
  angles: number[],
): void {
  const { elements, bayNodes } = structure;
  const { inverseLengths, supportCompliances } = structure.primary;
  const bays = inverseLengths.length;

  reactions[0] = 0;
  for (let bay = 0; bay < bays; bay++) {
    const inverse = inverseLengths[bay];
    let turn = 0;
    let right = 0;
    const added = (endMoments[2 * bay + 1] - endMoments[2 * bay]) * inverse;
    reactions[bay] += statics.reactions[2 * bay] + added;
    reactions[bay + 1] = statics.reactions[2 * bay + 1] - added;
    for (let e = bayNodes[bay]; e < bayNodes[bay + 1]; e++) {
      const element = elements[e];
      const M = (forces[4 * e] =
        statics.forces[4 * e] + endMoments[2 * bay] + added * element.offset);
      const V = (forces[4 * e + 1] = statics.forces[4 * e + 1] + added);
      const q = forces[4 * e + 2];
      const r = forces[4 * e + 3];
      const bending = bendingFlexibility(element, compliances);
      const shear = shearFlexibility(element, compliances);
      let angle = bending * momentArea(element.length, M, V, q, r);
      let offset = tangentOffset(element.length, bending, shear, M, V, q, r);
      if (misfit?.element === e) {
        angle += misfit.kink!;
        offset += misfit.offset!;
      }
      deformations[2 * e] = angle;
      deformations[2 * e + 1] = offset;
      turn += angle;
      right += (element.offset * angle + offset) * inverse;
    }
    angles[2 * bay] = turn - right;
    angles[2 * bay + 1] = right;
  }
  for (let j = 0; j <= bays; j++) settlements[j] = reactions[j] * supportCompliances[j];
  if (misfit?.support !== undefined) {
    const { support: j, settlement = 0, rotation = 0 } = misfit;
    settlements[j] += settlement;
    if (j > 0) angles[2 * j - 1] += rotation;
    if (j < bays) angles[2 * j] -= rotation;
  }
  for (let bay = 0; bay < bays; bay++) {
    const chord = (settlements[bay + 1] - settlements[bay]) * inverseLengths[bay];
    angles[2 * bay] += chord;
    angles[2 * bay + 1] -= chord;
  }
}

/** Hinges turn, and free ends move, by what closes the kinks that are left. Then each bay is integrated from its left. */
function displace(structure: Structure, angles: number[], solution: ForceSolution): void {
  const { elements, bayNodes, markNodes, primary } = structure;
  const { deformations, deflections, rotations, settlements } = solution;
  const { conditions } = primary.redundants;
  const starts = conditions.length > 0 ? angles.slice() : angles;
  for (const { type, bay, mark, left, unit } of conditions) {
    let movement = 0;
    for (const { end, moment } of unit) movement -= moment * angles[end];
    starts[2 * bay] += left * movement;
    if (type === 'hinge') {
      deformations[2 * markNodes[mark]] += movement;
      rotations[markNodes[mark]] = -movement;
    } else settlements[bay + Number(type === 'rightEnd')] += movement;
  }
  for (let bay = 0; bay < bayNodes.length - 1; bay++) {
    let theta = starts[2 * bay];
    let w = settlements[bay];
    for (let e = bayNodes[bay]; e < bayNodes[bay + 1]; e++) {
      deflections[e] = w;
      rotations[e] += theta;
      theta -= deformations[2 * e];
      w += theta * elements[e].length + deformations[2 * e + 1];
    }
  }
  deflections[elements.length] = settlements[bayNodes.length - 1];
}

export function solveForces(system: Factorised, statics: Statics, misfit?: Misfit): ForceSolution {
  const { structure, compliances, factors } = system;
  const { count, index, share, conditions } = structure.primary.redundants;
  const n = structure.elements.length;
  const endMoments = filled(index.length);
  for (const condition of conditions) {
    const value = residual(structure, statics, condition);
    for (const { end, moment } of condition.unit) endMoments[end] -= moment * value;
  }
  const solution: ForceSolution = {
    compliances,
    forces: statics.forces.slice(),
    deflections: filled(n + 1),
    rotations: filled(n),
    deformations: filled(2 * n),
    endMoments,
    reactions: filled(structure.bayNodes.length),
    settlements: filled(structure.bayNodes.length),
  };
  const angles = filled(index.length);
  deform(system, statics, misfit, solution, angles);
  if (count > 0) {
    const X = filled(count);
    for (let p = 0; p < index.length; p++) if (index[p] >= 0) X[index[p]] -= share[p] * angles[p];
    substitute(factors, X);
    for (let p = 0; p < index.length; p++)
      if (index[p] >= 0) endMoments[p] += share[p] * X[index[p]];
    deform(system, statics, misfit, solution, angles);
  }
  displace(structure, angles, solution);
  return solution;
}
