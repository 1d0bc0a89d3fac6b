// A limit that rules make: the moment, shear or tension in each segment against the resistance that its standard gives.

import type { Quantity } from '../../../../fem/element.js';
import { baysOf } from '../../../../fem/member.js';
import { AGREEMENT } from '../../../../numeric/tolerances.js';
import { sectionLines, symbolOf, type Line } from '../../../../standards/resistance.js';
import type { Combination } from '../../../../standards/rules.js';
import type { Display } from '../../../../units/display.js';
import { percentUp } from '../../../../units/format.js';
import type { BeamModel, Segment } from '../../model/beam.js';
import { listText } from '../../working/names.js';
import { staticsStep } from '../../working/staticsStep.js';
import { formulaSteps } from '../../working/formulaSteps.js';
import type { Working } from '../../working/working.js';
import { withMoreStrength, type LimitBase, type LimitKind } from '../kind.js';
import { limitOnResponse } from '../response/limitOnResponse.js';
import { sharesUnderShear } from '../standard/bendingWithShear.js';
import { withSlenderSections } from '../standard/slenderSections.js';
import {
  rulesFor,
  strengthFor,
  subjectOf,
  unitResistance,
  type Resisted,
} from '../standard/subjects.js';

export interface ResistanceLimit extends LimitBase {
  kind: 'resistance';
  type: 'stress' | 'shear';
  id: Resisted;
  /** On every resistance. 1, but in a study that eases the limit. */
  strengthFactor: number;
}

/** A bar's axial force is the shear of its equivalent beam. */
const quantityOf = ({ id }: ResistanceLimit): Quantity => (id === 'bending' ? 'moment' : 'shear');

/** "EN 1993-1-1 and EN 1995-1-1" */
export const standardsOf = (beam: BeamModel): string =>
  listText([...new Set(beam.segments.map((segment) => rulesFor(beam, segment).name))]);

/** A force, and the most that it may be. */
export function comparedForces({ place }: Working, units: Display): [string, string] {
  const measure = place.result === 'moment' ? 'moment' : 'force';
  return [units.text(Math.abs(place.value), measure), units.text(place.allowed, measure)];
}

export const resistance: LimitKind<ResistanceLimit> = {
  titles: { stress: { bar: 'Tension', beam: 'Bending' }, shear: { beam: 'Shear' } },
  keywords: /bend|tension|shear/i,
  bySegment: true,
  ofStrength: true,
  quantity: quantityOf,
  needs: ({ id }, _, material) => [
    ({ bending: 'sectionModulus', shear: 'shearArea', tension: 'area' } as const)[id],
    strengthFor(material, id),
  ],

  prepare(limit, prepared, index) {
    const { beam, layout } = prepared;
    const resistanceIn = (
      segment: Segment,
      bay: number,
      sign: number,
      combination: Combination,
    ): ReturnType<typeof unitResistance> =>
      unitResistance(beam, { segment, bay: layout.bays[bay], sign, combination }, limit.id);
    const limitOf = limitOnResponse(limit, prepared, index, {
      quantity: quantityOf(limit),
      strength: (material) => strengthFor(material, limit.id),
      capacity: (...situation) => limit.strengthFactor * resistanceIn(...situation).value,
      reductions:
        limit.id === 'bending' ? (design) => sharesUnderShear(prepared, design) : undefined,
    });
    const slenderness = beam.segments.map(
      (segment) => resistanceIn(segment, 0, 1, limit.combinations[0]).slenderness,
    );
    return (design) => withSlenderSections(limitOf(design), prepared, index, design, slenderness);
  },

  eased: withMoreStrength,
  allowance: (_, beam) => `the resistance by ${standardsOf(beam)}`,
  compared: (_, working, units) => comparedForces(working, units),

  steps({ id }, beam, working, units) {
    const { place, factors, segments } = working;
    const segment = beam.segments[place.segment];
    const situation = {
      segment,
      bay: baysOf(beam)[place.bay],
      sign: Math.sign(place.value),
      combination: { factors },
    };
    const strength = segments[place.segment].strength!;
    const { value, lines } = rulesFor(beam, segment)[id]!({
      ...subjectOf(beam, situation, 'strength', 1),
      strength,
    });
    const lowered: Line[] =
      place.allowed < (1 - AGREEMENT) * value
        ? [
            [
              'Lowered',
              `${beam.rules!.standard === 'EN' ? 'by high shear (6.2.8), or ' : ''}to the class of the strongest material in the range: ${symbolOf(lines.at(-1)!)}`,
              place.allowed,
              lines.at(-1)![3],
            ],
          ]
        : [];
    return [
      staticsStep(beam, working, units),
      ...formulaSteps([...sectionLines(segment.section), ...lines, ...lowered], units),
    ];
  },

  cure: ({ id }, _, most) => `${percentUp(most - 1)} more resistance to ${id}`,
};
