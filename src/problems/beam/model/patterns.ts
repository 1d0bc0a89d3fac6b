// The patterns of a combination: which bays take a case in full, and which are relieved of it.
import { weakMemo } from '../../../numeric/memo.js';
import { filled, indices } from '../../../numeric/vector.js';
import type { Combination } from '../../../standards/rules.js';
import { splitBox, type Box } from '../../../uncertainty/box.js';
import { loadScalesOf, type LoadScales } from './loading.js';
import type { Prepared } from './prepared.js';

/** One combination in one pattern. */
export interface Arrangement {
  combination: Combination;
  /** For each load case in each bay: the share of the case's factor that it takes. Left out, all of it. */
  shares?: number[];
}

type Loaded = Pick<Prepared, 'beam' | 'numbers' | 'layout'>;

export function arrangedScales(
  { beam, numbers }: Loaded,
  { combination, shares }: Arrangement,
): LoadScales {
  const loads = loadScalesOf(beam, numbers, combination.factors);
  return shares
    ? { ...loads, constants: loads.constants.map((c, slot) => c * shares[slot]) }
    : loads;
}

/** The pairs of a load case and a bay that may be relieved, as their places in `shares`. */
export function patternedSlots({ layout }: Loaded, { factors, relief }: Combination): number[] {
  const bays = layout.bays.length;
  return indices(factors.length * bays).filter((slot) => {
    const c = Math.floor(slot / bays);
    return factors[c] !== 0 && relief !== undefined && relief[c] !== 1;
  });
}

/** Some slots' shares as further uncertain numbers, after the beam's own. A response is linear in each. */
export interface FreePattern {
  loads: LoadScales;
  box: Box;
  /** The pattern at the corner nearest to a point of that box. */
  arrangementAt(point: readonly number[]): Arrangement;
}

/** Where a case's scale is uncertain in the box, each slot takes its own, which covers more than can occur. */
export function freePattern(
  loaded: Loaded,
  arrangement: Arrangement,
  slots: number[],
  box: Box,
): FreePattern {
  const { combination } = arrangement;
  const bays = loaded.layout.bays.length;
  const shares = arrangement.shares ?? filled(combination.factors.length * bays, 1);
  const { constants, numbers: scales } = arrangedScales(loaded, arrangement);
  const [numbers, lo, hi] = [scales.slice(), box.lo.slice(), box.hi.slice()];
  const reliefOf = (slot: number): number => combination.relief![Math.floor(slot / bays)];
  for (const slot of slots) {
    const full = scales[slot] < 0 ? [1] : [box.lo[scales[slot]], box.hi[scales[slot]]];
    const ends = full.flatMap((scale) => [scale, scale * reliefOf(slot)]);
    numbers[slot] = lo.push(Math.min(...ends)) - 1;
    hi.push(Math.max(...ends));
  }
  const uncertain = numbers.filter((number, slot) => number >= 0 && constants[slot] !== 0);
  function arrangementAt(point: readonly number[]): Arrangement {
    const chosen = shares.slice();
    for (const slot of slots) {
      const k = numbers[slot];
      if (Math.abs(point[k]) < Math.abs(lo[k] + hi[k]) / 2) chosen[slot] = reliefOf(slot);
    }
    return { combination, shares: chosen };
  }
  return {
    loads: { constants, numbers, uncertain: [...new Set(uncertain)] },
    box: { lo, hi },
    arrangementAt,
  };
}

/** Every pattern of a combination, exactly. The worst of them is convex in a case's scale, so that is taken at each end. */
export function freePatterns(loaded: Loaded, combination: Combination, box: Box): FreePattern[] {
  const slots = patternedSlots(loaded, combination);
  let faces = [box];
  for (const k of new Set(slots.map((slot) => loaded.numbers.scales[slot])))
    if (k >= 0 && box.lo[k] < box.hi[k]) faces = faces.flatMap((face) => splitBox(face, k, true));
  return faces.map((face) => freePattern(loaded, { combination }, slots, face));
}

/** A cache that numbers the arrangements met so far, so that a mode's id means the same in every design. */
export const numbering = weakMemo((combinations: Combination[]) => {
  const list: Arrangement[] = [];
  const numbers = new Map<string, number>();
  const places = new Map(combinations.map((combination, i) => [combination, i]));
  function numberOf(arrangement: Arrangement): number {
    const key = `${places.get(arrangement.combination)} ${arrangement.shares?.join()}`;
    if (!numbers.has(key)) numbers.set(key, list.push(arrangement) - 1);
    return numbers.get(key)!;
  }
  return { list, numberOf };
});
