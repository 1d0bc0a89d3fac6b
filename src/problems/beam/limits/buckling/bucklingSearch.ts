// The search for the worst buckling. It tries the patterns that bend each bay and each support most.
import { stationAt } from '../../../../fem/adjoint.js';
import { factorised } from '../../../../fem/forceMethod.js';
import { elementsAt } from '../../../../fem/mesh.js';
import { weakMemo } from '../../../../numeric/memo.js';
import type { Combination } from '../../../../standards/rules.js';
import type { Box } from '../../../../uncertainty/box.js';
import { scalesAt, solveUnder } from '../../model/loading.js';
import { arrangedScales, numbering, type Arrangement } from '../../model/patterns.js';
import {
  caseScales,
  superposition,
  worstPattern,
  type Effects,
} from '../combinations/superposition.js';
import { ComputedMode, highestFirst } from '../computed/computedMode.js';
import { isPatterned, type BeamMode } from '../kind.js';
import { modeDefinition, type Buckling } from './bucklingMode.js';
import type { Governing } from './reducedResistance.js';
import { allowedInverseFactor, criticalMode, staysBelow } from './stability.js';

/** For each combination, the patterns that sag and hog the middle of each bay most, and hog each of its ends. */
function likelyArrangements({ limit, prepared, design }: Buckling, box: Box): Arrangement[] {
  const { combinations } = limit;
  if (!isPatterned(limit)) return [{ combination: combinations[0] }];
  const { structure } = design;
  const effectsOf = superposition(structure, box.hi);
  const effectsAt = (at: number, side: number): Effects => {
    const e = elementsAt(structure, at).at(side)!;
    return effectsOf(stationAt('moment', e, at - structure.elements[e].start));
  };
  const places = structure.layout.bays.flatMap(({ from, to, left, right }): [Effects, number][] => {
    const middle = effectsAt((from + to) / 2, 0);
    const ends = [
      ...(left && left.at > 0 ? [effectsAt(from, -1)] : []),
      ...(right?.type === 'fixed' ? [effectsAt(to, 0)] : []),
    ];
    return [[middle, 1], [middle, -1], ...ends.map((end): [Effects, number] => [end, -1])];
  });
  const scales = caseScales(prepared, box);
  const { list, numberOf } = numbering(combinations);
  const numbers = combinations.flatMap((combination) =>
    places.map(([effects, sign]) => numberOf(worstPattern(effects, sign, combination, scales))),
  );
  return [...new Set(numbers)].map((n) => list[n]);
}

export function searchedModes(buckling: Buckling, box: Box, floor: number): BeamMode[] {
  const { design, prepared } = buckling;
  const stability = buckling.stability(design);
  const point = box.hi;
  const system = factorised(design.structure, point);
  const usageUnder = weakMemo((combination: Combination) => stability.usage(combination, point));
  const candidates = likelyArrangements(buckling, box).map((arrangement) => {
    const scales = scalesAt(arrangedScales(prepared, arrangement), point);
    const { forces } = solveUnder(system, scales);
    const usage = usageUnder(arrangement.combination)(forces, []);
    return {
      arrangement,
      loaded: { scales, forces },
      usage,
      bending: Math.max(...usage(0).map((one) => one?.value ?? 0)),
    };
  });

  const worst: { arrangement: Arrangement; governing: Governing }[] = [];
  let top = 0;
  const barOf = (segment: number): number =>
    Math.max(worst[segment]?.governing.value ?? 0, Math.min(floor, top));
  for (const { arrangement, loaded, usage } of candidates.sort((a, b) => b.bending - a.bending)) {
    const allowed = worst.length > 0 ? allowedInverseFactor(usage, barOf) : undefined;
    if (allowed !== undefined && staysBelow(stability, loaded, point, allowed)) continue;
    usage(criticalMode(stability, loaded, point)?.value ?? 0).forEach((governing, segment) => {
      if (!governing || governing.value <= worst[segment]?.governing.value) return;
      worst[segment] = { arrangement, governing };
      top = Math.max(top, governing.value);
    });
  }
  return highestFirst(
    worst.flatMap(({ arrangement, governing }, segment) =>
      governing.value < Math.min(floor, top)
        ? []
        : new ComputedMode(
            modeDefinition(buckling, arrangement, segment),
            design,
            point,
            governing,
          ).within(box),
    ),
  );
}
