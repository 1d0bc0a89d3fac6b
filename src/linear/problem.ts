import { failing } from '../decision/levels.js';
import type { Constraint, ContinuousProblem, Reach } from '../decision/problem.js';
import { evened, gainRow, hasUnitRows, type Design } from '../decision/space.js';
import { leastExcess, type Lp, type LpSolver } from '../numeric/lp.js';
import { solverFor } from '../numeric/solvers.js';
import { dot } from '../numeric/vector.js';
import { rest, type Watch } from '../numeric/watch.js';
import { boxAt, type Box } from '../uncertainty/box.js';
import { bestExcess, worstExcess, type Row } from '../uncertainty/row.js';
import { mostEven } from './even.js';
import { challenge } from './maximality.js';
import { reachableSpace } from './reach.js';
import { shadowRivals } from './shadows.js';
import { holdingRows, relativeRowAt, rowAt, type LinearSystem } from './system.js';
import { twoRowSolver } from './twoRows.js';

/** The limit made of rows that have no coefficient in common. */
export function separateRows(rows: Row[]): Constraint {
  const highest = (excess: (row: Row, box: Box) => number, box: Box): number =>
    rows.reduce((most, row) => Math.max(most, excess(row, box)), -Infinity);
  return {
    worst: (box) => highest(worstExcess, box),
    best: (box) => highest(bestExcess, box),
    rows: () => rows,
    modes: () => rows,
  };
}

export async function linearProblem(
  stated: LinearSystem,
  watch: Watch,
  solver?: LpSolver,
): Promise<ContinuousProblem> {
  const { coefficients, inequalities, penalty, magnitudes } = stated;
  const solve = solver ?? (await solverFor(stated.space.equalities.length + inequalities.length));
  const unitRows = hasUnitRows(stated.space);
  const space = unitRows ? stated.space : await reachableSpace(stated, solve, watch);
  const system = { ...stated, space };
  const { gain, lower, upper, equalities } = space;
  const program = (box: Box, reach: Reach): Lp => ({
    gain,
    lower,
    upper,
    rows: equalities.concat(holdingRows(system, box, reach)),
    unitRows,
  });

  const twoRows =
    space.total !== undefined && inequalities.length === 1 ? twoRowSolver(space, solve) : undefined;

  async function generalBest(box: Box, reach: Reach): Promise<Design | undefined> {
    await rest(watch);
    return solve(program(box, reach))?.x;
  }

  const problem: ContinuousProblem = {
    space,
    statedSpace: stated.space,
    coefficients,
    penalty,
    watch,
    exact: true,
    gain: (x) => dot(gain, x),
    constraint: (x) =>
      separateRows(
        inequalities.map((inequality) =>
          magnitudes ? relativeRowAt(inequality, x, magnitudes) : rowAt(inequality, x),
        ),
      ),
    best: twoRows ? (box, reach) => twoRows(holdingRows(system, box, reach)[0]) : generalBest,
    async evenBest(box, reach) {
      if (!twoRows) return generalBest(box, reach);
      const lp = program(box, reach);
      const solution = solve(lp);
      return solution && mostEven(space, lp.rows[1], solution);
    },
    async closest(box) {
      const { x } = solve(
        leastExcess({ ...program(box, 'everywhere'), upper: stated.space.upper }, -1),
      )!;
      return evened(space, x.slice(0, -1));
    },
    async extreme(direction, { floor, box, reach }) {
      await rest(watch);
      const rows = program(box, reach).rows.concat(gainRow(space, floor));
      return solve({ gain: direction, lower, upper, rows, unitRows })?.x;
    },
    likelyRivals: (x) =>
      shadowRivals(system, x, failing(problem, problem.constraint(x)), (level) =>
        boxAt(coefficients, level),
      ),
    challenge: (defence) => challenge(system, defence, watch),
  };
  return problem;
}
