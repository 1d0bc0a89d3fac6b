// A limit on how far a bar stretches, or a beam deflects, in each bay.
import { baysOf } from '../../../../fem/member.js';
import { SLACK } from '../../../../numeric/tolerances.js';
import { groupIndices } from '../../../../numeric/vector.js';
import type { Combination } from '../../../../standards/rules.js';
import type { Display } from '../../../../units/display.js';
import { formatNumber, percentUp, roundedUp } from '../../../../units/format.js';
import { hasWood, type BeamModel } from '../../model/beam.js';
import { displacementSteps } from '../../working/displacementSteps.js';
import { bayName, listText } from '../../working/names.js';
import type { LimitBase, LimitKind } from '../kind.js';
import { limitOnResponse } from '../response/limitOnResponse.js';

export interface DisplacementLimit extends LimitBase {
  kind: 'displacement';
  type: 'elongation' | 'deflection';
  /** By bay: what is allowed, and that as it was typed. */
  allowed: { value: number; text: string }[];
  /** Where steel or wood may be chosen: the combinations of a design with wood in it, which creeps. */
  withCreep?: Combination[];
}

/** The limit in one bay, as it was typed: "L/300 = 15 mm". */
function allowedText({ allowed }: DisplacementLimit, bay: number, units: Display): string {
  const { value, text } = allowed[bay];
  const size = units.text(value, 'small');
  const bare = (words: string): string => words.replace(/\s/g, '');
  return !text || bare(text) === bare(size) ? size : `${text} = ${size}`;
}

/** Of any limit, on a beam whose choices are made. */
export const combinationsFor = (
  { combinations, withCreep }: Pick<DisplacementLimit, 'combinations' | 'withCreep'>,
  beam: BeamModel,
): Combination[] => (withCreep && hasWood(beam) ? withCreep : combinations);

const allSame = (values: number[]): boolean =>
  values.every((value) => Math.abs(value / values[0] - 1) < SLACK);

export const displacement: LimitKind<DisplacementLimit> = {
  titles: { elongation: { bar: 'Elongation' }, deflection: { beam: 'Deflection' } },
  keywords: /deflect|\bsag|elongat|extension|stretch|displacement/i,
  bySegment: false,
  ofStrength: false,
  quantity: () => 'displacement',
  needs: () => [],

  prepare: (limit, prepared, index) =>
    limitOnResponse(
      { ...limit, combinations: combinationsFor(limit, prepared.beam) },
      prepared,
      index,
      {
        quantity: 'displacement',
        capacity: (_, bay) => limit.allowed[bay].value,
      },
    ),

  eased: (limit, times) => ({
    ...limit,
    allowed: limit.allowed.map((bay) => ({ ...bay, value: times * bay.value })),
  }),

  allowance(limit, beam, units) {
    const bays = baysOf(beam);
    const groups = groupIndices(bays, (_, b) => allowedText(limit, b, units));
    return groups
      .map((group) => {
        const where =
          groups.length > 1 ? ` in ${listText(group.map((b) => bayName(bays, b)))}` : '';
        return allowedText(limit, group[0], units) + where;
      })
      .join('\n');
  },

  compared: (limit, { place }, units) => [
    units.text(Math.abs(place.value), 'small'),
    allowedText(limit, place.bay, units),
  ],

  steps: (_, beam, working, units) => displacementSteps(beam, working, units),

  cure({ allowed }, beam, most, units) {
    const ratios = baysOf(beam).map(({ from, to }, b) => (to - from) / allowed[b].value);
    if (allowed[0].text.includes('/') && allSame(ratios) && ratios[0] / most >= 10)
      return `a limit of L/${Math.floor(ratios[0] / most)}`;
    if (!allSame(allowed.map(({ value }) => value))) return `limits ${percentUp(most - 1)} larger`;
    const size = roundedUp(units.value(most * allowed[0].value, 'small'), 4);
    return `a limit of ${formatNumber(size)} ${units.unit('small')}`;
  },
};
