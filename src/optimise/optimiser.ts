// What is asked of one model of one problem: its best designs, its verdicts and its maximal set.
import type { Design } from '../decision/core/design.js';
import type { Model } from '../decision/models/model.js';
import type { Rival } from '../decision/core/problem.js';
import { DOMINANCE, SLACK } from '../numeric/tolerances.js';
import type { Range } from '../numeric/vector.js';

export interface BestDesigns extends Model {
  /** Whether those given so far are the true optima, or the best that a search found. */
  provedOptimum(): boolean;
  /** Undefined when no design has a lower probability above zero. */
  maximin(): Promise<Design | undefined>;
  /** Undefined when no design has an upper probability above zero. */
  maximax(): Promise<Design | undefined>;
  /** The design of highest gain whose lower probability is at least `assurance`, which is above zero. */
  reliable(assurance: number): Promise<Design | undefined>;
  /** Makes x the maximin design if its lower gain is higher, as it can be where that came from a search. */
  consider(x: Design): Promise<void>;
}

export interface Verdict {
  /** Absent when the design is taken as maximal. */
  rival?: Rival;
  /** In its place: a design that seems to dominate, but could not be proved to. */
  likelyRival?: Rival;
  /** Whether the verdict is proved. */
  exact: boolean;
}

export interface MaximalDesigns {
  gainRange: Range;
  /** Of each continuous value, over the maximal designs that were found. */
  ranges: Range[];
  /** Whether those are the ranges of the whole set. */
  exact: boolean;
  /** Ranges that are proved to contain every maximal design. */
  bounds?: Range[];
  /** Where the designs are a finite set: the maximal ones that were found, best gain first. */
  designs?: Design[];
  /** Whether that list was cut short. */
  capped?: boolean;
}

export interface Optimiser extends BestDesigns {
  /** The design of highest gain, whether it holds or not. */
  boldest(): Promise<Design>;
  /** With no maximin design: the one that comes closest. */
  closest(): Promise<Design>;
  /**
   * These two need a maximin design. With `strongest`, the search goes on past the first rival that
   * dominates, and proves the one that it gives; without, a rival may rest on a local search.
   */
  verdict(x: Design, strongest?: boolean): Promise<Verdict>;
  maximalSet(onProgress?: (fraction: number) => void): Promise<MaximalDesigns>;
}

/** ε: a rival dominates once its preference exceeds this. It stays above zero when all gains are equal. */
export function dominanceTolerance([least, most]: Range, penalty: number): number {
  return DOMINANCE * (most - least > SLACK * Math.abs(most) ? most - least : most - penalty);
}
