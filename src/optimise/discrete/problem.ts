import type { Design } from '../../decision/core/design.js';
import type { Problem, Reach } from '../../decision/core/problem.js';
import type { Box } from '../../uncertainty/box.js';
import type { Optimum } from '../optimiser.js';

/** Best gain first. `complete` is false if there were too many to list. */
export interface Listing {
  designs: Design[];
  complete: boolean;
}

/** A problem whose designs are a finite set: their continuous values are fixed, and only choices are open. */
export interface DiscreteProblem extends Problem {
  values: number[];

  /** As `best`, and whether that is proved. */
  optimumOn(box: Box, reach: Reach): Promise<Optimum>;
  /** Every design, best gain first, if there are few enough to go through. */
  all?: Design[];
  /** The designs that gain at least `floor`, less some that are known to hold nowhere. */
  candidates(floor: number): Promise<Listing>;
  /** Those that differ from x in one choice, by the few options nearest in gain. */
  neighbours(x: Design): Design[];
  boldest(): Design;
  /** The design of least excess at the worst point of the box, of those tried. */
  closest(box: Box): Promise<Design>;
}
