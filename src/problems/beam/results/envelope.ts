// The least and the greatest of each result over the interval box, under all load cases. They are
// unfactored, unless `combinations` are given.
import { reactionAt, stationAt, responseOf, type Response } from '../../../fem/adjoint.js';
import type { Quantity } from '../../../fem/element.js';
import { tensionSign } from '../../../fem/member.js';
import { elementsAt } from '../../../fem/mesh.js';
import type { Result } from '../../../fem/response.js';
import { ascend, type Evaluation } from '../../../numeric/ascent.js';
import { checkpoint, inTurn, type Cancellation } from '../../../numeric/cancellation.js';
import { lazy } from '../../../numeric/memo.js';
import { withoutRounding } from '../../../numeric/tolerances.js';
import { bestBy, clamp, extent, linspace, type Range } from '../../../numeric/vector.js';
import type { Combination } from '../../../standards/rules.js';
import type { Box } from '../../../uncertainty/box.js';
import { worstCase } from '../bounds/worstCase.js';
import {
  caseScales,
  envelope,
  superposition,
  worstPattern,
} from '../limits/combinations/superposition.js';
import type { Mechanics } from '../mechanics.js';
import { gradientOf, stateAt, type Loading } from '../model/loading.js';
import { arrangedScales, freePatterns, type Arrangement } from '../model/patterns.js';
import { sizesOf } from '../model/sizes.js';

/** `force` is the tension in a bar, and the shear in bending. */
export interface StationRanges extends Record<Result, Range> {
  at: number;
}

export interface ReactionRanges {
  at: number;
  force: Range;
  moment: Range;
}

export interface RangeFinder {
  /** Where a result jumps, its range covers both sides. */
  at(position: number): Promise<StationRanges>;
  /** In order, with both sides of every node. */
  along(): Promise<StationRanges[]>;
  reactions(): Promise<ReactionRanges[]>;
}

export interface RangeOptions {
  cancellation: Cancellation;
  /** Whether branch and bound makes sure that no value lies further out. Both ends are attained in any case. */
  global?: boolean;
  /** The worst of these, each in its worst pattern. */
  combinations?: Combination[];
}

/** A diagram has about this many stations, and at least so many in each bay. */
const STATIONS = { beam: 60, bay: 10 };

export function rangeFinder(
  mechanics: Mechanics,
  x: number[],
  {
    cancellation,
    global,
    combinations = [{ factors: mechanics.beam.loadCases.map(() => 1) }],
  }: RangeOptions,
): RangeFinder {
  const { beam, whole, layout } = mechanics;
  const { structure } = mechanics.meshed(x);
  const loadingOf = (arrangement: Arrangement): Loading => ({
    structure,
    loads: arrangedScales(mechanics, arrangement),
  });
  const allSizes = combinations.map((combination) => sizesOf(loadingOf({ combination }), whole));
  const effectsOf = lazy(() => superposition(structure, whole.hi));

  /** On the softest beam. */
  function worstArrangement(response: Response, sign: number): Arrangement {
    if (combinations.length === 1 && !combinations[0].relief)
      return { combination: combinations[0] };
    const [effects, scales] = [effectsOf()(response), caseScales(mechanics, whole)];
    return worstPattern(
      effects,
      sign,
      bestBy(combinations, (one) => envelope(effects, sign, one, scales)),
      scales,
    );
  }

  /** The worst point of one station is usually that of the last. */
  const last = new Map<string, number[]>();

  async function extreme(response: Response, sign: number): Promise<number> {
    const scale = Math.max(...allSizes.map((sizes) => sizes[response.quantity]));
    function ascended(loading: Loading, box: Box, from: number[]): Evaluation {
      function evaluate(point: number[]): Evaluation {
        const state = stateAt(loading, point);
        const value = sign * responseOf(structure, state.solution, response);
        return { point, value, gradient: () => gradientOf(state, response, sign).gradient };
      }
      return ascend(evaluate, box, evaluate(from), scale);
    }

    const key = `${response.quantity} ${sign}`;
    let best = ascended(
      loadingOf(worstArrangement(response, sign)),
      whole,
      last.get(key) ?? whole.hi,
    );
    last.set(key, best.point);
    for (const combination of global && scale > 0 ? combinations : []) {
      for (const { loads, box } of freePatterns(mechanics, combination, whole)) {
        const targets = [{ target: response, weights: [sign] }];
        const { point } = await worstCase({ structure, loads }, box, {
          cancellation,
          targets,
          start: best,
          scale,
        });
        if (point !== best.point) best = ascended({ structure, loads }, box, point);
      }
    }
    return withoutRounding(sign * best.value, scale);
  }
  const rangeOf = async (response: Response): Promise<Range> => [
    await extreme(response, -1),
    await extreme(response, 1),
  ];

  async function station(e: number, t: number): Promise<StationRanges> {
    await checkpoint(cancellation);
    const range = (quantity: Quantity): Promise<Range> => rangeOf(stationAt(quantity, e, t));
    const bar = beam.kind === 'bar';
    const [displacement, shear] = [await range('displacement'), await range('shear')];
    return {
      at: structure.elements[e].start + t,
      displacement,
      force: bar ? extent(shear.map((value) => 0 + tensionSign(beam) * value)) : shear,
      moment: bar ? [0, 0] : await range('moment'),
    };
  }

  return {
    async at(position) {
      const sides = await inTurn(elementsAt(structure, position), (e) => {
        const { start, length } = structure.elements[e];
        return station(e, clamp(position - start, 0, length));
      });
      const hull = (result: Result): Range => extent(sides.flatMap((side) => side[result]));
      return {
        at: position,
        displacement: sides[0].displacement,
        force: hull('force'),
        moment: hull('moment'),
      };
    },
    along() {
      const places = structure.elements.flatMap(({ length, bay }, e) => {
        const { from, to } = layout.bays[bay];
        const steps = Math.ceil(
          length * Math.max(STATIONS.beam / beam.length, STATIONS.bay / (to - from)),
        );
        return linspace(0, length, steps + 1).map((t) => ({ e, t }));
      });
      return inTurn(places, ({ e, t }) => station(e, t));
    },
    reactions: () =>
      inTurn(beam.supports, async ({ at, type }): Promise<ReactionRanges> => {
        const clamps = type === 'fixed' && beam.kind === 'beam';
        return {
          at,
          force: await rangeOf(reactionAt(layout, at)),
          moment: clamps ? await rangeOf(reactionAt(layout, at, 'reactionMoment')) : [0, 0],
        };
      }),
  };
}
