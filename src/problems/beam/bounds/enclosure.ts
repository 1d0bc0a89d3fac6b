// A response over a cell of the numbers: its tangent plane at the centre, and a proved bound on the rest.
// With Δ_k for the compliances, Δ_j for the load scales, and the adjoint taken at the centre, exactly
//   y = y₀ + Σ Δ_k·s_k + Σ Δ_j·s_j + Σ Δ_k·(Σ Δ_j·s_kj + h_k·δX).
// The last sum is the remainder. It is zero for a determinate member under exact loads.
import { addComplianceSlopes, adjointOf, responseOf, type Response } from '../../../fem/adjoint.js';
import type { ForceSolution } from '../../../fem/forceMethod.js';
import { blend, dot, filled } from '../../../numeric/vector.js';
import type { Box } from '../../../uncertainty/box.js';
import { solveUnder, stateAt, type Loading, type State } from '../model/loading.js';
import {
  absoluteForm,
  gapOf,
  redundantBounds,
  sensitivityOf,
  type Group,
  type Sensitivity,
} from './redundantBounds.js';

/** The member under one load, with what it takes to bound its redundants over the cell. */
interface Loaded {
  solution: ForceSolution;
  /** g_k by group, and ξ ≥ |δX|. Both are empty for a determinate member. */
  gaps: number[][];
  bounds: number[];
}

/** A load scale that is uncertain in the cell, and the member under one unit of it. */
interface UnitLoading extends Loaded {
  number: number;
  radius: number;
}

/** What all responses share on one cell. */
export interface Expansion {
  cell: Box;
  centre: State;
  groups: Group[];
  patterns: UnitLoading[];
  /** Absent for a determinate member. `gaps` and `bounds` hold for every load in the cell. */
  redundancy?: { sensitivity: Sensitivity; gaps: number[][]; bounds: number[] };
}

export interface Enclosure {
  value: number;
  /** By number. */
  slopes: number[];
  /** The most that the tangent plane rises within the cell, and the most that y strays from that plane. */
  rise: number;
  remainder: number;
  /** By number: how far its slope can change in the cell. For a compliance, `adjointDrifts` has the rest. */
  drifts: number[];
  /** h_k, by group. */
  gaps: number[][];
}

function absoluteDot(a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += Math.abs(a[i]) * b[i];
  return total;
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

export function expansionOf(
  loading: Loading,
  cell: Box,
  quantity: Response['quantity'],
): Expansion {
  const { structure, loads } = loading;
  const centre = stateAt(loading, blend(cell.lo, cell.hi, 0.5));
  const determinate = structure.primary.redundants.count === 0;
  // Statics alone fixes a determinate member's forces.
  const groups = determinate && quantity !== 'displacement' ? [] : groupsOf(loading, cell);
  const sensitivity =
    determinate || groups.length === 0 ? undefined : sensitivityOf(centre.system, groups);
  const loaded = (solution: ForceSolution): Loaded => {
    const gaps = sensitivity ? groups.map((group) => gapOf(structure, group, solution.forces)) : [];
    return {
      solution,
      gaps,
      bounds: sensitivity ? redundantBounds(sensitivity, groups, gaps) : [],
    };
  };
  const patterns = loads.uncertain
    .filter((number) => cell.lo[number] < cell.hi[number])
    .map((number): UnitLoading => {
      const unit = loads.constants.map((constant, slot) =>
        loads.numbers[slot] === number ? constant : 0,
      );
      const { solution, gaps, bounds } = loaded(solveUnder(centre.system, unit));
      return { number, radius: (cell.hi[number] - cell.lo[number]) / 2, solution, gaps, bounds };
    });
  if (!sensitivity) return { cell, centre, groups, patterns };
  // The member is linear in its loads, so each pattern adds its own.
  const { gaps, bounds } = loaded(centre.solution);
  for (let i = 0; i < bounds.length; i++) {
    for (const gap of gaps) gap[i] = Math.abs(gap[i]);
    for (const pattern of patterns) {
      bounds[i] += pattern.radius * pattern.bounds[i];
      for (let k = 0; k < gaps.length; k++)
        gaps[k][i] += pattern.radius * Math.abs(pattern.gaps[k][i]);
    }
  }
  return { cell, centre, groups, patterns, redundancy: { sensitivity, gaps, bounds } };
}

export function enclose(
  { centre, groups, patterns, redundancy }: Expansion,
  response: Response,
): Enclosure {
  const { structure, point } = centre;
  const slopes = filled(point.length);
  const drifts = filled(point.length);
  const adjoint = groups.length > 0 ? adjointOf(centre.system, response) : undefined;
  const gaps = redundancy
    ? groups.map((group) => gapOf(structure, group, adjoint!.solution.forces, adjoint))
    : [];
  const cross = filled(point.length);
  let rise = 0;
  let remainder = 0;
  for (const { number, radius, solution, bounds } of patterns) {
    slopes[number] = responseOf(structure, solution, response);
    rise += radius * Math.abs(slopes[number]);
    if (!adjoint) continue;
    addComplianceSlopes(adjoint, solution.forces, 1, cross);
    for (let k = 0; k < groups.length; k++) {
      const group = groups[k];
      const mixed = Math.abs(cross[group.number]);
      cross[group.number] = 0;
      drifts[group.number] += radius * mixed;
      drifts[number] += group.radius * (mixed + (redundancy ? absoluteDot(gaps[k], bounds) : 0));
    }
  }
  if (adjoint) addComplianceSlopes(adjoint, centre.solution.forces, 1, slopes);
  groups.forEach(({ number, radius }, k) => {
    if (redundancy) drifts[number] += absoluteDot(gaps[k], redundancy.bounds);
    rise += radius * Math.abs(slopes[number]);
    remainder += radius * drifts[number];
  });
  return {
    value: responseOf(structure, centre.solution, response),
    slopes,
    rise,
    remainder,
    drifts,
    gaps,
  };
}

/**
 * By number: how much more than its `drifts` a compliance's slope can change in the cell, because the
 * adjoint's redundants move too. With η ≥ |δΛ| that is η·|g_k| + η·|F_k|·ξ.
 */
export function adjointDrifts(
  { centre, groups, redundancy }: Expansion,
  enclosure: Enclosure,
): number[] {
  const drifts = filled(centre.point.length);
  if (!redundancy) return drifts;
  const { sensitivity, gaps, bounds } = redundancy;
  const eta = redundantBounds(sensitivity, groups, enclosure.gaps);
  groups.forEach(({ number }, k) => {
    drifts[number] = dot(eta, gaps[k]) + absoluteForm(sensitivity.flexibilities[k], eta, bounds);
  });
  return drifts;
}
