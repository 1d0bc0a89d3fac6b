// Lateral-torsional buckling. With v the sideways displacement, φ the twist, M the sagging moment and a the
// height of a downward load, the critical load factor is the least positive α that makes this singular:
//   Π = ½∫(EI_z·v″² + GI_t·φ′² + EI_w·φ″²) + α·(∫M·v″·φ − ½∫q·a·φ² − ½Σ P·a·φ²)
// That is ½xᵀ(K − α·G)x, so 1/α is the largest eigenvalue of G against K.

import {
  bandMatrix,
  largestEigenvalue,
  type BandMatrix,
  type Eigenpair,
} from '../numeric/eigenvalue.js';
import { memo } from '../numeric/memo.js';
import { valueAt } from '../numeric/polynomial.js';
import { AGREEMENT } from '../numeric/tolerances.js';
import { indices } from '../numeric/vector.js';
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
import { momentCurve } from './element.js';
import type { Edge, Member, Restraint, Support } from './member.js';
import { appliedLoads, type Mesh } from './mesh.js';
import { depthOf, type Section } from './section.js';

/** An element's freedoms: v and v′ at each end, then φ and φ′ at each end. */
const FREEDOMS = 8;
const [V, PHI, SLOPE, END] = [0, 4, 1, 2];

const PER_BAY = 24;
const BETWEEN_RESTRAINTS = 4;

/** Past this critical load factor, the beam is taken not to buckle. */
export const MOST_FACTOR = 1e6;

export interface BucklingModel {
  mesh: Mesh;
  /** By segment. */
  sections: Section[];
  fine: FineMesh;
  numbering: Numbering;
  /** By element: the products of its shapes. `coupling` is that of curvatures and values. */
  products: Record<'values' | 'slopes' | 'curvatures' | 'coupling', Float64Array[]>[];
}

/** A round, square or flat section does not buckle sideways. */
export const canBuckle = ({
  lateralInertia,
  inertia,
  plies = 1,
  width,
  height,
}: Section): boolean =>
  plies > 1 ? height > width / plies : lateralInertia! < (1 - AGREEMENT) * inertia!;

/** The fixed supports without whose hold on v′ a part of the beam could swing sideways. */
function againstSwinging({ supports, hinges, length }: Member): Support[] {
  const ends = [0, ...hinges, length];
  const held = new Set(supports.map(({ at }) => at));
  const needed: Support[] = [];
  let loose = indices(ends.length - 1);
  while (loose.length > 0) {
    const within = (part: number, at: number): boolean => at >= ends[part] && at <= ends[part + 1];
    let part = loose.find((one) => [...held].filter((at) => within(one, at)).length > 1);
    if (part === undefined) {
      const fixed = supports.find(
        ({ type, at }) => type === 'fixed' && loose.some((one) => within(one, at)),
      )!;
      needed.push(fixed);
      part = loose.find((one) => within(one, fixed.at))!;
    }
    held.add(ends[part]).add(ends[part + 1]);
    loose = loose.filter((one) => one !== part);
  }
  return needed;
}

/** The first freedom of each element's end that meets at a node. */
const endsAt = ({ elements }: FineMesh, node: number): number[] => [
  ...(node > 0 ? [FREEDOMS * (node - 1) + END] : []),
  ...(node < elements.length ? [FREEDOMS * node] : []),
];

const sectionAt = (
  { mesh, sections, fine }: Pick<BucklingModel, 'mesh' | 'sections' | 'fine'>,
  end: number,
): Section => sections[mesh.elements[fine.elements[Math.floor(end / FREEDOMS)].parent].segment];

function numberFreedoms(model: Pick<BucklingModel, 'mesh' | 'sections' | 'fine'>): Numbering {
  const { fine } = model;
  const { member } = model.mesh.layout;
  const freedoms = new Freedoms(FREEDOMS * fine.elements.length);
  const warps = (end: number): boolean =>
    fine.elements[Math.floor(end / FREEDOMS)].pieces.every(
      ({ segment }) => model.sections[segment].warpingConstant,
    );

  const hinges = new Set(member.hinges.map(fine.nearestNode));
  for (let node = 1; node < fine.elements.length; node++) {
    const [left, right] = endsAt(fine, node);
    const slopes = hinges.has(node)
      ? []
      : warps(left) && warps(right)
        ? [V + SLOPE, PHI + SLOPE]
        : [V + SLOPE];
    for (const freedom of [V, PHI, ...slopes]) freedoms.tie(right + freedom, left + freedom);
  }

  /** The top edge moves by v + φ·depth/2. Where the depth changes, the lesser is on the safe side. */
  function holdEdge(edge: Edge, node: number, freedom: number): void {
    const half = Math.min(...endsAt(fine, node).map((end) => depthOf(sectionAt(model, end)))) / 2;
    if (edge !== 'bottom') freedoms.tie(freedom + V, freedom + PHI, -half);
    if (edge !== 'top') freedoms.tie(freedom + V, freedom + PHI, half);
  }
  const forks = member.supports.map(({ at }): Restraint => ({
    from: at,
    to: at,
    edge: 'both',
    clamped: false,
  }));
  for (const { from, to, edge, clamped } of [...forks, ...(member.restraints ?? [])]) {
    const [first, last] = [from, to].map(fine.nearestNode);
    for (let node = first; node <= last; node++) {
      const ends = endsAt(fine, node);
      holdEdge(edge, node, ends[0]);
      if (node > first) holdEdge(edge, node, ends[0] + SLOPE);
      if (node < last) holdEdge(edge, node, ends.at(-1)! + SLOPE);
      for (const end of clamped ? ends : []) {
        freedoms.hold(end + V + SLOPE);
        if (warps(end)) freedoms.hold(end + PHI + SLOPE);
      }
    }
  }
  for (const { at } of againstSwinging(member))
    for (const end of endsAt(fine, fine.nearestNode(at))) freedoms.hold(end + V + SLOPE);
  return freedoms.numbered(FREEDOMS);
}

