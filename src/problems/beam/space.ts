import { fixedTotalSpace, type Space } from '../../decision/design.js';
import { indices } from '../../numeric/vector.js';
import type { Beam } from './beam.js';
import { gainPerMetre } from './segments.js';

/** The lengths that the segments may have. */
export function lengthSpace(beam: Beam, likes?: number[][]): Space {
  const lower = beam.segments.map(({ minLength }) => minLength);
  const upper = beam.segments.map(({ maxLength }) => maxLength);
  const gain = beam.segments.map((segment) => gainPerMetre(beam, segment));
  const space = fixedTotalSpace({ gain, lower, upper }, beam.length, likes);
  // A segment of no length has no stress to check.
  if (beam.limits.some(({ allowed }) => allowed.length === 0))
    space.mayVanish = indices(lower.length).filter((i) => lower[i] === 0);
  return space;
}
