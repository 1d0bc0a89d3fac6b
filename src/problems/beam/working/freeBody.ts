// The forces on one side of a cut through a worked case, from which statics gives the moment or the force there.
import { baysOf, tensionSign } from '../../../fem/member.js';
import { valueAt } from '../../../numeric/polynomial.js';
import { AGREEMENT, ROUNDING } from '../../../numeric/tolerances.js';
import { bestBy, indices } from '../../../numeric/vector.js';
import type { BeamModel } from '../model/beam.js';
import { lineLoads, pointLoads } from './appliedLoads.js';
import type { Working } from './working.js';

/** Its part is size × spread × arm. A line load has a spread, and a triangular one is halved. */
export interface Action {
  of: 'force' | 'moment' | 'intensity';
  size: number;
  spread?: number;
  triangular?: boolean;
  arm?: number;
}

export interface FreeBody {
  side: 'left' | 'right';
  /** Where a force jumps at that place: the side of it on which the cut lies. */
  just?: 'left' | 'right';
  /** Their parts add up to the result where the check governs. */
  actions: Action[];
}

export const partOf = ({ size, spread = 1, triangular, arm = 1 }: Action): number =>
  (size * spread * arm) / (triangular ? 2 : 1);

function bodyOn(beam: BeamModel, working: Working, side: FreeBody['side']): FreeBody {
  const { response, place } = working;
  const near = ROUNDING * beam.length;
  // Where a result jumps, the element in which the check governs says which side of the jump is meant.
  const e = bestBy(indices(response.elements.length), (i) => {
    const { start, length, segment, [place.result]: curve } = response.elements[i];
    const t = place.at - start;
    const inside = segment === place.segment && t >= -near && t <= length + near;
    return inside ? -Math.abs(valueAt(curve, t) - place.value) : -Infinity;
  });
  const element = response.elements[e];
  const t = place.at - element.start;
  const left = side === 'left';
  const included = (at: number): boolean => at < element.start + element.length / 2 === left;
  const elements = left
    ? [...response.elements.slice(0, e), { ...element, length: t }]
    : [
        { ...element, start: place.at, length: element.length - t },
        ...response.elements.slice(e + 1),
      ];

  const bending = place.result === 'moment';
  const upward = bending ? 1 : (left ? 1 : -1) * (beam.kind === 'bar' ? tensionSign(beam) : 1);
  const armTo = (at: number): number | undefined => (bending ? Math.abs(place.at - at) : undefined);
  const force = (at: number, up: number): Action[] =>
    included(at) ? [{ of: 'force', size: upward * up, arm: armTo(at) }] : [];
  const couple = (at: number, anticlockwise: number): Action[] =>
    included(at) && bending ? [{ of: 'moment', size: left ? -anticlockwise : anticlockwise }] : [];
  const lines = lineLoads(
    beam,
    working,
    elements.filter(({ length }) => length > near),
  ).flatMap(({ from, to, intensity: [start, end] }): Action[] => {
    const spread = to - from;
    return [
      { of: 'intensity', size: -upward * start, spread, arm: armTo(from + spread / 2) },
      {
        of: 'intensity',
        size: -upward * (end - start),
        spread,
        triangular: true,
        arm: armTo(to - spread / 3),
      },
    ];
  });
  const jumps =
    !bending &&
    [...response.reactions, ...pointLoads(beam, working)].some(
      ({ at }) => Math.abs(at - place.at) <= near,
    );
  const actions = [
    ...response.reactions.flatMap((one) => [
      ...force(one.at, one.force),
      ...couple(one.at, one.moment),
    ]),
    ...lines,
    ...pointLoads(beam, working).flatMap(({ of, at, value }) =>
      of === 'force' ? force(at, -value) : couple(at, value),
    ),
  ].filter((action) => Math.abs(partOf(action)) > AGREEMENT * Math.abs(place.value));
  return { side, actions, ...(jumps && { just: t < element.length / 2 ? 'right' : 'left' }) };
}

/** The side that no support holds, whose loads say more than a reaction would; or else that with fewer actions. */
export function freeBody(beam: BeamModel, working: Working): FreeBody {
  const [left, right] = [bodyOn(beam, working, 'left'), bodyOn(beam, working, 'right')];
  const { left: before, right: after } = baysOf(beam)[working.place.bay];
  if (!before || !after) return before ? right : left;
  return right.actions.length < left.actions.length ? right : left;
}
