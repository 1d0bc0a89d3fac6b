// A beam scenario as plain SI data, already checked.
import type { ModelName } from '../../../decision/models/model.js';
import type { Member } from '../../../fem/member.js';
import type { Section } from '../../../fem/section.js';
import type { Treatment, Uncertain } from '../../../uncertainty/uncertain.js';

export interface Material {
  name: string;
  modulus: Uncertain;
  strength?: Uncertain;
  shearStrength?: Uncertain;
  /** Exact, or a share of the modulus. Absent: it does not deform in shear. */
  shearModulus?: { value: number } | { share: number };
  /** 0 when not given. */
  density: number;
  costPerMetre?: number;
  costPerCubicMetre?: number;
  costPerKg?: number;
  colour?: string;
  /** Where its figures come from. */
  source?: string;
  oneBatch: boolean;
  treatAs: Treatment;
}

/** Where its material or section is to be chosen, it has the first option until `withChoices` gives it another. */
export interface Segment {
  /** An index into the beam's materials. */
  material: number;
  section: Section;
  minLength: number;
  /** Never more than the beam's length. */
  maxLength: number;
  /** Its own price, which comes before its material's. */
  costPerMetre?: number;
}

/** What the search picks: one of the options, for all these segments alike. */
export type Choice = { segments: number[] } & (
  { of: 'material'; options: number[] } | { of: 'section'; options: Section[] }
);

export interface LoadCase {
  name: string;
  scale: Uncertain;
  /** Whether each bay has its own independent scale. */
  bySpan: boolean;
  treatAs: Treatment;
}

export const LIMIT_TYPES = ['elongation', 'deflection', 'stress', 'shear'] as const;
export type LimitType = (typeof LIMIT_TYPES)[number];

export interface Limit {
  type: LimitType;
  name?: string;
  /** By load case. */
  factors: number[];
  /** For a displacement, by bay: what is allowed, and that as it was typed. Empty for a stress. */
  allowed: { value: number; text: string }[];
  /** 1 for a displacement. */
  strengthFactor: number;
  always: boolean;
  /** Where its limit and factors come from. */
  note?: string;
}

/** The gain is the length of one material (by index), or minus the cost, or minus the mass. */
export type Objective = { type: 'length'; material: number } | { type: 'cost' | 'mass' };

export interface Beam extends Member {
  problem: 'beam';
  name: string;
  description: string;
  titleBlock?: Partial<Record<'project' | 'member' | 'author' | 'checker' | 'date', string>>;
  /** How its file asks to be shown: with a required lower probability, and a cut list's step. */
  view?: {
    models?: ModelName[];
    assurance?: number;
    assuranceModel?: ModelName;
    step?: number;
    units?: 'SI' | 'US';
  };
  /** Each has at least one load. */
  loadCases: LoadCase[];
  /** At least one, in the order of LIMIT_TYPES. */
  limits: Limit[];
  materials: Material[];
  segments: Segment[];
  choices: Choice[];
  objective: Objective;
  /** The gain of a design that fails: minus the failure cost under a cost objective. */
  penalty: number;
  contamination: number;
  /** `picks` has the index of an option for each choice. */
  designs: { name: string; lengths: number[]; picks: number[] }[];
}

/** The same beam with every choice made. */
export function withChoices(beam: Beam, picks: readonly number[]): Beam {
  if (beam.choices.length === 0) return beam;
  const segments = beam.segments.map((segment) => ({ ...segment }));
  beam.choices.forEach((choice, c) => {
    for (const i of choice.segments) {
      if (choice.of === 'material') segments[i].material = choice.options[picks[c]];
      else segments[i].section = choice.options[picks[c]];
    }
  });
  return { ...beam, segments, choices: [], designs: [] };
}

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
