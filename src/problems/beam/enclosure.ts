// A response over a cell of the numbers: its tangent plane at the centre, and a proved bound on the rest.
// With Δ_k for the compliances, Δ_j for the load scales, and the adjoint taken at the centre, exactly
//   y = y₀ + Σ Δ_k·s_k + Σ Δ_j·s_j + Σ Δ_k·(Σ Δ_j·s_kj + h_k·δX).
// The last sum is the remainder. It is zero for a determinate member under exact loads.
import { addComplianceSlopes, adjointOf, valueOf, type Response } from '../../fem/adjoint.js';
import type { Quantity } from '../../fem/element.js';
import type { ForceSolution } from '../../fem/forceMethod.js';
import { blend, dot, filled } from '../../numeric/vector.js';
import type { Box } from '../../uncertainty/box.js';
import { solveUnder, stateAt, type Loading, type State } from './loading.js';
import {
  absoluteForm,
  gapOf,
  redundantBounds,
  sensitivityOf,
  type Group,
  type Sensitivity,
} from './redundantBounds.js';

/** A load scale that is uncertain in the cell, and the member under one unit of it. */
interface Pattern {
  number: number;
  radius: number;
  solution: ForceSolution;
}

/** What all responses share on one cell. */
export interface Expansion {
  cell: Box;
  centre: State;
  groups: Group[];
  patterns: Pattern[];
  /** Absent for a determinate member. `gaps[k]` bounds |g_k| over the loads, and `patternGaps[j][k]` is |g_kj|. */
  redundancy?: {
    sensitivity: Sensitivity;
    bounds: number[];
    gaps: number[][];
    patternGaps: number[][][];
  };
}

export interface Enclosure {
  value: number;
  /** By number. */
  slopes: number[];
  /** The most that the tangent plane rises within the cell, and the most that y strays from that plane. */
  rise: number;
  remainder: number;
  /** By number: the part of the change in its slope that does not come from the adjoint. */
  drifts: number[];
  /** h_k, by group. */
  gaps: number[][];
}

function absolute(values: number[]): number[] {
  for (let i = 0; i < values.length; i++) values[i] = Math.abs(values[i]);
  return values;
}

function groupsOf({ structure }: Loading, { lo, hi }: Box): Group[] {
  const groups = new Map<number, Group>();
  structure.elements.forEach(({ compliance: number }, e) => {
    if (lo[number] === hi[number]) return;
    if (!groups.has(number))
      groups.set(number, { number, radius: (hi[number] - lo[number]) / 2, elements: [] });
    groups.get(number)!.elements.push(e);
  });
  return [...groups.values()];
}

function redundancyOf(
  centre: State,
  groups: Group[],
  patterns: Pattern[],
): Expansion['redundancy'] {
  const { structure } = centre;
  const sensitivity = sensitivityOf(centre.system, groups);
  const signed = groups.map((group) => gapOf(structure, group, centre.solution.forces));
  const gaps = signed.map((gap) => absolute(gap.slice()));
  const loose = filled(structure.primary.redundants.count);
  const patternGaps = patterns.map(({ radius, solution }) =>
    groups.map((group, k) => {
      const gap = absolute(gapOf(structure, group, solution.forces));
      for (let i = 0; i < gap.length; i++) {
        gaps[k][i] += radius * gap[i];
        loose[i] += group.radius * radius * gap[i];
      }
      return gap;
    }),
  );
  return {
    sensitivity,
    bounds: redundantBounds(sensitivity, groups, signed, loose),
    gaps,
    patternGaps,
  };
}

export function expansionOf(
  loading: Loading,
  cell: Box,
  quantity: Quantity | Response['quantity'],
): Expansion {
  const centre = stateAt(loading, blend(cell.lo, cell.hi, 0.5));
  const { constants, numbers, uncertain } = loading.combination;
  const determinate = loading.structure.primary.redundants.count === 0;
  // Statics alone fixes a determinate member's forces.
  const groups = determinate && quantity !== 'displacement' ? [] : groupsOf(loading, cell);
  const patterns = uncertain
    .filter((number) => cell.lo[number] < cell.hi[number])
    .map((number) => ({
      number,
      radius: (cell.hi[number] - cell.lo[number]) / 2,
      solution: solveUnder(
        centre.system,
        constants.map((constant, slot) => (numbers[slot] === number ? constant : 0)),
      ),
    }));
  const redundancy =
    determinate || groups.length === 0 ? undefined : redundancyOf(centre, groups, patterns);
  return { cell, centre, groups, patterns, redundancy };
}

export function enclose(
  { centre, groups, patterns, redundancy }: Expansion,
  response: Response,
): Enclosure {
  const { structure, point } = centre;
  const slopes = filled(point.length);
  const drifts = filled(point.length);
  const gaps: number[][] = [];
  const adjoint = groups.length > 0 ? adjointOf(centre.system, response) : undefined;
  let rise = 0;
  let remainder = 0;
  for (const { number, radius, solution } of patterns) {
    slopes[number] = valueOf(structure, solution, response);
    rise += radius * Math.abs(slopes[number]);
    if (!adjoint) continue;
    const cross = filled(point.length);
    addComplianceSlopes(adjoint, solution.forces, 1, cross);
    for (const group of groups) {
      drifts[group.number] += radius * Math.abs(cross[group.number]);
      drifts[number] += group.radius * Math.abs(cross[group.number]);
    }
  }
  if (adjoint) addComplianceSlopes(adjoint, centre.solution.forces, 1, slopes);
  for (const group of groups) {
    if (redundancy) {
      const gap = absolute(gapOf(structure, group, adjoint!.solution.forces, adjoint));
      drifts[group.number] += dot(gap, redundancy.bounds);
      gaps.push(gap);
    }
    rise += group.radius * Math.abs(slopes[group.number]);
    remainder += group.radius * drifts[group.number];
  }
  return {
    value: valueOf(structure, centre.solution, response),
    slopes,
    rise,
    remainder,
    drifts,
    gaps,
  };
}

/**
 * By number: how much more than its `drifts` the slope of any of these responses can change in the cell,
 * because the adjoint's redundants move too. With η ≥ |δΛ| that is η·|g_k| + η·|F_k|·ξ, or Σ ρ_k·η·|g_kj|.
 */
export function adjointDrifts(
  { centre, groups, patterns, redundancy }: Expansion,
  enclosures: readonly Enclosure[],
): number[] {
  const drifts = filled(centre.point.length);
  if (!redundancy) return drifts;
  const { sensitivity, bounds, gaps, patternGaps } = redundancy;
  const loose = filled(bounds.length);
  groups.forEach(({ radius }, k) => {
    for (let i = 0; i < loose.length; i++) {
      let most = 0;
      for (const enclosure of enclosures) most = Math.max(most, enclosure.gaps[k][i]);
      loose[i] += radius * most;
    }
  });
  const eta = redundantBounds(sensitivity, groups, [], loose);
  groups.forEach(({ number, radius }, k) => {
    drifts[number] = dot(eta, gaps[k]) + absoluteForm(sensitivity.flexibilities[k], eta, bounds);
    patterns.forEach(
      (pattern, j) => (drifts[pattern.number] += radius * dot(eta, patternGaps[j][k])),
    );
  });
  return drifts;
}
