// What the two eigenvalue problems share: a fine mesh of cubic elements, and their banded matrices.

import { rowStart, type BandMatrix } from '../numeric/eigenvalue.js';
import { AGREEMENT } from '../numeric/tolerances.js';
import { bestBy, filled, indices } from '../numeric/vector.js';
import type { Element } from './element.js';
import type { Mesh } from './mesh.js';

/** Part of an element of the coarse mesh, whose forces it takes. */
export interface FineElement {
  /** That element's index, and how far along it this one starts. */
  parent: number;
  offset: number;
  start: number;
  length: number;
  /** The segments that it covers, which act in series. There are several where a joint is too near a node to be one. */
  pieces: SegmentShare[];
}

export interface SegmentShare {
  segment: number;
  /** Of the element's length. */
  share: number;
}

export interface FineMesh {
  elements: FineElement[];
  nodes: number[];
  nearestNode(at: number): number;
}

/** Places closer than this share of the longest bay become one node: a shorter element would swamp its neighbours' stiffness in rounding. */
const CLOSEST = 5e-4;
/** Rounding leaves up to this share of an element in the next segment. */
const TRACE = 1e-10;

function piecesOf(
  coarse: Element[],
  parent: number,
  start: number,
  length: number,
): SegmentShare[] {
  const pieces: SegmentShare[] = [];
  let e = parent;
  while (e > 0 && coarse[e].start > start) e--;
  for (; e < coarse.length && coarse[e].start < start + length; e++) {
    const { segment, start: from, length: own } = coarse[e];
    const share = (Math.min(from + own, start + length) - Math.max(from, start)) / length;
    const last = pieces.at(-1);
    if (last?.segment === segment) last.share += share;
    else if (share > TRACE) pieces.push({ segment, share });
  }
  return pieces;
}

/**
 * Nodes at the supports, hinges and `places`, at the coarse mesh's nodes, and between them about `perBay` to a
 * bay. A stretch between two of the first three has at least `least` elements.
 */
export function fineMesh(
  { layout, elements: coarse }: Mesh,
  places: number[],
  perBay: number,
  least: number,
): FineMesh {
  const elements: FineElement[] = [];
  const longestBay = Math.max(...layout.bays.map(({ from, to }) => to - from));
  const closest = CLOSEST * longestBay;
  for (const { from, to } of layout.bays) {
    const usual = Math.max(to - from, longestBay / 4) / perBay;
    const kept = [from, to];
    const keep = (at: number): void => {
      if (at > from && at < to && kept.every((other) => Math.abs(at - other) > closest))
        kept.push(at);
    };
    [...layout.member.hinges, ...places].forEach(keep);
    const main = kept.toSorted((a, b) => a - b);
    for (const { start } of coarse) keep(start);
    // A joint that is no node gets a short element, so that a short and weak segment acts where it is.
    coarse.forEach(({ start, segment }, e) => {
      if (e === 0 || segment === coarse[e - 1].segment || start <= from || start >= to) return;
      const gap = start - bestBy(kept, (at) => -Math.abs(at - start));
      if (Math.abs(gap) > TRACE * closest) keep(start + 1.01 * Math.sign(gap) * closest);
    });
    kept.sort((a, b) => a - b);

    for (let k = 1; k < kept.length; k++) {
      const [a, b] = [kept[k - 1], kept[k]];
      const next = main.findIndex((at) => at >= b);
      const longest = Math.max(Math.min(usual, (main[next] - main[next - 1]) / least), closest);
      const count = Math.max(1, Math.ceil((b - a) / longest - AGREEMENT));
      const length = (b - a) / count;
      for (let i = 0; i < count; i++) {
        const start = a + i * length;
        const parent = coarse.findLastIndex((element) => element.start <= start + length / 2);
        const pieces = piecesOf(coarse, parent, start, length);
        elements.push({ parent, offset: start - coarse[parent].start, start, length, pieces });
      }
    }
  }
  const nodes = [...elements.map(({ start }) => start), layout.member.length];
  function nearestNode(at: number): number {
    const after = Math.max(
      1,
      nodes.findIndex((node, n) => node >= at || n === elements.length),
    );
    return at - nodes[after - 1] < nodes[after] - at ? after - 1 : after;
  }
  return { elements, nodes, nearestNode };
}

/** The stiffness of an element's pieces in series. */
export function inSeries(pieces: SegmentShare[], stiffness: (segment: number) => number): number {
  let flexibility = 0;
  for (const { segment, share } of pieces) flexibility += share / stiffness(segment);
  return 1 / flexibility;
}

/** Gauss's rule of four points on [0, 1], which is exact to degree 7, with Hermite's cubics there and their derivatives. */
export const GAUSS = [-1, 1].flatMap((side) =>
  [-1, 1].map((outer) => {
    const s = (1 + side * Math.sqrt(3 / 7 + ((outer * 2) / 7) * Math.sqrt(6 / 5))) / 2;
    return {
      s,
      weight: (18 - outer * Math.sqrt(30)) / 72,
      shapes: [
        [1 - 3 * s ** 2 + 2 * s ** 3, s * (1 - s) ** 2, 3 * s ** 2 - 2 * s ** 3, s ** 2 * (s - 1)],
        [6 * s * (s - 1), (1 - s) * (1 - 3 * s), 6 * s * (1 - s), s * (3 * s - 2)],
        [12 * s - 6, 6 * s - 4, 6 - 12 * s, 6 * s - 2],
      ],
    };
  }),
);

