// The first mode of vibration: 1/ω² is the largest eigenvalue of the mass matrix against the stiffness matrix.
// The deflection w is cubic in each element and the shear strain γ constant, so a section turns by θ = w′ − γ.

import {
  bandMatrix,
  largestEigenvalue,
  type BandMatrix,
  type Eigenpair,
} from '../numeric/eigenvalue.js';
import { memo } from '../numeric/memo.js';
import { valueAt } from '../numeric/polynomial.js';
import { bestBy } from '../numeric/vector.js';
import { GRAVITY } from '../units/gravity.js';
import {
  addBlock,
  fineMesh,
  Freedoms,
  GAUSS,
  hermite,
  integrate,
  productsOf,
  valueOfFreedom,
  type FineMesh,
  type Numbering,
} from './assembly.js';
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

export function vibrationModel(mesh: Mesh): VibrationModel {
  const { supports, hinges } = mesh.layout.member;
  const fine = fineMesh(mesh, [], PER_BAY, 2);
  const freedoms = new Freedoms(FREEDOMS * fine.elements.length);
  const hinged = new Set(hinges.map(fine.nearestNode));
  fine.elements.forEach(({ parent }, e) => {
    const { shear, exactShear } = mesh.elements[parent];
    if (shear + exactShear === 0) freedoms.hold(FREEDOMS * e + GAMMA);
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

/** K = fixed + Σ byNumber[k]/c[k], where c holds the reciprocal moduli. */
export function stiffnessParts({ mesh, fine, numbering }: VibrationModel): {
  fixed: BandMatrix;
  byNumber: Map<number, BandMatrix>;
} {
  const fixed = bandMatrix(numbering.size, numbering.width);
  const byNumber = new Map<number, BandMatrix>();
  const [products, block] = [productsFor(2), new Float64Array(FREEDOMS ** 2)];
  fine.elements.forEach(({ parent, length }, e) => {
    const { compliance, bending, shear, exactShear } = mesh.elements[parent];
    if (!byNumber.has(compliance))
      byNumber.set(compliance, bandMatrix(numbering.size, numbering.width));
    const own = byNumber.get(compliance)!;
    addBlock(
      own,
      numbering,
      integrate(products(length), () => 1 / bending, block),
      FREEDOMS * e,
    );
    if (shear + exactShear > 0)
      addBlock(
        shear > 0 ? own : fixed,
        numbering,
        Float64Array.of(length / (shear + exactShear)),
        FREEDOMS * e + GAMMA,
      );
  });
  for (const { at, stiffness = 0 } of mesh.layout.member.supports)
    addBlock(fixed, numbering, Float64Array.of(stiffness), endAt(fine.nearestNode(at)));
  return { fixed, byNumber };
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
