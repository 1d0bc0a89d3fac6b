// How one response y changes with everything else, from one more solve. The adjoint is the member under
// a unit load at the station, for a displacement, or under a unit misfit there, for a force (Müller-Breslau).
import { filled, dot } from '../numeric/vector.js';
import {
  bendingFlexibility,
  curveOf,
  endMoment,
  endShear,
  momentArea,
  shearFlexibility,
  tangentOffset,
  type Quantity,
} from './element.js';
import {
  solveForces,
  type Factorised,
  type ForceSolution,
  type Misfit,
  type Structure,
} from './forceMethod.js';
import type { Layout, Scales } from './mesh.js';
import { unitLoad } from './simpleSpans.js';

/**
 * A quantity at a station of one element, where `powers` are 1, t, t², … t⁵. Other `powers` give any
 * weighted mean of the quantity's curve, such as one of its Bernstein coefficients.
 */
export interface Station {
  quantity: Quantity;
  element: number;
  powers: readonly number[];
}

/** A station, or the reaction at the start of a bay or at the end of the last. */
export type Response = Station | { quantity: 'reaction' | 'reactionMoment'; support: number };

export function stationAt(quantity: Quantity, element: number, t: number): Station {
  const square = t * t;
  return {
    quantity,
    element,
    powers: [1, t, square, square * t, square * square, square * square * t],
  };
}

export function responseOf(
  structure: Structure,
  solution: ForceSolution,
  response: Response,
): number {
  if ('element' in response) {
    const { element: e, powers } = response;
    const curve = curveOf(solution, structure.elements[e], e, response.quantity);
    let value = 0;
    for (let i = 0; i < curve.length; i++) value += curve[i] * powers[i];
    return value;
  }
  const { support: j } = response;
  if (response.quantity === 'reaction') return solution.reactions[j];
  return (solution.endMoments[2 * j - 1] ?? 0) - (solution.endMoments[2 * j] ?? 0);
}

/** What a displacement gains within its own element for each unit of M, V, q and r, at these flexibilities. */
function bendingWithin({ powers: t }: Station, bending: number, shear: number): number[] {
  return [
    (-bending * t[2]) / 2,
    shear * t[1] - (bending * t[3]) / 6,
    (bending * t[4]) / 24 - (shear * t[2]) / 2,
    (bending * t[5]) / 120 - (shear * t[3]) / 6,
  ];
}

/** The same for any quantity. */
function localTerms({ structure, compliances: c }: Factorised, station: Station): number[] {
  const t = station.powers;
  if (station.quantity === 'moment') return [1, t[1], -t[2] / 2, -t[3] / 6];
  if (station.quantity === 'shear') return [0, 1, -t[1], -t[2] / 2];
  const element = structure.elements[station.element];
  return bendingWithin(station, bendingFlexibility(element, c), shearFlexibility(element, c));
}

export interface Adjoint {
  system: Factorised;
  solution: ForceSolution;
  /** The station's element, or −1 for a reaction, and y's own terms in that element's forces. */
  element: number;
  local: number[];
  /** The part of those terms that is proportional to the element's compliance, if any is. */
  perCompliance?: number[];
}

export function adjointOf(system: Factorised, response: Response): Adjoint {
  const { structure } = system;
  if (!('element' in response)) {
    const misfit: Misfit = {
      support: response.support,
      [response.quantity === 'reaction' ? 'settlement' : 'rotation']: 1,
    };
    const solution = solveForces(system, structure.unloaded, misfit);
    return { system, solution, element: -1, local: [], perCompliance: undefined };
  }
  const { element } = response;
  const local = localTerms(system, response);
  const moves = response.quantity === 'displacement';
  const statics = moves ? unitLoad(structure, element, response.powers[1]) : structure.unloaded;
  const { bending, shear } = structure.elements[element];
  return {
    system,
    solution: solveForces(system, statics, { element, kink: local[0], offset: local[1] }),
    element,
    local,
    perCompliance: moves ? bendingWithin(response, bending, shear) : undefined,
  };
}

/** Adds `weight`·∂y/∂c to `slopes`: over each compliance's elements, ∫ (M·m/I + V·v·E/GAs) ds. */
export function addComplianceSlopes(
  { system, solution, element: own, perCompliance }: Adjoint,
  forces: readonly number[],
  weight: number,
  slopes: number[],
): void {
  const { elements } = system.structure;
  for (let e = 0; e < elements.length; e++) {
    const { length, bending, shear, compliance } = elements[e];
    const M = forces[4 * e];
    const V = forces[4 * e + 1];
    const q = forces[4 * e + 2];
    const r = forces[4 * e + 3];
    let work =
      solution.forces[4 * e] * bending * momentArea(length, M, V, q, r) +
      solution.forces[4 * e + 1] * tangentOffset(length, bending, shear, M, V, q, r);
    if (e === own && perCompliance)
      work +=
        perCompliance[0] * M + perCompliance[1] * V + perCompliance[2] * q + perCompliance[3] * r;
    slopes[compliance] += weight * work;
  }
}

