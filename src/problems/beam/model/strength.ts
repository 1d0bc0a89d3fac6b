// A grade's strength falls with the size of its section.

import { depthOf, type Section } from '../../../fem/section.js';
import { AGREEMENT } from '../../../numeric/tolerances.js';
import type { Material, Strength } from './beam.js';

/** Of the thickest part. That of a section of properties is not known. */
function thicknessOf({ shape, width, height, plies = 1, web = 0, flange = 0 }: Section): number {
  if (shape === 'general') return 0;
  return shape === 'rectangle' || shape === 'circle'
    ? Math.min(width / plies, height)
    : Math.max(web, flange);
}

/** What is left of a material's strength in this section. Undefined past the end of its grade's table. */
export function strengthShare(
  { grade, sized }: Material,
  section: Section,
  strength: Strength,
): number | undefined {
  if (!grade?.bySize || !sized?.includes(strength)) return 1;
  const { of, steps } = grade.bySize;
  const size = of === 'depth' ? depthOf(section) : thicknessOf(section);
  return steps.find(([upTo]) => size <= (1 + AGREEMENT) * upTo)?.[1];
}
