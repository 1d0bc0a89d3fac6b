// A bound far beyond what the constraints allow, such as 1e20 for none, must not set the scale of a
// search or of the tolerance for dominance. It is drawn in, to where every design surely fails.
import { axis, type Space } from '../decision/space.js';
import { NO_BOUND, type LpRow, type LpSolver } from '../numeric/lp.js';
import { rest, type Watch } from '../numeric/watch.js';
import { boxAt } from '../uncertainty/box.js';
import { holdingRows, type LinearSystem } from './system.js';

/** A bound is drawn in if it is this many times what the variable can reach. */
const FAR = 100;
/** Up to this many entries, an LP for each variable takes no time. */
const FEW_ENTRIES = 600;

/** The upper bounds that each row implies on its own, with every other variable at its most helpful. */
function impliedBounds({ lower, upper }: Space, rows: LpRow[]): number[] {
  const reach = upper.slice();
  const tighten = (values: readonly number[], max: number): void => {
    const terms = values.map((value, j) => value * (value > 0 ? lower : reach)[j]);
    // A little is added for the rounding of terms that cancel.
    const spare = terms.reduce((left, term) => left - term + 1e-12 * Math.abs(term), max);
    if (!(spare >= 0)) return;
    values.forEach((value, j) => {
      if (value > 0) reach[j] = Math.min(reach[j], lower[j] + spare / value);
    });
  };
  for (let pass = 0; pass < 3; pass++) {
    for (const { values, min, max } of rows) {
      tighten(values, max);
      if (min === max)
        tighten(
          values.map((value) => -value),
          -min,
        );
    }
  }
  return reach;
}

/** The system's space, less most of the designs that hold nowhere. It keeps all that may hold. */
export async function reachableSpace(
  system: LinearSystem,
  solve: LpSolver,
  watch: Watch,
): Promise<Space> {
  const { space, coefficients } = system;
  const { lower, upper } = space;
  const rows = space.equalities.concat(holdingRows(system, boxAt(coefficients, 0), 'somewhere'));
  const reach = impliedBounds(space, rows);
  const drawnIn = (): number[] =>
    upper.map((most, j) => (most > FAR * reach[j] ? 2 * reach[j] : most));
  if (drawnIn().every((most, j) => most === upper[j]) && !worthSolving(reach)) return space;
  if (!solve({ gain: lower.map(() => 0), lower, upper, rows })) return space;
  for (let j = 0; j < reach.length; j++) {
    if (!worthSolving([reach[j]])) continue;
    await rest(watch);
    reach[j] = solve({ gain: axis(space, j, 1), lower, upper, rows })?.x[j] ?? reach[j];
  }
  return { ...space, upper: drawnIn() };

  function worthSolving(bounds: number[]): boolean {
    return rows.length * lower.length <= FEW_ENTRIES || bounds.some((most) => most >= NO_BOUND);
  }
}
