// Lateral-torsional buckling. Written by hand, it is a limit on the elastic critical load. Made by rules, it is
// bending against the resistance that buckling leaves.

import { weakMemo } from '../../../../numeric/memo.js';
import { isWood } from '../../model/beam.js';
import type { Meshed } from '../../model/prepared.js';
import { staticsStep } from '../../working/staticsStep.js';
import { formulaSteps } from '../../working/formulaSteps.js';
import { figure } from '../../working/steps.js';
import { utilisationOf } from '../../working/working.js';
import { WorstBuckling } from '../buckling/bucklingLimit.js';
import { bucklingRulesOf } from '../buckling/reducedResistance.js';
import { stabilityOf, type BucklingLimit } from '../buckling/stability.js';
import { isHeldThroughout } from '../buckling/unbracedLengths.js';
import { withMoreStrength, type LimitKind, type Need } from '../kind.js';
import { comparedForces, standardsOf } from './resistance.js';

export const buckling: LimitKind<BucklingLimit> = {
  titles: { buckling: { beam: 'Buckling' } },
  keywords: /buckl|stabil|ltb/i,
  bySegment: true,
  ofStrength: true,
  quantity: () => undefined,
  needs(_, beam, material) {
    if (isHeldThroughout(beam, 1) && isHeldThroughout(beam, -1)) return [];
    const constants: Need[] = ['lateralInertia', 'torsionConstant', 'depth'];
    if (beam.rules && beam.rules.standard !== 'EN') constants.push('area');
    return material.kind ? constants : [...constants, 'shearModulus'];
  },
  leastModulus: isWood,

  prepare(limit, prepared, index) {
    const stability = weakMemo((design: Meshed) => stabilityOf(limit, prepared, design));
    return (design) => new WorstBuckling({ limit, prepared, index, design, stability });
  },

  eased: withMoreStrength,
  allowance: ({ id, strengthFactor }, beam) =>
    id
      ? `the reduced resistance by ${standardsOf(beam)}`
      : `a critical load factor of at least ${figure(1 / strengthFactor)}`,

  compared({ id, strengthFactor }, working, units) {
    if (id) return comparedForces(working, units);
    const factor = !working.buckled
      ? 'it cannot buckle'
      : `α_cr = ${figure(1 / (strengthFactor * utilisationOf(working)))}`;
    return [factor, `at least ${figure(1 / strengthFactor)}`];
  },

  steps(limit, beam, working, units) {
    const { lines } = working;
    const statics = staticsStep(beam, working, units);
    if (!limit.id)
      return [
        statics,
        [
          'Elastic buckling',
          `By finite elements: ${buckling.compared(limit, working, units).join(', against ')}`,
        ],
      ];
    if (lines) return [statics, ...formulaSteps(lines, units)];
    const stable = beam.segments.every(
      (segment) => Object.keys(bucklingRulesOf(beam, segment)).length === 0,
    );
    return [
      statics,
      [
        'Buckling',
        stable
          ? 'It cannot buckle sideways: its section is too squat, or both its edges are held.'
          : 'It takes nothing from the bending resistance in this case, and every other case uses less.',
      ],
    ];
  },

  cure: () => 'more sideways restraint',
};
