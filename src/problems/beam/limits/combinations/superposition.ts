// A response is linear in the loads. So each case is solved once in each bay, and the worst pattern of any
// combination follows from the signs.
import { responseOf, type Response } from '../../../../fem/adjoint.js';
import { factorised, type ForceSolution, type Structure } from '../../../../fem/forceMethod.js';
import { filled } from '../../../../numeric/vector.js';
import type { Combination } from '../../../../standards/rules.js';
import type { Box } from '../../../../uncertainty/box.js';
import { solveUnder } from '../../model/loading.js';
import type { Arrangement } from '../../model/patterns.js';
import type { Prepared } from '../../model/prepared.js';

/** One response under each load case by itself. */
export interface Effects {
  /** For each case in each bay. */
  slots: number[];
  /** By case: the sum over the bays where that is positive, and where it is negative. */
  positive: number[];
  negative: number[];
}

/** The member under each load case in each bay, at the moduli of one point. */
export function superposition(
  structure: Structure,
  point: number[],
): (response: Response) => Effects {
  const system = factorised(structure, point);
  const [cases, bays] = [structure.statics.length, structure.layout.bays.length];
  const none = filled(cases * bays);
  const solutions: ForceSolution[] = none.map((_, slot) => solveUnder(system, none.with(slot, 1)));
  return (response) => {
    const slots = solutions.map((solution) => responseOf(structure, solution, response));
    const [positive, negative] = [filled(cases), filled(cases)];
    for (let slot = 0; slot < slots.length; slot++)
      (slots[slot] > 0 ? positive : negative)[Math.floor(slot / bays)] += slots[slot];
    return { slots, positive, negative };
  };
}

/** By case: the least and the greatest of its scale in the box. Under rules a case has one scale for all bays. */
export function caseScales({ beam, numbers, layout }: Prepared, box: Box): Box {
  const end = (point: number[]): number[] =>
    beam.loadCases.map(({ scale }, c) => {
      const k = numbers.scales[c * layout.bays.length];
      return k < 0 ? scale.cuts[0].min : point[k];
    });
  return { lo: end(box.lo), hi: end(box.hi) };
}

/** The most that one case adds, with its effects multiplied by `times`. */
const mostOf = (
  { positive, negative }: Effects,
  c: number,
  times: number,
  relief: number,
): number =>
  times * (times > 0 ? positive[c] + relief * negative[c] : negative[c] + relief * positive[c]);

/** The greatest value of `sign` times the response, over the patterns and the scales. */
export function envelope(
  effects: Effects,
  sign: number,
  { factors, relief }: Combination,
  { lo, hi }: Box,
): number {
  let total = 0;
  for (let c = 0; c < factors.length; c++) {
    if (factors[c] === 0) continue;
    const times = sign * factors[c];
    const share = relief ? relief[c] : 1;
    const high = mostOf(effects, c, times * hi[c], share);
    total += lo[c] === hi[c] ? high : Math.max(high, mostOf(effects, c, times * lo[c], share));
  }
  return total;
}

/** The pattern that gives that value. */
export function worstPattern(
  effects: Effects,
  sign: number,
  combination: Combination,
  { lo, hi }: Box,
): Arrangement {
  const { factors, relief } = combination;
  const bays = effects.slots.length / factors.length;
  const shares = factors.flatMap((factor, c) => {
    const share = factor === 0 ? 1 : (relief?.[c] ?? 1);
    const [low, high] = [sign * factor * lo[c], sign * factor * hi[c]];
    const times = mostOf(effects, c, high, share) >= mostOf(effects, c, low, share) ? high : low;
    return effects.slots
      .slice(c * bays, (c + 1) * bays)
      .map((effect) => (times * effect < 0 ? share : 1));
  });
  return { combination, shares };
}
