// Planes that are proved to lie above or below a check's excess on a cell, for comparing two designs.
import type { Station } from '../../../../fem/adjoint.js';
import type { Quantity } from '../../../../fem/element.js';
import type { Cover, LimitPart, SecondOrder } from '../../../../decision/core/limitState.js';
import { lazy, memo, weakMemo } from '../../../../numeric/memo.js';
import { ROUNDING } from '../../../../numeric/tolerances.js';
import { dot, filled } from '../../../../numeric/vector.js';
import type { Box } from '../../../../uncertainty/box.js';
import { worstExcess, type Row } from '../../../../uncertainty/row.js';
import { weightAt, type ScaledResponse } from './scaledResponse.js';
import { enclose, expansionOf } from '../../bounds/enclosure.js';
import type { Loading } from '../../model/loading.js';
import { secondOrderOf } from '../../bounds/secondOrder.js';
import { coefficientsOf, halvesOf, type Stretch } from '../../bounds/stretch.js';

/** Past this many numbers a quadratic form costs more than it saves. */
const MOST_NUMBERS = 40;
/** What any row costs, as so many terms of its sums. */
const OVERHEAD = 200;

/** All stations of one design share it, which is how their rests are known to be of that design. */
const expansions = weakMemo((loading: Loading) =>
  memo((quantity: Quantity) => weakMemo((cell: Box) => expansionOf(loading, cell, quantity))),
);

/** `side` is 1 for planes above the stations' excess, and −1 for planes below it. */
export function coverOf(
  scaled: ScaledResponse,
  loading: Loading,
  cell: Box,
  stations: Station[],
  sign: number,
  side: number,
): Cover {
  const expansion = expansions(loading)(scaled.quantity)(cell);
  const { point } = expansion.centre;
  const element = loading.structure.elements[stations[0].element];
  const [weight, most] = [point, cell.hi].map((at) => weightAt(scaled, element, sign, at));
  const strength = scaled.strengths[element.segment];
  const numberGaps = filled(point.length);
  const curvatures: Cover['curvatures'] = [];
  const rows = stations.map((station): Row => {
    const { value, slopes, rise, remainder, drifts } = enclose(expansion, station);
    const weights = slopes.map((slope) => sign * weight * slope);
    drifts.forEach((drift, k) => {
      const gap = (most * drift + (most - weight) * Math.abs(slopes[k])) * (cell.hi[k] - point[k]);
      numberGaps[k] = Math.max(numberGaps[k], gap);
    });
    // An uncertain strength multiplies the response, which adds the product of their two changes.
    if (strength >= 0) {
      weights[strength] = (sign * weight * value) / point[strength];
      numberGaps[strength] = Math.max(numberGaps[strength], (most - weight) * rise);
    }
    const secondOrder = (): SecondOrder =>
      secondOrderOf(expansion, station, slopes, {
        limit: scaled.index,
        weight: sign * weight,
        strength,
      });
    const spread = most * remainder + (most - weight) * rise;
    const curved = spread > 0 && point.length <= MOST_NUMBERS;
    curvatures.push({ spread, secondOrder: curved ? lazy(secondOrder) : undefined });
    const excess = sign * weight * value - 1 + side * spread;
    return { terms: scaled.prepared.numbers.terms, weights, bound: dot(weights, point) - excess };
  });
  // How far the coefficients stray from the chord between the two ends bounds their gap to the curve.
  const heights = rows.map((row) => worstExcess(row, cell));
  const chord = (i: number): number =>
    heights[0] + ((heights.at(-1)! - heights[0]) * i) / (rows.length - 1 || 1);
  const partGap = Math.max(...heights.map((height, i) => Math.abs(height - chord(i))));
  const { patterns, groups, redundancy } = expansion;
  const terms =
    loading.structure.elements.length * (patterns.length + 3) +
    groups.length * (redundancy?.bounds.length ?? 0) * (patterns.length / 8 + 1);
  return { rows, partGap, numberGaps, curvatures, cost: 1 + terms / OVERHEAD };
}

/** One design's check. */
interface Checked {
  scaled: ScaledResponse;
  loading: Loading;
}

/** Each element's stretch, cut at the other design's nodes; with the same stretch of the other's element. */
function pairedStretches(own: Checked, other?: Checked): [Stretch, Stretch | undefined][] {
  const { quantity } = own.scaled;
  const theirs = other?.loading.structure.elements ?? [];
  let first = 0;
  return own.loading.structure.elements.flatMap(({ start, length, mark }, element) => {
    const pairs: [Stretch, Stretch | undefined][] = [];
    let from = 0;
    for (let e = first; e < theirs.length && theirs[e].mark <= mark && from < length; e++) {
      first = e;
      const shift = start - theirs[e].start;
      const end = theirs[e].length - shift;
      // What is left of an element by rounding alone goes with the stretch before it.
      const to = end < length - ROUNDING * (start + length) ? end : length;
      if (theirs[e].mark < mark || to <= from) continue;
      const twin = { quantity, element: e, from: from + shift, to: to + shift };
      pairs.push([{ quantity, element, from, to }, twin]);
      from = to;
    }
    if (from < length) pairs.push([{ quantity, element, from, to: length }, undefined]);
    return pairs;
  });
}

/** Of every element each way, or `only` of one. */
export function partsOf(
  own: Checked,
  other?: Checked,
  only?: { element: number; sign: number },
): LimitPart[] {
  const coverOn =
    ({ scaled, loading }: Checked, stretch: Stretch, sign: number, side: number) =>
    (cell: Box): Cover =>
      coverOf(scaled, loading, cell, coefficientsOf(loading.structure, stretch), sign, side);
  const part = (stretch: Stretch, twin: Stretch | undefined, sign: number): LimitPart => ({
    cover: coverOn(own, stretch, sign, 1),
    counterpart: other && twin && coverOn(other, twin, sign, -1),
    halves: () => halvesOf(stretch).map((half, i) => part(half, twin && halvesOf(twin)[i], sign)),
  });
  return pairedStretches(own, other)
    .filter(([{ element }]) => !only || element === only.element)
    .flatMap(([stretch, twin]) =>
      (only ? [only.sign] : [1, -1]).map((sign) => part(stretch, twin, sign)),
    );
}
