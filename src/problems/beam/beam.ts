// A beam scenario as plain SI data, already checked: its model, its limits, and what goes with them.
import type { ModelName } from '../../decision/models/model.js';
import { kindOf, type Limit } from './limits/limit.js';
import { STRENGTHS, type BeamModel, type Strength } from './model/beam.js';
import { numbersOf, type BeamNumbers } from './model/numbers.js';

export interface Beam extends BeamModel {
  problem: 'beam';
  name: string;
  description: string;
  titleBlock?: Partial<Record<'project' | 'member' | 'author' | 'checker' | 'date', string>>;
  /** How its file asks to be shown: with a required lower probability, and a cut list's step. */
  view?: {
    models?: ModelName[];
    step?: number;
    units?: 'SI' | 'US';
  };
  /** At least one, in the order in which they are reported. */
  limits: Limit[];
  /** The gain of a design that fails: minus the failure cost under a cost objective. */
  penalty: number;
  /** If given, a failure costs so many times the interval maximin. `penalty` is then that of a beam with no safe design. */
  timesSafe?: number;
  contamination: number;
  /** `picks` has the index of an option for each choice. */
  designs: { name: string; lengths: number[]; picks: number[] }[];
}

/** The strengths that some limit reads. */
export const strengthsChecked = (beam: Beam): Strength[] =>
  STRENGTHS.filter((name) =>
    beam.limits.some((limit) =>
      beam.materials.some((material) => kindOf(limit).needs(limit, beam, material).includes(name)),
    ),
  );

export const beamNumbers = (beam: Beam): BeamNumbers => numbersOf(beam, strengthsChecked(beam));

/** Equal for beams that differ only in their words or their own designs. */
export function beamKey(beam: Beam): string {
  return JSON.stringify({
    ...beam,
    name: '',
    description: '',
    titleBlock: undefined,
    view: undefined,
    designs: [],
  });
}
