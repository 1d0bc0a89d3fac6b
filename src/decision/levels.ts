// The two levels that describe a design under nested boxes.
import { crossing } from '../numeric/roots.js';
import { boxAt } from '../uncertainty/box.js';
import { SLACK } from '../uncertainty/row.js';
import type { Constraint, Problem } from './problem.js';

/** Where an excess that falls with t ends. A design that only touches its limit at t = 1 gains nothing by the slack. */
function firstHolding(excess: (t: number) => number): number {
  const t = crossing((at) => excess(at) - SLACK);
  return t > 1 - 1e-4 && excess(1) >= -1e-12 ? 1 : t;
}

/** α(x): the highest level whose box has a point where the design fails. */
export function failing({ coefficients }: Problem, limit: Constraint): number {
  return firstHolding((level) => limit.worst(boxAt(coefficients, level)));
}

/** p(x): the highest level whose box has a point where the design holds. */
export function holding({ coefficients }: Problem, limit: Constraint): number {
  return 1 - firstHolding((t) => limit.best(boxAt(coefficients, 1 - t)));
}
