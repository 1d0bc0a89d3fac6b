import { expectedGain } from '../decision/gain.js';
import type { Problem } from '../decision/problem.js';
import type { Design } from '../decision/space.js';
import { memoAsync } from '../numeric/memo.js';
import type { ImprovableModel } from './model.js';

/** The maximin design of a search, until a design from elsewhere is seen to have a higher lower gain. */
export function incumbent(
  problem: Problem,
  search: () => Promise<Design | undefined>,
  lowerChance: (x: Design) => number,
): Pick<ImprovableModel, 'maximin' | 'consider'> {
  const searched = memoAsync(search);
  const lowerGain = (x?: Design): number =>
    x ? expectedGain(problem.gain(x), problem.penalty, lowerChance(x)) : problem.penalty;
  const seen = new WeakSet<Design>();
  let best: { design?: Design; value: number } | undefined;
  return {
    maximin: async () => best?.design ?? searched(),
    async consider(x) {
      const design = await searched();
      if (x === design || seen.has(x)) return;
      seen.add(x);
      best ??= { design, value: lowerGain(design) };
      const value = problem.gain(x) > best.value ? lowerGain(x) : -Infinity;
      if (value > best.value) best = { design: x, value };
    },
  };
}
