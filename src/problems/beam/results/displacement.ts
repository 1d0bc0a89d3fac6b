// The displacement under all load cases, unfactored, which is reported whatever the limits are.
import type { Quantity } from '../../../fem/element.js';
import { bestBy, indices } from '../../../numeric/vector.js';
import { writtenFactors } from '../limits/kind.js';
import type { DisplacementLimit } from '../limits/kinds/displacement.js';
import { ResponseLimit } from '../limits/response/responseLimit.js';
import { scaledResponse } from '../limits/response/scaledResponse.js';
import type { Mechanics } from '../mechanics.js';
import { DISPLACEMENT } from '../model/beam.js';

/** The size of a displacement that has no limit of its own, as a share of the length. It only keeps tolerances relative. */
const TYPICAL = 1e-3;

/** The limit that measures it, with what that allows: one of the beam's own, or else a stand-in whose index is −1. */
export function plainDisplacement({ beam, layout }: Mechanics): {
  limit: DisplacementLimit;
  index: number;
} {
  for (const [index, limit] of beam.limits.entries()) {
    if (
      limit.kind !== 'displacement' ||
      limit.id ||
      writtenFactors(limit).some((factor) => factor !== 1)
    )
      continue;
    if (limit.allowed.every(({ value }) => value === limit.allowed[0].value))
      return { limit, index };
  }
  const limit: DisplacementLimit = {
    kind: 'displacement',
    type: DISPLACEMENT[beam.kind],
    combinations: [{ factors: beam.loadCases.map(() => 1) }],
    allowed: layout.bays.map(() => ({ value: TYPICAL * beam.length, text: '' })),
    always: false,
  };
  return { limit, index: -1 };
}

/** Where each bay moves furthest, and where it sags most, over the interval box. */
export function peakPositions(mechanics: Mechanics, x: number[]): number[] {
  const { beam, layout, whole } = mechanics;
  const { limit } = plainDisplacement(mechanics);
  const quantities: Quantity[] =
    beam.kind === 'bar' ? ['displacement'] : ['displacement', 'moment'];
  return quantities.flatMap((quantity) => {
    const capacity = (): number => limit.allowed[0].value;
    const scaled = scaledResponse(false, limit.combinations[0], mechanics, -1, {
      quantity,
      capacity,
    });
    const peaks = new ResponseLimit(scaled, mechanics.meshed(x))
      .modes(whole, 0)
      .filter(({ zone }) => quantity === 'displacement' || zone.sign > 0);
    return indices(layout.bays.length).flatMap(
      (bay) =>
        bestBy(
          peaks.filter(({ zone }) => zone.bay === bay),
          ({ value }) => value,
        )?.at ?? [],
    );
  });
}
