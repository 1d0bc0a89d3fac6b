// What a beam's checks leave out, and what they take for granted.

import type { Beam } from '../problems/beam/beam.js';
import { writtenFactors } from '../problems/beam/limits/kind.js';
import type { Limit } from '../problems/beam/limits/limit.js';
import { DISPLACEMENT, isWood, type Material } from '../problems/beam/model/beam.js';
import { usedMaterials } from '../problems/beam/model/numbers.js';
import type { CaseKind } from '../standards/rules.js';

const has = ({ limits }: Beam, type: Limit['type']): boolean =>
  limits.some((limit) => limit.type === type);

/** What must be built for the checks to hold. */
export function restraintText(beam: Beam): string {
  if (!has(beam, 'buckling')) return 'The beam must be held sideways along its length.';
  const between = beam.restraints?.length
    ? ', and the restraints between them must be built as given'
    : '';
  return `Each support must hold the section sideways and against twist${between}.`;
}

const materialsOf = (beam: Beam): Material[] => usedMaterials(beam).map((m) => beam.materials[m]);

function leftOutByRules(beam: Beam): (string | false)[] {
  const { kind, supports, rules } = beam;
  const materials = materialsOf(beam);
  const acts = (action: CaseKind): boolean => rules!.actions.some((one) => one.kind === action);
  if (kind === 'bar')
    return [
      !has(beam, 'elongation') && 'elongation',
      'holes and threads',
      'joints',
      'fire',
      'fatigue',
      'earthquake',
    ];
  const bearing = has(beam, 'bearing')
    ? 'bearing where no length is given'
    : 'bearing (only the length needed is given)';
  return [
    !has(beam, 'deflection') && 'deflection',
    materials.some(isWood) && supports.some(({ bearingLength }) => !bearingLength) && bearing,
    has(beam, 'bearing') && 'the supports (each taken as wide as the beam)',
    !materials.every(isWood) && 'a steel web at a support or under a point load',
    acts('live') && 'the concentrated load that a floor must also carry',
    has(beam, 'frequency') ? 'vibration beyond the first frequency' : 'vibration',
    acts('snow') && 'snow drift',
    (acts('snow') || acts('roofLive')) && 'ponding',
    'joints, notches and holes, torsion, axial force, fire, fatigue and earthquake',
  ];
}

function leftOutByHand(beam: Beam): (string | false)[] {
  const { kind, limits } = beam;
  const bent = kind === 'beam';
  const strengths = bent
    ? [!has(beam, 'stress') && 'bending strength', !has(beam, 'shear') && 'shear strength']
    : [!has(beam, 'stress') && 'strength'];
  // Creep is allowed for by a factor above 1 on a displacement.
  const creeps = limits.some(
    (limit) => limit.kind === 'displacement' && writtenFactors(limit).some((f) => f > 1),
  );
  return [
    ...(strengths.every(Boolean) ? ['strength'] : strengths),
    ...(has(beam, DISPLACEMENT[kind])
      ? [
          !creeps && 'creep',
          bent && !materialsOf(beam).every((m) => m.shearModulus) && 'shear deformation',
        ]
      : [DISPLACEMENT[kind]]),
    has(beam, 'buckling') ? 'the loss of strength before elastic buckling' : 'buckling',
    'bearing',
    has(beam, 'frequency') ? 'joints and fire' : 'joints, vibration and fire',
  ];
}

export const notCheckedText = (beam: Beam): string =>
  `Not checked: ${(beam.rules ? leftOutByRules : leftOutByHand)(beam).filter(Boolean).join(', ')}.`;
