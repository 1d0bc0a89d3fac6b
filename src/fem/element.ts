// The one element: a prismatic Timoshenko beam under a linearly varying load, described by its
// flexibility, so that a tiny one does no harm. At a distance t from its start,
//   M(t) = M + V·t − q·t²/2 − r·t³/6,   θ′ = −M/EI,   w′ = θ + V/GAs.
// A list of forces holds M, V, q and r for each element in turn.
import type { SegmentProperties } from './member.js';

export interface Element extends SegmentProperties {
  segment: number;
  bay: number;
  start: number;
  length: number;
  /** From the start of its bay. */
  offset: number;
  /** The last mark at or before its start, and whether it ends on the next one. */
  mark: number;
  endsOnMark: boolean;
}

/** 1/EI. */
export const bendingFlexibility = (
  { bending, compliance }: SegmentProperties,
  c: readonly number[],
): number => bending * c[compliance];

/** 1/GAs, or a bar's 1/EA. */
export const shearFlexibility = (
  { shear, compliance, exactShear }: SegmentProperties,
  c: readonly number[],
): number => shear * c[compliance] + exactShear;

/** ∫ M dt. Times 1/EI it is the angle through which the element bends, on which its M does work. */
export function momentArea(l: number, M: number, V: number, q: number, r: number): number {
  return l * (M + l * (V / 2 - l * (q / 6 + (l * r) / 24)));
}

/** ∫ (M·t/EI + V/GAs) dt: the offset on which its V does work. */
export function tangentOffset(
  l: number,
  bending: number,
  shear: number,
  M: number,
  V: number,
  q: number,
  r: number,
): number {
  const firstMoment = l * l * (M / 2 + l * (V / 3 - l * (q / 8 + (l * r) / 30)));
  return bending * firstMoment + shear * l * (V - l * (q / 2 + (l * r) / 6));
}

export const endMoment = (l: number, M: number, V: number, q: number, r: number): number =>
  M + l * (V - l * (q / 2 + (l * r) / 6));

export const endShear = (l: number, V: number, q: number, r: number): number =>
  V - l * (q + (l * r) / 2);

export type Quantity = 'displacement' | 'moment' | 'shear';

/** M(t) of element e. */
export function momentCurve(forces: readonly number[], e: number): number[] {
  return [forces[4 * e], forces[4 * e + 1], -forces[4 * e + 2] / 2, -forces[4 * e + 3] / 6];
}

function shearCurve(forces: readonly number[], e: number): number[] {
  return [forces[4 * e + 1], -forces[4 * e + 2], -forces[4 * e + 3] / 2];
}

/** w(t) of element e, from the deflection and rotation at its start. */
function displacementCurve(
  forces: readonly number[],
  e: number,
  w: number,
  theta: number,
  bending: number,
  shear: number,
): number[] {
  const V = forces[4 * e + 1];
  const q = forces[4 * e + 2];
  const r = forces[4 * e + 3];
  return [
    w,
    theta + shear * V,
    -(bending * forces[4 * e] + shear * q) / 2,
    -(bending * V + shear * r) / 6,
    (bending * q) / 24,
    (bending * r) / 120,
  ];
}

/** The state of a whole member, as either solver gives it. */
export interface Solution {
  /** The compliances that it is for. */
  compliances: readonly number[];
  forces: number[];
  /** The deflection at each node, and the rotation at the start of each element. */
  deflections: number[];
  rotations: number[];
}

/** One quantity along element e, as a polynomial in t. */
export function curveOf(
  { compliances, forces, deflections, rotations }: Solution,
  element: Element,
  e: number,
  quantity: Quantity,
): number[] {
  if (quantity === 'moment') return momentCurve(forces, e);
  if (quantity === 'shear') return shearCurve(forces, e);
  return displacementCurve(
    forces,
    e,
    deflections[e],
    rotations[e],
    bendingFlexibility(element, compliances),
    shearFlexibility(element, compliances),
  );
}
