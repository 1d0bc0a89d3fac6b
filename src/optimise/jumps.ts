// One descent of a nonlinear program whose leading variables are lengths. A stress jumps as a joint passes a couple
// or a support, and no slope foretells that, so a search stalls there. With the joint kept to its side, it slides on.
import type { Space } from '../decision/core/design.js';
import type { Cancellation } from '../numeric/cancellation.js';
import type { LpRow } from '../numeric/lp.js';
import { slp, type Iterate, type NonlinearProgram, type SlpOptions } from '../numeric/slp.js';
import { ROUNDING, SLACK } from '../numeric/tolerances.js';
import { cumulative } from '../numeric/vector.js';

/** A joint within this share of the total of a jump may have stalled at it. */
const STALLED = 0.01;

/** Rows that keep each such joint a hair short of its jump. One that is right on it takes the side `tie`. */
function barriers({ gain, jumps = [], total }: Space, point: number[], tie: number): LpRow[] {
  const joints = cumulative(point.slice(0, gain.length)).slice(1, -1);
  return joints.flatMap((joint, j) =>
    jumps
      .filter((at) => Math.abs(joint - at) < STALLED * total!)
      .map((at): LpRow => {
        const side = Math.abs(joint - at) > ROUNDING * total! ? Math.sign(joint - at) : tie;
        return {
          values: gain.map((_, i) => (i <= j ? side / total! : 0)),
          min: Math.min((side * joint) / total!, (side * at) / total! + SLACK),
          max: Infinity,
        };
      }),
  );
}

export async function slpAlongJumps(
  space: Space,
  program: NonlinearProgram,
  start: number[],
  options: SlpOptions,
  cancellation: Cancellation,
): Promise<Iterate> {
  let top = await slp(program, start, options, cancellation);
  let tried = '';
  for (const tie of space.jumps?.length ? [-1, 1] : []) {
    const rows = barriers(space, top.point, tie);
    const key = rows.map(({ values }) => values).join();
    if (key === tried) break;
    tried = key;
    const linearRows = program.linearRows.concat(rows);
    top = await slp({ ...program, linearRows }, top.point, options, cancellation);
  }
  return top;
}
