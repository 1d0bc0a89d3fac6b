// The diagrams along a member, on the screen and on the sheet.
import type { Result } from '../fem/response.js';
import type { Beam } from '../problems/beam/beam.js';
import type { Measure } from '../units/display.js';

export interface Diagram {
  title: string;
  result: Result;
  measure: Measure;
  /** What a positive and a negative value are called. */
  senses?: [string, string];
  /** Whether a positive value is drawn below the axis. */
  down?: boolean;
}

export const DIAGRAMS: Record<Beam['kind'], Diagram[]> = {
  beam: [
    {
      title: 'Deflection',
      result: 'displacement',
      measure: 'small',
      senses: ['down', 'up'],
      down: true,
    },
    { title: 'Moment', result: 'moment', measure: 'moment', senses: ['sagging', 'hogging'] },
    { title: 'Shear', result: 'force', measure: 'force' },
  ],
  bar: [
    { title: 'Displacement', result: 'displacement', measure: 'small' },
    { title: 'Axial force', result: 'force', measure: 'force', senses: ['tension', 'compression'] },
  ],
};
