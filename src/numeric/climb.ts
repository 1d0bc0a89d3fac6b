// Local optimisation by sequential linear programming. Each variable has its own move limit, which
// shrinks when it swings back and forth and grows while it keeps going one way.
import { leastExcess, type LpRow } from './lp.js';
import type { Bounds } from './project.js';
import { simplex } from './simplex.js';
import { clamp, dot, filled } from './vector.js';
import { rest, type Watch } from './watch.js';

export interface Slopes {
  objective: number[];
  /** The step d should keep excess + slope·d ≤ 0. */
  constraints: { excess: number; slope: number[] }[];
}

export interface Foothold {
  /** The point asked for. Variables that merely follow the others may be corrected here. */
  point: number[];
  objective: number;
  /** The largest excess over a constraint; none is broken at zero or less. */
  excess: number;
  slopes(): Slopes;
}

export interface Terrain extends Bounds {
  /** Linear equalities on the leading variables, each given in full, with min = max. */
  equalities: readonly LpRow[];
  /** Whether a constraint is itself a maximum, whose slope can jump. */
  creased?: boolean;
  at(point: number[]): Foothold;
}

export interface Pace {
  /** The first move limit, as a share of each variable's range. */
  stride: number;
  /** Stop once a step promises less than this. */
  tolerance: number;
  /** The excess that still counts as none. */
  allowance?: number;
}

const MOST_STEPS = 150;

/** So many earlier points lend their tangents. */
const MEMORY = 4;

interface Survey {
  point: number[];
  slopes: Slopes;
}

interface Step {
  move: number[];
  /** What a unit of excess costs; Infinity while no step can meet the constraints. */
  price: number;
  promise: number;
}

function plan(
  terrain: Terrain,
  here: Foothold,
  slopes: Slopes,
  limits: number[],
): Step | undefined {
  const { point } = here;
  const n = point.length;
  const lower = limits.map((limit, i) => Math.max(-limit, terrain.lower[i] - point[i]));
  const upper = limits.map((limit, i) => Math.min(limit, terrain.upper[i] - point[i]));
  const equalities = terrain.equalities.map(({ values, min }): LpRow => {
    const drift = min - dot(values, point);
    return { values: values.concat(filled(n - values.length)), min: drift, max: drift };
  });
  const rows = slopes.constraints.map(({ excess, slope }): LpRow => ({
    values: slope,
    min: -Infinity,
    max: -excess,
  }));
  const lp = {
    gain: slopes.objective,
    lower,
    upper,
    rows: rows.concat(equalities),
    unitRows: true,
  };
  const solution = simplex(lp);
  if (solution) {
    let price = 0;
    for (let r = 0; r < rows.length; r++) price += 2 * Math.abs(solution.duals[r]);
    const promise = dot(slopes.objective, solution.x) + price * Math.max(0, here.excess);
    return { move: solution.x, price, promise };
  }
  // Out of reach: lower the largest excess.
  const nearest = simplex(leastExcess(lp, 0));
  return (
    nearest && { move: nearest.x.slice(0, n), price: Infinity, promise: here.excess - nearest.x[n] }
  );
}

function improves(next: Foothold, here: Foothold, price: number): boolean {
  if (next.objective === -Infinity) return false;
  if (price === Infinity) return next.excess < here.excess;
  const merit = ({ objective, excess }: Foothold): number =>
    objective - price * Math.max(0, excess);
  return merit(next) >= merit(here);
}

/**
 * The slopes here, and the constraints as they were seen from points close by. On a crease, where one
 * tangent is not enough, these show its other side. One that would cut off `here` is mirrored below it.
 */
function bundle(here: Foothold, slopes: Slopes, memory: Survey[], limits: number[]): Slopes {
  const top = Math.max(...slopes.constraints.map(({ excess }) => excess));
  const constraints = slopes.constraints.slice();
  for (const { point, slopes: seen } of memory) {
    const offset = here.point.map((value, i) => value - point[i]);
    if (offset.some((gap, i) => Math.abs(gap) > 4 * limits[i] + 1e-12)) continue;
    for (const { excess, slope } of seen.constraints) {
      constraints.push({ excess: top - Math.abs(excess + dot(slope, offset) - top), slope });
    }
  }
  return { objective: slopes.objective, constraints };
}

/** The best feasible point met on the way up from `start`, or else the least infeasible. */
export async function climb(
  terrain: Terrain,
  start: number[],
  pace: Pace,
  watch: Watch,
): Promise<Foothold> {
  const { lower, upper } = terrain;
  const { allowance = 1e-10 } = pace;
  const ranges = start.map((_, i) => upper[i] - lower[i]);
  const limits = ranges.map((range) => pace.stride * range);
  let here = terrain.at(start);
  let best = here;
  let slopes: Slopes | undefined;
  let memory: Survey[] = [];
  let last = filled(start.length);
  for (let count = 0; count < MOST_STEPS; count++) {
    await rest(watch);
    slopes ??= here.slopes();
    const step = plan(terrain, here, bundle(here, slopes, memory, limits), limits);
    if (!step) break;
    const { move, price, promise } = step;
    const stuck = price === Infinity && promise < 1e-5 * here.excess;
    const settled = price < Infinity && promise < pace.tolerance;
    if (stuck || (settled && here.excess <= allowance)) break;
    const next = terrain.at(
      here.point.map((value, i) => clamp(value + move[i], lower[i], upper[i])),
    );
    const accepted = improves(next, here, price) || (settled && next.excess < here.excess);
    const gainsMore = next.excess <= allowance && next.objective > best.objective;
    if (
      best.excess > allowance ? next.excess < best.excess && next.objective > -Infinity : gainsMore
    )
      best = next;
    for (let i = 0; i < limits.length; i++) {
      // Once settled, short steps only mend the excess that the curvature left.
      if (settled) limits[i] *= 0.2;
      else if (!accepted || move[i] * last[i] < 0) limits[i] *= 0.45;
      else if (Math.abs(move[i]) > 0.99 * limits[i])
        limits[i] = Math.min(1.5 * limits[i], ranges[i] / 2);
    }
    if (terrain.creased)
      memory = [
        accepted ? { point: here.point, slopes } : { point: next.point, slopes: next.slopes() },
        ...memory,
      ].slice(0, MEMORY);
    if (accepted) [here, last, slopes] = [next, move, undefined];
  }
  return best;
}
