// A limit on the elastic stress in each segment: M/W or N/A against its strength, or V/Aτ against its shear strength.
import { formatNumber, percentUp } from '../../../../units/format.js';
import type { BeamModel } from '../../model/beam.js';
import { strengthShare } from '../../model/strength.js';
import { staticsStep } from '../../working/staticsStep.js';
import { figure } from '../../working/steps.js';
import { utilisationOf } from '../../working/working.js';
import { withMoreStrength, type LimitBase, type LimitKind } from '../kind.js';
import { limitOnResponse } from '../response/limitOnResponse.js';

export interface StressLimit extends LimitBase {
  kind: 'stress';
  type: 'stress' | 'shear';
  strengthFactor: number;
}

/** A bar's axial force is the shear of its equivalent beam. */
const STRESSES = {
  axial: { quantity: 'shear', property: 'area', strength: 'strength', formula: 'σ = |N|/A' },
  bending: {
    quantity: 'moment',
    property: 'sectionModulus',
    strength: 'strength',
    formula: 'σ = |M|/W',
  },
  shear: {
    quantity: 'shear',
    property: 'shearArea',
    strength: 'shearStrength',
    formula: 'τ = |V|/Av',
  },
} as const;

const stressOf = (
  { type }: StressLimit,
  { kind }: BeamModel,
): (typeof STRESSES)[keyof typeof STRESSES] =>
  STRESSES[type === 'shear' ? type : kind === 'bar' ? 'axial' : 'bending'];

const symbolOf = ({ type }: StressLimit): string => (type === 'shear' ? 'fv' : 'f');

export const stress: LimitKind<StressLimit> = {
  titles: { stress: { bar: 'Axial stress', beam: 'Bending stress' }, shear: { beam: 'Shear' } },
  keywords: /stress|bend|strength|tension|compression|shear/i,
  bySegment: true,
  ofStrength: true,
  quantity: (limit, beam) => stressOf(limit, beam).quantity,
  needs: (limit, beam) => [stressOf(limit, beam).property, stressOf(limit, beam).strength],

  prepare(limit, prepared, index) {
    const { quantity, property, strength } = stressOf(limit, prepared.beam);
    return limitOnResponse(limit, prepared, index, {
      quantity,
      strength: () => strength,
      capacity: ({ section, material }) =>
        limit.strengthFactor *
        section[property]! *
        strengthShare(prepared.beam.materials[material], section, strength)!,
    });
  },

  eased: withMoreStrength,

  allowance: (limit) =>
    `${limit.strengthFactor === 1 ? '' : `${formatNumber(limit.strengthFactor)} × `}${symbolOf(limit)}`,

  compared({ strengthFactor }, working, units) {
    const strength = strengthFactor * working.segments[working.place.segment].strength!;
    return [
      units.text(strength * utilisationOf(working), 'stress'),
      units.text(strength, 'stress'),
    ];
  },

  steps(limit, beam, working, units) {
    const { place, segments } = working;
    const { property, formula } = stressOf(limit, beam);
    const size = beam.segments[place.segment].section[property]!;
    const action = units.text(
      Math.abs(place.value),
      place.result === 'moment' ? 'moment' : 'force',
    );
    const divisor = units.text(size, property === 'sectionModulus' ? property : 'area');
    const [value, allowed] = stress.compared(limit, working, units);
    const factored = `${figure(limit.strengthFactor)} × ${units.text(segments[place.segment].strength!, 'stress')}`;
    return [
      staticsStep(beam, working, units),
      ['Stress', `${formula} = ${action} / ${divisor} = ${value}`],
      [
        'Limit',
        `${limit.strengthFactor === 1 ? symbolOf(limit) : `k × ${symbolOf(limit)} = ${factored}`} = ${allowed}`,
      ],
    ];
  },

  cure: ({ type }, _, most) =>
    `${percentUp(most - 1)} more ${type === 'shear' ? 'shear strength' : 'strength'}`,
};
