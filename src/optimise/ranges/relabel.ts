// Where some segments are absent, others can play the same parts: A, B, 0, 0 is nearly the beam 0, 0, A, B.
// No small step leads from one to the other.
import type { Design, Space } from '../../decision/core/design.js';
import { project } from '../../numeric/project.js';
import { bestBy, indices, sum } from '../../numeric/vector.js';
import type { RangeEnd } from './rangeEnds.js';

/** So many orders are drawn, and the one most like the design is taken. */
const DRAWS = 12;
/** A part up to this share of the total above its least is left behind. */
const SLIGHT = 0.02;

/** x's parts in order, with neighbours of one gain taken together. */
function runsOf({ gain, lower, total }: Space, x: Design): { gain: number; length: number }[] {
  const runs: { gain: number; length: number }[] = [];
  x.forEach((value, i) => {
    const length = value - lower[i];
    if (length <= SLIGHT * total!) return;
    if (runs.at(-1)?.gain === gain[i]) runs.at(-1)!.length += length;
    else runs.push({ gain: gain[i], length });
  });
  return runs;
}

/** x with its parts played by other segments, if that comes up with a design beyond the record. */
export function relabelled(
  space: Space,
  x: Design,
  end: RangeEnd,
  random: () => number,
): Design | undefined {
  const runs = runsOf(space, x);
  const drawn = indices(DRAWS).map(() => {
    const players = indices(x.length);
    while (players.length > runs.length) players.splice(Math.floor(random() * players.length), 1);
    const design = space.lower.slice();
    runs.forEach(({ length }, r) => (design[players[r]] += length));
    const unlike = sum(
      runs.map(({ gain, length }, r) => length * Math.abs(gain - space.gain[players[r]])),
    );
    return { design, unlike };
  });
  const beyond = drawn.filter(({ design }) => end.reachOf(design) > end.record());
  const { design } = bestBy(beyond, ({ unlike }) => -unlike) ?? {};
  if (!design) return undefined;
  // What was left behind goes to the parts that are present, as far as they can take it.
  const upper = space.upper.map((most, i) => (design[i] > space.lower[i] ? most : space.lower[i]));
  return project(design, sum(upper) >= space.total! ? { ...space, upper } : space, space.total!);
}
