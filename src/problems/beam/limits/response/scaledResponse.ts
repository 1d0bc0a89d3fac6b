// A utilisation that is a response over a capacity, made ready for one choice of sections and materials.
import type { Element, Quantity } from '../../../../fem/element.js';
import type { Bay } from '../../../../fem/member.js';
import type { Mesh } from '../../../../fem/mesh.js';
import { memo } from '../../../../numeric/memo.js';
import type { Combination } from '../../../../standards/rules.js';
import { isExact } from '../../../../uncertainty/uncertain.js';
import type { Material, Segment, Strength } from '../../model/beam.js';
import type { LoadScales } from '../../model/loading.js';
import { arrangedScales, type Arrangement } from '../../model/patterns.js';
import type { Meshed, Prepared } from '../../model/prepared.js';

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

export interface Measured {
  quantity: Quantity;
  /** The strength that multiplies the capacity. With one, each segment has failure modes of its own. */
  strength?(material: Material): Strength;
  /** The most of the quantity that such a segment may have in this bay, with this sign, for each unit of that strength. */
  capacity(segment: Segment, bay: number, sign: number, combination: Combination): number;
  /** What is left of those capacities in one design, as shares in the order of `placeOf`. Undefined if that is all. */
  reductions?(design: Meshed): (combination: Combination) => number[] | undefined;
}

export interface ScaledResponse extends Measured {
  prepared: Prepared;
  index: number;
  always: boolean;
  arrangement: Arrangement;
  loads: LoadScales;
  /** That of its first failure mode. */
  firstId: number;
  reduced?: number[];
  /** By segment: the number that is its reciprocal strength, or −1 if it has none. */
  strengths: number[];
  /** A cache of `unitWeight`, in the order of `placeOf`. */
  weights: number[];
  zone(id: number): Zone;
}

const HALVES = 2;
const SIGNS = 2;

const zoneId = (bays: number, segment: number, bay: number, half: number, sign: number): number =>
  (((segment + 1) * bays + bay) * HALVES + half) * SIGNS + Number(sign < 0);

function zoneTable(bays: Bay[], quantity: Quantity): (id: number) => Zone {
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

/** More than any zone's id. */
export const zoneCount = ({ beam, layout }: Prepared): number =>
  zoneId(layout.bays.length, beam.segments.length, 0, 0, 1);

/** By segment, then by bay, then by sign. */
export const placeOf = (
  { layout }: Prepared,
  { bay, segment }: Pick<Element, 'bay' | 'segment'>,
  sign: number,
): number => (segment * layout.bays.length + bay) * SIGNS + Number(sign < 0);

/** Under one combination in full. */
export function scaledResponse(
  always: boolean,
  combination: Combination,
  prepared: Prepared,
  index: number,
  { quantity, strength, capacity }: Measured,
): ScaledResponse {
  const { beam, numbers, layout } = prepared;
  const arrangement = { combination };
  return {
    quantity,
    strength,
    capacity,
    prepared,
    index,
    always,
    arrangement,
    loads: arrangedScales(prepared, arrangement),
    firstId: 0,
    reduced: undefined,
    strengths: beam.segments.map(({ material }, i) =>
      strength ? numbers.indexOf(strength(beam.materials[material]), i, material) : -1,
    ),
    weights: [],
    zone: zoneTable(layout.bays, quantity),
  };
}

/** The utilisation of one unit of the quantity, but for a strength that is uncertain. */
function unitWeight(
  { prepared, strength, capacity, arrangement }: ScaledResponse,
  segment: Segment,
  bay: number,
  sign: number,
): number {
  const material = prepared.beam.materials[segment.material];
  const number = strength && material[strength(material)]!;
  return (
    1 /
    (capacity(segment, bay, sign, arrangement.combination) *
      (number && isExact(number) ? number.cuts[0].min : 1))
  );
}

/** The utilisation of one unit of the quantity in this element. */
export function weightAt(
  scaled: ScaledResponse,
  place: Pick<Element, 'bay' | 'segment'>,
  sign: number,
  point: readonly number[],
): number {
  const { prepared, weights, strengths, reduced } = scaled;
  const { segment, bay } = place;
  const at = placeOf(prepared, place, sign);
  const full = (weights[at] ??= unitWeight(scaled, prepared.beam.segments[segment], bay, sign));
  const weight = reduced ? full / reduced[at] : full;
  return strengths[segment] < 0 ? weight : weight * point[strengths[segment]];
}

/** At least so much, if segment i were made another way. */
export function weightIf(
  scaled: ScaledResponse,
  made: Segment,
  { bay, segment: i, sign }: Zone,
  point: readonly number[],
): number {
  const { numbers, beam } = scaled.prepared;
  const k = scaled.strength
    ? numbers.indexOf(scaled.strength(beam.materials[made.material]), i, made.material)
    : -1;
  return unitWeight(scaled, made, bay, sign) * (k < 0 ? 1 : point[k]);
}

export function zoneAt(
  scaled: ScaledResponse,
  { bay, segment, start }: Element,
  t: number,
  sign: number,
): Zone {
  const { bays } = scaled.prepared.layout;
  const { from, to } = bays[bay];
  const half = Number(
    scaled.quantity === 'moment' &&
      (t > 0 ? start + t > (from + to) / 2 : start >= (from + to) / 2),
  );
  return scaled.zone(zoneId(bays.length, scaled.strength ? segment : -1, bay, half, sign));
}

/** Those that this design has. */
export function zonesOf(scaled: ScaledResponse, { elements }: Mesh): Zone[] {
  const zones: Zone[] = [];
  for (const element of elements) {
    for (let end = 0; end < 2; end++) {
      const zone = zoneAt(scaled, element, end * element.length, 1);
      if (zones[zones.length - SIGNS] !== zone) zones.push(zone, scaled.zone(zone.id + 1));
    }
  }
  return zones;
}
