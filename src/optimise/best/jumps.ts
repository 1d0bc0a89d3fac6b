// A stress jumps as a joint passes a couple or a support, and no slope foretells that. A search that steps
// over such a place is thrown back, and stalls there. With the joint kept to its side, it slides along instead.
import type { Design, Space } from '../../decision/core/design.js';
import type { LpRow } from '../../numeric/lp.js';
import { ROUNDING, SLACK } from '../../numeric/tolerances.js';
import { cumulative } from '../../numeric/vector.js';

/** The sum of the first `joint` variables stays on one `side` of `at`: above it, for 1. Side 0 is either. */
export interface Barrier {
  joint: number;
  at: number;
  side: number;
}

/** The barriers that x's joints are near, or that they pass on the way to z. `reach` is a share of the total. */
export function barriersOf(
  { jumps = [], total }: Space,
  x: Design,
  z: Design,
  reach = 0,
): Barrier[] {
  if (jumps.length === 0) return [];
  const [from, to] = [x, z].map((design) => cumulative(design).slice(1, -1));
  const sideOf = (gap: number): number => (Math.abs(gap) > ROUNDING * total! ? Math.sign(gap) : 0);
  return from.flatMap((here, i) =>
    jumps
      .filter(
        (at) => Math.abs(here - at) < reach * total! || sideOf(here - at) !== sideOf(to[i] - at),
      )
      .map((at) => ({ joint: i + 1, at, side: sideOf(here - at) || -sideOf(to[i] - at) })),
  );
}

/** A barrier as a floor on the variables, which x meets. It stands a hair short of the jump, for rounding. */
export function barrierRow({ total }: Space, x: Design, { joint, at, side }: Barrier): LpRow {
  const values = x.map((_, i) => (i < joint ? side / total! : 0));
  const here = (side * cumulative(x)[joint]) / total!;
  return { values, min: Math.min(here, (side * at) / total! + SLACK), max: Infinity };
}
