import type { Design } from '../../decision/core/design.js';
import { expectedGain } from '../../decision/core/gain.js';
import type { Model } from '../../decision/models/model.js';
import type { Problem } from '../../decision/core/problem.js';
import { memoAsync } from '../../numeric/memo.js';
import type { BestDesigns } from '../optimiser.js';

/** The maximin design of a search, until a design from elsewhere is seen to have a higher lower gain. */
export function incumbent(
  problem: Problem,
  model: Model,
  search: () => Promise<Design | undefined>,
): Pick<BestDesigns, 'maximin' | 'consider'> {
  const searched = memoAsync(search);
  const lowerGain = (x?: Design): number =>
    x ? expectedGain(problem.gain(x), problem.penalty, model.chances(x).lower) : problem.penalty;
  let seen: WeakSet<Design> | undefined;
  let best: { design?: Design; value: number } | undefined;
  return {
    maximin: async () => best?.design ?? searched(),
    async consider(x) {
      const design = await searched();
      if (x === design || seen?.has(x)) return;
      (seen ??= new WeakSet()).add(x);
      best ??= { design, value: lowerGain(design) };
      const value = problem.gain(x) > best.value ? lowerGain(x) : -Infinity;
      if (value > best.value) best = { design: x, value };
    },
  };
}
