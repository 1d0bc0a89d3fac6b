import { evened, type Design, type Space } from '../../decision/core/design.js';
import type { LpRow, LpSolution } from '../../numeric/lp.js';
import { project } from '../../numeric/project.js';
import { findRoot } from '../../numeric/roots.js';
import { CANCELLATION, CONVERGED, ROUNDING } from '../../numeric/tolerances.js';
import { dot, extent, indices, sum } from '../../numeric/vector.js';

/**
 * Of the designs that tie with an optimum under a fixed total and one more row, the one with the least
 * Σ x². The duals of those two rows, in that order, tell which variables can move at no loss.
 */
export function mostEven(space: Space, row: LpRow, { x, duals }: LpSolution): Design {
  const tolerance = CONVERGED * Math.max(...space.gain.map(Math.abs));
  const reducedGain = (i: number): number =>
    space.gain[i] - duals[0] * space.linearRows[0].values[i] - duals[1] * row.values[i];
  const free = indices(x.length).filter((i) => Math.abs(reducedGain(i)) <= tolerance);
  if (free.length < 2) return x;
  const part = (values: readonly number[]): number[] => free.map((i) => values[i]);
  const bounds = { lower: part(space.lower), upper: part(space.upper) };
  const total = sum(part(x));
  const [least, most] = extent(part(row.values));
  const tilt = part(row.values).map((value) =>
    most - least > ROUNDING * most ? (value - least) / (most - least) : 0,
  );

  // The optimum is the projection of −λ·tilt, for the λ at which the row is used as it must be.
  const at = (lambda: number): number[] =>
    project(
      tilt.map((value) => -lambda * value),
      bounds,
      total,
    );
  const binding = Math.abs(duals[1]) * (most - least) > tolerance;
  const spare =
    binding || most === least ? 0 : Math.max(0, row.max - dot(row.values, x)) / (most - least);
  const allowed = dot(tilt, part(x)) + spare;
  const over = dot(tilt, at(0)) - allowed;
  const sign = over > 0 ? 1 : binding ? -1 : 0;
  const miss = (lambda: number): number =>
    sign * (dot(tilt, at(sign * lambda)) - allowed) - CANCELLATION * total;
  let reach = total;
  while (miss(reach) > 0 && reach < 1e6 * total) reach *= 4;
  const lengths = at(sign * findRoot(miss, 0, reach, CANCELLATION * reach));

  const even = x.slice();
  free.forEach((i, k) => (even[i] = lengths[k]));
  // Tilts that nearly coincide lose digits; equal shares among like variables are always safe.
  return dot(row.values, even) <= row.max + CONVERGED ? even : evened(space, x);
}
