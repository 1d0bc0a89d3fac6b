// The parts of a limit under one combination, for comparing two designs. A part begins with its pattern
// open, and is halved by settling one bay. Once all are settled it is a part of the limit under those loads.
import type { Cover, LimitPart } from '../../../../decision/core/limitState.js';
import { lazy, weakMemo } from '../../../../numeric/memo.js';
import { filled, sum } from '../../../../numeric/vector.js';
import type { Box } from '../../../../uncertainty/box.js';
import { coefficientsOf, stretchesOf, type Stretch } from '../../bounds/stretch.js';
import { freePattern, patternedSlots } from '../../model/patterns.js';
import type { Meshed } from '../../model/prepared.js';
import type { Under } from '../combinations/worstCombination.js';
import { coverOf, partsOf } from './covers.js';
import { ResponseLimit } from './responseLimit.js';
import type { ScaledResponse } from './scaledResponse.js';

export function patternParts(
  scaled: ScaledResponse,
  { structure }: Meshed,
  own: Under,
  other?: Under,
): LimitPart[] {
  const { prepared } = scaled;
  const { combination } = scaled.arrangement;
  const bays = prepared.layout.bays.length;

  function settled(stretch: Stretch, sign: number, shares: number[]): LimitPart[] {
    const [limit, theirs] = [own, other].map((under) => {
      const one = under?.({ combination, shares });
      return one instanceof ResponseLimit ? one : undefined;
    });
    return partsOf(limit!, theirs, { element: stretch.element, sign });
  }

  function partsWith(
    stretch: Stretch,
    sign: number,
    shares: number[],
    open: number[],
  ): LimitPart[] {
    if (open.length === 0) return settled(stretch, sign, shares);
    const [next, ...rest] = open;
    /** Each open share is taken at its worse end. */
    const cover = weakMemo((cell: Box): Cover => {
      const { loads, box } = freePattern(prepared, { combination, shares }, open, cell);
      const n = cell.lo.length;
      const wide = coverOf(
        scaled,
        { structure, loads },
        box,
        coefficientsOf(structure, stretch),
        sign,
        1,
      );
      const rows = wide.rows.map(({ terms, weights, bound }) => {
        const added = weights
          .slice(n)
          .map((weight, j) => weight * (weight > 0 ? box.hi : box.lo)[n + j]);
        return { terms, weights: weights.slice(0, n), bound: bound - sum(added) };
      });
      // Only a settled part can be compared place by place, so settling always comes before narrowing the cell.
      return {
        rows,
        partGap: Number.MAX_SAFE_INTEGER,
        numberGaps: wide.numberGaps.slice(0, n),
        cost: wide.cost,
      };
    });
    const halves = lazy(() =>
      [1, combination.relief![Math.floor(next / bays)]].flatMap((share) =>
        partsWith(stretch, sign, shares.with(next, share), rest),
      ),
    );
    return [{ cover, halves }];
  }

  const inFull = filled(combination.factors.length * bays, 1);
  return stretchesOf(structure, scaled.quantity).flatMap((stretch) => {
    // The nearest bays matter most.
    const away = (slot: number): number =>
      Math.abs((slot % bays) - structure.elements[stretch.element].bay);
    const open = patternedSlots(prepared, combination).sort((a, b) => away(a) - away(b));
    return [1, -1].flatMap((sign) => partsWith(stretch, sign, inFull, open));
  });
}
