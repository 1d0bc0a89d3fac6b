// A bare number may have been meant in another unit than its field's. It is asked about if no building has it.
import type { Measure } from '../../units/display.js';

/** Magnitudes, in SI. */
export interface Usual {
  least?: number;
  most?: number;
}

const USUAL: Record<Measure, Usual> = {
  span: { least: 0.02, most: 60 },
  small: { least: 0.003, most: 3 },
  area: { least: 5e-6, most: 5 },
  sectionModulus: { least: 1e-6, most: 1 },
  volume: {},
  inertia: { least: 1e-8, most: 1 },
  force: { least: 10, most: 2e6 },
  intensity: { least: 30, most: 3e5 },
  pressure: { least: 90, most: 3e4 },
  stiffness: { least: 1e3, most: 1e10 },
  moment: { least: 10, most: 2e6 },
  modulus: { least: 5e8, most: 7e11 },
  stress: { least: 2e5, most: 2.5e9 },
  density: { least: 100, most: 25e3 },
  mass: {},
  warpingConstant: {},
  frequency: { least: 1, most: 100 },
};

/** For the fields whose sizes differ from those of their measure. */
export const USUAL_FOR = {
  spacing: { least: 0.1, most: 30 },
  thickness: { least: 5e-4, most: 0.2 },
  limit: { least: 1e-4, most: 0.5 },
  shearModulus: { least: 3e7, most: 2e11 },
  spread: { least: 0 },
  penalty: { least: 0, most: Infinity },
} satisfies Record<string, Usual>;

/** −1 for a value below what buildings have, 1 for one above, and otherwise 0, as for zero itself. */
export function unusualSide(value: number, measure: Measure, own?: Usual): number {
  const { least = 0, most = Infinity } = { ...USUAL[measure], ...own };
  const size = Math.abs(value);
  return size > most ? 1 : size > 0 && size < least ? -1 : 0;
}

export const questionOn = (text: string): string =>
  `Is this ${text}? That is unusual in a building. Type the number with the unit that you mean.`;
