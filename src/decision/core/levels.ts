// The two levels that describe a design under nested boxes.
import { findRoot } from '../../numeric/roots.js';
import { CONVERGED, ROUNDING, SLACK } from '../../numeric/tolerances.js';
import { boxAt, type Box } from '../../uncertainty/box.js';
import type { Problem } from './problem.js';
import type { SeriesSystem } from './seriesSystem.js';

/** B(α). */
export const alphaCut = (
  { coefficients, whole }: Pick<Problem, 'coefficients' | 'whole'>,
  level: number,
): Box => (level === 0 ? whole : boxAt(coefficients, level));

/** SLACK moves a level by far less than this, unless the excess hardly depends on it. */
const NEARLY_ONE = 1 - 1e-4;

/** Where an excess that falls with t is down to `allowed`. One that only touches zero at t = 1 gains nothing by that. */
function thresholdOf(excess: (t: number) => number, allowed: number, tolerance?: number): number {
  const t = findRoot((at) => excess(at) - (at === 0 ? SLACK : allowed), 0, 1, tolerance);
  return t > NEARLY_ONE && excess(1) >= -ROUNDING ? 1 : t;
}

/** A search compares the same good designs with many others. */
const failureCache = new WeakMap<SeriesSystem, number>();

/** α(x): the highest level whose box has a point where the design is found to fail. */
export function possibilityOfFailure(problem: Problem, system: SeriesSystem): number {
  const excess = (level: number): number => system.worst(alphaCut(problem, level));
  if (system.rows) return thresholdOf(excess, SLACK);
  // Half of the slack is left for the proof.
  if (!failureCache.has(system))
    failureCache.set(system, thresholdOf(excess, SLACK / 2, CONVERGED));
  return failureCache.get(system)!;
}

/** p(x): the highest level whose box has a point where the design is found to hold. */
export function possibilityOfHolding(problem: Problem, system: SeriesSystem): number {
  const excess = (t: number): number =>
    system.best(alphaCut(problem, 1 - t), t === 0 ? SLACK : undefined).excess;
  return 1 - thresholdOf(excess, SLACK, system.rows ? undefined : SLACK);
}
