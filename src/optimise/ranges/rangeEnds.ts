// The two ends of each length's range in a maximal set, and how closely they are sought.
import {
  axis,
  corner,
  gainRow,
  gainSpan,
  type Design,
  type Space,
} from '../../decision/core/design.js';
import { SLACK } from '../../numeric/tolerances.js';
import { dot, type Range } from '../../numeric/vector.js';

/** An end is sought to within this share of its range's spread… */
const RESOLUTION = 0.004;
/** …which counts as at least this share of the total length. */
const LEAST_SPREAD = 0.01;

export interface RangeEnd {
  direction: number[];
  /** The variable that is pushed up (`sign` 1) or down. An end of the range of gains has none. */
  index?: number;
  sign: number;
  /** How far a design reaches, once its like variables are swapped to suit. */
  reachOf(x: Design): number;
  /** The maximal design found that reaches furthest, and how far. */
  leader(): Design;
  record(): number;
  /** The least advance that is worth a search. */
  resolution(): number;
}

/** The lower end and the upper, over a list of designs that grows. */
function endsOf(
  { total }: Space,
  found: readonly Design[],
  along: (sign: number) => Pick<RangeEnd, 'direction' | 'index' | 'reachOf'>,
): RangeEnd[] {
  const resolution = (): number =>
    RESOLUTION * Math.max(ends[0].record() + ends[1].record(), LEAST_SPREAD * total!);
  const ends = [-1, 1].map((sign): RangeEnd => {
    const end = along(sign);
    let best = { design: found[0], reach: end.reachOf(found[0]) };
    let seen = 1;
    const latest = (): typeof best => {
      for (; seen < found.length; seen++) {
        const reach = end.reachOf(found[seen]);
        if (reach > best.reach) best = { design: found[seen], reach };
      }
      return best;
    };
    return {
      ...end,
      sign,
      leader: () => latest().design,
      record: () => latest().reach,
      resolution,
    };
  });
  return ends;
}

/** Two for each group of like variables, in order. */
export function lengthEnds(space: Space, found: readonly Design[]): RangeEnd[] {
  return space.likes.flatMap((group) =>
    endsOf(space, found, (sign) => ({
      direction: axis(space, group[0], sign),
      index: group[0],
      reachOf: (x) => Math.max(...group.map((i) => sign * x[i])),
    })),
  );
}

/** The ends of the range of gains, scaled so that all gains span the total length. None if they are all equal. */
export function gainEnds(space: Space, found: readonly Design[]): RangeEnd[] {
  const [least, most] = gainSpan(space);
  if (most - least <= SLACK * Math.abs(most)) return [];
  return endsOf(space, found, (sign) => {
    const direction = space.gain.map((gain) => (sign * gain * space.total!) / (most - least));
    return { direction, reachOf: (x) => dot(direction, x) };
  });
}

/** The ranges of the designs that gain at least `floor`. Every maximal design gains the maximin's lower gain, less ε. */
export function gainBounds(space: Space, floor: number): Range[] {
  const rows = [gainRow(space, floor)];
  return space.gain.map(
    (_, i) => [-1, 1].map((sign) => corner(space, axis(space, i, sign), rows)![i]) as Range,
  );
}

/** How far beyond its record the bounds let a length's end lie. */
export const roomAt = ({ index, sign, record }: RangeEnd, bounds: readonly Range[]): number =>
  sign * bounds[index!][sign < 0 ? 0 : 1] - record();
