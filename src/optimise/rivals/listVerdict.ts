// The verdict on a design against a list of rivals, each with its lower and upper gain.
import type { Design } from '../../decision/core/design.js';
import { expectedGain } from '../../decision/core/gain.js';
import type { Problem } from '../../decision/core/problem.js';
import type { Model } from '../../decision/models/model.js';
import { checkpoint } from '../../numeric/cancellation.js';
import { lazy } from '../../numeric/memo.js';
import type { Verdict } from '../optimiser.js';

export interface Bracketed {
  design: Design;
  lower: number;
  upper: number;
  /** Whether both of those are exact. */
  exact: boolean;
}

export async function bracketed(
  problem: Problem,
  model: Model,
  design: Design,
): Promise<Bracketed> {
  const chances = [await model.chance(design, 'lower'), await model.chance(design, 'upper')];
  const [lower, upper] = chances.map(({ value }) =>
    expectedGain(problem.gain(design), problem.penalty, value),
  );
  return { design, lower, upper, exact: chances.every(({ exact }) => exact) };
}

/** So many rivals whose proof fails are tried before the rest are given up. */
const MOST_FAILURES = 3;

/** Gives the strongest rival that is proved to dominate, or the first. With none, `exact` speaks of this list alone. */
export async function listVerdict(
  problem: Problem,
  model: Model,
  x: Design,
  list: readonly Bracketed[],
  { tolerance, strongest }: { tolerance: number; strongest: boolean },
): Promise<Verdict> {
  const own = await bracketed(problem, model, x);
  const prefer = lazy(() => model.preference(x));
  // No preference exceeds the rise in lower gain, nor that in upper gain.
  const rivals = list
    .map((z) => ({ ...z, most: Math.min(z.lower - own.lower, z.upper - own.upper) }))
    .sort((a, b) => b.most - a.most);
  let verdict: Verdict = { exact: !model.sampled && [own, ...list].every(({ exact }) => exact) };
  let failures = 0;
  for (const { design, most, exact } of rivals) {
    const floor = verdict.rival?.margin ?? tolerance;
    if (most <= floor || (verdict.rival && !strongest) || failures === MOST_FAILURES) break;
    await checkpoint(problem.cancellation);
    const estimate = model.maximinDecides ? most : prefer().estimate(design, 'fine', floor);
    if (estimate <= floor) {
      if (!verdict.rival) verdict.exact &&= !!(await prefer().atMost?.(design, floor));
      continue;
    }
    const margin = await prefer().proved(design, floor);
    // Under distributions a preference is as exact as the two chances are.
    const sure = !model.sampled && (!model.maximinDecides || (exact && own.exact));
    if (margin > floor) verdict = { rival: { design, margin }, exact: sure };
    else {
      failures++;
      if (!verdict.rival)
        verdict = {
          likelyRival: verdict.likelyRival ?? { design, margin: estimate },
          exact: false,
        };
    }
  }
  return verdict;
}
