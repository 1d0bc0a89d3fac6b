import type { ContinuousProblem, MaximalRanges, Rival } from '../decision/problem.js';
import { gainSpan, type Design } from '../decision/space.js';
import type { Side } from '../uncertainty/randomBox.js';

export const MODEL_NAMES = [
  'interval',
  'possibility',
  'probability',
  'pbox',
  'contaminated',
  'mixed',
] as const;
export type ModelName = (typeof MODEL_NAMES)[number];

/** The lower and upper probability of holding. */
export interface Chances extends Record<Side, number> {
  /** Given where part of them comes from sampling: a 99% bound on that error. */
  error?: number;
}

/** What a model of uncertainty can say of any problem. */
export interface Model {
  /** Whether, given exact best designs on each box, its own best designs are exact too. */
  exact: boolean;
  chances(x: Design): Chances;
  /** Undefined when no design has a lower probability above zero. */
  maximin(): Promise<Design | undefined>;
  /** Undefined when no design has an upper probability above zero. */
  maximax(): Promise<Design | undefined>;
  /** The design of highest gain whose lower probability is at least `assurance`, which is above zero. */
  reliable(assurance: number): Promise<Design | undefined>;
}

export interface ImprovableModel extends Model {
  /** Makes x the maximin design if its lower gain is higher, as it can be where that came from a search. */
  consider(x: Design): Promise<void>;
}

export interface Verdict {
  /** Absent when the design is maximal. */
  rival?: Rival;
  exact: boolean;
}

/** What it can say besides of a continuous problem, given that there is a maximin design. */
export interface Judge extends ImprovableModel {
  /** With `strongest`, the search goes on past the first rival that dominates. */
  verdict(x: Design, strongest?: boolean): Promise<Verdict>;
  maximalRanges(onProgress?: (fraction: number) => void): Promise<MaximalRanges>;
  /** With no maximin design: the one that comes closest. */
  closest(): Promise<Design>;
}

/** ε: a rival dominates once its preference exceeds this. It stays above zero when all gains are equal. */
export function dominanceTolerance({ space, penalty }: ContinuousProblem): number {
  const [least, most] = gainSpan(space);
  return most - least > 1e-9 * Math.abs(most) ? 1e-4 * (most - least) : 1e-4 * (most - penalty);
}
