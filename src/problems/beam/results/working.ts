// One check of one design at its worst case, as plain data: enough to follow the answer by hand.
import { bendingFlexibility, curveOf, shearFlexibility } from '../../../fem/element.js';
import type { Load } from '../../../fem/member.js';
import { layoutOf, meshOf } from '../../../fem/mesh.js';
import { peakOf, resultsOf, type MemberResults, type Result } from '../../../fem/response.js';
import { stiffnessSolver } from '../../../fem/stiffness.js';
import { integralOfProduct, valueAt } from '../../../numeric/polynomial.js';
import { bestBy, filled, indices, sum } from '../../../numeric/vector.js';
import { weightAt, type Check } from '../limits/check.js';
import { MEASUREMENTS } from '../limits/limitTypes.js';
import { combinationOf, scalesAt } from '../model/loading.js';
import type { Mechanics } from '../mechanics.js';

export interface SegmentWorking {
  modulus: number;
  /** The strength that a check of stress or shear meets, before its factor. */
  strength?: number;
  /** Of greatest magnitude: axial, or in the outer fibre. Unknown without a section modulus. */
  stress?: number;
  /** Its part of a displacement. These and the springs' parts add up to it. */
  part: number;
}

/** A stretch along which the forces are smooth. Each list is at its start, middle and end. */
export interface WorkPiece {
  segment: number;
  from: number;
  to: number;
  /** M and V, and m and v from a unit load where the check governs. */
  moments: number[];
  unitMoments: number[];
  shears: number[];
  unitShears: number[];
  /** ∫ M·m/EI + ∫ V·v/GAs, and the second of those alone. In a bar it is all ∫ N·n/EA. */
  part: number;
  shearPart: number;
}

export interface Working {
  /** By load case: the check's factor, and the case's own scale in each bay. */
  factors: number[];
  scales: number[][];
  response: MemberResults;
  segments: SegmentWorking[];
  /** Where the check governs. `value` is the displacement or force there, and `allowed` is the most that it may be. */
  place: {
    at: number;
    segment: number;
    bay: number;
    result: Result;
    value: number;
    allowed: number;
  };
  /** The virtual work of a displacement. Empty for a stress. */
  pieces: WorkPiece[];
  springs: { at: number; force: number; unitForce: number; part: number }[];
}

async function virtualWork(
  { beam, properties }: Mechanics,
  x: number[],
  point: number[],
  scales: number[],
  at: number,
): Promise<Pick<Working, 'pieces' | 'springs'>> {
  const unitLoad: Load = { type: 'point', force: 1, at, case: beam.loadCases.length };
  const layout = layoutOf({ ...beam, loads: [...beam.loads, unitLoad] });
  const mesh = meshOf(layout, properties, x);
  const solve = await stiffnessSolver(layout);
  const bays = layout.bays.length;
  const actual = solve(mesh, point, scales.concat(filled(bays)));
  const unit = solve(mesh, point, filled(scales.length).concat(filled(bays, 1)));
  const pieces = mesh.elements.map((element, e): WorkPiece => {
    const { segment, start, length } = element;
    const [M, m, V, v] = (['moment', 'shear'] as const).flatMap((quantity) =>
      [actual, unit].map((solution) => curveOf(solution, element, e, quantity)),
    );
    const [moments, unitMoments, shears, unitShears] = [M, m, V, v].map((curve) =>
      [0, length / 2, length].map((t) => valueAt(curve, t)),
    );
    const shearPart = shearFlexibility(element, point) * integralOfProduct(V, v, length);
    const part = bendingFlexibility(element, point) * integralOfProduct(M, m, length) + shearPart;
    return {
      segment,
      from: start,
      to: start + length,
      moments,
      unitMoments,
      shears,
      unitShears,
      part,
      shearPart,
    };
  });
  const springs = beam.supports.flatMap(({ at: position, stiffness }, i) => {
    const [force, unitForce] = [actual.reactions[i].force, unit.reactions[i].force];
    return stiffness
      ? [{ at: position, force, unitForce, part: (force * unitForce) / stiffness }]
      : [];
  });
  return { pieces, springs };
}

/** `point` is the check's worst point among the numbers. */
export async function workingOf(
  mechanics: Mechanics,
  check: Check,
  x: number[],
  point: number[],
): Promise<Working> {
  const { beam, numbers, layout, properties } = mechanics;
  const mesh = meshOf(layout, properties, x);
  const scales = scalesAt(check.combination, point);
  const response = resultsOf(mesh, (await stiffnessSolver(layout))(mesh, point, scales));
  const result = check.quantity === 'shear' ? 'force' : check.quantity;
  const places = response.elements.map((element, e) => {
    const { segment, bay } = element;
    return {
      ...peakOf(element, result),
      segment,
      bay,
      result,
      allowed: 1 / weightAt(check, mesh.elements[e], point),
    } as const;
  });
  const place = bestBy(places, ({ value, allowed }) => Math.abs(value) / allowed);
  const work =
    result === 'displacement'
      ? await virtualWork(mechanics, x, point, scales, place.at)
      : { pieces: [], springs: [] };
  const direct = MEASUREMENTS[beam.kind].stress!;
  const { stress: resisted } = MEASUREMENTS[beam.kind][check.limit.type]!;

  const segments = beam.segments.map(({ section, material }, i): SegmentWorking => {
    const actions = response.elements
      .filter(({ segment }) => segment === i)
      .map((element) => peakOf(element, direct.quantity === 'moment' ? 'moment' : 'force').value);
    const property = section[direct.stress!.property];
    const strength = resisted && beam.materials[material][resisted.strength]!.cuts[0].min;
    return {
      modulus: 1 / point[properties[i].compliance],
      strength: check.strengths[i] >= 0 ? 1 / point[check.strengths[i]] : strength,
      stress: property && bestBy([0, ...actions], Math.abs) / property,
      part: sum(work.pieces.map((piece) => (piece.segment === i ? piece.part : 0))),
    };
  });
  const own = scalesAt(combinationOf(beam, numbers), point);
  const bays = layout.bays.length;
  const byCase = indices(beam.loadCases.length).map((c) => own.slice(c * bays, (c + 1) * bays));
  return { factors: check.limit.factors, scales: byCase, response, segments, place, ...work };
}
