import { bestBy, indices } from '../../../numeric/vector.js';
import { zoneTable } from '../limits/check.js';
import { BeamLimit } from '../limits/limitState.js';
import type { Mechanics } from '../mechanics.js';
import { responseCheck } from './utilisation.js';

/** Where each bay moves furthest, and where it sags most, over the interval box under all load cases, unfactored. */
export function peakPositions(mechanics: Mechanics, x: number[]): number[] {
  const { beam, layout, whole } = mechanics;
  const displacement = responseCheck(mechanics);
  const checks =
    beam.kind === 'bar'
      ? [displacement]
      : [
          displacement,
          { ...displacement, quantity: 'moment' as const, zone: zoneTable(layout.bays, 'moment') },
        ];
  return checks.flatMap((check) => {
    const peaks = new BeamLimit(check, mechanics.structureOf(x))
      .modes(whole, 0)
      .filter(({ zone }) => check === displacement || zone.sign > 0);
    return indices(layout.bays.length).flatMap(
      (bay) =>
        bestBy(
          peaks.filter(({ zone }) => zone.bay === bay),
          ({ value }) => value,
        )?.at ?? [],
    );
  });
}
