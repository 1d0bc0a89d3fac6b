// How far a beam of one design and one modulus moves under some loads, and the modulus that a measurement implies.

import { stationAt, responseOf } from '../../../fem/adjoint.js';
import type { Load } from '../../../fem/member.js';
import { elementsAt } from '../../../fem/mesh.js';
import { findRoot } from '../../../numeric/roots.js';
import { clamp } from '../../../numeric/vector.js';
import { exactly } from '../../../uncertainty/uncertain.js';
import type { Beam } from '../beam.js';
import { mechanicsOf } from '../mechanics.js';
import type { LoadCase } from '../model/beam.js';
import { loadScalesOf, stateAt } from '../model/loading.js';
import { fixedLengths } from '../search/space.js';

/** The movement at one place, downward or along the bar, for any modulus. */
export function movementUnder(beam: Beam, loads: Load[], at: number): (modulus: number) => number {
  const loadCases: LoadCase[] = [
    { name: 'test', scale: exactly(1), bySpan: false, treatAs: 'interval' },
  ];
  const mechanics = mechanicsOf({
    ...beam,
    loads: loads.map((load) => ({ ...load, case: 0 })),
    loadCases,
    limits: [],
  });
  const { numbers, whole } = mechanics;
  const { structure } = mechanics.meshed(fixedLengths(beam)!);
  const loading = { structure, loads: loadScalesOf(mechanics.beam, numbers) };
  const [e] = elementsAt(structure, at);
  const station = stationAt(
    'displacement',
    e,
    clamp(at - structure.elements[e].start, 0, structure.elements[e].length),
  );
  return (modulus) => {
    const point = whole.hi.map((value, k) =>
      numbers.labels[k].of === 'modulus' ? 1 / modulus : value,
    );
    return responseOf(structure, stateAt(loading, point).solution, station);
  };
}

/** Moduli are sought within this many times a usual one, either way. */
export const MODULUS_REACH = 1e3;

/** The modulus at which the movement has this size. Springs and shear add a part that no modulus removes. */
export function modulusFor(
  movement: (modulus: number) => number,
  size: number,
  usual: number,
): number {
  const modulusAt = (t: number): number => usual * MODULUS_REACH ** (2 * t - 1);
  const measured = Math.sign(movement(usual)) * size;
  // Where springs move a place one way and bending the other, a stiffer beam moves more.
  const falling = Math.sign(movement(usual / 2) - movement(usual));
  return modulusAt(findRoot((t) => falling * (movement(modulusAt(t)) - measured)));
}

export const hasOneModulus = ({ segments, materials }: Beam): boolean =>
  segments.every(({ material }) => material === segments[0].material) &&
  (segments.length === 1 || materials[segments[0].material].oneBatch);
