// Planes that are proved to lie above or below a check's excess on a cell, for comparing two designs.
import type { Station } from '../../fem/adjoint.js';
import type { Cover, LimitPart } from '../../decision/limitState.js';
import { dot, filled } from '../../numeric/vector.js';
import type { Box } from '../../uncertainty/box.js';
import { worstExcess, type Row } from '../../uncertainty/row.js';
import { weightAt, type Check } from './check.js';
import { enclose, expansionOf, type Expansion } from './enclosure.js';
import type { Loading } from './loading.js';
import { coefficientsOf, halvesOf, stretchesOf, type Stretch } from './stretch.js';

/** Every part is covered on one cell before the next is taken up. */
const lastExpansion = new WeakMap<Loading, Expansion>();

/** `side` is 1 for planes above the stations' excess, and −1 for planes below it. */
export function coverOf(
  check: Check,
  loading: Loading,
  cell: Box,
  stations: Station[],
  sign: number,
  side: number,
): Cover {
  if (lastExpansion.get(loading)?.cell !== cell)
    lastExpansion.set(loading, expansionOf(loading, cell, check.quantity));
  const expansion = lastExpansion.get(loading)!;
  const { point } = expansion.centre;
  const element = loading.structure.elements[stations[0].element];
  const [weight, most] = [weightAt(check, element, point), weightAt(check, element, cell.hi)];
  const strength = check.strengths[element.segment] ?? -1;
  const numberGaps = filled(point.length);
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
    const excess = sign * weight * value - 1 + side * (most * remainder + (most - weight) * rise);
    return { terms: check.terms, weights, bound: dot(weights, point) - excess };
  });
  // How far the coefficients stray from the chord between the two ends bounds their gap to the curve.
  const heights = rows.map((row) => worstExcess(row, cell));
  const chord = (i: number): number =>
    heights[0] + ((heights.at(-1)! - heights[0]) * i) / (rows.length - 1 || 1);
  const partGap = Math.max(...heights.map((height, i) => Math.abs(height - chord(i))));
  return { rows, partGap, numberGaps };
}

export function partsOf(check: Check, loading: Loading): LimitPart[] {
  const part = (stretch: Stretch, sign: number): LimitPart => ({
    cover: (cell) =>
      coverOf(check, loading, cell, coefficientsOf(loading.structure, stretch), sign, 1),
    halves: () => halvesOf(stretch).map((half) => part(half, sign)),
  });
  return stretchesOf(loading.structure, check.quantity).flatMap((stretch) => [
    part(stretch, 1),
    part(stretch, -1),
  ]);
}
