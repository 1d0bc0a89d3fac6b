import { gainSpan, type Design } from '../../decision/core/design.js';
import type { Reach } from '../../decision/core/problem.js';
import type { SlpOptions } from '../../numeric/slp.js';
import { AGREEMENT } from '../../numeric/tolerances.js';
import type { Box } from '../../uncertainty/box.js';
import { localOptimum, type LocalSearch } from './localSearch.js';

/** Close enough for the end of a range, and for a design that no rival is to beat by ε. */
const EFFORT = {
  moveLimit: 0.05,
  tolerance: 2e-5,
  allowance: AGREEMENT,
  steps: 60,
} satisfies SlpOptions;

/** One local search. It leaves a little room, so that another search also finds that the design holds. */
export async function localBest(
  search: LocalSearch,
  box: Box,
  reach: Reach,
  point: Design,
): Promise<Design | undefined> {
  const [least, most] = gainSpan(search.space);
  const { design, excess } = await localOptimum(
    { ...search, scale: most - least || 1 },
    { box, reach, margin: 2 * EFFORT.allowance },
    { point },
    EFFORT,
    true,
  );
  return excess <= EFFORT.allowance ? design : undefined;
}
