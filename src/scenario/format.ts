// The whole scenario format, of any version: what a file holds, with every quantity as it was typed.
// These types add to those of the second release. The compiler holds them equal to the schema.
import type { MaterialKind } from '../catalogue/material.js';
import type { Family } from '../catalogue/sections.js';
import type { Edge, LoadHeight } from '../fem/member.js';
import type { CaseKind, Category, Duration, Standard } from '../standards/rules.js';
import type { Quantity, UncertainEntry } from './types.js';
import type {
  AnyBeamScenario,
  AnyLinearScenario,
  AnyLoad,
  AnyPathScenario,
  DeflectionLimit,
  LimitsV2,
  LoadCaseV2,
  MaterialV2,
  SegmentV2,
  SizesV2,
  UncertainQuantity,
  Widened,
} from './version2.js';

export type {
  AnyLoad,
  DeflectionLimit,
  StrengthLimit,
  TitleBlockEntry,
  UncertainNumber,
  UncertainQuantity,
  ViewEntry,
} from './version2.js';

export interface SectionSizes extends SizesV2 {
  /** Of a rectangle: so many pieces of that width, side by side. A result gives it as text, like every size. */
  plies?: number | string;
  depth?: Quantity;
  plasticModulus?: Quantity;
  lateralInertia?: Quantity;
  torsionConstant?: Quantity;
  warpingConstant?: Quantity;
}

/** One section: a name such as "IPE 200", or its sizes. */
export type SectionOption = string | SectionSizes;

/** Leaves out of a choice what is larger. */
export interface SizeLimits {
  maxDepth?: Quantity;
  maxWidth?: Quantity;
}

export type FamilyEntry = SizeLimits & { family: Family };
export type AnySection =
  SectionOption | FamilyEntry | (SizeLimits & { oneOf: (SectionOption | FamilyEntry)[] });

export type AnySupport =
  | { type: 'fixed'; at: Quantity }
  | { type: 'pin' | 'roller'; at: Quantity; bearingLength?: Quantity }
  | { type: 'spring'; at: Quantity; stiffness: Quantity; bearingLength?: Quantity };

/** A point `at`, a stretch `from` and `to` (by default the whole length), or points `every` so far along one. */
export interface RestraintEntry {
  at?: Quantity;
  from?: Quantity;
  to?: Quantity;
  every?: Quantity;
  edge?: Edge;
  clamped?: boolean;
}

export interface LoadCaseEntry extends LoadCaseV2 {
  /** By default from its name, where that is plain. */
  kind?: CaseKind;
  category?: Category;
  duration?: Duration;
}

export interface FrequencyLimitEntry extends Omit<DeflectionLimit, 'max' | 'overhang'> {
  /** The least first natural frequency. The factored downward loads are its mass. */
  min: Quantity;
}

export interface AnyLimits extends LimitsV2 {
  buckling?: LimitsV2['stress'];
  frequency?: Quantity | FrequencyLimitEntry | (Quantity | FrequencyLimitEntry)[];
}

export interface RulesEntry {
  standard: Standard;
  serviceClass?: 1 | 2 | 3;
  loadSharing?: boolean;
  incised?: boolean;
  /** `overhang` replaces both limits there, and `false` waives them. */
  deflection?: { variable?: Quantity; total?: Quantity; overhang?: Quantity | false };
  /** The least first natural frequency. */
  frequency?: Quantity;
}

export type AnyMaterial = Widened<
  MaterialV2,
  {
    kind?: MaterialKind;
    /** Fills in the keys that are left out. */
    grade?: string;
    modulus?: UncertainQuantity;
    bearingStrength?: UncertainQuantity;
  }
>;

export type AnySegment = Widened<SegmentV2, { section?: AnySection }>;

/** What `failureFactor` multiplies: the dearest design, or the interval maximin. */
type FailureBasis = 'dearest' | 'safe';

export type AnyObjective =
  | { type: 'length'; material: string; penalty: Quantity }
  | { type: 'cost'; failureCost?: number; failureFactor?: number; of?: FailureBasis }
  | { type: 'mass'; failureFactor?: number; of?: FailureBasis };

export interface AnyDesign {
  name: string;
  lengths: Quantity[];
  /** One for each segment. What is not to be chosen may be left out. */
  choices?: { material?: string; section?: SectionOption }[];
}

/** A range, or text such as "3.2 ± 0.2 mm". */
export type Measurement =
  Quantity | (Pick<UncertainEntry<Quantity>, 'min' | 'max'> & { likely?: Quantity });

/** Under these loads alone, a beam moved by `deflection`, or a bar by `elongation`. */
export interface LoadTestEntry {
  loads: AnyLoad[];
  at?: Quantity;
  deflection?: Measurement;
  elongation?: Measurement;
}

interface Versioned {
  version: 1 | 2 | 3;
}

export type BeamScenarioV3 = Widened<
  AnyBeamScenario,
  Versioned & {
    section?: AnySection;
    supports?: AnySupport[];
    restraints?: RestraintEntry[];
    loadHeight?: LoadHeight;
    loadCases?: Record<string, LoadCaseEntry>;
    rules?: RulesEntry;
    /** Required without `rules`. */
    limits?: AnyLimits;
    /** A segment may name a grade that is not listed here. */
    materials: Record<string, AnyMaterial>;
    segments: AnySegment[];
    objective?: AnyObjective;
    designs?: AnyDesign[];
    loadTests?: LoadTestEntry[];
  }
>;

export type LinearScenarioV3 = Widened<AnyLinearScenario, Versioned>;
export type PathScenarioV3 = Widened<AnyPathScenario, Versioned>;
export type ScenarioV3 = BeamScenarioV3 | LinearScenarioV3 | PathScenarioV3;