/** The `order`-th derivative of a cubic at a Gauss point, for a unit of its value and slope at each end. */
export const hermite = (g: number, order: number, length: number): number[] =>
  GAUSS[g].shapes[order].map(
    (shape, i) => (i % 2 ? shape * length : shape) / [1, length, length * length][order],
  );

/** Freedoms that are held, or tied to one another. Each is a multiple of one unknown, or of none. */
export class Freedoms {
  /** A freedom is `factors` times its parent; −1 is the ground. */
  private readonly parents: number[];
  private readonly factors: number[];

  constructor(count: number) {
    this.parents = indices(count);
    this.factors = filled(count, 1);
  }

  private resolve(freedom: number): [root: number, factor: number] {
    let [root, factor] = [freedom, 1];
    while (root >= 0 && this.parents[root] !== root)
      [root, factor] = [this.parents[root], factor * this.factors[root]];
    return [root, factor];
  }

  hold(freedom: number): void {
    const [root] = this.resolve(freedom);
    if (root >= 0) this.parents[root] = -1;
  }

  /** a = factor·b */
  tie(a: number, b: number, factor = 1): void {
    const [[rootA, timesA], [rootB, timesB]] = [this.resolve(a), this.resolve(b)];
    const ratio = (factor * timesB) / timesA;
    if (rootA < 0 || rootB < 0 || (rootA === rootB && Math.abs(ratio - 1) > AGREEMENT))
      [a, b].forEach((freedom) => this.hold(freedom));
    else if (rootA !== rootB) [this.parents[rootA], this.factors[rootA]] = [rootB, ratio];
  }

  /** With `perElement` freedoms to an element, in order. */
  numbered(perElement: number): Numbering {
    const numbers = new Map<number, number>([[-1, -1]]);
    const resolved = this.parents.map((_, freedom) => this.resolve(freedom));
    const unknowns = resolved.map(
      ([root]) => numbers.get(root) ?? numbers.set(root, numbers.size - 1).size - 2,
    );
    let width = 1;
    for (let first = 0; first < unknowns.length; first += perElement) {
      const own = unknowns.slice(first, first + perElement).filter((unknown) => unknown >= 0);
      width = Math.max(width, Math.max(...own) - Math.min(...own) + 1);
    }
    return {
      unknowns: Int32Array.from(unknowns),
      factors: Float64Array.from(resolved, ([, factor]) => factor),
      size: numbers.size - 1,
      width,
    };
  }
}

/** By freedom: its unknown or −1, and the factor on that. */
export interface Numbering {
  unknowns: Int32Array;
  factors: Float64Array;
  size: number;
  width: number;
}

export const valueOfFreedom = (
  { unknowns, factors }: Numbering,
  x: Float64Array,
  freedom: number,
): number => (unknowns[freedom] < 0 ? 0 : factors[freedom] * x[unknowns[freedom]]);

/** Adds Σ block[m·n + k]·x[firstA + m]·x[firstB + k] to xᵀAx, for a block of n by n freedoms. */
export function addBlock(
  { entries, width }: BandMatrix,
  { unknowns, factors }: Numbering,
  block: Float64Array,
  firstA: number,
  firstB = firstA,
): void {
  const n = Math.sqrt(block.length) | 0;
  for (let m = 0; m < n; m++) {
    const i = unknowns[firstA + m];
    for (let k = 0; k < n && i >= 0; k++) {
      const j = unknowns[firstB + k];
      if (j < 0) continue;
      const term = block[m * n + k] * factors[firstA + m] * factors[firstB + k];
      if (i === j) entries[rowStart(width, i) + i] += term;
      else entries[i > j ? rowStart(width, i) + j : rowStart(width, j) + i] += term / 2;
    }
  }
}

/** For each Gauss point: its share of the length, times each product of an entry of a and one of b. */
export function productsOf(length: number, a: (g: number) => number[], b = a): Float64Array[] {
  return GAUSS.map(({ weight }, g) => {
    const [left, right] = [a(g), b(g)];
    const products = new Float64Array(left.length * right.length);
    for (let m = 0; m < left.length; m++)
      for (let k = 0; k < right.length; k++)
        products[m * right.length + k] = weight * length * left[m] * right[k];
    return products;
  });
}

/** ∫ f·a·bᵀ into `block`, from f at the four Gauss points. */
export function integrate(
  [p0, p1, p2, p3]: Float64Array[],
  f: (g: number) => number,
  block: Float64Array,
): Float64Array {
  const f0 = f(0);
  const f1 = f(1);
  const f2 = f(2);
  const f3 = f(3);
  for (let k = 0; k < block.length; k++)
    block[k] = f0 * p0[k] + f1 * p1[k] + f2 * p2[k] + f3 * p3[k];
  return block;
}
