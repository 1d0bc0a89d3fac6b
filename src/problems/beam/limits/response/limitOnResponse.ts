// For a kind whose utilisation is a response over a capacity: the limit under one combination, or many.
import { lazy, weakMemo } from '../../../../numeric/memo.js';
import type { Combination } from '../../../../standards/rules.js';
import { arrangedScales } from '../../model/patterns.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import { WorstCombination } from '../combinations/worstCombination.js';
import { isPatterned, type BeamLimit, type LimitBase } from '../kind.js';
import { patternParts } from './patternCovers.js';
import { ResponseLimit, targetsOf } from './responseLimit.js';
import { scaledResponse, zoneCount, type Measured, type ScaledResponse } from './scaledResponse.js';

export function limitOnResponse(
  limit: LimitBase,
  prepared: Prepared,
  index: number,
  measured: Measured,
): (design: Meshed) => BeamLimit {
  const inFull = weakMemo((combination: Combination) =>
    scaledResponse(limit.always, combination, prepared, index, measured),
  );
  if (!isPatterned(limit))
    return (design) => new ResponseLimit(inFull(limit.combinations[0]), design);
  return (design) => {
    const reductions = lazy(() => measured.reductions?.(design));
    const scaledUnder = weakMemo((combination: Combination): ScaledResponse => {
      const reduced = reductions()?.(combination);
      return reduced ? { ...inFull(combination), reduced } : inFull(combination);
    });
    return new WorstCombination(limit, prepared, design, {
      jumps: measured.strength !== undefined,
      modeCount: zoneCount(prepared),
      targets: (combination, box) => targetsOf(scaledUnder(combination), design.structure, box),
      under(arrangement, firstId) {
        const loads = arrangedScales(prepared, arrangement);
        return new ResponseLimit(
          { ...scaledUnder(arrangement.combination), arrangement, loads, firstId },
          design,
        );
      },
      parts: (combination, own, other) =>
        patternParts(scaledUnder(combination), design, own, other),
    });
  };
}
