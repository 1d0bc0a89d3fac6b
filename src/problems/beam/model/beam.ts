// What a beam is and what it carries, as plain SI data, already checked.
import type { Grade, MaterialKind } from '../../../catalogue/material.js';
import type { Member } from '../../../fem/member.js';
import type { Section } from '../../../fem/section.js';
import type { Rules } from '../../../standards/rules.js';
import type { Treatment, Uncertain } from '../../../uncertainty/uncertain.js';
import { formatNumber } from '../../../units/format.js';

export const STRENGTHS = ['strength', 'shearStrength', 'bearingStrength'] as const;
export type Strength = (typeof STRENGTHS)[number];

export interface Material {
  name: string;
  kind?: MaterialKind;
  grade?: Grade;
  /** The strengths that its grade filled in, and that fall with the section's size. */
  sized?: Strength[];
  modulus: Uncertain;
  /** What was known of it before the load tests, if there are any. */
  untested?: Uncertain;
  strength?: Uncertain;
  shearStrength?: Uncertain;
  /** In compression across the grain. */
  bearingStrength?: Uncertain;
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

/** The gain is the length of one material (by index), or minus the cost, or minus the mass. */
export type Objective = { type: 'length'; material: number } | { type: 'cost' | 'mass' };

export interface BeamModel extends Member {
  /** Each has at least one load. */
  loadCases: LoadCase[];
  materials: Material[];
  segments: Segment[];
  choices: Choice[];
  objective: Objective;
  rules?: Rules;
}

/** The name of a member's displacement. */
export const DISPLACEMENT = { bar: 'elongation', beam: 'deflection' } as const;

/** The same beam with every choice made. */
export function withChoices<T extends BeamModel>(beam: T, picks: readonly number[]): T {
  if (beam.choices.length === 0) return beam;
  const segments = beam.segments.map((segment) => ({ ...segment }));
  beam.choices.forEach((choice, c) => {
    for (const i of choice.segments) {
      if (choice.of === 'material') segments[i].material = choice.options[picks[c]];
      else segments[i].section = choice.options[picks[c]];
    }
  });
  return { ...beam, segments, choices: [] };
}

export const isWood = ({ kind }: Pick<Material, 'kind'>): boolean =>
  kind !== undefined && kind !== 'steel';

/** Such as "1.35 × dead + 1.5 × live". */
export function combinationText(
  { loadCases }: Pick<BeamModel, 'loadCases'>,
  factors: readonly number[],
): string {
  const terms = loadCases.flatMap(({ name }, c) => {
    const size = Math.abs(factors[c]);
    const term = size === 1 ? name : `${formatNumber(size)} × ${name}`;
    return size === 0 ? [] : [`${factors[c] < 0 ? '−' : '+'} ${term}`];
  });
  return terms.join(' ').replace(/^\+ /, '') || 'no load';
}

export const hasWood = ({ segments, materials }: BeamModel): boolean =>
  segments.some(({ material }) => isWood(materials[material]));

/** Each way in which segment i can be made, with the options that it takes. */
export function waysOf(
  { segments, choices }: BeamModel,
  i: number,
): { segment: Segment; picks: { choice: number; option: number }[] }[] {
  let ways: ReturnType<typeof waysOf> = [{ segment: segments[i], picks: [] }];
  choices.forEach(({ of, segments: own, options }, choice) => {
    if (!own.includes(i)) return;
    ways = ways.flatMap(({ segment, picks }) =>
      options.map((value, option) => ({
        segment: { ...segment, [of]: value },
        picks: [...picks, { choice, option }],
      })),
    );
  });
  return ways;
}
