// The lengths over which each edge of a beam is free to move sideways, as the US standards take them.

import type { Member } from '../../../../fem/member.js';
import { SLACK } from '../../../../numeric/tolerances.js';
import type { Peaks } from './momentRanges.js';

export interface FreeLength {
  /** Of the moment that compresses this edge: 1 for the top. */
  sign: number;
  from: number;
  to: number;
  /** Whether it runs to an end of the beam that nothing holds. */
  freeEnd: boolean;
}

export function freeLengthsOf({ supports, restraints = [], length }: Member): FreeLength[] {
  return [1, -1].flatMap((sign) => {
    const held = [
      ...supports.map(({ at }) => ({ from: at, to: at })),
      ...restraints.filter(({ edge }) => edge !== (sign > 0 ? 'bottom' : 'top')),
    ].sort((a, b) => a.from - b.from);
    const lengths: FreeLength[] = [];
    let reached = 0;
    [...held, { from: length, to: length }].forEach(({ from, to }, i) => {
      if (from - reached > SLACK * length)
        lengths.push({ sign, from: reached, to: from, freeEnd: i === 0 || i === held.length });
      reached = Math.max(reached, to);
    });
    return lengths;
  });
}

/** Whether the edge that a moment of this sign compresses is held all along the beam. */
export const isHeldThroughout = (member: Member, sign: number): boolean =>
  freeLengthsOf(member).every((free) => free.sign !== sign);

/** The moment's magnitudes at the quarter points, or none where an end is free. Over a set of states, the most that each can be. */
export const quarterMoments = (
  { from, to, freeEnd }: FreeLength,
  peaks: Peaks,
): number[] | undefined =>
  freeEnd
    ? undefined
    : [1, 2, 3].map((quarter) => peaks.magnitudeAt(from + (quarter * (to - from)) / 4));
