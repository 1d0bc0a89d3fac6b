import type { Design } from '../../decision/core/design.js';
import { solverFor } from '../../numeric/solvers.js';
import { boxAt } from '../../uncertainty/box.js';
import { rivalLp } from './linearRival.js';
import type { LinearSystem } from '../linearSystem.js';

/** The rival's own α and its β, each as a share of the α of the design that it is to beat. */
const SHARES = [
  [1, 0],
  [0.8, 0],
  [1, 0.1],
  [1, 0.4],
];

/**
 * Likely rivals under any model: the best designs that are as safe as x, which fails at level α, and
 * that hold nearly wherever it does. Random moves seldom find these.
 */
export async function* linearRivals(
  system: LinearSystem,
  x: Design,
  alpha: number,
): AsyncGenerator<Design> {
  const program = rivalLp(system, x);
  const solver = await solverFor(program.rowCount);
  for (const shares of SHARES) {
    const [safe, joint] = shares.map((share) => boxAt(system.coefficients, share * alpha));
    const solution = solver(program.at(safe, joint));
    if (solution) yield solution.x.slice(0, x.length);
  }
}
