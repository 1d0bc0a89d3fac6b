// What carries the load, in SI. Positions run from 0 at the left end.
// Signs: downward loads and deflections, anticlockwise couples and sagging moments are positive, and
// shear is dM/ds. Along a bar, "downward" is away from its first support.

export interface Support {
  type: 'fixed' | 'pin' | 'roller' | 'spring';
  at: number;
  /** Of a spring. */
  stiffness?: number;
  /** Along the member, centred on `at`. */
  bearingLength?: number;
}

/** `case` is the index of its load case. */
export type Load = { case: number } & (
  | { type: 'axial' | 'point'; force: number; at: number }
  | { type: 'distributed'; intensity: number; endIntensity: number; from: number; to: number }
  | { type: 'moment'; moment: number; at: number }
  | { type: 'selfWeight' | 'hangingWeight' }
);

export const EDGES = ['top', 'bottom', 'both'] as const;
export type Edge = (typeof EDGES)[number];

/** What holds an edge sideways, at a point (`from` equals `to`) or along a stretch. Holding both stops twist too. */
export interface Restraint {
  from: number;
  to: number;
  edge: Edge;
  /** Whether a point also stops sideways rotation and warping. */
  clamped: boolean;
}

export const LOAD_HEIGHTS = ['top', 'centre', 'bottom'] as const;
export type LoadHeight = (typeof LOAD_HEIGHTS)[number];

export interface Member {
  kind: 'bar' | 'beam';
  length: number;
  /** In order of position, no two at one place. */
  supports: Support[];
  /** In order, within the length, and not on a fixed support. */
  hinges: number[];
  loads: Load[];
  /** Besides the supports, which all hold the section sideways and against twist. */
  restraints?: Restraint[];
  /** Where the loads act on the section, other than its weight. By default on top. */
  loadHeight?: LoadHeight;
}

/** The stretch between two neighbouring supports, or an overhang. */
export interface Bay {
  from: number;
  to: number;
  /** Absent at a free end. */
  left?: Support;
  right?: Support;
}

export function baysOf({ supports, length }: Pick<Member, 'supports' | 'length'>): Bay[] {
  const starts = [0, ...supports.map(({ at }) => at)];
  return starts
    .map((from, i) => ({
      from,
      to: supports[i]?.at ?? length,
      left: supports[i - 1],
      right: supports[i],
    }))
    .filter(({ from, to }) => to > from);
}

export const isOverhang = ({ left, right }: Bay): boolean => !left || !right;

export const isWeight = ({ type }: Load): boolean =>
  type === 'selfWeight' || type === 'hangingWeight';

/** What a segment is to the solvers. Its flexibilities are `bending`·c and `shear`·c + `exactShear`, with c = 1/E. */
export interface SegmentProperties {
  /** Where its c stands in the list of compliances. */
  compliance: number;
  bending: number;
  shear: number;
  exactShear: number;
  /** Per length. */
  weight: number;
}

/**
 * A bar obeys the equations of a beam that deforms only in shear: N′ = −q and u′ = N/EA. So it is solved
 * as that beam, with N as the shear. Its first support is clamped, and a second one then adds one redundant.
 */
export function equivalentSupports({ kind, supports }: Member): Support[] {
  return kind === 'beam'
    ? supports
    : supports.map(({ at }, i) => ({ type: i === 0 ? 'fixed' : 'roller', at }));
}

/** Turns that shear into tension. It is −1 for a bar that is held at its right end only. */
export const tensionSign = ({ supports }: Member): number => (supports[0].at > 0 ? -1 : 1);
