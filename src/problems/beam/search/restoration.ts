// A weak segment that covers a peak of the moment is over its limit wherever its joints move by a little,
// so no gradient leads out. With the forces frozen, though, each segment can bear its stress on some
// stretches and not on others, and dynamic programming places all the joints at once.
import type { Design, Space } from '../../../decision/core/design.js';
import { curveOf } from '../../../fem/element.js';
import { valueAt } from '../../../numeric/polynomial.js';
import { project } from '../../../numeric/project.js';
import { cumulative, filled, indices } from '../../../numeric/vector.js';
import type { Box } from '../../../uncertainty/box.js';
import { ResponseLimit } from '../limits/response/responseLimit.js';
import { weightAt } from '../limits/response/scaledResponse.js';
import type { Mechanics } from '../mechanics.js';

/** The beam is cut into at least this many cells, and so many for each bay. */
const CELLS = { beam: 80, bay: 24 };
/** What a unit of excess in one cell costs, against 1 for a cell that changes hands. */
const PENALTY = 1000;
/** The forces change as the joints move, so a cell counts as over its limit from this utilisation. */
const AIM = 0.97;

/** By segment, then by cell: the utilisation if that segment were there. */
function utilisationsByCell(
  { whole, beam, layout }: Mechanics,
  limits: ResponseLimit[],
  box: Box,
  count: number,
): number[][] {
  const size = beam.length / count;
  const table = beam.segments.map(() => filled(count));
  for (const limit of limits) {
    const range = limit.always ? whole : box;
    const { quantity } = limit.scaled;
    const forces = filled(count);
    for (const { structure, solution } of new Set(
      limit.modes(range, AIM / 2).map(({ state }) => state),
    )) {
      structure.elements.forEach((element, e) => {
        const { start, length } = element;
        const curve = curveOf(solution, element, e, quantity);
        for (
          let cell = Math.floor(start / size);
          cell < count && cell * size < start + length;
          cell++
        ) {
          const ends = [
            Math.max(0, cell * size - start),
            Math.min(length, (cell + 1) * size - start),
          ];
          for (const t of ends) forces[cell] = Math.max(forces[cell], Math.abs(valueAt(curve, t)));
        }
      });
    }
    table.forEach((row, i) => {
      forces.forEach((force, cell) => {
        const bay = layout.bays.findIndex(({ to }) => (cell + 0.5) * size <= to);
        row[cell] = Math.max(
          row[cell],
          force * weightAt(limit.scaled, { segment: i, bay }, 1, range.hi),
        );
      });
    });
  }
  return table;
}

/** The number of cells for each segment that costs least in all, given each one's running total of costs. */
function cheapestDivision(totals: number[][], least: number[], most: number[]): number[] {
  const count = totals[0].length - 1;
  let best = filled(count + 1, Infinity).with(0, 0);
  const starts = totals.map((total, i) => {
    const [next, from] = [filled(count + 1, Infinity), filled(count + 1)];
    for (let end = 0; end <= count; end++) {
      for (let start = Math.max(0, end - most[i]); start <= end - least[i]; start++) {
        const cost = best[start] + total[end] - total[start];
        if (cost >= next[end]) continue;
        next[end] = cost;
        from[end] = start;
      }
    }
    best = next;
    return from;
  });
  const cells = filled(totals.length);
  for (let i = totals.length - 1, end = count; i >= 0; end = starts[i--][end])
    cells[i] = end - starts[i][end];
  return cells;
}

/** The design most like x that would bear its forces. Undefined without a stress limit. */
export function restored(
  mechanics: Mechanics,
  space: Space,
  x: Design,
  box: Box,
): Design | undefined {
  const limits = mechanics
    .limitStates(x)
    .filter((limit) => limit instanceof ResponseLimit)
    .filter(({ jumps }) => jumps);
  if (limits.length === 0) return undefined;
  const count = Math.max(CELLS.beam, CELLS.bay * mechanics.layout.bays.length, x.length);
  const size = space.total! / count;
  const joints = cumulative(x);

  const totals = utilisationsByCell(mechanics, limits, box, count).map((row, i) =>
    cumulative(
      indices(count).map((cell) => {
        const own = (cell + 0.5) * size >= joints[i] && (cell + 0.5) * size < joints[i + 1];
        return PENALTY * Math.max(0, row[cell] - AIM) + Number(!own);
      }),
    ),
  );
  const cells = cheapestDivision(
    totals,
    space.lower.map((length) => Math.floor(length / size)),
    space.upper.map((length) => Math.ceil(length / size)),
  );
  const lengths = cells.map((number) => number * size);
  // A segment that was left out stays out, if the others can make up the length.
  const upper = space.upper.map((most, i) => (lengths[i] === 0 && space.lower[i] === 0 ? 0 : most));
  return project(
    lengths,
    { lower: space.lower, upper: cumulative(upper).at(-1)! >= space.total! ? upper : space.upper },
    space.total!,
  );
}
