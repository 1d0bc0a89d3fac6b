// One box: all that is known is that each number lies in its interval (the paper's section 4).
import { SLACK } from '../../numeric/tolerances.js';
import { preferenceOf, nestedChances } from '../core/gain.js';
import type { Problem } from '../core/problem.js';
import { excessWhereHolds } from '../core/separation.js';
import { provesHoldsNowhere, provesHoldsWhereHolds } from '../proof/separationProof.js';
import type { Model } from './model.js';

export function intervalModel(problem: Problem): Model {
  const { whole, penalty } = problem;
  return {
    chances(x) {
      const system = problem.limitsOf(x);
      const lower = Number(system.worst(whole) <= SLACK && system.bound(whole) <= SLACK);
      return { lower, upper: lower || Number(system.best(whole, SLACK) <= SLACK) };
    },

    /** The least of G_z − G_x over the box. */
    preference(x) {
      const own = problem.limitsOf(x);
      const found = own.best(whole, SLACK) <= SLACK;
      return (z, precision) => {
        const rival = problem.limitsOf(z);
        const proved = precision === 'proved';
        const xHolds = found || (proved && !provesHoldsNowhere(own, whole));
        const zFails = rival.worst(whole) > SLACK || (proved && rival.bound(whole) > SLACK);
        const both =
          xHolds &&
          zFails &&
          (excessWhereHolds(rival, own, whole) > SLACK ||
            (proved && !provesHoldsWhereHolds(rival, own, whole)));
        const joint = nestedChances(Number(xHolds), Number(zFails), Number(both));
        return preferenceOf(problem.gain(z) - penalty, problem.gain(x) - penalty, joint);
      };
    },
  };
}
