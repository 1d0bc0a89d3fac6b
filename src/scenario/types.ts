// The format as the first release typed it. Programs read `Scenario` and all that is in it, so these types
// may gain optional keys and nothing else. format.ts widens them to the whole format.

/** A number with its unit, such as "500 mm^2". */
export type Quantity = string;

export interface DistributionEntry<T> {
  type: 'uniform' | 'normal' | 'lognormal' | 'weibull' | 'gumbel' | 'empirical';
  /** Two means make a p-box. */
  mean?: T | [T, T];
  sd?: T;
  cov?: number;
  /** Empirical: every result, or with `ranks` some of them in rising order. */
  values?: T[];
  /** Empirical: the place of each value among all the results, from 1 to their number. */
  ranks?: number[];
  /** Empirical: that of the band which is its p-box. Default 0.95; 0 gives no band. */
  confidence?: number;
}

export interface UncertainEntry<T> {
  min: T;
  max: T;
  likely?: T | [T, T];
  cuts?: { level: number; min: T; max: T }[];
  distribution?: DistributionEntry<T>;
  /** The chance that a piece falls outside min to max, where that is known. It changes no answer. */
  outsideChance?: number;
  /** What the ends are, such as "min is the 5% value". */
  basis?: string;
}

/** A program may switch over the types of distribution that the first release had. */
interface ReleasedEntry<T> extends UncertainEntry<T> {
  distribution?: DistributionEntry<T> & { type: 'uniform' | 'normal' | 'lognormal' | 'weibull' };
}

export type Modulus = Quantity | ReleasedEntry<Quantity>;

/** Any of the four properties, or `{width, height}`, `{diameter}` or `{diameter, wall}`. */
export interface SectionEntry {
  area?: Quantity;
  inertia?: Quantity;
  sectionModulus?: Quantity;
  shearArea?: Quantity;
  width?: Quantity;
  height?: Quantity;
  diameter?: Quantity;
  wall?: Quantity;
}

export type LoadEntry =
  | { type: 'axial'; force: Quantity }
  | { type: 'point'; force: Quantity; at: Quantity }
  | { type: 'distributed'; intensity: Quantity; from?: Quantity; to?: Quantity }
  | { type: 'moment'; moment: Quantity; at: Quantity }
  | { type: 'selfWeight' };

export interface MaterialEntry {
  modulus: Modulus;
  costPerMetre?: number;
  density?: Quantity;
  colour?: string;
  oneBatch?: boolean;
  treatAs?: 'interval' | 'possibility' | 'probability' | 'pbox';
}

export interface SegmentEntry {
  material: string;
  minLength?: Quantity;
  maxLength?: Quantity;
  section?: SectionEntry;
  costPerMetre?: number;
}

interface Heading {
  $schema?: string;
  version: 1;
  name?: string;
  description?: string;
}

export interface BeamScenario extends Heading {
  problem?: 'beam';
  length: Quantity;
  /** May be left out when every segment has its own. */
  section?: SectionEntry;
  loads: LoadEntry[];
  supports?: { type: 'fixed' | 'pin' | 'roller'; at: Quantity }[];
  limits: { elongation?: Quantity; deflection?: Quantity };
  materials: Record<string, MaterialEntry>;
  segments: SegmentEntry[];
  objective:
    { type: 'length'; material: string; penalty: Quantity } | { type: 'cost'; failureCost: number };
  contamination?: number;
  designs?: { name: string; lengths: Quantity[] }[];
}

type ReleasedNumber = number | ReleasedEntry<number>;

export interface LinearScenario<Uncertain = ReleasedNumber> extends Heading {
  problem: 'linear';
  variables: Record<string, { gain: number; min?: number; max: number }>;
  constraints: {
    terms: Record<string, Uncertain>;
    atMost?: Uncertain;
    atLeast?: Uncertain;
    equals?: number;
  }[];
  penalty: number;
  designs?: { name: string; values: Record<string, number> }[];
}

export interface PathScenario<Uncertain = ReleasedNumber> extends Heading {
  problem: 'path';
  from: string;
  to: string;
  edges: { from: string; to: string; weight: Uncertain }[];
  penalty: number;
}

export type Scenario = BeamScenario | LinearScenario | PathScenario;
