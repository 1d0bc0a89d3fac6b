// The remainder of an enclosure, Σ Δ_k·(Σ Δ_j·s_kj + h_k·δX), as a quadratic form and a rest of third order.
// With N = F(c₀)⁻¹, compatibility gives δX = −Σ Δ_l·N·g_l + ε, where ε = −Σ Δ_l·Δ_j·N·g_lj − Σ Δ_l·N·F_l·δX.
// The first sum joins the form, and the rest is H·ε with H = Σ Δ_k·h_k. Two designs have the same redundants, so
// a sum of their rests is (H + H′)·ε + H′·(ε′ − ε), which vanishes as they become alike and H′ becomes −H.
import { addComplianceSlopes, adjointOf, type Station } from '../../../fem/adjoint.js';
import type { SecondOrder } from '../../../decision/core/limitState.js';
import { PENTADIAGONAL } from '../../../numeric/banded.js';
import { weakMemo } from '../../../numeric/memo.js';
import { dot, filled, groupIndices, sum } from '../../../numeric/vector.js';
import type { Expansion } from './enclosure.js';
import { gapOf } from './redundantBounds.js';

/** Of one response, times its weight at the cell's centre. */
interface Model extends SecondOrder {
  expansion: Expansion;
  limit: number;
  /** The strength that multiplies it, or −1, and the share by which that can differ from its centre. */
  strength: number;
  variation: number;
  /** The form without the strength's terms, and ρ_k·h_k for one number after another. */
  form: number[];
  gaps: number[];
}

/** For one number after another: −ρ_l·N·g_l, each load's ρ_l·ρ_j·N·g_lj, and the matrix ρ_l·N·F_l. */
interface Moves {
  first: number[];
  byLoad: number[][];
  feedback: number[];
}

const movesOf = weakMemo(({ centre, groups, patterns, redundancy }: Expansion): Moves => {
  const n = centre.point.length;
  const { inverse, flexibilities } = redundancy!.sensitivity;
  const m = inverse.length;
  const movedBy = (forces: number[], size: number): number[] => {
    const moves = filled(n * m);
    for (const group of groups) {
      const gap = gapOf(centre.structure, group, forces);
      for (let i = 0; i < m; i++)
        moves[group.number * m + i] = size * group.radius * dot(inverse[i], gap);
    }
    return moves;
  };
  const feedback = filled(n * m * m);
  groups.forEach(({ number, radius }, g) => {
    for (let j = 0; j < m; j++) {
      for (let l = Math.max(0, j - 1); l < Math.min(m, j + 2); l++) {
        const entry = radius * flexibilities[g][PENTADIAGONAL * Math.min(l, j) + Math.abs(l - j)];
        for (let i = 0; i < m; i++) feedback[(number * m + i) * m + j] += inverse[i][l] * entry;
      }
    }
  });
  return {
    first: movedBy(centre.solution.forces, -1),
    byLoad: patterns.map(({ radius, solution }) => movedBy(solution.forces, radius)),
    feedback,
  };
});

/** By redundant, a bound on ε or on ε′ − ε; and the same for one number after another, as far as each is its cause. */
interface Drift {
  bound: number[];
  causes: number[];
}

/** The terms of ε at their largest; with `other`, those of the difference in which δX is this design's. */
function driftTerms(expansion: Expansion, other?: Expansion): Drift {
  const { bounds } = expansion.redundancy!;
  const [n, m] = [expansion.centre.point.length, bounds.length];
  const [own, theirs] = [movesOf(expansion), other && movesOf(other)];
  const [bound, causes] = [filled(m), filled(n * m)];
  for (let at = 0; at < n * m; at++) {
    const i = at % m;
    for (let j = 0; j < own.byLoad.length; j++) {
      const term = Math.abs(own.byLoad[j][at] - (theirs ? theirs.byLoad[j][at] : 0));
      bound[i] += term;
      causes[at] += term;
      causes[expansion.patterns[j].number * m + i] += term;
    }
    for (let j = 0; j < m; j++) {
      const entry = own.feedback[at * m + j] - (theirs ? theirs.feedback[at * m + j] : 0);
      bound[i] += Math.abs(entry) * bounds[j];
      causes[at] += 2 * Math.abs(entry) * bounds[j];
    }
  }
  return { bound, causes };
}

const driftOf = weakMemo((expansion: Expansion) => driftTerms(expansion));

/** Any bound on ε′ − ε gives a better one, so many times over. */
const ROUNDS = 5;

