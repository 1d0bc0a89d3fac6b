// The standard that a member is checked by, and the conditions in which it serves.

export const STANDARDS = ['EN', 'US ASD', 'US LRFD'] as const;
export type Standard = (typeof STANDARDS)[number];

export const CASE_KINDS = ['dead', 'live', 'roofLive', 'snow', 'wind'] as const;
export type CaseKind = (typeof CASE_KINDS)[number];

/** Of EN 1990: A to E for a live load, and `high` for snow at altitude or in the Nordic countries. */
export const CATEGORIES = ['A', 'B', 'C', 'D', 'E', 'high'] as const;
export type Category = (typeof CATEGORIES)[number];

/** From the longest to the shortest. */
export const DURATIONS = ['permanent', 'long', 'medium', 'short', 'instantaneous'] as const;
export type Duration = (typeof DURATIONS)[number];

/** A load case, as a standard sees it. */
export interface Action {
  kind: CaseKind;
  category?: Category;
  duration?: Duration;
}

export interface Rules {
  standard: Standard;
  serviceClass: 1 | 2 | 3;
  loadSharing: boolean;
  incised: boolean;
  /** By load case. */
  actions: Action[];
}

/** Load cases that act together. Each list is by load case. */
export interface Combination {
  factors: number[];
  /**
   * The case is patterned: each bay takes either its factor, or this share of it. That is 0 for a live
   * load, a half for snow, and 1 for a case that acts everywhere. Left out, no case is patterned.
   */
  relief?: number[];
}

/** The system whose grades suit a standard. */
export const gradeSystemOf = (standard: Standard): 'EN' | 'US' => (standard === 'EN' ? 'EN' : 'US');
