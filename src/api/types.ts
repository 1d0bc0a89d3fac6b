// What the library takes and returns: plain data, in SI.
import type { ModelName } from '../decision/models/model.js';
import type { Range } from '../numeric/vector.js';
import type { CheckId } from '../problems/beam/limits/kind.js';
import type { Fault } from '../scenario/error.js';

export const DEFAULT_CRITERIA = ['maximin', 'maximax', 'maximal'] as const;
export const CRITERIA = [...DEFAULT_CRITERIA, 'conventional'] as const;
export type Criterion = (typeof CRITERIA)[number];

export interface Progress {
  /** From 0 to 1, never falling. */
  fraction: number;
  model: ModelName;
}

export interface CheckOptions {
  /** Default: interval and possibility. */
  models?: readonly ModelName[];
  /** Cancels the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface SolveOptions<Name = Criterion> extends CheckOptions {
  /** Default: maximin, maximax and maximal. */
  criteria?: readonly Name[];
  /** Also find the best design whose lower probability is at least this. */
  reliability?: number;
}

/** A beam's design has `lengths`, a linear program's has `values`, and a graph's has `path`. */
export interface DesignDescription {
  lengths?: number[];
  values?: Record<string, number>;
  path?: string[];
  /** In a scenario with choices: for each segment, its material and section as the scenario writes them. */
  choices?: { material: string; section: string | Record<string, string> }[];
}

export type CheckType =
  'elongation' | 'deflection' | 'stress' | 'shear' | 'buckling' | 'bearing' | 'frequency';

/** One limit of one design. A utilisation is the response over what is allowed, and is met up to 1. */
export interface Check {
  type: CheckType;
  /** Of a check that rules made. */
  id?: CheckId;
  /** Of such a check: the factors, by case, of the combination that governs. */
  combination?: Record<string, number>;
  /** Why the rules do not pass the section, where that is not its load. */
  reason?: string;
  name?: string;
  /** The least and the most over the whole interval box. Both are attained. */
  utilisation: Range;
  /** At the likely values. */
  likely: number;
  /** By the usual calculation: the loads at their worst, the least strengths and the likely moduli. */
  conventional: number;
  /** Proved to be at least the true most. */
  bound: number;
  /** Where the most occurs. */
  at: number;
  /** Whether it must be met across the ranges under every model. */
  always: boolean;
  /** Across the ranges: proved to be met; met wherever tried, but not proved; exceeded somewhere; proved to be met nowhere. */
  status: 'passes' | 'notProved' | 'mayFail' | 'fails';
}

export interface Assessment<C = Check> extends DesignDescription {
  gain: number;
  lowerGain: number;
  upperGain: number;
  /** Of meeting every limit. */
  lowerProbability: number;
  upperProbability: number;
  /** Where the probabilities are partly sampled: a 99% bound on the sampling error. */
  probabilityError?: number;
  /** The least and greatest peak magnitude over the whole interval box. A linear program has none. */
  response?: { elongation?: Range; deflection?: Range; length?: Range };
  /** A beam's limits, in the order elongation, deflection, stress, shear, buckling and frequency, each as written; then those of its rules. */
  checks?: C[];
}

export interface MaximalSet<C = Check> {
  gainRange: Range;
  lengthRanges?: Range[];
  /** Ranges that are proved to contain every maximal design, or null where none are known. */
  lengthBounds?: Range[] | null;
  /** In their place, for a finite set of designs: the first 200 maximal ones, best gain first, and how many there are. */
  designs?: Assessment<C>[];
  count?: number;
  valueRanges?: Record<string, Range>;
  paths?: string[][];
  /** Whether there may be more paths or designs than were found, and the cap on paths. */
  capped?: boolean;
  cap?: number;
  /** False if this describes only the maximal designs that were found. */
  exact: boolean;
}

export interface ModelSolution<C = Check> {
  status: 'ok' | 'noSafeDesign';
  /** Whether the best designs are the true optima, or the best that a search found. */
  method: 'exact' | 'search';
  maximin?: Assessment<C>;
  maximax?: Assessment<C>;
  maximal?: MaximalSet<C>;
  reliable?: Assessment<C> | null;
  /** The best design by the usual calculation, or null if none passes that. */
  conventional?: Assessment<C> | null;
  /** With no safe design: the one that comes closest. */
  stiffest?: Assessment<C>;
}

export interface CheckedDesign<C = Check> extends Assessment<C> {
  name: string;
  maximal: boolean;
  /** False if the verdict rests on a search or on sampling. */
  exact: boolean;
  rival?: DesignDescription & { margin: number };
  /** A design that seems to dominate this one, where that could not be proved. */
  likelyRival?: DesignDescription & { margin: number };
}

export interface Result<T> {
  version: 1;
  models: Partial<Record<ModelName, T>>;
  /** Present when some input is allowed but unlikely to be meant. */
  warnings?: Fault[];
}

export type SolveResult<C = Check> = Result<ModelSolution<C>>;
export type CheckResult<C = Check> = Result<{ designs: CheckedDesign<C>[] }>;

export interface AnalyseOptions {
  /** The name of one of the scenario's designs. Default: the first, or else the interval maximin. */
  design?: string;
  /** Positions, in metres or as text with a unit. Default: the supports, joints, loads and peaks. */
  at?: readonly (number | string)[];
  signal?: AbortSignal;
}

/** A beam's has `moment` and `shear`, and a bar's `axialForce`. Where one jumps, its range covers both sides. */
export interface PointRanges {
  at: number;
  /** Along a positive load. */
  displacement: Range;
  /** Sagging is positive, and shear is its slope. */
  moment?: Range;
  shear?: Range;
  /** Tension is positive. */
  axialForce?: Range;
}

/** Every range is over the interval box, under all load cases, unfactored. */
export interface AnalyseResult {
  version: 1;
  design: DesignDescription & { name?: string };
  /** In order of position. `force` is positive against a positive load, and `moment` anticlockwise. */
  reactions: {
    at: number;
    force: Range;
    moment: Range;
    /** The force under each load case alone, over that case's patterns. */
    byCase?: Record<string, Range>;
    /** Under rules: the force over the combinations of strength and, under EN, of equilibrium. */
    factored?: Range;
    /** Under rules, for wood: the least length of bearing. */
    bearingNeeded?: number;
  }[];
  points: PointRanges[];
  warnings?: Fault[];
}
