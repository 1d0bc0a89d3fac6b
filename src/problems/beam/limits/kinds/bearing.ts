// A limit that rules make: each support's reaction against what wood can bear on its length, across the grain.

import { reactionAt, responseOf } from '../../../../fem/adjoint.js';
import type { Support } from '../../../../fem/member.js';
import { sectionLines } from '../../../../standards/resistance.js';
import type { Combination } from '../../../../standards/rules.js';
import type { Box } from '../../../../uncertainty/box.js';
import { percentUp } from '../../../../units/format.js';
import { worstCase, type WeightedTarget } from '../../bounds/worstCase.js';
import { isWood } from '../../model/beam.js';
import { scalesAt, stateAt } from '../../model/loading.js';
import { arrangedScales, type Arrangement } from '../../model/patterns.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import { formulaSteps } from '../../working/formulaSteps.js';
import { WorstCombination } from '../combinations/worstCombination.js';
import {
  highestFirst,
  risesWith,
  workedForces,
  worstIn,
  type ModeDefinition,
} from '../computed/computedMode.js';
import {
  withMoreStrength,
  type BeamLimit,
  type BeamMode,
  type LimitBase,
  type LimitKind,
} from '../kind.js';
import { bearingResistance } from '../standard/seats.js';
import { comparedForces } from './resistance.js';

export interface BearingLimit extends LimitBase {
  kind: 'bearing';
  type: 'bearing';
  strengthFactor: number;
}

function prepare(
  limit: BearingLimit,
  prepared: Prepared,
  index: number,
): (design: Meshed) => BeamLimit {
  const { beam, layout } = prepared;
  const seats = beam.supports.filter(({ bearingLength }) => bearingLength);
  const resistanceAt = (
    design: Meshed,
    seat: Support,
    combination: Combination,
    point: number[],
  ): ReturnType<typeof bearingResistance> =>
    bearingResistance(prepared, design, seat, seat.bearingLength!, combination, point);
  /** The utilisation of a unit reaction: 0 under steel. */
  const weightOf = (...place: Parameters<typeof resistanceAt>): number =>
    1 / (limit.strengthFactor * (resistanceAt(...place)?.value ?? Infinity));
  const targetsIn = (design: Meshed, combination: Combination, { hi }: Box): WeightedTarget[] =>
    seats.map((seat) => ({
      target: reactionAt(layout, seat.at),
      weights: [weightOf(design, seat, combination, hi)],
    }));

  function definitionOf(arrangement: Arrangement, seat: Support, id: number): ModeDefinition {
    const { combination } = arrangement;
    const loads = arrangedScales(prepared, arrangement);
    const reaction = ({ structure }: Meshed, point: number[]): number =>
      Math.max(
        0,
        responseOf(
          structure,
          stateAt({ structure, loads }, point).solution,
          reactionAt(layout, seat.at),
        ),
      );
    return {
      prepared,
      limit: index,
      id,
      arrangement,
      compute: (design, point) => ({
        value: reaction(design, point) * weightOf(design, seat, combination, point),
        at: seat.at,
      }),
      rises: risesWith(prepared),
      recomputed(design, point, solve) {
        const { force } = solve(design.structure, point, scalesAt(loads, point)).reactions[
          beam.supports.indexOf(seat)
        ];
        return Math.max(0, force) * weightOf(design, seat, combination, point);
      },
      async working(design, point) {
        const forces = await workedForces(prepared, arrangement, design, point);
        const wood = resistanceAt(design, seat, combination, point);
        const { segment, bay } = wood?.element ?? forces.place;
        const place = {
          at: seat.at,
          segment,
          bay,
          result: 'force' as const,
          value: reaction(design, point),
          allowed: wood?.value ?? 1,
        };
        return {
          ...forces,
          place,
          limits: [],
          lines: wood?.lines,
          utilisation: wood ? undefined : 0,
        };
      },
    };
  }

  function under(design: Meshed, arrangement: Arrangement, firstId: number): BeamLimit {
    const definitions = seats.map((seat, s) => definitionOf(arrangement, seat, firstId + s));
    const modes = (box: Box, from?: number[]): BeamMode[] =>
      highestFirst(definitions.map((one) => worstIn(one, design, box, from)));
    return {
      always: true,
      modes: (box) => modes(box),
      follow: ({ id, point }, box) => worstIn(definitions[id - firstId], design, box, point),
      async bound(box, cancellation) {
        const [start] = modes(box);
        const loading = {
          structure: design.structure,
          loads: arrangedScales(prepared, arrangement),
        };
        const proof = await worstCase(loading, box, {
          cancellation,
          targets: targetsIn(design, arrangement.combination, box),
          start,
        });
        return { worst: modes(box, proof.point)[0], bound: proof.bound - 1 };
      },
      parts: () => [],
    };
  }

  return (design) =>
    new WorstCombination(limit, prepared, design, {
      jumps: true,
      modeCount: seats.length,
      targets: (combination, box) => targetsIn(design, combination, box),
      under: (arrangement, firstId) => under(design, arrangement, firstId),
      parts: () => [],
    });
}

export const bearing: LimitKind<BearingLimit> = {
  titles: { bearing: { beam: 'Bearing' } },
  keywords: /bearing/i,
  bySegment: true,
  ofStrength: true,
  quantity: () => undefined,
  needs: (_, __, material) => (isWood(material) ? ['bearingStrength'] : []),
  prepare,
  eased: withMoreStrength,
  allowance: () => 'what the wood can bear across its grain',
  compared: (_, working, units) =>
    working.lines ? comparedForces(working, units) : ['no wood on a bearing', 'none'],
  steps: (_, { segments }, { place, lines }, units) =>
    lines
      ? formulaSteps(
          [
            ['Reaction', `at ${units.text(place.at, 'span')}: R`, place.value, 'force'],
            ...sectionLines(segments[place.segment].section),
            ...lines,
          ],
          units,
        )
      : [['Bearing', 'Only steel sits on these supports, and its web is not checked there.']],
  cure: (_, __, most) => `about ${percentUp(most - 1)} more bearing area`,
};
