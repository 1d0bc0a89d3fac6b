// The first mode of vibration: 1/ω² is the largest eigenvalue of the mass matrix against the stiffness matrix.
// The deflection w is cubic in each element and the shear strain γ constant, so a section turns by θ = w′ − γ.

import {
  bandMatrix,
  largestEigenvalue,
  type BandMatrix,
  type Eigenpair,
} from '../numeric/eigenvalue.js';
import { lazy, memo } from '../numeric/memo.js';
import { valueAt } from '../numeric/polynomial.js';
import { bestBy } from '../numeric/vector.js';
import { GRAVITY } from '../units/gravity.js';
import {
  addBlock,
  fineMesh,
  Freedoms,
  GAUSS,
  hermite,
  inSeries,
  integrate,
  productsOf,
  valueOfFreedom,
  type FineMesh,
  type Numbering,
} from './assembly.js';
import { bendingFlexibility, shearFlexibility } from './element.js';
import type { SegmentProperties } from './member.js';
import { appliedLoads, type Mesh } from './mesh.js';

/** An element's freedoms: w and θ at each end, then γ. */
const FREEDOMS = 5;
const [SLOPE, END, GAMMA] = [1, 2, 4];
const PER_BAY = 20;

/** In s²: a frequency of 160 kHz, past which the beam is taken to have no mass. */
const LEAST_EIGENVALUE = 1e-12;

export interface VibrationModel {
  mesh: Mesh;
  fine: FineMesh;
  numbering: Numbering;
}

/** The first freedom of an element's end at this node. */
const endAt = (node: number): number => (node > 0 ? FREEDOMS * (node - 1) + END : 0);

function shapeOf(g: number, order: number, length: number): number[] {
  const cubic = hermite(g, order, length);
  return [...cubic, cubic[SLOPE] + cubic[END + SLOPE]];
}

/** Of an element's shapes, or of their curvatures. A cache for one matrix, whose elements have few lengths. */
const productsFor = (order: number): ((length: number) => Float64Array[]) =>
  memo((length: number) => productsOf(length, (g) => shapeOf(g, order, length)));

const deformsInShear = ({ shear, exactShear }: SegmentProperties): boolean =>
  shear + exactShear > 0;

export function vibrationModel(mesh: Mesh): VibrationModel {
  const { supports, hinges } = mesh.layout.member;
  const fine = fineMesh(mesh, [], PER_BAY, 2);
  const freedoms = new Freedoms(FREEDOMS * fine.elements.length);
  const hinged = new Set(hinges.map(fine.nearestNode));
  fine.elements.forEach(({ pieces }, e) => {
    if (!pieces.some(({ segment }) => deformsInShear(mesh.segments[segment])))
      freedoms.hold(FREEDOMS * e + GAMMA);
    if (e > 0) freedoms.tie(FREEDOMS * e, endAt(e));
    if (e > 0 && !hinged.has(e)) freedoms.tie(FREEDOMS * e + SLOPE, endAt(e) + SLOPE);
  });
  for (const { type, at } of supports) {
    const end = endAt(fine.nearestNode(at));
    if (type !== 'spring') freedoms.hold(end);
    if (type === 'fixed') freedoms.hold(end + SLOPE);
  }
  return { mesh, fine, numbering: freedoms.numbered(FREEDOMS) };
}

/** A matrix, and the factor that it has in K at the reciprocal moduli c. */
export interface StiffnessPart {
  matrix: BandMatrix;
  factor(c: readonly number[]): number;
}

/** One part for each modulus, one for what no modulus scales, and two for each element of several segments. */
export function stiffnessParts({ mesh, fine, numbering }: VibrationModel): StiffnessPart[] {
  const parts: StiffnessPart[] = [];
  function matrixFor(factor: StiffnessPart['factor']): BandMatrix {
    parts.push({ matrix: bandMatrix(numbering.size, numbering.width), factor });
    return parts.at(-1)!.matrix;
  }
  const fixed = lazy(() => matrixFor(() => 1));
  const byNumber = memo((k: number) => matrixFor((c) => 1 / c[k]));
  const [products, block] = [productsFor(2), new Float64Array(FREEDOMS ** 2)];
  fine.elements.forEach(({ pieces, length }, e) => {
    const bend = (K: BandMatrix, stiffness: number): void =>
      addBlock(
        K,
        numbering,
        integrate(products(length), () => stiffness, block),
        FREEDOMS * e,
      );
    const shear = (K: BandMatrix, stiffness: number): void =>
      addBlock(K, numbering, Float64Array.of(length * stiffness), FREEDOMS * e + GAMMA);
    const own = pieces.map(({ segment }) => mesh.segments[segment]);
    if (own.length === 1) {
      const [{ compliance, bending, shear: byModulus, exactShear }] = own;
      bend(byNumber(compliance), 1 / bending);
      if (byModulus > 0) shear(byNumber(compliance), 1 / byModulus);
      else if (exactShear > 0) shear(fixed(), 1 / exactShear);
      return;
    }
    const series = (flexibility: typeof bendingFlexibility): BandMatrix =>
      matrixFor((c) => inSeries(pieces, (i) => 1 / flexibility(mesh.segments[i], c)));
    bend(series(bendingFlexibility), 1);
    if (own.some(deformsInShear)) shear(series(shearFlexibility), 1);
  });
  for (const { at, stiffness } of mesh.layout.member.supports)
    if (stiffness)
      addBlock(fixed(), numbering, Float64Array.of(stiffness), endAt(fine.nearestNode(at)));
  return parts;
}

/** The downward loads under these scales, as mass. */
export function massMatrix(
  { mesh, fine, numbering }: VibrationModel,
  scales: readonly number[],
): BandMatrix {
  const M = bandMatrix(numbering.size, numbering.width);
  const { lines, weights, points } = appliedLoads(mesh, scales);
  const [products, block] = [productsFor(0), new Float64Array(FREEDOMS ** 2)];
  fine.elements.forEach(({ parent, offset, length }, e) => {
    const mass = (g: number): number =>
      (Math.max(valueAt(lines[parent], offset + GAUSS[g].s * length), 0) + weights[parent]) /
      GRAVITY;
    addBlock(M, numbering, integrate(products(length), mass, block), FREEDOMS * e);
  });
  for (const { at, force } of points)
    addBlock(
      M,
      numbering,
      Float64Array.of(Math.max(force, 0) / GRAVITY),
      endAt(fine.nearestNode(at)),
    );
  return M;
}

/** Its value is 1/ω². Undefined if no mass can move. */
export const firstMode = (M: BandMatrix, K: BandMatrix): Eigenpair | undefined =>
  largestEigenvalue(M, K, LEAST_EIGENVALUE);

/** At each node, scaled so that the largest is 1. */
export interface ModeShape {
  at: number[];
  deflection: number[];
}

export function modeShape({ fine, numbering }: VibrationModel, { vector }: Eigenpair): ModeShape {
  const w = fine.nodes.map((_, node) => valueOfFreedom(numbering, vector, endAt(node)));
  const largest = bestBy(w, Math.abs);
  return { at: fine.nodes, deflection: w.map((one) => one / largest) };
}
