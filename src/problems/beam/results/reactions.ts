// What each support must carry: case by case, and factored.

import type { Support } from '../../../fem/member.js';
import { inTurn } from '../../../numeric/cancellation.js';
import { findRoot } from '../../../numeric/roots.js';
import { extent, groupIndices, type Range } from '../../../numeric/vector.js';
import { reactionCombinations, reliefOf } from '../../../standards/combinations.js';
import type { Combination } from '../../../standards/rules.js';
import { bearingResistance } from '../limits/standard/seats.js';
import type { Mechanics } from '../mechanics.js';
import { rangeFinder, type RangeOptions, type ReactionRanges } from './envelope.js';

export interface ByCase {
  /** Under each load case alone, over that case's patterns. */
  byCase?: Record<string, Range>;
  /** Over the combinations of strength and equilibrium; without rules, over those that were written, if any were. */
  factored?: Range;
}

/** Its force. Where that is below zero, the support must hold the beam down. */
export interface Reaction extends ReactionRanges, ByCase {
  /** The same for the moment, at a fixed support of a beam. */
  moments?: ByCase;
  /** Under rules, for wood: the least length of bearing. */
  bearingNeeded?: number;
}

/** Glulam bears less on a length past this, so shorter ones are tried first. */
const LONG_BEARING = 0.4;

/** Without rules, `written` are the combinations that `factored` is to cover. */
export async function reactionsOf(
  mechanics: Mechanics,
  x: number[],
  options: Omit<RangeOptions, 'combinations'>,
  written: Combination[] = [],
): Promise<Reaction[]> {
  const { beam, whole } = mechanics;
  const { rules, loadCases, supports } = beam;
  const under = (combinations?: Combination[]): Promise<ReactionRanges[]> =>
    rangeFinder(mechanics, x, { ...options, combinations }).reactions();
  const relief = rules && reliefOf(rules);
  const alone = await inTurn(loadCases, (loadCase) =>
    under([{ factors: loadCases.map((one) => Number(one === loadCase)), relief }]),
  );
  const all = rules ? reactionCombinations(rules) : written;

  const design = mechanics.meshed(x);
  const resistance = (
    support: Support,
    combination: Combination,
    length: number,
  ): number | undefined =>
    rules && bearingResistance(mechanics, design, support, length, combination, whole.hi)?.value;
  // Under rules, combinations whose shortest loads last alike meet one resistance, and are searched together.
  const groups = groupIndices(all, (one, i) =>
    rules ? supports.map((support) => resistance(support, one, LONG_BEARING)).join() : i,
  );
  const ranges = await inTurn(groups, (group) => under(group.map((i) => all[i])));

  function bearingNeeded(s: number): number {
    const short = (length: number): number =>
      Math.max(
        ...groups.map(([i], g) => ranges[g][s].force[1] - resistance(supports[s], all[i], length)!),
      );
    let longest = LONG_BEARING;
    while (short(longest) > 0) longest *= 2;
    return findRoot(short, longest > LONG_BEARING ? longest / 2 : 0, longest);
  }
  const split = (s: number, of: 'force' | 'moment'): ByCase => ({
    byCase: Object.fromEntries(loadCases.map(({ name }, c) => [name, alone[c][s][of]])),
    ...(all.length > 0 && { factored: extent(ranges.flatMap((own) => own[s][of])) }),
  });
  return (await under()).map((reaction, s) => ({
    ...reaction,
    ...split(s, 'force'),
    ...(beam.kind === 'beam' && supports[s].type === 'fixed' && { moments: split(s, 'moment') }),
    ...(resistance(supports[s], all[0], LONG_BEARING) !== undefined && {
      bearingNeeded: bearingNeeded(s),
    }),
  }));
}
