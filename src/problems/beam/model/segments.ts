// What a metre of a segment weighs, costs, gains and yields.
import type { SegmentProperties } from '../../../fem/member.js';
import { sectionKey } from '../../../fem/section.js';
import { GRAVITY } from '../../../units/gravity.js';
import type { BeamModel, Segment } from './beam.js';

type Materials = Pick<BeamModel, 'materials'>;

/** 0 where the density or the area is not known. */
export function massPerMetre({ materials }: Materials, { material, section }: Segment): number {
  return materials[material].density * (section.area ?? 0);
}

/** The first price that is given: the segment's own, or its material's by length, by volume or by mass. */
export function costPerMetre(beam: Materials, segment: Segment): number | undefined {
  const { costPerMetre: byLength, costPerCubicMetre, costPerKg } = beam.materials[segment.material];
  if (segment.costPerMetre !== undefined || byLength !== undefined)
    return segment.costPerMetre ?? byLength;
  if (costPerCubicMetre !== undefined) return costPerCubicMetre * (segment.section.area ?? NaN);
  return costPerKg === undefined ? undefined : costPerKg * massPerMetre(beam, segment);
}

export function gainPerMetre(
  beam: Pick<BeamModel, 'materials' | 'objective'>,
  segment: Segment,
): number {
  const { objective } = beam;
  if (objective.type === 'length') return Number(segment.material === objective.material);
  return -(objective.type === 'mass'
    ? massPerMetre(beam, segment)
    : (costPerMetre(beam, segment) ?? NaN));
}

/** Equal for segments of which a metre behaves and costs the same. */
export function segmentKind({ material, section, costPerMetre: own }: Segment): string {
  return `${material} ${sectionKey(section)} ${own}`;
}

export function segmentProperties(
  beam: BeamModel,
  segment: Segment,
  compliance: number,
): SegmentProperties {
  const { area, inertia, effectiveShearArea } = segment.section;
  const weight = massPerMetre(beam, segment) * GRAVITY;
  if (beam.kind === 'bar')
    return { compliance, bending: 0, shear: 1 / area!, exactShear: 0, weight };
  const { shearModulus: G } = beam.materials[segment.material];
  return {
    compliance,
    bending: 1 / inertia!,
    shear: G && 'share' in G ? 1 / (G.share * effectiveShearArea!) : 0,
    exactShear: G && 'value' in G ? 1 / (G.value * effectiveShearArea!) : 0,
    weight,
  };
}
