// What is asked of one model of one problem: its best designs, its verdicts and its maximal set.
import type { Design } from '../decision/core/design.js';
import type { Problem, Rival } from '../decision/core/problem.js';
import type { Chances } from '../decision/models/model.js';
import type { AnyModel } from '../decision/models/models.js';
import { DOMINANCE, SLACK } from '../numeric/tolerances.js';
import type { Range } from '../numeric/vector.js';

/** The highest lower gain, the highest upper gain, or the highest gain with at least this lower probability. */
export type Goal = 'maximin' | 'maximax' | number;

export interface Optimum {
  /** Absent when no design has a chance above zero, or the one that is asked for. */
  design?: Design;
  /** Whether that is the true optimum, or the best that a search found. */
  proved: boolean;
}

export interface Searches {
  optimum(goal: Goal): Promise<Optimum>;
  /** The design of highest gain, whether it holds or not. */
  boldest(): Promise<Design>;
  /** With no maximin design: the one that comes closest. */
  closest(): Promise<Design>;
}

export interface BestDesigns extends Searches {
  maximin(): Promise<Design | undefined>;
  maximax(): Promise<Design | undefined>;
  reliable(assurance: number): Promise<Design | undefined>;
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

/** Both need a maximin design. */
export interface Maximality {
  /**
   * With `strongest`, the search goes on past the first rival that dominates, and proves the one that it
   * gives; without, a rival may rest on a local search.
   */
  verdict(x: Design, strongest?: boolean): Promise<Verdict>;
  maximalSet(onProgress?: (fraction: number) => void): Promise<MaximalDesigns>;
}

export interface Optimiser extends BestDesigns, Maximality {
  model: AnyModel;
  chances(x: Design): Promise<Chances>;
  /**
   * A search can miss what another finds. This gives an optimiser in which the best of these designs takes
   * the place of each optimum that it beats, or this same one if none does.
   */
  including(designs: readonly Design[], goals: readonly Goal[]): Promise<Optimiser>;
}

/** ε: a rival dominates once its preference exceeds this. It stays above zero when all gains are equal. */
export function dominanceTolerance({ gainRange, penalty }: Problem): number {
  const [least, most] = gainRange();
  return DOMINANCE * (most - least > SLACK * Math.abs(most) ? most - least : most - penalty);
}
