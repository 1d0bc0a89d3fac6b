// A beam's segments, as its standard sees them.

import type { Bay } from '../../../../fem/member.js';
import { materialRules, refusalOf } from '../../../../standards/materialRules.js';
import type {
  MaterialRules,
  Piece,
  Resistance,
  Subject,
} from '../../../../standards/resistance.js';
import type { Combination } from '../../../../standards/rules.js';
import {
  isWood,
  type BeamModel,
  type Material,
  type Segment,
  type Strength,
} from '../../model/beam.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import { strengthShare } from '../../model/strength.js';
import type { CheckId } from '../kind.js';

export const pieceOf = ({ materials }: BeamModel, { material, section }: Segment): Piece => ({
  kind: materials[material].kind!,
  grade: materials[material].grade,
  section,
});

export const rulesFor = (beam: BeamModel, { material }: Segment): MaterialRules =>
  materialRules(beam.rules!, beam.materials[material].kind!);

/** Steel resists shear by its yield strength. */
export const strengthFor = (material: Material, check: CheckId | undefined): Strength =>
  check === 'bearing'
    ? 'bearingStrength'
    : check === 'shear' && isWood(material)
      ? 'shearStrength'
      : 'strength';

/** One segment, in one bay, bent one way. */
export interface Situation {
  segment: Segment;
  bay: Bay;
  sign: number;
  combination: Combination;
}

/** At a strength as the material gives it, before any loss by size. */
export function subjectOf(
  beam: BeamModel,
  { segment, bay, sign, combination }: Situation,
  name: Strength,
  strength: number,
): Subject {
  const material = beam.materials[segment.material];
  return {
    kind: material.kind!,
    grade: material.grade,
    section: segment.section,
    rules: beam.rules!,
    combination,
    strength: strength * strengthShare(material, segment.section, name)!,
    span: bay.to - bay.from,
    hogging: sign < 0,
  };
}

/** The utilisation of a pair of section and material that a choice offers and the rules refuse. */
const UNREACHED = 10;

export type Resisted = 'bending' | 'shear' | 'tension';

/**
 * A resistance for each unit of strength. A stronger material can fall into a worse class, so where the strength is
 * uncertain this is taken at its greatest, which is on the safe side.
 */
export function unitResistance(
  beam: BeamModel,
  situation: Situation,
  check: Resisted,
): Omit<Resistance, 'lines'> {
  const material = beam.materials[situation.segment.material];
  const name = strengthFor(material, check);
  const { max } = material[name]!.cuts[0];
  const resistance = rulesFor(beam, situation.segment)[check]!(
    subjectOf(beam, situation, name, max),
  );
  const reason = refusalOf(pieceOf(beam, situation.segment), beam.rules!);
  const slenderness = reason
    ? { ratio: UNREACHED, reason: 'the rules do not reach this section in this material' }
    : resistance.slenderness;
  return { value: resistance.value / max, slenderness };
}

/** That of segment i at a point of the uncertain numbers. */
export function strengthAt(
  { beam, numbers }: Prepared,
  i: number,
  name: Strength,
  point: readonly number[],
): number {
  const { material } = beam.segments[i];
  const k = numbers.indexOf(name, i, material);
  return k < 0 ? beam.materials[material][name]!.cuts[0].min : 1 / point[k];
}

/** The segments that have a length. */
export const presentSegments = ({ structure }: Meshed): number[] => [
  ...new Set(structure.elements.map(({ segment }) => segment)),
];
