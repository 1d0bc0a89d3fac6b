// A bound far beyond what the constraints allow, such as 1e20 for none, must not set the scale of a
// search or of the tolerance for dominance. It is drawn in, to where no design can be of use.
import type { Reach } from '../../decision/core/problem.js';
import { axis, gainRow, type Space } from '../../decision/core/design.js';
import { NO_BOUND, type LpRow, type LpSolver } from '../../numeric/lp.js';
import { dot, indices } from '../../numeric/vector.js';
import { checkpoint, type Cancellation } from '../../numeric/cancellation.js';
import { ROUNDING } from '../../numeric/tolerances.js';
import { boxAt } from '../../uncertainty/box.js';
import { holdingRows, type LinearSystem } from '../linearSystem.js';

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
    const spare = terms.reduce((left, term) => left - term + ROUNDING * Math.abs(term), max);
    if (!(spare >= 0)) return;
    values.forEach((value, j) => {
      if (value > 0) reach[j] = Math.min(reach[j], lower[j] + spare / value);
    });
  };
  for (let pass = 0; pass < 3; pass++) {
    for (const { values, min, max } of rows) {
      if (max < Infinity) tighten(values, max);
      if (min > -Infinity)
        tighten(
          values.map((value) => -value),
          -min,
        );
    }
  }
  return reach;
}

/** The system's space, less most of the designs that hold nowhere or that a sure design beats. */
export async function reachableSpace(
  system: LinearSystem,
  solve: LpSolver,
  cancellation: Cancellation,
): Promise<Space> {
  const { space, coefficients } = system;
  const { gain, lower, upper, linearRows } = space;
  const holding = (reach: Reach): LpRow[] =>
    linearRows.concat(holdingRows(system, boxAt(coefficients, 0), reach));
  const rows = holding('somewhere');
  // Often only its cost holds a variable back.
  const sure =
    gain.some((each) => each < 0) && solve({ gain, lower, upper, rows: holding('everywhere') });
  if (sure) rows.push(gainRow(space, dot(gain, sure.x)));

  const reach = impliedBounds(space, rows);
  const isFar = (j: number): boolean => upper[j] > FAR * reach[j];
  const doubtful = indices(reach.length).filter(
    (j) => rows.length * reach.length <= FEW_ENTRIES || reach[j] >= NO_BOUND,
  );
  if (doubtful.length === 0 && !indices(reach.length).some(isFar)) return space;
  if (!sure && !solve({ gain, lower, upper, rows })) return space;
  for (const j of doubtful) {
    await checkpoint(cancellation);
    reach[j] = solve({ gain: axis(space, j, 1), lower, upper, rows })?.x[j] ?? reach[j];
  }
  return { ...space, upper: upper.map((most, j) => (isFar(j) ? 2 * reach[j] : most)) };
}
