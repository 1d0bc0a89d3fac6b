import { evened, gainRow, gainSpan, hasUnitRows, type Design } from '../decision/core/design.js';
import { possibilityOfFailure } from '../decision/core/levels.js';
import type { ContinuousProblem, Reach } from '../decision/core/problem.js';
import { SeparateRows } from '../decision/core/seriesSystem.js';
import { checkpoint, type Cancellation } from '../numeric/cancellation.js';
import { minimaxProgram, type Lp } from '../numeric/lp.js';
import { lazy } from '../numeric/memo.js';
import { solverFor } from '../numeric/solvers.js';
import { withoutRounding } from '../numeric/tolerances.js';
import { dot } from '../numeric/vector.js';
import { boxAt, type Box } from '../uncertainty/box.js';
import { mostEven } from './best/even.js';
import { reachableSpace } from './best/impliedBounds.js';
import { twoRowSolver } from './best/twoRows.js';
import { holdingRows, relativeRowAt, rowAt, type LinearSystem } from './linearSystem.js';
import { dominanceTest } from './rivals/dominanceTest.js';
import { linearRivals } from './rivals/linearCandidates.js';

/** What a problem may know besides its rows. */
interface Extras extends Partial<
  Pick<NonNullable<ContinuousProblem['linear']>, 'trades' | 'dominanceTest'>
> {
  contamination?: number;
}

export async function linearProblem(
  stated: LinearSystem,
  cancellation: Cancellation,
  { contamination, trades, dominanceTest: ownTest }: Extras = {},
): Promise<ContinuousProblem> {
  const { coefficients, inequalities, penalty, magnitudes } = stated;
  const solve = await solverFor(stated.space.linearRows.length + inequalities.length);
  const unitRows = hasUnitRows(stated.space);
  const space = unitRows ? stated.space : await reachableSpace(stated, solve, cancellation);
  const system = unitRows ? stated : { ...stated, space };
  const { gain, lower, upper, linearRows } = space;
  const program = (box: Box, reach: Reach): Lp => ({
    gain,
    lower,
    upper,
    rows: linearRows.concat(holdingRows(system, box, reach)),
    unitRows,
  });

  const twoRows =
    space.total !== undefined && inequalities.length === 1 ? twoRowSolver(space, solve) : undefined;

  async function generalBest(box: Box, reach: Reach): Promise<Design | undefined> {
    await checkpoint(cancellation);
    return solve(program(box, reach))?.x;
  }

  const magnitudesOfGain = gain.map(Math.abs);
  const whole = boxAt(coefficients, 0);
  const problem: ContinuousProblem = {
    space,
    statedSpace: stated.space,
    coefficients,
    penalty,
    contamination,
    cancellation,
    whole,
    provedOptimum: true,
    gain: (x) => withoutRounding(dot(gain, x), dot(magnitudesOfGain, x)),
    gainRange: lazy(() => gainSpan(space)),
    limitsOf: (x) =>
      new SeparateRows(
        inequalities.map((inequality) =>
          magnitudes ? relativeRowAt(inequality, x, magnitudes) : rowAt(inequality, x),
        ),
        whole,
      ),
    best: twoRows ? (box, reach) => twoRows(holdingRows(system, box, reach)[0]) : generalBest,
    async finalBest(box, reach) {
      if (!twoRows) return generalBest(box, reach);
      const lp = program(box, reach);
      const solution = solve(lp);
      return solution && mostEven(space, lp.rows[1], solution);
    },
    async localBest(within, box, reach) {
      const rows = within.linearRows.concat(holdingRows(system, box, reach));
      return solve({ gain: within.gain, lower: within.lower, upper: within.upper, rows, unitRows })
        ?.x;
    },
    async closest(box) {
      const { x } = solve(
        minimaxProgram({ ...program(box, 'everywhere'), upper: stated.space.upper }, -1),
      )!;
      return evened(space, x.slice(0, -1));
    },
    likelyRivals: (x) =>
      linearRivals(system, x, possibilityOfFailure(problem, problem.limitsOf(x))),
    linear: {
      async extreme(direction, { floor, box, reach }) {
        await checkpoint(cancellation);
        const rows = program(box, reach).rows.concat(gainRow(space, floor));
        return solve({ gain: direction, lower, upper, rows, unitRows })?.x;
      },
      dominanceTest: ownTest ?? ((query) => dominanceTest(system, query, cancellation)),
      trades,
    },
  };
  return problem;
}
