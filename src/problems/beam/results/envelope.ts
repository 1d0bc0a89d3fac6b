// The least and the greatest of each result over the interval box, under all load cases. They are
// unfactored, unless `factors` gives one for each.
import { stationAt, valueOf, type Response } from '../../../fem/adjoint.js';
import type { Quantity } from '../../../fem/element.js';
import { tensionSign } from '../../../fem/member.js';
import { elementsAt } from '../../../fem/mesh.js';
import type { Result } from '../../../fem/response.js';
import { ascend, type Evaluation } from '../../../numeric/ascent.js';
import { checkpoint, inTurn, type Cancellation } from '../../../numeric/cancellation.js';
import { withoutRounding } from '../../../numeric/tolerances.js';
import { clamp, extent, linspace, type Range } from '../../../numeric/vector.js';
import { worstCase } from '../bounds/worstCase.js';
import type { Mechanics } from '../mechanics.js';
import { loadScalesOf, gradientOf, stateAt, type Loading, type State } from '../model/loading.js';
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

export interface Envelope {
  /** In order, with both sides of every node. */
  stations: StationRanges[];
  reactions: ReactionRanges[];
}

export interface RangeFinder {
  /** Where a result jumps, its range covers both sides. */
  at(position: number): Promise<StationRanges>;
  along(): Promise<StationRanges[]>;
  reactions(): Promise<ReactionRanges[]>;
}

export interface RangeOptions {
  cancellation: Cancellation;
  /** Whether branch and bound makes sure that no value lies further out. Both ends are attained in any case. */
  global?: boolean;
  factors?: number[];
}

/** A diagram has about this many stations, and at least so many in each bay. */
const STATIONS = { beam: 60, bay: 10 };

export function rangeFinder(
  mechanics: Mechanics,
  x: number[],
  { cancellation, global, factors }: RangeOptions,
): RangeFinder {
  const { beam, numbers, whole, layout } = mechanics;
  const { structure } = mechanics.meshed(x);
  const loading: Loading = { structure, loads: loadScalesOf(beam, numbers, factors) };
  const softest = stateAt(loading, whole.hi);
  const sizes = sizesOf(loading, whole);
  /** The worst point of one station is usually that of the last. */
  const last = new Map<string, State>();

  async function extreme(response: Response, sign: number): Promise<number> {
    const scale = sizes[response.quantity];
    const evaluate = (state: State): Evaluation & { state: State } => ({
      state,
      point: state.point,
      value: sign * valueOf(structure, state.solution, response),
      gradient: () => gradientOf(state, response, sign).gradient,
    });
    const from = (state: State): ReturnType<typeof evaluate> =>
      ascend((point) => evaluate(stateAt(loading, point)), whole, evaluate(state), scale);
    const key = `${response.quantity} ${sign}`;
    let best = from(last.get(key) ?? softest);
    if (global && scale > 0) {
      const { point } = await worstCase(loading, whole, {
        cancellation,
        targets: [{ target: response, weights: [sign] }],
        start: best,
        scale,
      });
      if (point !== best.point) best = from(stateAt(loading, point));
    }
    last.set(key, best.state);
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
        const support = layout.bays.findLastIndex(({ to }) => to <= at) + 1;
        const clamps = type === 'fixed' && beam.kind === 'beam';
        return {
          at,
          force: await rangeOf({ quantity: 'reaction', support }),
          moment: clamps ? await rangeOf({ quantity: 'reactionMoment', support }) : [0, 0],
        };
      }),
  };
}

export async function envelopeOf(finder: RangeFinder): Promise<Envelope> {
  return { stations: await finder.along(), reactions: await finder.reactions() };
}
