// What each type of limit measures. A new type is one more entry here.
import type { Quantity } from '../../../fem/element.js';
import type { Member } from '../../../fem/member.js';
import type { LimitType } from '../model/beam.js';

export interface Measurement {
  quantity: Quantity;
  /** For a stress: the section's property that turns the quantity into it, and the strength that it meets. */
  stress?: {
    property: 'area' | 'sectionModulus' | 'shearArea';
    strength: 'strength' | 'shearStrength';
  };
}

/** A bar's axial force is the shear of its equivalent beam. */
export const MEASUREMENTS: Record<Member['kind'], Partial<Record<LimitType, Measurement>>> = {
  bar: {
    elongation: { quantity: 'displacement' },
    stress: { quantity: 'shear', stress: { property: 'area', strength: 'strength' } },
  },
  beam: {
    deflection: { quantity: 'displacement' },
    stress: { quantity: 'moment', stress: { property: 'sectionModulus', strength: 'strength' } },
    shear: { quantity: 'shear', stress: { property: 'shearArea', strength: 'shearStrength' } },
  },
};

/** The name of a member's displacement. */
export const DISPLACEMENT = { bar: 'elongation', beam: 'deflection' } as const;
