// What the models need to know of a problem. A beam, a linear program and a graph each provide it.
import type { Range } from '../numeric/vector.js';
import type { Watch } from '../numeric/watch.js';
import type { Box, Coefficient } from '../uncertainty/box.js';
import type { Row } from '../uncertainty/row.js';
import type { Design, Space } from './space.js';

/** Whether a design must hold at every point of a box, or at some point. */
export type Reach = 'everywhere' | 'somewhere';

/** One design's limit. An excess is relative to the limit, and the design holds up to SLACK. */
export interface Constraint {
  /** The greatest excess in the box. */
  worst(box: Box): number;
  /** The least excess in the box. */
  best(box: Box): number;
  /** The limit as linear rows. Where it takes infinitely many, a finer or coarser selection. */
  rows(fine: boolean): Row[];
  /** One row for each distinct way of failing, as near this box. Their number never changes. */
  modes(box: Box): Row[];
}

export interface Rival {
  design: Design;
  /** Its preference over the design that it beats. */
  margin: number;
}

/** A design's defence under nested boxes, for an exact search for its rival. */
export interface Challenge {
  design: Design;
  /** Its upper probability of holding. */
  possibility: number;
  tolerance: number;
  /** The strongest rival so far, which need not dominate. */
  incumbent: Rival;
  /** Go on after the first dominating rival, to find nearly the strongest. */
  strongest: boolean;
  preference(z: Design): number;
}

export interface Problem {
  coefficients: Coefficient[];
  penalty: number;
  /** Whether `best` is the true optimum and the rows are the whole limit, or both are approximations. */
  exact: boolean;
  watch: Watch;
  gain(x: Design): number;
  constraint(x: Design): Constraint;
  /** A design of highest gain among those that hold in the box: at once, if that is quick. */
  best(box: Box, reach: Reach): Design | undefined | Promise<Design | undefined>;
  /** The same, but the most even of those that tie. */
  evenBest(box: Box, reach: Reach): Promise<Design | undefined>;
}

/** A problem whose designs are the points of a polytope, with a linear gain. */
export interface ContinuousProblem extends Problem {
  space: Space;
  /** Every design that may be chosen, where `space` leaves out some that are of no use. */
  statedSpace?: Space;
  /** The design of least excess at the worst point of the box. */
  closest(box: Box): Promise<Design>;
  /** The design furthest along `direction` of those that gain at least `floor` and hold in the box. Exact problems only. */
  extreme?(
    direction: number[],
    within: { floor: number; box: Box; reach: Reach },
  ): Promise<Design | undefined>;
  /** Designs that stand a good chance of beating x, under any model. */
  likelyRivals(x: Design): Promise<Design[]>;
  /** Groups within which value can move to no effect; more of them for a design that is `sure` to hold. */
  trades?(sure: boolean): number[][];
  /** The exact maximality test. `settled` is false if it had to give up. */
  challenge?(challenge: Challenge): Promise<{ rival: Rival; settled: boolean }>;
}

export interface MaximalRanges {
  gainRange: Range;
  ranges: Range[];
  /** False if these are only the ranges of the maximal designs that were found. */
  exact: boolean;
}
