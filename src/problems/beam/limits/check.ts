// A limit made ready for one choice of sections and materials: its loads, its resistances and its zones.
import type { Element, Quantity } from '../../../fem/element.js';
import type { Bay } from '../../../fem/member.js';
import type { Mesh } from '../../../fem/mesh.js';
import { memo } from '../../../numeric/memo.js';
import { type Beam, type Limit, type Segment } from '../model/beam.js';
import { MEASUREMENTS } from './limitTypes.js';
import { combinationOf, type Combination } from '../model/loading.js';
import type { BeamNumbers } from '../model/numbers.js';

/**
 * Where one failure mode is sought, in one direction: a bay for a displacement, and one segment's part of a
 * bay for a stress. A bay can hog at both ends, so for a moment each half is a zone of its own.
 */
export interface Zone {
  id: number;
  sign: number;
  bay: number;
  /** −1 for every segment. */
  segment: number;
  from: number;
  to: number;
}

export interface Check {
  index: number;
  limit: Limit;
  quantity: Quantity;
  combination: Combination;
  terms: number[];
  bays: Bay[];
  /** For a stress, by segment: the utilisation of a unit of the quantity, to be multiplied by the number in `strengths`, unless that is −1. */
  weights: number[];
  strengths: number[];
  zone(id: number): Zone;
}

const HALVES = 2;
const SIGNS = 2;

const zoneId = (bays: number, segment: number, bay: number, half: number, sign: number): number =>
  (((segment + 1) * bays + bay) * HALVES + half) * SIGNS + Number(sign < 0);

export function zoneTable(bays: Bay[], quantity: Quantity): (id: number) => Zone {
  return memo((id: number): Zone => {
    const place = Math.floor(id / (HALVES * SIGNS));
    const [bay, segment] = [place % bays.length, Math.floor(place / bays.length) - 1];
    const { from, to } = bays[bay];
    const second = Math.floor(id / SIGNS) % HALVES === 1;
    const middle = quantity === 'moment' ? (from + to) / 2 : to;
    return {
      id,
      sign: id % SIGNS ? -1 : 1,
      bay,
      segment,
      from: second ? middle : from,
      to: second ? to : middle,
    };
  });
}

/** For a stress in segment i, made like this: its entries in a check's `weights` and `strengths`. */
export function resistanceOf(
  beam: Beam,
  numbers: BeamNumbers,
  limit: Limit,
  { material, section }: Segment,
  i: number,
): { weight: number; strength: number } {
  const { property, strength: name } = MEASUREMENTS[beam.kind][limit.type]!.stress!;
  const strength = numbers.indexOf(name, i, material);
  const exact = strength < 0 ? beam.materials[material][name]!.cuts[0].min : 1;
  return { weight: 1 / (section[property]! * limit.strengthFactor * exact), strength };
}

export function checkOf(
  beam: Beam,
  numbers: BeamNumbers,
  bays: Bay[],
  limit: Limit,
  index: number,
): Check {
  const { quantity, stress } = MEASUREMENTS[beam.kind][limit.type]!;
  const resistances = (stress ? beam.segments : []).map((segment, i) =>
    resistanceOf(beam, numbers, limit, segment, i),
  );
  const [weights, strengths] = [
    resistances.map(({ weight }) => weight),
    resistances.map(({ strength }) => strength),
  ];
  const zone = zoneTable(bays, quantity);
  const combination = combinationOf(beam, numbers, limit.factors);
  return {
    index,
    limit,
    quantity,
    combination,
    terms: numbers.terms,
    bays,
    weights,
    strengths,
    zone,
  };
}

/** The utilisation of one unit of the check's quantity in this element. */
export function weightAt(
  { limit, weights, strengths }: Check,
  { bay, segment }: Element,
  point: readonly number[],
): number {
  if (weights.length === 0) return 1 / limit.allowed[bay].value;
  return weights[segment] * (strengths[segment] < 0 ? 1 : point[strengths[segment]]);
}

export function zoneAt(
  check: Check,
  { bay, segment, start }: Element,
  t: number,
  sign: number,
): Zone {
  const { from, to } = check.bays[bay];
  const half = Number(
    check.quantity === 'moment' && (t > 0 ? start + t > (from + to) / 2 : start >= (from + to) / 2),
  );
  return check.zone(
    zoneId(check.bays.length, check.weights.length > 0 ? segment : -1, bay, half, sign),
  );
}

/** Those that this design has. */
export function zonesOf(check: Check, { elements }: Mesh): Zone[] {
  const zones: Zone[] = [];
  for (const element of elements) {
    for (let end = 0; end < 2; end++) {
      const zone = zoneAt(check, element, end * element.length, 1);
      if (zones[zones.length - SIGNS] !== zone) zones.push(zone, check.zone(zone.id + 1));
    }
  }
  return zones;
}
