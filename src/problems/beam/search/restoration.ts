// A weak segment that covers a peak of the moment is over its limit wherever its joints move by a little,
// so no gradient leads out. With the forces frozen, though, each segment can bear its stress on some
// stretches and not on others, and dynamic programming places all the joints at once.
import type { Design, Space } from '../../../decision/core/design.js';
import { curveOf, type Quantity } from '../../../fem/element.js';
import { valueAt } from '../../../numeric/polynomial.js';
import { project } from '../../../numeric/project.js';
import { cumulative, filled, groupIndices, indices } from '../../../numeric/vector.js';
import type { Box } from '../../../uncertainty/box.js';
import type { BeamLimit } from '../limits/kind.js';
import { kindOf } from '../limits/limit.js';
import { Peak } from '../limits/response/responseLimit.js';
import { weightAt } from '../limits/response/scaledResponse.js';
import type { Mechanics } from '../mechanics.js';
import type { State } from '../model/loading.js';

/** The beam is cut into at least this many cells, and so many for each bay. */
const CELLS = { beam: 80, bay: 24 };
/** What a unit of excess in one cell costs, against 1 for a cell that changes hands. */
const PENALTY = 1000;
/** The forces change as the joints move, so a cell counts as over its limit from this utilisation. */
const AIM = 0.97;

/** The greatest magnitude at either end of each cell. */
function forcesByCell(
  { structure, solution }: State,
  quantity: Quantity,
  size: number,
  count: number,
): number[] {
  const forces = filled(count);
  structure.elements.forEach((element, e) => {
    const { start, length } = element;
    const curve = curveOf(solution, element, e, quantity);
    for (let cell = Math.floor(start / size); cell < count && cell * size < start + length; cell++)
      for (const t of [
        Math.max(0, cell * size - start),
        Math.min(length, (cell + 1) * size - start),
      ])
        forces[cell] = Math.max(forces[cell], Math.abs(valueAt(curve, t)));
  });
  return forces;
}

/** By segment, then by cell: the utilisation if that segment were there. */
function utilisationsByCell(
  { whole, beam, layout }: Mechanics,
  limits: BeamLimit[],
  box: Box,
  count: number,
): number[][] {
  const size = beam.length / count;
  const table = beam.segments.map(() => filled(count));
  const bays = indices(count).map((cell) =>
    layout.bays.findIndex(({ to }) => (cell + 0.5) * size <= to),
  );
  for (const limit of limits) {
    const range = limit.always ? whole : box;
    const peaks = limit.modes(range, AIM / 2).filter((mode) => mode instanceof Peak);
    for (const [first] of groupIndices(peaks, ({ state }) => state)) {
      const { scaled, state } = peaks[first];
      forcesByCell(state, scaled.quantity, size, count).forEach((force, cell) =>
        table.forEach((row, segment) => {
          const weight = weightAt(scaled, { segment, bay: bays[cell] }, 1, range.hi);
          row[cell] = Math.max(row[cell], force * weight);
        }),
      );
    }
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
  const { beam } = mechanics;
  const limits = mechanics.limitStates(x).filter((_, i) => {
    const kind = kindOf(beam.limits[i]);
    return kind.bySegment && kind.quantity(beam.limits[i], beam);
  });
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
