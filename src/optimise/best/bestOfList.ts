// The best of a list of designs, under any model.
import type { Design } from '../../decision/core/design.js';
import { expectedGain } from '../../decision/core/gain.js';
import type { Problem } from '../../decision/core/problem.js';
import type { Model } from '../../decision/models/model.js';
import { checkpoint } from '../../numeric/cancellation.js';
import type { Goal, Optimum } from '../optimiser.js';

/** `proved` tells whether it is proved to be the best of the list. Of designs that tie, it is the first. */
export async function bestOfList(
  { gain, penalty, cancellation }: Problem,
  model: Model,
  designs: readonly Design[],
  goal: Goal,
): Promise<Optimum> {
  const side = goal === 'maximax' ? 'upper' : 'lower';
  const score = (x: Design, chance: number): number => {
    if (typeof goal === 'number') return chance >= goal ? gain(x) : penalty;
    return expectedGain(gain(x), penalty, chance);
  };
  let best: { design?: Design; value: number } = { value: penalty };
  let proved = true;
  async function tryOut(x: Design): Promise<void> {
    const { value, exact } = await model.chance(x, side);
    proved &&= exact;
    if (score(x, value) > best.value) best = { design: x, value: score(x, value) };
  }

  // A sampled chance is slow, so those wait until it is known which can matter.
  const doubtful: { x: Design; most: number }[] = [];
  for (const x of designs) {
    // No design earns more than its gain.
    if (gain(x) <= best.value) continue;
    await checkpoint(cancellation);

    const ceiling = model.ceiling?.(x, side) ?? 1;
    proved &&= ceiling === 1;
    if (score(x, ceiling) === gain(x)) await tryOut(x);
    else doubtful.push({ x, most: score(x, ceiling) });
  }
  for (const { x, most } of doubtful.sort((a, b) => b.most - a.most)) {
    if (most <= best.value) break;
    await checkpoint(cancellation);
    await tryOut(x);
  }
  return { design: best.design, proved };
}
