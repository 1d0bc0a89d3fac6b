import type { Design } from '../decision/space.js';
import { solverFor } from '../numeric/solvers.js';
import type { Box } from '../uncertainty/box.js';
import { rivalProgram } from './rivalProgram.js';
import type { LinearSystem } from './system.js';

/**
 * Likely rivals under any model: the best designs that are as safe as x, which fails at level α, and
 * that hold nearly wherever it does. Random moves seldom find these.
 */
export async function shadowRivals(
  system: LinearSystem,
  x: Design,
  alpha: number,
  boxAt: (level: number) => Box,
): Promise<Design[]> {
  const program = rivalProgram(system, x);
  const solver = await solverFor(program.rowCount);
  const shares = [
    [1, 0],
    [0.8, 0],
    [1, 0.1],
    [1, 0.4],
  ];
  return shares.flatMap(([safe, shadow]) => {
    const solution = solver(program.at(boxAt(safe * alpha), boxAt(shadow * alpha)));
    return solution ? [solution.x.slice(0, x.length)] : [];
  });
}
