// A design earns its gain f(x) where it holds and the penalty L where it fails. Δ = f(x) − L is its stake.

/** L + Δ·P (eq. 9), written so that a sure design earns exactly its gain however large L is. */
export function expectedGain(gain: number, penalty: number, chance: number): number {
  return chance === 0 ? penalty : gain - (gain - penalty) * (1 - chance);
}

/** For a design x and its rival z, the chance that the random box has a point where… */
export interface JointChances {
  /** …x holds (p). */
  xHolds: number;
  /** …z fails (α). */
  zFails: number;
  /** …x holds or z fails (u). */
  either: number;
  /** …x holds and z fails at once (β). */
  both: number;
}

/** The lower prevision of G_z − G_x, which is −H in eq. 23. */
export function preferenceOf(stakeZ: number, stakeX: number, joint: JointChances): number {
  const { xHolds: p, zFails: alpha, either: u, both: beta } = joint;
  return stakeX >= stakeZ
    ? stakeZ * (1 - u - beta) - (stakeX - stakeZ) * p
    : stakeX * (1 - u - beta) + (stakeZ - stakeX) * (1 - alpha);
}

/** With nested boxes, the likelier of two events contains the other. */
export function nestedChances(xHolds: number, zFails: number, both: number): JointChances {
  return { xHolds, zFails, either: Math.max(xHolds, zFails), both };
}
