// What each support must carry: case by case, and factored by the rules.

import type { Support } from '../../../fem/member.js';
import { inTurn } from '../../../numeric/cancellation.js';
import { findRoot } from '../../../numeric/roots.js';
import { extent, groupIndices, type Range } from '../../../numeric/vector.js';
import { reactionCombinations, reliefOf } from '../../../standards/combinations.js';
import type { Combination } from '../../../standards/rules.js';
import { bearingResistance } from '../limits/standard/seats.js';
import type { Mechanics } from '../mechanics.js';
import { rangeFinder, type RangeOptions, type ReactionRanges } from './envelope.js';

export interface Reaction extends ReactionRanges {
  /** The force under each load case alone, over that case's patterns. */
  byCase: Record<string, Range>;
  /** Under rules: the force over the combinations of strength and equilibrium. Below zero the support must hold the beam down. */
  factored?: Range;
  /** Under rules, for wood: the least length of bearing. */
  bearingNeeded?: number;
}

/** Glulam bears less on a length past this, so shorter ones are tried first. */
const LONG_BEARING = 0.4;

export async function reactionsOf(
  mechanics: Mechanics,
  x: number[],
  options: Omit<RangeOptions, 'combinations'>,
): Promise<Reaction[]> {
  const { beam, whole } = mechanics;
  const { rules, loadCases, supports } = beam;
  const forcesUnder = async (combinations: Combination[]): Promise<Range[]> =>
    (await rangeFinder(mechanics, x, { ...options, combinations }).reactions()).map(
      ({ force }) => force,
    );
  const relief = rules && reliefOf(rules);
  const alone = await inTurn(loadCases, (loadCase) =>
    forcesUnder([{ factors: loadCases.map((one) => Number(one === loadCase)), relief }]),
  );
  const plain = await rangeFinder(mechanics, x, options).reactions();
  const reactions = plain.map((reaction, s): Reaction => ({
    ...reaction,
    byCase: Object.fromEntries(loadCases.map(({ name }, c) => [name, alone[c][s]])),
  }));
  if (!rules) return reactions;

  const design = mechanics.meshed(x);
  // Combinations whose shortest loads last alike meet one resistance.
  const resistance = (
    support: Support,
    combination: Combination,
    length: number,
  ): number | undefined =>
    bearingResistance(mechanics, design, support, length, combination, whole.hi)?.value;
  const all = reactionCombinations(rules);
  const groups = groupIndices(all, (one) =>
    supports.map((support) => resistance(support, one, LONG_BEARING)).join(),
  );
  const forces = await inTurn(groups, (group) => forcesUnder(group.map((i) => all[i])));
  return reactions.map((reaction, s) => {
    const factored = extent(forces.flatMap((ranges) => ranges[s]));
    if (resistance(supports[s], all[0], LONG_BEARING) === undefined)
      return { ...reaction, factored };
    const short = (length: number): number =>
      Math.max(
        ...groups.map(([i], g) => forces[g][s][1] - resistance(supports[s], all[i], length)!),
      );
    let longest = LONG_BEARING;
    while (short(longest) > 0) longest *= 2;
    return {
      ...reaction,
      factored,
      bearingNeeded: findRoot(short, longest > LONG_BEARING ? longest / 2 : 0, longest),
    };
  });
}
