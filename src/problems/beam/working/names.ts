// What the parts of a beam are called.
import { isOverhang, type Bay } from '../../../fem/member.js';
import type { BeamModel } from '../model/beam.js';

/** "span 2", "the left overhang", and so on. */
export function bayName(bays: readonly Bay[], index: number): string {
  const bay = bays[index];
  if (bays.length === 1) return isOverhang(bay) ? 'the cantilever' : 'the span';
  if (isOverhang(bay)) return `the ${bay.left ? 'right' : 'left'} overhang`;
  const spans = bays.filter((other) => !isOverhang(other));
  return spans.length === 1 ? 'the span' : `span ${spans.indexOf(bay) + 1}`;
}

export function listText(parts: readonly string[], last = 'and'): string {
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} ${last} ${parts.at(-1)}` : parts[0];
}

/** Its number and its material, or the materials that it may be made of. */
export function segmentName(beam: BeamModel, i: number): string {
  const choice = beam.choices.find(({ of, segments }) => of === 'material' && segments.includes(i));
  const options = choice?.of === 'material' ? choice.options : [beam.segments[i].material];
  const names = options.map((material) => beam.materials[material].name);
  return `${i + 1}. ${names.length > 3 ? `one of ${names.length} materials` : names.join(' or ')}`;
}
