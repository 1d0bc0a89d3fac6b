// One check of one design at one point of the uncertain numbers, as plain data: enough to follow it by hand.
import type { BuckledShape } from '../../../fem/buckling.js';
import type { MemberResults, Result } from '../../../fem/response.js';
import type { ModeShape } from '../../../fem/vibration.js';
import type { Line } from '../../../standards/resistance.js';

export interface SegmentWorking {
  modulus: number;
  /** The strength that a check of stress or shear meets, before its factor. */
  strength?: number;
  /** Of greatest magnitude: axial, or in the outer fibre. Unknown without a section modulus. */
  stress?: number;
  /** Its part of a displacement. These and the springs' parts add up to it. */
  part: number;
}

/** A stretch along which the forces are smooth. Each list is at its start, middle and end. */
export interface WorkPiece {
  segment: number;
  from: number;
  to: number;
  /** M and V, and m and v from a unit load where the check governs. */
  moments: number[];
  unitMoments: number[];
  shears: number[];
  unitShears: number[];
  /** ∫ M·m/EI + ∫ V·v/GAs, and the second of those alone. In a bar it is all ∫ N·n/EA. */
  part: number;
  shearPart: number;
}

export interface Working {
  /** By load case: the check's factor, and in each bay the case's own scale times its share in the pattern. */
  factors: number[];
  scales: number[][];
  response: MemberResults;
  segments: SegmentWorking[];
  /** Where the check governs. `value` is the displacement or force there, and `allowed` is the most that it may be. */
  place: {
    at: number;
    segment: number;
    bay: number;
    result: Result;
    value: number;
    allowed: number;
  };
  /** Element by element, the most that the check allows of that result. */
  limits: { from: number; to: number; value: number }[];
  /** The virtual work of a displacement. Empty for a stress. */
  pieces: WorkPiece[];
  springs: { at: number; force: number; unitForce: number; part: number }[];
  /** Of a check whose limit is worked out and not typed: the steps to it. */
  lines?: Line[];
  /** Where the utilisation is not `place`'s value over what it allows. */
  utilisation?: number;
  reason?: string;
  buckled?: BuckledShape;
  vibrating?: ModeShape;
}

export const utilisationOf = ({ place, utilisation }: Working): number =>
  utilisation ?? Math.abs(place.value) / place.allowed;