/** By segment: `weight`·∂y/∂(1/EI) and `weight`·∂y/∂(1/GAs), for a displacement y. */
export function flexibilitySlopes(
  { system, solution }: Adjoint,
  station: Station,
  forces: readonly number[],
  weight: number,
): { bending: number; shear: number }[] {
  const { elements, segments } = system.structure;
  const slopes = segments.map(() => ({ bending: 0, shear: 0 }));
  elements.forEach(({ length, segment }, e) => {
    const [M, V, q, r] = forces.slice(4 * e, 4 * e + 4);
    const work = (bending: number, shear: number): number =>
      solution.forces[4 * e] * bending * momentArea(length, M, V, q, r) +
      solution.forces[4 * e + 1] * tangentOffset(length, bending, shear, M, V, q, r) +
      (e === station.element ? dot(bendingWithin(station, bending, shear), [M, V, q, r]) : 0);
    slopes[segment].bending += weight * work(1, 0);
    slopes[segment].shear += weight * work(0, 1);
  });
  return slopes;
}

/** What the loads of one case in one bay add to y: their work on the adjoint's displacements. */
export function loadEffect(adjoint: Adjoint, loadCase: number, bay: number): number {
  const { structure, compliances: c } = adjoint.system;
  const { forces: m, deformations, settlements } = adjoint.solution;
  const { forces, reactions } = structure.statics[loadCase];
  let work = reactions[2 * bay] * settlements[bay] + reactions[2 * bay + 1] * settlements[bay + 1];
  for (let e = structure.bayNodes[bay]; e < structure.bayNodes[bay + 1]; e++) {
    const element = structure.elements[e];
    const q = forces[4 * e + 2];
    const r = forces[4 * e + 3];
    const bending = bendingFlexibility(element, c);
    work +=
      forces[4 * e] * deformations[2 * e] +
      forces[4 * e + 1] * deformations[2 * e + 1] +
      m[4 * e] * bending * momentArea(element.length, 0, 0, q, r) +
      m[4 * e + 1] *
        tangentOffset(element.length, bending, shearFlexibility(element, c), 0, 0, q, r);
    if (e === adjoint.element) work += adjoint.local[2] * q + adjoint.local[3] * r;
  }
  return work;
}

/**
 * ∂y/∂s for the position s of each joint, by virtual work: moving it right swaps one segment's flexibility
 * and weight for the other's, which adds Δ(1/EI)·M·m + Δ(1/GAs)·V·v + Δweight·η. The station stays put.
 * Entry i is for the joint at the start of segment i.
 */
export function jointSlopes(
  adjoint: Adjoint,
  station: Station,
  { forces }: ForceSolution,
  scales: Scales,
): number[] {
  const { structure, compliances: c } = adjoint.system;
  const { elements, segments, jointNodes, layout } = structure;
  const m = adjoint.solution.forces;
  const slopes = filled(segments.length);
  for (let i = 1; i < segments.length; i++) {
    const [before, after] = [segments[i - 1], segments[i]];
    const node = jointNodes[i];
    // Just right of the joint, or at the very end of the member.
    const e = Math.min(node, elements.length - 1);
    const t = e < node ? elements[e].length : 0;
    const M = endMoment(t, forces[4 * e], forces[4 * e + 1], forces[4 * e + 2], forces[4 * e + 3]);
    const V = endShear(t, forces[4 * e + 1], forces[4 * e + 2], forces[4 * e + 3]);
    // The unit load was carried to its element's start, so the way there is put back.
    const carried = adjoint.perCompliance !== undefined && node === adjoint.element;
    const moment = m[4 * e] + t * m[4 * e + 1] - (carried ? station.powers[1] : 0);
    const shear = m[4 * e + 1] + Number(carried);
    const [c0, c1] = [c[before.compliance], c[after.compliance]];
    let weights = 0;
    for (let k = 0; k < layout.cases.length; k++)
      weights += layout.cases[k].weights * scales[k * layout.bays.length + elements[e].bay];
    slopes[i] =
      M * moment * (before.bending * c0 - after.bending * c1) +
      V * shear * (before.shear * c0 + before.exactShear - after.shear * c1 - after.exactShear) +
      weights * (before.weight - after.weight) * adjoint.solution.deflections[node];
  }
  return slopes;
}

/** The force of the support at this place, or its moment. */
export const reactionAt = (
  { bays }: Layout,
  at: number,
  quantity: 'reaction' | 'reactionMoment' = 'reaction',
): Response => ({
  quantity,
  support: bays.findLastIndex(({ to }) => to <= at) + 1,
});
