// The flexibility matrix F(c) = F₀ + Σ c_k·F_k of the redundants, by virtual work. Two redundants
// interact only through a bay or a spring that both load, so F has two diagonals beside the main one.
import { PENTADIAGONAL } from '../numeric/banded.js';
import { filled } from '../numeric/vector.js';
import {
  bendingFlexibility,
  momentArea,
  shearFlexibility,
  tangentOffset,
  type Element,
} from './element.js';
import { bayLength, type Layout, type Mesh } from './mesh.js';
import type { Redundants } from './redundants.js';

/** The compliance of the support at the start of bay j, or at the end of the last. */
export function springCompliance({ bays }: Layout, j: number): number {
  const support = j < bays.length ? bays[j].left : bays[j - 1].right;
  return support?.type === 'spring' ? 1 / support.stiffness! : 0;
}

/** Adds the work of end moment p on what end moment q deforms, and the same the other way round. */
function addWork(
  F: number[],
  { index, share }: Redundants,
  p: number,
  q: number,
  work: number,
): void {
  const i = index[p];
  const j = index[q];
  if (i < 0 || j < 0) return;
  const twice = i === j && p !== q ? 2 : 1;
  F[PENTADIAGONAL * Math.min(i, j) + Math.abs(i - j)] += twice * share[p] * share[q] * work;
}

/** Adds one element's part of F, at these flexibilities. */
export function addElement(
  F: number[],
  layout: Layout,
  redundants: Redundants,
  { bay, length, offset }: Element,
  bending: number,
  shear: number,
): void {
  // A unit moment at the bay's right end gives the element M and V; one at its left gives 1 − M and −V.
  const V = 1 / bayLength(layout, bay);
  const M = offset * V;
  const angle = bending * momentArea(length, M, V, 0, 0);
  const right = M * angle + V * tangentOffset(length, bending, shear, M, V, 0, 0);
  addWork(F, redundants, 2 * bay + 1, 2 * bay + 1, right);
  addWork(F, redundants, 2 * bay, 2 * bay + 1, angle - right);
  addWork(F, redundants, 2 * bay, 2 * bay, bending * length - 2 * angle + right);
}

function addSpring(F: number[], layout: Layout, redundants: Redundants, j: number): void {
  // The reaction from a unit moment at each end of the two bays that meet there.
  const reactions = [j - 1, j]
    .filter((bay) => bay >= 0 && bay < layout.bays.length)
    .flatMap((bay) => {
      const force = (bay < j ? 1 : -1) / bayLength(layout, bay);
      return [
        { end: 2 * bay, force },
        { end: 2 * bay + 1, force: -force },
      ];
    });
  reactions.forEach((a, i) => {
    for (const b of reactions.slice(i))
      addWork(F, redundants, a.end, b.end, a.force * b.force * springCompliance(layout, j));
  });
}

/** The springs' part of F₀, which no design changes. */
export function springFlexibility(layout: Layout, redundants: Redundants): number[] {
  const F = filled(PENTADIAGONAL * redundants.count);
  for (let j = 0; j <= layout.bays.length; j++)
    if (springCompliance(layout, j) > 0) addSpring(F, layout, redundants, j);
  return F;
}

export function flexibilityMatrix(
  { layout, elements }: Mesh,
  redundants: Redundants,
  springs: readonly number[],
  c: readonly number[],
): number[] {
  const F = springs.slice();
  for (const element of elements) {
    const bending = bendingFlexibility(element, c);
    addElement(F, layout, redundants, element, bending, shearFlexibility(element, c));
  }
  return F;
}
