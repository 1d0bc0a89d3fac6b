// The format as the second release typed it. Programs read `AnyScenario` and all that is in it, so no union
// here may widen. format.ts adds the rest.
import type { ModelName } from '../decision/models/model.js';
import type { Treatment } from '../uncertainty/uncertain.js';
import type {
  BeamScenario,
  LinearScenario,
  LoadEntry,
  MaterialEntry,
  PathScenario,
  Quantity,
  SectionEntry,
  SegmentEntry,
  UncertainEntry,
} from './types.js';

/** `Base`, with these keys added or widened. */
export type Widened<Base, Keys> = Omit<Base, keyof Keys> & Keys;

export type UncertainNumber = number | UncertainEntry<number>;
export type UncertainQuantity = Quantity | UncertainEntry<Quantity>;

/** Also a box, `{width, height, wall}`, and an I-shape, `{width, height, web, flange, radius?}`. */
export interface SizesV2 extends SectionEntry {
  web?: Quantity;
  flange?: Quantity;
  radius?: Quantity;
}

/** One section: a name such as "IPE 200", or its sizes. */
export type OptionV2 = string | SizesV2;
export type FamilyV2 = 'IPE' | 'HEA' | 'HEB' | 'W' | '2x';
export type SectionV2 = OptionV2 | { oneOf: OptionV2[] } | { family: FamilyV2 };

export type SupportV2 =
  | { type: 'fixed' | 'pin' | 'roller'; at: Quantity }
  | { type: 'spring'; at: Quantity; stiffness: Quantity };

/** `case` names its load case, by default "dead". */
export type AnyLoad = { case?: string } & (
  | Exclude<LoadEntry, { type: 'axial' | 'distributed' }>
  | { type: 'axial'; force: Quantity; at?: Quantity }
  | (Extract<LoadEntry, { type: 'distributed' }> & { endIntensity?: Quantity })
  | { type: 'hangingWeight' }
);

export interface LoadCaseV2 {
  /** Multiplies the case's loads. */
  scale?: UncertainNumber;
  /** Whether each bay has its own independent scale. */
  bySpan?: boolean;
  treatAs?: Treatment;
}

export interface LimitEntry {
  name?: string;
  /** Where its limit and factors come from. The sheet prints it. */
  note?: string;
  /** By load case. Left out, every case counts once; given, a case that it does not name counts 0. */
  factors?: Record<string, number>;
  /** Whether it must be met across the whole range, under every model. */
  always?: boolean;
}

export interface ElongationLimit extends LimitEntry {
  max: Quantity;
}

export interface DeflectionLimit extends ElongationLimit {
  /** For overhangs and cantilevers; by default `max`. */
  overhang?: Quantity;
}

export interface StrengthLimit extends LimitEntry {
  strengthFactor?: number;
}

export type OneOrMore<T> = T | T[];

export interface LimitsV2 {
  elongation?: OneOrMore<Quantity | ElongationLimit>;
  deflection?: OneOrMore<Quantity | DeflectionLimit>;
  stress?: boolean | OneOrMore<StrengthLimit>;
  shear?: boolean | OneOrMore<StrengthLimit>;
}

export interface MaterialV2 extends Omit<MaterialEntry, 'modulus'> {
  modulus: UncertainQuantity;
  strength?: UncertainQuantity;
  shearStrength?: UncertainQuantity;
  /** An exact quantity, or a share of the modulus such as "E/16". */
  shearModulus?: string;
  costPerCubicMetre?: number;
  costPerKg?: number;
  /** Where its figures come from. */
  source?: string;
}

export type SegmentV2 = Widened<
  SegmentEntry,
  { material: string | { oneOf: string[] }; section?: SectionV2 }
>;

export type ObjectiveV2 =
  | Extract<BeamScenario['objective'], { type: 'length' }>
  | { type: 'cost'; failureCost?: number; failureFactor?: number }
  | { type: 'mass'; failureFactor?: number };

export interface DesignV2 {
  name: string;
  lengths: Quantity[];
  /** One for each segment. What is not to be chosen may be left out. */
  choices?: { material?: string; section?: OptionV2 }[];
}

/** How the app shows a scenario. It changes no answer of the library. */
export interface ViewEntry {
  models?: ModelName[];
  /** The lower probability asked for, such as "95%", and the model to hold it under. */
  assurance?: string;
  assuranceModel?: ModelName;
  /** The cut list's step. */
  step?: Quantity;
  units?: 'SI' | 'US';
  /** The selected design: a model's name, "reliable", or "own-0" for the first of `designs`. */
  selected?: string;
}

export type TitleBlockEntry = Partial<
  Record<'project' | 'member' | 'author' | 'checker' | 'date', string>
>;

interface Heading {
  version: 1 | 2;
  view?: ViewEntry;
}

export type AnyBeamScenario = Widened<
  BeamScenario,
  Heading & {
    titleBlock?: TitleBlockEntry;
    section?: SectionV2;
    supports?: SupportV2[];
    hinges?: Quantity[];
    loads: AnyLoad[];
    loadCases?: Record<string, LoadCaseV2>;
    limits: LimitsV2;
    materials: Record<string, MaterialV2>;
    segments: SegmentV2[];
    /** Required in version 1. */
    objective?: ObjectiveV2;
    designs?: DesignV2[];
  }
>;

export type AnyLinearScenario = Widened<LinearScenario<UncertainNumber>, Heading>;
export type AnyPathScenario = Widened<PathScenario<UncertainNumber>, Heading>;
export type AnyScenario = AnyBeamScenario | AnyLinearScenario | AnyPathScenario;