const driftBetween = weakMemo((a: Expansion) =>
  weakMemo((b: Expansion): Drift => {
    const { bound: direct, causes } = driftTerms(a, b);
    const m = direct.length;
    const [apart, theirs] = [filled(m), movesOf(b).first];
    movesOf(a).first.forEach((move, at) => (apart[at % m] += Math.abs(move - theirs[at])));
    const bound = driftOf(a).bound.map((own, i) => own + driftOf(b).bound[i]);
    for (let round = 0; round < ROUNDS; round++) {
      b.redundancy!.sensitivity.feedback.forEach((row, i) => {
        bound[i] = Math.min(bound[i], direct[i] + dot(row, apart) + dot(row, bound));
      });
    }
    return { bound, causes };
  }),
);

/** The most that H·ε can be. Each number's part in that is added to `errorShares`. */
function productBound(gaps: number[], { bound, causes }: Drift, errorShares: number[]): number {
  const m = bound.length;
  const sizes = filled(m);
  for (let at = 0; at < gaps.length; at++) {
    sizes[at % m] += Math.abs(gaps[at]);
    errorShares[Math.floor(at / m)] += Math.abs(gaps[at]) * bound[at % m];
  }
  for (let at = 0; at < causes.length; at++)
    errorShares[Math.floor(at / m)] += sizes[at % m] * causes[at];
  return dot(sizes, bound);
}

type Term = { model: Model; weight: number };

function weightedSum(terms: Term[], name: 'form' | 'gaps'): number[] {
  const total = filled(terms[0].model[name].length);
  for (const { model, weight } of terms)
    for (let at = 0; at < total.length; at++) total[at] += weight * model[name][at];
  return total;
}

/** For terms of one limit and one strength. */
function restOfLike(terms: Term[], errorShares: number[]): number {
  const { expansion, strength, variation } = terms[0].model;
  const others = terms.filter(({ model }) => model.expansion !== expansion);
  const second: Expansion | undefined = others[0]?.model.expansion;
  let rest = productBound(weightedSum(terms, 'gaps'), driftOf(expansion), errorShares);
  if (second)
    rest += productBound(weightedSum(others, 'gaps'), driftBetween(expansion)(second), errorShares);
  if (strength < 0) return rest;
  // The strength's own change multiplies the whole remainder.
  const n = errorShares.length;
  let whole = rest;
  weightedSum(terms, 'form').forEach((term, at) => {
    whole += Math.abs(term);
    errorShares[at % n] += 2 * variation * Math.abs(term);
  });
  errorShares[strength] += variation * whole;
  return rest + variation * whole;
}

/** The terms are those of at most two designs. */
const restOfSum: SecondOrder['restOfSum'] = (given, errorShares) => {
  const terms = (given as Term[]).filter(({ model }) => model.expansion.redundancy);
  const likes = groupIndices(
    terms,
    ({ model }) => model.limit * (errorShares.length + 1) + model.strength,
  );
  return sum(
    likes.map((like) =>
      restOfLike(
        like.map((i) => terms[i]),
        errorShares,
      ),
    ),
  );
};

/** Adds term·u_k·u_l to a symmetric matrix of n rows. */
function addProduct(matrix: number[], n: number, k: number, l: number, term: number): void {
  matrix[k * n + l] += term / 2;
  matrix[l * n + k] += term / 2;
}

/** `slopes` are the response's own, by number. */
export function secondOrderOf(
  expansion: Expansion,
  station: Station,
  slopes: readonly number[],
  { limit, weight, strength }: { limit: number; weight: number; strength: number },
): SecondOrder {
  const { cell, centre, groups, patterns, redundancy } = expansion;
  const { point } = centre;
  const [n, m] = [point.length, redundancy?.bounds.length ?? 0];
  const [form, gaps] = [filled(n * n), filled(n * m)];
  const adjoint = groups.length > 0 ? adjointOf(centre.system, station) : undefined;
  for (const { number, radius, solution } of adjoint ? patterns : []) {
    const cross = filled(n);
    addComplianceSlopes(adjoint!, solution.forces, weight * radius, cross);
    for (const group of groups)
      addProduct(form, n, number, group.number, group.radius * cross[group.number]);
  }
  for (const group of redundancy ? groups : []) {
    const { first } = movesOf(expansion);
    const gap = gapOf(centre.structure, group, adjoint!.solution.forces, adjoint);
    for (let i = 0; i < m; i++) {
      const h = (gaps[group.number * m + i] = weight * group.radius * gap[i]);
      for (const { number: l } of groups)
        addProduct(form, n, group.number, l, h * first[l * m + i]);
    }
  }
  const variation = strength < 0 ? 0 : cell.hi[strength] / point[strength] - 1;
  const matrix = strength < 0 ? form : form.slice();
  for (let k = 0; strength >= 0 && k < n; k++)
    addProduct(matrix, n, strength, k, weight * variation * slopes[k] * (cell.hi[k] - point[k]));
  const model: Model = { matrix, restOfSum, expansion, limit, strength, variation, form, gaps };
  return model;
}
