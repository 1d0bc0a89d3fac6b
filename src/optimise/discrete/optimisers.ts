// Verdicts and maximal sets of a finite set of designs. Whatever dominates a design, some maximal one does,
// so the only rivals are those whose upper gain reaches the maximin's lower gain.
import { distinctDesigns, type Design } from '../../decision/core/design.js';
import { expectedGain } from '../../decision/core/gain.js';
import { alphaCut } from '../../decision/core/levels.js';
import type { AnyModel } from '../../decision/models/models.js';
import { checkpoint } from '../../numeric/cancellation.js';
import { memoAsync } from '../../numeric/memo.js';
import { SLACK } from '../../numeric/tolerances.js';
import { extent, type Range } from '../../numeric/vector.js';
import {
  dominanceTolerance,
  type BestDesigns,
  type MaximalDesigns,
  type Maximality,
  type Verdict,
} from '../optimiser.js';
import { intervalVerdict } from '../rivals/intervalVerdict.js';
import { bracketed, listVerdict, type Bracketed } from '../rivals/listVerdict.js';
import { underEachModel, type Optimisers } from '../underEachModel.js';
import { discreteOptimum } from './bestDesigns.js';
import type { DiscreteProblem, Listing } from './problem.js';

/** The most contenders that are compared in pairs: where each pair is a search, and where it is a sampling. */
const MOST_CONTENDERS = { searched: 400, sampled: 40 };

function discreteMaximality(
  problem: DiscreteProblem,
  model: AnyModel,
  best: BestDesigns,
): Maximality {
  const { gain, penalty, cancellation } = problem;
  const tolerance = dominanceTolerance(problem);

  /** The designs that may be maximal, before their chances are known. */
  async function candidates(floor: number): Promise<Listing> {
    const { designs, complete } = await problem.candidates(floor);
    const ends = distinctDesigns([await best.maximin(), await best.maximax()]);
    const near = complete ? [] : ends.flatMap(problem.neighbours).filter((x) => gain(x) >= floor);
    return { designs: distinctDesigns([...ends, ...near, ...designs]), complete };
  }

  const contenders = memoAsync(async () => {
    const floor = (await bracketed(problem, model, (await best.maximin())!)).lower - tolerance;
    const { designs, complete } = await candidates(floor);
    const most = MOST_CONTENDERS[model.kind === 'distribution' ? 'sampled' : 'searched'];
    const found: Bracketed[] = [];
    for (const x of designs) {
      if (found.length === most) return { found, complete: false };
      await checkpoint(cancellation);
      if (!problem.limitsOf(x).admissible()) continue;
      if (expectedGain(gain(x), penalty, model.ceiling?.(x, 'upper') ?? 1) < floor) continue;
      const one = await bracketed(problem, model, x);
      if (one.upper >= floor) found.push(one);
    }
    return { found, complete };
  });

  async function verdict(x: Design, strongest = false): Promise<Verdict> {
    if (model.kind === 'interval')
      return intervalVerdict(problem, best, x, { proof: true, size: (z) => Math.abs(gain(z)) });
    const { found, complete } = await contenders();
    const judged = await listVerdict(problem, model, x, found, { tolerance, strongest });
    const settled = !!judged.rival || (complete && (await best.optimum('maximin')).proved);
    return { ...judged, exact: judged.exact && settled };
  }

  async function maximalSet(onProgress?: (fraction: number) => void): Promise<MaximalDesigns> {
    const floor = gain((await best.maximin())!);
    const { designs, complete } =
      model.kind === 'interval'
        ? await candidates(floor - SLACK * Math.abs(floor))
        : await contenders().then(({ found, ...rest }) => ({
            ...rest,
            designs: found.map(({ design }) => design),
          }));
    const kept: Design[] = [];
    let exact = complete;
    for (const [done, x] of designs.entries()) {
      await checkpoint(cancellation);
      onProgress?.(done / designs.length);
      const judged = await verdict(x);
      exact &&= judged.exact;
      if (!judged.rival) kept.push(x);
    }
    kept.sort((a, b) => gain(b) - gain(a));
    const ranges = problem.values.map((value): Range => [value, value]);
    return { gainRange: extent(kept.map(gain)), ranges, designs: kept, capped: !complete, exact };
  }

  return { verdict, maximalSet };
}

export const discreteOptimisers = (problem: DiscreteProblem): Optimisers =>
  underEachModel(problem, (model, others) => ({
    optimum: (goal) => discreteOptimum(problem, model, others, goal),
    boldest: async () => problem.boldest(),
    closest: () => problem.closest(alphaCut(problem, model.kind === 'interval' ? 0 : 1)),
    maximality: (best) => discreteMaximality(problem, model, best),
  }));