export function bucklingModel(mesh: Mesh, sections: Section[]): BucklingModel {
  const held = (mesh.layout.member.restraints ?? []).flatMap(({ from, to }) => [from, to]);
  const fine = fineMesh(mesh, held, PER_BAY, BETWEEN_RESTRAINTS);
  const productsFor = memo((length: number) => {
    const of = (a: number, b: number): Float64Array[] =>
      productsOf(
        length,
        (g) => hermite(g, a, length),
        (g) => hermite(g, b, length),
      );
    return { values: of(0, 0), slopes: of(1, 1), curvatures: of(2, 2), coupling: of(2, 0) };
  });
  const products = fine.elements.map(({ length }) => productsFor(length));
  return { mesh, sections, fine, products, numbering: numberFreedoms({ mesh, sections, fine }) };
}

/** K, for each segment's moduli. */
export function lateralStiffness(
  model: BucklingModel,
  moduli: { E: number; G: number }[],
): BandMatrix {
  const { sections, fine, numbering, products } = model;
  const block = new Float64Array(16);
  const K = bandMatrix(numbering.size, numbering.width);
  const lateral = (i: number): number => moduli[i].E * (sections[i].lateralInertia ?? 0);
  const torsional = (i: number): number => moduli[i].G * (sections[i].torsionConstant ?? 0);
  const warping = (i: number): number => moduli[i].E * (sections[i].warpingConstant ?? 0);
  fine.elements.forEach(({ pieces }, e) => {
    function add(shapes: Float64Array[], of: (segment: number) => number, first: number): void {
      const stiffness = inSeries(pieces, of);
      addBlock(
        K,
        numbering,
        integrate(shapes, () => stiffness, block),
        FREEDOMS * e + first,
      );
    }
    add(products[e].curvatures, lateral, V);
    add(products[e].slopes, torsional, PHI);
    add(products[e].curvatures, warping, PHI);
  });
  return K;
}

/** The loads on a beam and its forces under them. Two such states add, entry by entry. */
export interface Loaded {
  scales: readonly number[];
  forces: readonly number[];
}

/** G, written over `G` if that is given, since a proof makes thousands. The beam's own weight acts at its centre. */
export function geometricStiffness(
  model: BucklingModel,
  { scales, forces }: Loaded,
  G = bandMatrix(model.numbering.size, model.numbering.width),
): BandMatrix {
  const { mesh, sections, fine, numbering, products } = model;
  const block = new Float64Array(16);
  G.entries.fill(0);
  const height = { top: 0.5, centre: 0, bottom: -0.5 }[mesh.layout.member.loadHeight ?? 'top'];
  const moments = mesh.elements.map((_, e) => momentCurve(forces, e));
  const { lines, points } = appliedLoads(mesh, scales);

  fine.elements.forEach(({ parent, offset, length }, e) => {
    const a = height * depthOf(sections[mesh.elements[parent].segment]);
    const moment = (g: number): number =>
      -2 * valueAt(moments[parent], offset + GAUSS[g].s * length);
    const load = (g: number): number => a * valueAt(lines[parent], offset + GAUSS[g].s * length);
    addBlock(
      G,
      numbering,
      integrate(products[e].coupling, moment, block),
      FREEDOMS * e + V,
      FREEDOMS * e + PHI,
    );
    addBlock(G, numbering, integrate(products[e].values, load, block), FREEDOMS * e + PHI);
  });
  for (const { at, force } of points) {
    const ends = endsAt(fine, fine.nearestNode(at));
    const heights = ends.map((end) => force * height * depthOf(sectionAt(model, end)));
    addBlock(G, numbering, Float64Array.of(Math.max(...heights)), ends[0] + PHI);
  }
  return G;
}

/** Its value is 1/α_cr. Undefined if the beam does not buckle under these loads. */
export const bucklingMode = (G: BandMatrix, K: BandMatrix): Eigenpair | undefined =>
  largestEigenvalue(G, K, 1 / MOST_FACTOR);

/** At each node, scaled so that the edge that moves most moves by 1. */
export interface BuckledShape {
  at: number[];
  sideways: number[];
  twist: number[];
}

export function buckledShape(model: BucklingModel, { vector }: Eigenpair): BuckledShape {
  const ends = model.fine.nodes.map((_, node) => endsAt(model.fine, node)[0]);
  const [v, phi] = [V, PHI].map((freedom) =>
    ends.map((end) => valueOfFreedom(model.numbering, vector, end + freedom)),
  );
  const most = Math.max(
    ...ends.map(
      (end, n) => Math.abs(v[n]) + (Math.abs(phi[n]) * depthOf(sectionAt(model, end))) / 2,
    ),
  );
  return {
    at: model.fine.nodes,
    sideways: v.map((one) => one / most),
    twist: phi.map((one) => one / most),
  };
}
