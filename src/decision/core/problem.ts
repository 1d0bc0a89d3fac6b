// What the models and the optimisers need to know of a problem. A beam, a linear program and a graph each provide it.
import type { Cancellation } from '../../numeric/cancellation.js';
import type { Range } from '../../numeric/vector.js';
import type { Box, Coefficient } from '../../uncertainty/box.js';
import type { Design, Space } from './design.js';
import type { SeriesSystem } from './seriesSystem.js';

/** Whether a design must hold at every point of a box, or at some point. */
export type Reach = 'everywhere' | 'somewhere';

export interface Problem {
  coefficients: Coefficient[];
  /** The interval box. */
  whole: Box;
  penalty: number;
  /** The ε of the contaminated model. */
  contamination?: number;
  cancellation: Cancellation;
  /** Below 1 for a problem so large that its searches must make do with that share of their usual work. */
  effort?: number;
  gain(x: Design): number;
  /** inf f and sup f. */
  gainRange(): Range;
  limitsOf(x: Design): SeriesSystem;
  /** Whether `best` is meant to give the true optimum, or the best that a search finds. */
  provedOptimum: boolean;
  /** A design of highest gain among those that hold in the box: at once, if that is quick. */
  best(box: Box, reach: Reach): Design | undefined | Promise<Design | undefined>;
  /** The same, fit to report: the most even of those that tie, and proved where it must hold everywhere. */
  finalBest(box: Box, reach: Reach): Promise<Design | undefined>;
}

export interface Rival {
  design: Design;
  /** Its preference over the design that it beats. */
  margin: number;
}

/** What the exact test under nested boxes needs to know of the design that it judges. */
export interface DominanceQuery {
  design: Design;
  /** The possibility that it holds. */
  possibility: number;
  /** The possibility that it fails, which most verdicts do not need. */
  failure(): number;
  tolerance: number;
  /** The maximin design, which need not dominate. */
  maximin: Rival;
  /** At an `edge` a large program is given up sooner, since a walk has many designs to judge. */
  aim: RivalAim;
  preference(z: Design): number;
}

/**
 * How hard to look for a rival. The `first` one will do for a map, and after a longer search for the `edge` of a
 * maximal set. The `strongest` is sought, and proved, for a verdict that is reported.
 */
export type RivalAim = 'first' | 'edge' | 'strongest';

export interface RivalQuery {
  /** Good designs to try, and to start from. The maximin design comes first. */
  candidates: Design[];
  aim: RivalAim;
}

/** A problem whose designs are the points of a polytope, with a linear gain. */
export interface ContinuousProblem extends Problem {
  space: Space;
  /** Every design that may be chosen, where `space` leaves out some that are of no use. */
  statedSpace?: Space;
  /** The design of least excess at the worst point of the box. */
  closest(box: Box): Promise<Design>;
  /** Where `best` is a search: the other local optima that it came upon, best first. */
  localOptima?(box: Box, reach: Reach): Promise<Design[]>;
  /** Designs that hold nearly wherever x does and gain more, under any model. */
  likelyRivals(x: Design, query: RivalQuery): AsyncIterable<Design>;
  /** The best design that holds in the box, with this space's gain and rows. A search keeps near `start`. */
  localBest(space: Space, box: Box, reach: Reach, start: Design): Promise<Design | undefined>;
  /** With `localBest`, for each coefficient: the variables whose parts it describes. A load's has none. */
  owners?: number[][];
  /** What a problem that is linear in the design can do besides, exactly. */
  linear?: {
    /** The design furthest along `direction` of those that gain at least `floor` and hold in the box. */
    extreme(
      direction: number[],
      within: { floor: number; box: Box; reach: Reach },
    ): Promise<Design | undefined>;
    /** The maximality test under possibility. `settled` is false if it had to give up. */
    dominanceTest(query: DominanceQuery): Promise<{ rival: Rival; settled: boolean }>;
    /** Groups within which value can move to no effect; more of them for a design that is `sure` to hold. */
    trades?(sure: boolean): number[][];
  };
}

/** With less effort than this, a search keeps to one start and to coarse tolerances. */
export const isLarge = ({ effort = 1 }: Pick<Problem, 'effort'>): boolean => effort < 0.2;
