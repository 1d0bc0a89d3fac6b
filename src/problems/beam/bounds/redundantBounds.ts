// How far the redundants can stray within a cell. With N = F(c₀)⁻¹, compatibility gives exactly
//   δX = −N·Σ Δ_k·g_k − N·Σ Δ_k·F_k·δX,
// where g_k is the gap that a unit of compliance k opens. So any bound ξ ≥ |δX| gives the better one
// min(ξ, b + A·ξ), with b = Σ ρ_k·|N·g_k| and A = Σ ρ_k·|N·F_k|. The first ξ comes from F(c) ⪰ F(c₀)/κ.
// Each redundant has its own bound, so what is uncertain many spans away hardly counts.
import type { Adjoint } from '../../../fem/adjoint.js';
import { momentArea, tangentOffset } from '../../../fem/element.js';
import { addElement } from '../../../fem/flexibility.js';
import type { Factorised, Structure } from '../../../fem/forceMethod.js';
import { PENTADIAGONAL, substitute } from '../../../numeric/banded.js';
import { dot, filled, indices } from '../../../numeric/vector.js';

/** A compliance that is uncertain in the cell. */
export interface Group {
  number: number;
  radius: number;
  elements: number[];
}

export interface Sensitivity {
  /** N, A, and each group's F_k. */
  inverse: number[][];
  feedback: number[][];
  flexibilities: number[][];
  /** κ: the largest ratio of a compliance's centre to its low end. */
  softening: number;
}

/** The iteration ends once no bound falls by more than this share, since a bound need not be the least. */
const SETTLED = 0.05;
const MOST_ROUNDS = 30;

/** g_k of these forces; with an adjoint's own forces, and that adjoint, it is h_k. */
export function gapOf(
  { elements, primary }: Structure,
  group: Group,
  forces: readonly number[],
  adjoint?: Adjoint,
): number[] {
  const { count, index, share } = primary.redundants;
  const gap = filled(count);
  for (const e of group.elements) {
    const { bay, length, offset, bending, shear } = elements[e];
    const own = adjoint?.element === e ? adjoint.perCompliance : undefined;
    const M = forces[4 * e];
    const V = forces[4 * e + 1];
    const q = forces[4 * e + 2];
    const r = forces[4 * e + 3];
    const angle = bending * momentArea(length, M, V, q, r) + (own ? own[0] : 0);
    const across = tangentOffset(length, bending, shear, M, V, q, r) + (own ? own[1] : 0);
    const right = (offset * angle + across) * primary.inverseLengths[bay];
    if (index[2 * bay] >= 0) gap[index[2 * bay]] += share[2 * bay] * (angle - right);
    if (index[2 * bay + 1] >= 0) gap[index[2 * bay + 1]] += share[2 * bay + 1] * right;
  }
  return gap;
}

/** Entry (i, j) of a banded matrix. */
const entry = (F: readonly number[], i: number, j: number): number =>
  F[PENTADIAGONAL * Math.min(i, j) + Math.abs(i - j)];

export function sensitivityOf(
  { structure, factors, compliances }: Factorised,
  groups: Group[],
): Sensitivity {
  const { redundants } = structure.primary;
  const m = redundants.count;
  const inverse = indices(m).map((i) => {
    const column = filled(m);
    column[i] = 1;
    return substitute(factors, column);
  });
  const feedback = inverse.map(() => filled(m));
  let softening = 1;
  const flexibilities = groups.map(({ number, radius, elements }) => {
    softening = Math.max(softening, compliances[number] / (compliances[number] - radius));
    const F = filled(PENTADIAGONAL * m);
    for (const e of elements) {
      const element = structure.elements[e];
      addElement(F, structure.layout, redundants, element, element.bending, element.shear);
    }
    for (let j = 0; j < m; j++) {
      if (F[PENTADIAGONAL * j] === 0) continue;
      for (let i = 0; i < m; i++) {
        let product = 0;
        for (let l = Math.max(0, j - 1); l < Math.min(m, j + 2); l++)
          product += inverse[i][l] * entry(F, l, j);
        feedback[i][j] += radius * Math.abs(product);
      }
    }
    return F;
  });
  return { inverse, feedback, flexibilities, softening };
}

/** ξ for a gap Σ Δ_k·gaps[k]. */
export function redundantBounds(
  { inverse, feedback, softening }: Sensitivity,
  groups: readonly Group[],
  gaps: readonly number[][],
): number[] {
  const m = inverse.length;
  const b = filled(m);
  let norm = 0;
  const moved = filled(m);
  gaps.forEach((gap, k) => {
    moved.fill(0);
    for (let j = 0; j < m; j++)
      if (gap[j] !== 0) for (let i = 0; i < m; i++) moved[i] += inverse[j][i] * gap[j];
    for (let i = 0; i < m; i++) b[i] += groups[k].radius * Math.abs(moved[i]);
    norm += groups[k].radius * Math.sqrt(Math.max(0, dot(gap, moved)));
  });
  const bounds = inverse.map((row, i) => softening * Math.sqrt(row[i]) * norm);
  for (let round = 0, falling = true; falling && round < MOST_ROUNDS; round++) {
    falling = false;
    for (let i = 0; i < m; i++) {
      const next = b[i] + dot(feedback[i], bounds);
      falling ||= next < (1 - SETTLED) * bounds[i];
      bounds[i] = Math.min(bounds[i], next);
    }
  }
  return bounds;
}

/** aᵀ·|F_k|·b. An element couples only neighbouring redundants. */
export function absoluteForm(
  F: readonly number[],
  a: readonly number[],
  b: readonly number[],
): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) {
    total += F[PENTADIAGONAL * i] * a[i] * b[i];
    if (i > 0) total += Math.abs(entry(F, i - 1, i)) * (a[i] * b[i - 1] + a[i - 1] * b[i]);
  }
  return total;
}
