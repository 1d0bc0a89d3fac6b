// One design under one combination of its load cases, as a function of the uncertain numbers.
import {
  addComplianceSlopes,
  adjointOf,
  loadEffect,
  type Adjoint,
  type Response,
} from '../../../fem/adjoint.js';
import {
  factorised,
  solveForces,
  type Factorised,
  type ForceSolution,
  type Structure,
} from '../../../fem/forceMethod.js';
import { combined } from '../../../fem/simpleSpans.js';
import { filled } from '../../../numeric/vector.js';
import type { BeamModel } from './beam.js';
import type { BeamNumbers } from './numbers.js';

/** For each load case in each bay: a constant, times the number with this index unless that is −1. */
export interface LoadScales {
  constants: number[];
  numbers: number[];
  /** The numbers that it depends on, each once. */
  uncertain: number[];
}

export interface Loading {
  structure: Structure;
  loads: LoadScales;
}

/** The loading solved at one point. */
export interface State extends Loading {
  point: number[];
  system: Factorised;
  scales: number[];
  solution: ForceSolution;
}

/** `factors` are by load case. Left out, every case counts once. */
export function loadScalesOf(
  { loadCases }: BeamModel,
  { scales: numbers }: BeamNumbers,
  factors?: readonly number[],
): LoadScales {
  const bays = numbers.length / loadCases.length;
  const constants = numbers.map((number, slot) => {
    const c = Math.floor(slot / bays);
    return (factors?.[c] ?? 1) * (number < 0 ? loadCases[c].scale.cuts[0].min : 1);
  });
  const uncertain = numbers.filter((number, slot) => number >= 0 && constants[slot] !== 0);
  return { constants, numbers, uncertain: [...new Set(uncertain)] };
}

export function scalesAt({ constants, numbers }: LoadScales, point: readonly number[]): number[] {
  const scales = constants.slice();
  for (let slot = 0; slot < numbers.length; slot++)
    if (numbers[slot] >= 0) scales[slot] *= point[numbers[slot]];
  return scales;
}

export function solveUnder(system: Factorised, scales: readonly number[]): ForceSolution {
  const { structure } = system;
  return solveForces(system, combined(structure, structure.statics, scales));
}

export function stateAt({ structure, loads }: Loading, point: number[]): State {
  const system = factorised(structure, point);
  const scales = scalesAt(loads, point);
  return { structure, loads, point, system, scales, solution: solveUnder(system, scales) };
}

/** The gradient of `weight` times a response in every number, and the adjoint that gave it. */
export function gradientOf(
  { structure, loads, point, system, solution }: State,
  response: Response,
  weight: number,
): { gradient: number[]; adjoint: Adjoint } {
  const adjoint = adjointOf(system, response);
  const gradient = filled(point.length);
  addComplianceSlopes(adjoint, solution.forces, weight, gradient);
  const { constants, numbers } = loads;
  const bays = structure.layout.bays.length;
  for (let slot = 0; slot < numbers.length; slot++) {
    if (numbers[slot] < 0 || constants[slot] === 0) continue;
    const effect = loadEffect(adjoint, Math.floor(slot / bays), slot % bays);
    gradient[numbers[slot]] += weight * constants[slot] * effect;
  }
  return { gradient, adjoint };
}
