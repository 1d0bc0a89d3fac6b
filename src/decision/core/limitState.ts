// One limit of one design. An excess is the utilisation less 1, so a limit is met up to an excess of SLACK.
import type { Cancellation } from '../../numeric/cancellation.js';
import type { Box } from '../../uncertainty/box.js';
import type { Row } from '../../uncertainty/row.js';

/** Enough to find a failure mode again, in another box or in a design nearby. */
export interface ModeKey {
  /** The index of its limit, and its own number within that limit. */
  limit: number;
  id: number;
  point: number[];
}

/** One way of exceeding a limit, such as the sagging of one bay, at one point of the uncertain numbers. */
export interface FailureMode extends ModeKey {
  excess: number;
  /** The same mode at the worst point that a local search from this one finds in the box. */
  within(box: Box): FailureMode;
  /** The tangent plane of its excess at that point. */
  tangent(): Row;
  /** The gradient of its excess in the design's continuous values. A linear problem needs none. */
  slope?(): number[];
  /** A plane that lies below its excess throughout the cell, and as close as it can at this point. */
  support(cell: Box): Cover;
}

/** An excess is its tangent plane, plus uᵀ·matrix·u where u runs from −1 to 1 across a cell, plus a rest. */
export interface SecondOrder {
  /** Symmetric, row after row. */
  matrix: number[];
  /** A bound on a weighted sum of the rests of two designs on one cell. It adds each number's part in that to `errorShares`. */
  restOfSum(terms: { model: SecondOrder; weight: number }[], errorShares: number[]): number;
}

/** Planes that lie above a part of a limit throughout a cell. */
export interface Cover {
  rows: Row[];
  /** How much of their height halving the part could remove. */
  partGap: number;
  /** The same for narrowing each number. */
  numberGaps: number[];
  /** What a row takes to work out, where that of a small problem takes 1. */
  cost?: number;
  /** By row: how far it lies from the tangent plane at the cell's centre, and what that allows for. */
  curvatures?: { spread: number; secondOrder?(): SecondOrder }[];
}

/** A part of a limit, such as one stretch of a beam. */
export interface LimitPart {
  cover(cell: Box): Cover;
  /**
   * Planes below the other design's excess, one for each of `cover`'s. At any one place in the part, the
   * two excesses are bounded by the same weighted mean of their planes.
   */
  counterpart?(cell: Box): Cover;
  halves(): LimitPart[];
}

export interface LimitState {
  /** Whether it must be met on the whole interval box, under every model. */
  always: boolean;
  /** Whether its excess can jump as the design changes. */
  jumps?: boolean;
  /** Its linear form, where it is exactly one inequality in the numbers. This opens the exact fast paths. */
  row?: Row;
  /**
   * Its failure modes, each at the worst point that a local search finds in the box. The highest
   * comes first, and of the others it may leave out those whose utilisation stays below `floor`.
   */
  modes(box: Box, floor: number): FailureMode[];
  /** Another design's mode, sought from its point there. Undefined if this design has no such mode. */
  follow(key: ModeKey, box: Box): FailureMode | undefined;
  /**
   * The worst case attained, and an excess that is proved to be at least the true one. With `enough`, the
   * proof stops once it is clear which side of that the true excess lies.
   */
  bound(
    box: Box,
    cancellation: Cancellation,
    enough?: number,
  ): Promise<{ worst: FailureMode; bound: number }>;
  /**
   * Parts that together make up the whole limit. They are paired with another design's, if that is of the same kind.
   * One that is never traded needs none. Of one that is, nothing is then proved.
   */
  parts(other?: LimitState): LimitPart[];
}
