// One box: all that is known is that each number lies in its interval (the paper's section 4).
import { lazy } from '../../numeric/memo.js';
import { SLACK } from '../../numeric/tolerances.js';
import type { Side } from '../../uncertainty/randomBox.js';
import type { Design } from '../core/design.js';
import { nestedChances, preferenceOf } from '../core/gain.js';
import type { Problem } from '../core/problem.js';
import { excessWhereHolds } from '../core/separation.js';
import type { SeriesSystem } from '../core/seriesSystem.js';
import { holdsEverywhere, holdsSomewhere } from '../proof/holding.js';
import { proveHoldsWhereHolds } from '../proof/separationProof.js';
import type { Chance, Model, Preference } from './model.js';

export interface IntervalModel extends Model {
  kind: 'interval';
}

/** Every model asks whether a design holds anywhere. */
const somewhereCache = new WeakMap<SeriesSystem, boolean | undefined>();

export function intervalModel(problem: Problem): IntervalModel {
  const { whole, penalty, cancellation } = problem;

  async function somewhere(system: SeriesSystem): Promise<boolean | undefined> {
    if (system.rows) return system.best(whole).excess <= SLACK;
    if (!somewhereCache.has(system))
      somewhereCache.set(system, await holdsSomewhere(system, whole, { cancellation }));
    return somewhereCache.get(system);
  }

  async function chance(x: Design, side: Side): Promise<Chance> {
    const system = problem.limitsOf(x);
    const holds = await (side === 'lower' ? holdsEverywhere(system, whole) : somewhere(system));
    return { value: Number(holds ?? side === 'upper'), exact: holds !== undefined };
  }

  /** The least of G_z − G_x over the box. */
  function preference(x: Design): Preference {
    const own = problem.limitsOf(x);
    const found = lazy(() => own.best(whole, SLACK).excess <= SLACK);
    const given = (z: Design, xHolds: boolean, zFails: boolean, both: boolean): number =>
      preferenceOf(
        problem.gain(z) - penalty,
        problem.gain(x) - penalty,
        nestedChances(Number(xHolds), Number(zFails), Number(both)),
      );
    const apart = (rival: SeriesSystem): boolean => excessWhereHolds(rival, own, whole) > SLACK;
    return {
      estimate(z) {
        const rival = problem.limitsOf(z);
        const zFails = rival.worst(whole) > SLACK;
        return given(z, found(), zFails, found() && zFails && apart(rival));
      },
      async proved(z) {
        const rival = problem.limitsOf(z);
        const xHolds = (await somewhere(own)) !== false;
        const zFails = !(await holdsEverywhere(rival, whole));
        const both =
          xHolds &&
          zFails &&
          (apart(rival) ||
            (await proveHoldsWhereHolds(rival, own, whole, { cancellation })) !== 'proved');
        return given(z, xHolds, zFails, both);
      },
    };
  }

  return { kind: 'interval', chance, preference, maximinDecides: true, sampled: false };
}
