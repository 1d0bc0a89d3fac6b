// What the library takes and returns: plain data, in SI.
import type { ModelName } from '../models/model.js';
import type { Range } from '../numeric/vector.js';
import type { Fault } from '../scenario/error.js';

export const CRITERIA = ['maximin', 'maximax', 'maximal'] as const;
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

export interface SolveOptions extends CheckOptions {
  /** Default: all three. */
  criteria?: readonly Criterion[];
  /** Also find the best design whose lower probability is at least this. */
  reliability?: number;
}

/** A beam's design has `lengths`, a linear program's has `values`, and a graph's has `path`. */
export interface Choice {
  lengths?: number[];
  values?: Record<string, number>;
  path?: string[];
}

export interface Assessment extends Choice {
  gain: number;
  lowerGain: number;
  upperGain: number;
  /** Of meeting the limit. */
  lowerProbability: number;
  upperProbability: number;
  /** Where the probabilities are partly sampled: a 99% bound on the sampling error. */
  probabilityError?: number;
  /** The least and greatest peak magnitude over the whole interval box. A linear program has none. */
  response?: { elongation?: Range; deflection?: Range; length?: Range };
}

export interface MaximalSet {
  gainRange: Range;
  lengthRanges?: Range[];
  valueRanges?: Record<string, Range>;
  paths?: string[][];
  /** Whether the list of paths hit its cap, and the cap. */
  capped?: boolean;
  cap?: number;
  /** False if this describes only the maximal designs that were found. */
  exact: boolean;
}

export interface ModelSolution {
  status: 'ok' | 'noSafeDesign';
  /** Whether the best designs are the true optima, or the best that a search found. */
  method: 'exact' | 'search';
  maximin?: Assessment;
  maximax?: Assessment;
  maximal?: MaximalSet;
  reliable?: Assessment | null;
  /** With no safe design: the one that comes closest. */
  stiffest?: Assessment;
}

export interface CheckedDesign extends Assessment {
  name: string;
  maximal: boolean;
  /** False if the verdict rests on a search or on sampling. */
  exact: boolean;
  rival?: Choice & { margin: number };
}

export interface Result<T> {
  version: 1;
  models: Partial<Record<ModelName, T>>;
  /** Present when some input is allowed but unlikely to be meant. */
  warnings?: Fault[];
}

export type SolveResult = Result<ModelSolution>;
export type CheckResult = Result<{ designs: CheckedDesign[] }>;
