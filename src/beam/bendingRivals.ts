// Likely rivals to a bent design, from the linear problem that touches it.
import { failing } from '../decision/levels.js';
import type { ContinuousProblem } from '../decision/problem.js';
import type { Design } from '../decision/space.js';
import { shadowRivals } from '../linear/shadows.js';
import type { Inequality } from '../linear/system.js';
import { dot, indices } from '../numeric/vector.js';
import { boxAt, type Box } from '../uncertainty/box.js';
import { worstExcess } from '../uncertainty/row.js';

/** How far each length may move, as a share of the beam. */
const RADII = [0.1, 0.03, 0.005];

export async function bendingRivals(problem: ContinuousProblem, x: Design): Promise<Design[]> {
  const { space, coefficients, penalty } = problem;
  const own = problem.constraint(x);
  const alpha = failing(problem, own);
  const box = boxAt(coefficients, alpha);
  const step = 1e-6 * space.total!;
  const moved = x.map((length, i) => problem.constraint(x.with(i, length + step)).modes(box));
  const modes = own
    .modes(box)
    .map((row, r) => ({ row, r }))
    .filter(({ row }) => worstExcess(row, box) > -0.5);

  // Each way of failing gets its own copy of the compliances, negated where its weight is.
  const copies = modes.flatMap(({ row }) =>
    row.weights.map((weight, k) => ({ k, sign: weight < 0 ? -1 : 1 })),
  );
  const inequalities = modes.map(({ row, r }, m): Inequality => {
    const terms = row.weights.map((_, k) => m * coefficients.length + k);
    const weights = row.weights.map((weight, k) => {
      const { sign } = copies[terms[k]];
      const factors = moved.map((rows) => (sign * (rows[r].weights[k] - weight)) / step);
      return { variables: indices(x.length), factors, constant: sign * weight - dot(factors, x) };
    });
    return { terms, weights, bound: row.bound };
  });
  const copiedBox = (level: number): Box => {
    const { lo, hi } = boxAt(coefficients, level);
    return {
      lo: copies.map(({ k, sign }) => (sign > 0 ? lo[k] : -hi[k])),
      hi: copies.map(({ k, sign }) => (sign > 0 ? hi[k] : -lo[k])),
    };
  };

  const rivals: Design[] = [];
  for (const radius of RADII) {
    const lower = space.lower.map((least, i) => Math.max(least, x[i] - radius * space.total!));
    const upper = space.upper.map((most, i) => Math.min(most, x[i] + radius * space.total!));

    const system = {
      space: { ...space, lower, upper },
      coefficients: copies.map(({ k }) => coefficients[k]),
      inequalities,
      penalty,
    };
    rivals.push(...(await shadowRivals(system, x, alpha, copiedBox)));
  }
  return rivals;
}
