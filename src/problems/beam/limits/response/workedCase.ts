// The working of a limit on a response, by the stiffness method.
import {
  bendingFlexibility,
  curveOf,
  shearFlexibility,
  type Quantity,
} from '../../../../fem/element.js';
import type { Load } from '../../../../fem/member.js';
import { layoutOf, meshOf } from '../../../../fem/mesh.js';
import { peakOf, resultsOf } from '../../../../fem/response.js';
import { stiffnessSolver } from '../../../../fem/stiffness.js';
import { integralOfProduct, maximise, valueAt } from '../../../../numeric/polynomial.js';
import { withoutRounding } from '../../../../numeric/tolerances.js';
import { bestBy, filled, indices, sum } from '../../../../numeric/vector.js';
import { pointBox } from '../../../../uncertainty/box.js';
import { loadScalesOf, scalesAt } from '../../model/loading.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import { sizesOf } from '../../model/sizes.js';
import { strengthShare } from '../../model/strength.js';
import type { SegmentWorking, Working, WorkPiece } from '../../working/working.js';
import { weightAt, type ScaledResponse } from './scaledResponse.js';

async function virtualWork(
  { beam, properties }: Prepared,
  x: readonly number[],
  point: number[],
  scales: number[],
  at: number,
  sizes: Record<Quantity, number>,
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
    const size = [sizes.moment, beam.length, sizes.shear, 1];
    const [moments, unitMoments, shears, unitShears] = [M, m, V, v].map((curve, k) =>
      [0, length / 2, length].map((t) => withoutRounding(valueAt(curve, t), size[k])),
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
      part: withoutRounding(part, sizes.displacement),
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

export async function workedCase(
  scaled: ScaledResponse,
  { lengths, structure }: Meshed,
  point: number[],
): Promise<Working> {
  const { prepared, quantity, loads, strength: strengthOf, strengths, arrangement } = scaled;
  const {
    combination: { factors },
    shares,
  } = arrangement;
  const { beam, numbers, layout, properties } = prepared;
  const scales = scalesAt(loads, point);
  const sizes = sizesOf({ structure, loads }, pointBox(point));
  const solution = (await stiffnessSolver(layout))(structure, point, scales);
  const response = resultsOf(structure, solution, sizes);
  const result = quantity === 'shear' ? 'force' : quantity;
  const places = response.elements.map((element): Working['place'] => {
    const { segment, bay, start, length, [result]: curve } = element;
    const each = [1, -1].map((sign) => {
      const t = maximise(curve, 0, length, sign);
      const allowed = 1 / weightAt(scaled, element, sign, point);
      return { sign, at: start + t, value: valueAt(curve, t), allowed };
    });
    const { at, value, allowed } = bestBy(each, (one) => (one.sign * one.value) / one.allowed);
    return { at, value, segment, bay, result, allowed };
  });
  const place = bestBy(places, (one) => Math.abs(one.value) / one.allowed);
  const work =
    result === 'displacement'
      ? await virtualWork(prepared, lengths, point, scales, place.at, sizes)
      : { pieces: [], springs: [] };

  const bar = beam.kind === 'bar';
  const segments = beam.segments.map(({ section, material }, i): SegmentWorking => {
    const actions = response.elements
      .filter(({ segment }) => segment === i)
      .map((element) => peakOf(element, bar ? 'force' : 'moment').value);
    const property = bar ? section.area : section.sectionModulus;
    const strengthName = strengthOf?.(beam.materials[material]);
    const exact = strengthName && beam.materials[material][strengthName]!.cuts[0].min;
    return {
      modulus: 1 / point[properties[i].compliance],
      strength:
        exact &&
        (strengths[i] >= 0 ? 1 / point[strengths[i]] : exact) *
          strengthShare(beam.materials[material], section, strengthName)!,
      stress: property && bestBy([0, ...actions], Math.abs) / property,
      part: sum(work.pieces.map((piece) => (piece.segment === i ? piece.part : 0))),
    };
  });

  const own = scalesAt(loadScalesOf(beam, numbers), point).map(
    (scale, slot) => scale * (shares?.[slot] ?? 1),
  );
  const bays = layout.bays.length;
  const byCase = indices(beam.loadCases.length).map((c) => own.slice(c * bays, (c + 1) * bays));
  const limits = structure.elements.map(({ start, length }, e) => ({
    from: start,
    to: start + length,
    value: places[e].allowed,
  }));
  return { factors, scales: byCase, response, segments, place, limits, ...work };
}
